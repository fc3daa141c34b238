import {isScope, isType, tagName} from '../model/traits.js';
import type {Entity} from './entity.js';
import type {Offer} from './exporting.js';
import {isCallable} from './kinds.js';
import {isTopLevel} from './scope.js';

/** `@ignore` on one overload or one accessor hides that part alone. */
export const isIgnored = ({parts}: Entity): boolean =>
	parts.some(({draft}) => draft.keep === 'never') &&
	parts.every(({draft}) => draft.keep === 'never' || !(draft.isDocumented || draft.isOverload));

function isWantedForItself(entity: Entity, offers: Map<Entity, Offer[]>): boolean {
	const {parts, children, kind} = entity;
	if (entity.isImplied) return false;
	if (entity.isFile && entity.standIn) return false;
	if (entity.isFile) return offers.has(entity) || parts.some(({draft}) => draft.keep === 'always');
	if (entity.isExported || entity.isExposed || parts.some(({draft}) => draft.keep === 'always')) return true;
	const isGlobalObject = entity.parent?.isFile && entity.founder.scope.facts.system === 'script';
	return (
		children.length > 0 &&
		(kind === 'class' || Boolean(isGlobalObject && children.some(child => isCallable(child.kind))))
	);
}

/** The entities that become symbols, from a list that has each before its children. */
export function symbolsAmong(entities: Entity[], offers: Map<Entity, Offer[]>): Entity[] {
	const wanted = new Set<Entity | undefined>();
	const addressed = new Set<Entity | undefined>();
	for (const entity of entities.toReversed()) {
		// What a comment puts in an ignored owner by name is still meant to be seen.
		const isHidden = (entity.standIn && !entity.isFile) || (isIgnored(entity) && !addressed.has(entity));
		if (isHidden) wanted.delete(entity);
		else if (wanted.has(entity) || isWantedForItself(entity, offers)) wanted.add(entity).add(entity.parent);
		if (wanted.has(entity) && entity.founder.draft.isPathWritten) addressed.add(entity.parent);
	}
	const kept = new Set<Entity | undefined>([undefined]);
	const followsOwner = (entity: Entity): boolean =>
		!entity.standIn && !isIgnored(entity) && entity.parts.some(({draft}) => draft.keep === 'with-owner');
	return entities.filter(
		entity => kept.has(entity.parent) && (wanted.has(entity) || followsOwner(entity)) && kept.add(entity),
	);
}

/** Whether it is a helper that its module keeps to itself. A documented type may still be handed out, so it is none. */
export function isInternal(entity: Entity): boolean {
	if (entity.isExported || entity.isExposed || entity.isImplied) return false;
	const isLocal = entity.parts.every(part => {
		const {draft, scope} = part;
		const isPublic = draft.tags.some(tag => tagName(tag) === 'public' || tag.name === 'public');
		return isTopLevel(part) && draft.localNames && !draft.reach && scope.hasExports && !isPublic;
	});
	if (!isLocal || entity.children.some(child => child.isDocumented || child.isExported)) return false;
	return !(entity.isDocumented && (isType(entity) || isScope(entity)));
}
