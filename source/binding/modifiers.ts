import type {Draft} from '../declarations/facts.js';
import {isMember} from '../model/traits.js';
import type {Entity} from './entity.js';
import {isStaticMember, isValue} from './kinds.js';
import {isInternal} from './visibility.js';

/** What is said of one overload holds for the symbol only when it is said of them all. */
const perOverload = new Set(['deprecated', 'internal', 'experimental']);

function holdsForAll(modifier: string, draft: Draft, drafts: Draft[]): boolean {
	// A leading underscore makes a name private only where no comment has its say.
	if (modifier === 'private') return Boolean(draft.isDocumented) || !drafts.some(each => each.isDocumented);
	if (!draft.isOverload || !perOverload.has(modifier)) return true;
	return drafts.every(each => !each.isOverload || each.modifiers.includes(modifier));
}

/** The modifiers that a symbol's drafts and its place give it. */
export function modifiersOf(entity: Entity, drafts: Draft[]): string[] {
	const modifiers = new Set<string>();
	if (entity.isExported) modifiers.add('exported');
	if (isStaticMember(entity)) modifiers.add('static');
	for (const draft of drafts) {
		for (const modifier of draft.modifiers) {
			if (!modifiers.has(modifier) && holdsForAll(modifier, draft, drafts)) modifiers.add(modifier);
		}
	}
	const hasOnlyGetter =
		drafts.some(({accessor}) => accessor === 'get') && !drafts.some(({accessor}) => accessor === 'set');
	if (hasOnlyGetter) modifiers.add('readonly');
	if (entity.isExported && !entity.isDocumented && !isMember(entity)) modifiers.delete('private');
	if (!isValue(entity.kind)) modifiers.delete('readonly');
	if (!modifiers.has('private') && isInternal(entity)) modifiers.add('internal');
	return [...modifiers];
}
