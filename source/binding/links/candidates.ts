// Choosing among the entities that have a name.
import {isScope, isType} from '../../model/traits.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import {type Entity, isEntity, type Referent} from '../entity.js';
import type {Selection} from '../selection/select-symbols.js';
import {isInternal} from '../selection/visibility.js';

/** What a name should be: a type in a type expression, a value after `typeof`, and anything in a link. */
export type Expected = 'type' | 'value' | 'any';

/** The candidates that pass the test, or all of them if none does. Another package's export always passes. */
export function preferring(candidates: Referent[], test: (candidate: Entity) => boolean): Referent[] {
	const preferred = candidates.length > 1 ? candidates.filter(each => !isEntity(each) || test(each)) : candidates;
	return preferred.length > 0 ? preferred : candidates;
}

/** Whether the entity is plainly what is expected. */
export function isExpected(entity: Entity, expected: Expected): boolean {
	if (expected === 'value') return entity.kind !== 'interface' && entity.kind !== 'typedef';
	return expected === 'any' ? entity.kind !== 'event' : isType(entity);
}

/** Whether the entity can be what is expected. A capitalised function or object can serve as a type. */
export function isAcceptable(entity: Entity, expected: Expected, {ids}: Selection): boolean {
	// Such as `let Shape;`, which a `require` assigns further down to avoid a cycle.
	if (entity.kind === 'variable' && !ids.has(entity)) return false;
	if (expected !== 'type' || isType(entity)) return true;
	if (entity.kind === 'function') return isCapitalised(entity.name) || !entity.firstDraft.endLine;
	return isCapitalised(entity.name) && !entity.isInstance;
}

/** A type and a value of one name in one place are not ambiguous. */
const isAmbiguous = ([first, ...others]: Referent[]): boolean =>
	others.some(
		other => !isEntity(first) || !isEntity(other) || other.parent !== first.parent || other.kind === first.kind,
	);

/** Narrows the matches from all over the project to the likeliest one, or to several if the name is ambiguous. */
export function likeliestOf(candidates: Referent[], selection: Selection): Referent[] {
	const preferences: ((entity: Entity) => boolean)[] = [
		entity => selection.ids.has(entity),
		entity => entity.kind !== 'module',
		entity => !isInternal(entity, selection) && !entity.alias,
		entity => entity.parent === undefined || isScope(entity.parent),
	];
	const likeliest = preferences.reduce(preferring, candidates);
	return isAmbiguous(likeliest) ? likeliest : likeliest.slice(0, 1);
}

/** One file may declare a name in several `@module`s. The module around `from` wins; outside them all, it is ambiguous. */
export function nearestOf(declared: Referent[], from: Entity): Referent[] {
	if (declared.length === 1) return declared;
	const modules = new Set(declared.map(each => (isEntity(each) ? each.parent : undefined)));
	if ([...modules].filter(each => each?.kind === 'module' && !each.isFile).length < 2) return declared.slice(0, 1);
	let owner: Entity | undefined = from;
	while (owner && !modules.has(owner)) owner = owner.parent;
	return owner ? declared.filter(each => isEntity(each) && each.parent === owner).slice(0, 1) : declared;
}
