import {isMember, isValue} from '../../model/traits.js';
import type {Entity} from '../entity.js';
import type {ScopedDraft} from '../scope.js';
import {isStaticMember} from '../selection/ids.js';
import {isInternal, type Visibility} from '../selection/visibility.js';

/** These hold for a symbol only when every one of its overloads has them. */
const perOverload = new Set(['deprecated', 'internal', 'experimental']);

function holdsForSymbol(modifier: string, draft: ScopedDraft, drafts: ScopedDraft[]): boolean {
	// A leading underscore makes a name private only if no draft of it has a comment.
	if (modifier === 'private') return Boolean(draft.isDocumented) || !drafts.some(each => each.isDocumented);
	if (!draft.isOverload || !perOverload.has(modifier)) return true;
	return drafts.every(each => !each.isOverload || each.modifiers.includes(modifier));
}

const hasOnlyGetter = (drafts: ScopedDraft[]): boolean =>
	drafts.some(({accessor}) => accessor === 'get') && !drafts.some(({accessor}) => accessor === 'set');

/**
 * The modifiers that a symbol's drafts and its place give it.
 * @param mixins The plain objects that classes take instance members from. Their members are not static.
 */
export function modifiersOf(
	entity: Entity,
	drafts: ScopedDraft[],
	visibility: Visibility,
	mixins: ReadonlySet<Entity | undefined>,
): string[] {
	const modifiers = new Set<string>();
	const isExported = visibility.exported.has(entity);
	if (isExported) modifiers.add('exported');
	if (isStaticMember(entity) && !mixins.has(entity.parent)) modifiers.add('static');
	for (const draft of drafts) {
		for (const modifier of draft.modifiers) {
			if (!modifiers.has(modifier) && holdsForSymbol(modifier, draft, drafts)) modifiers.add(modifier);
		}
	}
	if (hasOnlyGetter(drafts)) modifiers.add('readonly');
	if (isExported && !entity.isDocumented && !isMember(entity)) modifiers.delete('private');
	if (!isValue(entity)) modifiers.delete('readonly');
	if (!modifiers.has('private') && isInternal(entity, visibility)) modifiers.add('internal');
	return [...modifiers];
}
