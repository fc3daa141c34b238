import type {Draft} from '../declarations/facts.js';
import {tagName} from '../model/traits.js';
import {Entity} from './entity.js';

/** A `@constructs` block names its class's bases, and describes the class if nothing else does. */
export function describeByConstructor(entity: Entity): void {
	for (const {parts} of entity.childrenNamed('constructor')) {
		for (const [index, part] of parts.entries()) {
			const {draft} = part;
			if (!draft.tags.some(tag => tagName(tag) === 'constructs')) continue;
			const isDescribed = entity.parts.some(each => each.draft.description !== '');
			const silence = {description: '', tags: [], modifiers: []};
			const ofClass: Draft = {...draft, ...(isDescribed && silence), kind: 'class', signature: undefined};
			const ofConstructor: Draft = {...draft, ...(!isDescribed && silence), extends: undefined, implements: undefined};
			entity.parts.push({...part, draft: ofClass});
			parts[index] = {...part, draft: ofConstructor};
		}
	}
}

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
