import {isMember, isScope, isType, tagName} from '../model/traits.js';
import type {Entity} from './entity.js';
import {isTopLevel} from './scope.js';

/** Whether it is a helper that its module keeps to itself. A documented type may still be handed out, so it is none. */
export function isInternal(entity: Entity): boolean {
	if (entity.isLeftOver) return true;
	if (entity.isExported || entity.isExposed || entity.isImplied) return false;
	const isLocal = entity.parts.every(part => {
		const {draft, scope} = part;
		const isPublic = draft.tags.some(tag => tagName(tag) === 'public' || tag.name === 'public');
		return isTopLevel(part) && draft.localNames && !draft.reach && scope.hasExports && !isPublic;
	});
	if (!isLocal || entity.children.some(child => child.isDocumented || child.isExported)) return false;
	return !(entity.isDocumented && (isType(entity) || entity.parts.some(({draft}) => isScope(draft))));
}

/** A project is laid out by its comments when this share of its documented types and functions name their namespace. */
const shareLaidOut = 0.8;
const fewestLaidOut = 20;

/** Where comments draw the whole API as namespaces, marks what no comment mentions and no namespace lists. */
export function markLeftOvers(symbols: Entity[]): void {
	const documented = symbols.filter(each => each.isDocumented && !isMember(each) && !each.isFile && !isInternal(each));
	const laidOut = documented.filter(
		({parts, parent}) => parts.some(({draft}) => draft.isPathWritten) && parent?.kind === 'namespace',
	).length;
	if (laidOut < fewestLaidOut || laidOut < documented.length * shareLaidOut) return;
	for (const entity of symbols) {
		const isUnmentioned = !entity.isDocumented && !entity.children.some(child => child.isDocumented);
		if (entity.parent?.isFile && isUnmentioned && !entity.isExposed) entity.isLeftOver = true;
	}
}
