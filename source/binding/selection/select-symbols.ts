import {isCallable, isValue} from '../../model/traits.js';
import {callSignatureName} from '../../syntax/file-syntax.js';
import type {Entity} from '../entity.js';
import type {FinalTree} from '../tree/finalize-tree.js';
import {assignIds} from './ids.js';
import {isInternal, outsideDocumentedApi, type Visibility} from './visibility.js';

/** The entities that become symbols, each with its id, in the model's order. */
export type Selection = Visibility & {ids: ReadonlyMap<Entity, string>};

/** `@ignore` on one overload or one accessor hides that draft alone. */
const isIgnored = ({drafts}: Entity): boolean =>
	drafts.some(draft => draft.keep === 'never') &&
	drafts.every(draft => draft.keep === 'never' || !(draft.isDocumented || draft.isOverload));

/** Whether the entity is a symbol whatever becomes of its owner and its members. */
function isKeptForItself(entity: Entity, {exports}: FinalTree, {exported, exposed}: Visibility): boolean {
	const {drafts, children, kind} = entity;
	if (entity.isImplied || entity.replacedBy) return false;
	if (drafts.some(draft => draft.keep === 'always')) return true;
	if (entity.isFile) return exports.has(entity);
	if (exported.has(entity) || exposed.has(entity)) return true;
	if (kind === 'class') return children.length > 0;
	const isGlobal = entity.parent?.isFile === true && entity.firstDraft.scope.facts.system === 'script';
	return isGlobal && children.some(isCallable);
}

/** Goes up the tree: the entities that are kept for themselves, and their owners. */
function requiredEntities(tree: FinalTree, visibility: Visibility): Set<Entity | undefined> {
	const required = new Set<Entity | undefined>();
	// A member whose comment names an ignored owner is still meant to be seen, and so needs that owner.
	const namedAsOwner = new Set<Entity | undefined>();
	for (const entity of tree.entities.toReversed()) {
		if ((entity.replacedBy && !entity.isFile) || (isIgnored(entity) && !namedAsOwner.has(entity))) {
			required.delete(entity);
		} else if (required.has(entity) || isKeptForItself(entity, tree, visibility)) {
			required.add(entity).add(entity.parent);
			if (entity.drafts.some(draft => draft.isPathWritten)) namedAsOwner.add(entity.parent);
		}
	}
	return required;
}

/** Goes down the tree: the required entities, and the members that are kept with their owners. */
function keptEntities(tree: FinalTree, visibility: Visibility): Entity[] {
	const required = requiredEntities(tree, visibility);
	const kept = new Set<Entity>();
	// The properties of an internal object, such as a look-up table, are data rather than API.
	const dataObjects = new Set<Entity | undefined>();
	const isKeptWithOwner = (entity: Entity): boolean =>
		!entity.replacedBy &&
		!dataObjects.has(entity.parent) &&
		entity.drafts.some(draft => draft.keep === 'with-owner') &&
		!isIgnored(entity);
	for (const entity of tree.entities) {
		if (entity.parent && !kept.has(entity.parent)) continue;
		if (required.has(entity) || isKeptWithOwner(entity)) kept.add(entity);
		if (entity.kind === 'variable' && entity.children.length > 0 && isInternal(entity, visibility))
			dataObjects.add(entity);
	}
	return [...kept];
}

/** An alias of a function or of a plain value gets a copy of its comment. Any other original must be a symbol too. */
const needsOwnSymbol = (original: Entity): boolean =>
	!isCallable(original) && (!isValue(original) || original.children.length > 0);

/** What the public symbols list or are aliases of, and is not yet known to be reachable. */
function newlyExposed(symbols: Entity[], {exports}: FinalTree, visibility: Visibility): Entity[] {
	return symbols
		.filter(entity => (entity.original || exports.has(entity)) && !isInternal(entity, visibility))
		.flatMap(entity => [
			...(exports.get(entity) ?? []).map(entry => entry.entity),
			...(entity.original && needsOwnSymbol(entity.original) ? [entity.original] : []),
		])
		.filter(entity => !visibility.exposed.has(entity) && !visibility.exported.has(entity));
}

/** How many levels of objects that list other objects are followed. */
const maxRounds = 10;

/** Decides which entities the model has, and gives them their ids. */
export function selectSymbols(tree: FinalTree): Selection {
	const entries = [...tree.exports.values()].flat().filter(entry => !entry.isListed);
	const visibility = {
		exported: new Set(entries.map(entry => entry.entity)),
		exposed: new Set<Entity>(),
		outsideApi: new Set<Entity>(),
	};
	let kept = keptEntities(tree, visibility);
	for (let round = 0; round < maxRounds; round++) {
		const exposed = newlyExposed(kept, tree, visibility);
		if (exposed.length === 0) break;
		for (const entity of exposed) visibility.exposed.add(entity);
		kept = keptEntities(tree, visibility);
	}
	// An interface's call signatures become signatures of the interface itself.
	const symbols = kept.filter(({name}) => name !== callSignatureName);
	return {...visibility, outsideApi: new Set(outsideDocumentedApi(symbols, visibility)), ids: assignIds(symbols)};
}
