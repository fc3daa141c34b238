import type {Entity} from './entity.js';
import type {Offer} from './exporting.js';
import {isCallable, isValue} from './kinds.js';
import {isInternal} from './visibility.js';

/** `@ignore` on one overload or one accessor hides that part alone. */
const isIgnored = ({parts}: Entity): boolean =>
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

function keptAmong(entities: Entity[], offers: Map<Entity, Offer[]>): Entity[] {
	const wanted = new Set<Entity | undefined>();
	const addressed = new Set<Entity | undefined>();
	for (const entity of entities.toReversed()) {
		// What a comment puts in an ignored owner by name is still meant to be seen.
		const isHidden = (entity.standIn && !entity.isFile) || (isIgnored(entity) && !addressed.has(entity));
		if (isHidden) wanted.delete(entity);
		else if (wanted.has(entity) || isWantedForItself(entity, offers)) wanted.add(entity).add(entity.parent);
		if (wanted.has(entity) && entity.parts.some(({draft}) => draft.isPathWritten)) addressed.add(entity.parent);
	}
	const kept = new Set<Entity | undefined>([undefined]);
	// The entries of a module's own look-up table are data.
	const tables = new Set<Entity | undefined>(
		entities.filter(each => each.kind === 'variable' && each.children.length > 0 && isInternal(each)),
	);
	const followsOwner = (entity: Entity): boolean =>
		!entity.standIn &&
		!isIgnored(entity) &&
		!tables.has(entity.parent) &&
		entity.parts.some(({draft}) => draft.keep === 'with-owner');
	return entities.filter(
		entity => kept.has(entity.parent) && (wanted.has(entity) || followsOwner(entity)) && kept.add(entity),
	);
}

/** An alias of a function or of a plain value has a copy of all that there is to know. */
const saysMoreThanItsAlias = (original: Entity): boolean =>
	!isCallable(original.kind) && (!isValue(original.kind) || original.children.length > 0);

/** Marks what the symbols give other names to. Returns whether any of that is news. */
function exposeThrough(symbols: Entity[], offers: Map<Entity, Offer[]>): boolean {
	const reached = symbols
		.filter(entity => (offers.has(entity) || entity.original) && !isInternal(entity))
		.flatMap(entity => [
			...(offers.get(entity) ?? []).map(offer => offer.entity),
			...(entity.original && saysMoreThanItsAlias(entity.original) ? [entity.original] : []),
		])
		.filter(entity => !entity.isExposed && !entity.isExported);
	for (const entity of reached) entity.isExposed = true;
	return reached.length > 0;
}

/** A listing may hold a listing, but hardly deeper than this. */
const mostRounds = 10;

/** The entities that become symbols, from a list that has each before its children. */
export function symbolsAmong(entities: Entity[], offers: Map<Entity, Offer[]>): Entity[] {
	let symbols = keptAmong(entities, offers);
	for (let round = 0; round < mostRounds && exposeThrough(symbols, offers); round++)
		symbols = keptAmong(entities, offers);
	return symbols;
}
