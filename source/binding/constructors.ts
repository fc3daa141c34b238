import type {Draft} from '../annotations/facts.js';
import {Entity} from './entity.js';

/** Gives a class that is written as a function the `constructor` member that any other class has. */
export function addConstructor(entity: Entity): void {
	if (entity.kind !== 'class' || entity.childrenNamed('constructor').length > 0) return;
	const parts = entity.parts.filter(({draft}) => draft.signature && !draft.modifiers.includes('mixin'));
	let maker: Entity | undefined;
	for (const {draft, scope, index} of parts) {
		const {line, endLine, signature, isOverload, isDocumented} = draft;
		const made: Draft = {
			...{line, endLine, isOverload, isDocumented},
			name: 'constructor',
			kind: 'constructor',
			signature: signature && {...signature, description: undefined},
			description: signature?.description ?? '',
			modifiers: [],
			tags: [],
			keep: 'with-owner',
		};
		const part = {draft: made, scope, index};
		maker ??= new Entity('constructor', entity, true, part);
		maker.kind = 'constructor';
		maker.parts.push(part);
	}
}
