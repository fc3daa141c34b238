import {tagName} from '../../model/traits.js';
import {Entity} from '../entity.js';
import {type ScopedDraft, syntheticDraft} from '../scope.js';

const undocumented = {description: '', tags: [], modifiers: []};

/** Splits a `@constructs` comment: its bases are the class's, and so is its text if the class has none. */
export function splitConstructsComment(entity: Entity): void {
	for (const {drafts} of entity.childrenNamed('constructor')) {
		for (const [index, draft] of drafts.entries()) {
			if (!draft.tags.some(tag => tagName(tag) === 'constructs')) continue;
			const isDescribed = entity.drafts.some(each => each.description !== '');
			entity.drafts.push({...draft, ...(isDescribed && undocumented), kind: 'class', signature: undefined});
			drafts[index] = {...draft, ...(!isDescribed && undocumented), extends: undefined, implements: undefined};
		}
	}
}

function constructorDraftOf({scope, line, endLine, signature, isOverload, isDocumented}: ScopedDraft): ScopedDraft {
	return syntheticDraft(scope, {
		name: 'constructor',
		kind: 'constructor',
		line,
		endLine,
		isOverload,
		isDocumented,
		signature: signature && {...signature, description: undefined},
		description: signature?.description ?? '',
		keep: 'with-owner',
	});
}

/** Gives a class that is written as a function the `constructor` member that any other class has. */
export function addConstructor(entity: Entity): void {
	if (entity.kind !== 'class' || entity.childrenNamed('constructor').length > 0) return;
	const drafts = entity.drafts
		.filter(draft => draft.signature && !draft.modifiers.includes('mixin'))
		.map(constructorDraftOf);
	if (!drafts[0]) return;
	const member = new Entity('constructor', entity, true, drafts[0]);
	member.kind = 'constructor';
	for (const draft of drafts) member.drafts.push(draft);
}
