import {isMember, isScope, isType, tagName} from '../../model/traits.js';
import type {Entity} from '../entity.js';
import {isTopLevel, type ScopedDraft} from '../scope.js';

/** Which entities other code can reach. */
export type Visibility = {
	exported: ReadonlySet<Entity>;
	/** Not exported, but reachable through an alias or an object that lists it. */
	exposed: ReadonlySet<Entity>;
	/** Outside the API that the project's comments lay out. See `outsideDocumentedApi`. */
	outsideApi: ReadonlySet<Entity>;
};

function isModuleLocal(draft: ScopedDraft): boolean {
	if (!draft.localNames || draft.reach || !draft.scope.hasExports || !isTopLevel(draft)) return false;
	return !draft.tags.some(tag => tagName(tag) === 'public' || tag.name === 'public');
}

/** Whether only its own module uses it. A documented type is never internal: an export may return one. */
export function isInternal(entity: Entity, {exported, exposed, outsideApi}: Visibility): boolean {
	if (outsideApi.has(entity)) return true;
	if (entity.isImplied || !entity.drafts.every(isModuleLocal) || exported.has(entity) || exposed.has(entity))
		return false;
	if (entity.children.some(child => child.isDocumented || exported.has(child))) return false;
	return !(entity.isDocumented && (isType(entity) || entity.drafts.some(isScope)));
}

const minNamespacedShare = 0.8;
const minNamespacedCount = 20;

/**
 * Some projects lay out their whole API in comments: nearly every documented class and function has a `@memberof` that
 * names a namespace. In such a project, returns the top-level symbols that no comment mentions and no namespace lists.
 */
export function outsideDocumentedApi(symbols: Entity[], visibility: Visibility): Entity[] {
	const documented = symbols.filter(
		each => !isMember(each) && each.isDocumented && !each.isFile && !isInternal(each, visibility),
	);
	const namespaced = documented.filter(
		({drafts, parent}) => parent?.kind === 'namespace' && drafts.some(draft => draft.isPathWritten),
	);
	if (namespaced.length < Math.max(minNamespacedCount, documented.length * minNamespacedShare)) return [];
	const isMentioned = (entity: Entity): boolean =>
		entity.isDocumented || entity.children.some(child => child.isDocumented);
	return symbols.filter(entity => entity.parent?.isFile && !isMentioned(entity) && !visibility.exposed.has(entity));
}
