import {flatMap} from '../../model/grouping.js';
import {maxAncestors} from '../../model/inheritance.js';
import type {NamePath} from '../../syntax/file-syntax.js';
import type {Entity, Referent} from '../entity.js';

/** What each entity extends or implements. One with no bases has no entry. */
export type Bases = ReadonlyMap<Entity, readonly Entity[]>;

/** Resolves the rest of a path, from an entity. */
type Walk = (from: Entity, rest: NamePath) => Referent[];

function ownOrInherited(owner: Entity, name: string, bases: Bases): readonly Entity[] {
	const own = owner.childrenNamed(name);
	if (own.length > 0 || !bases.has(owner)) return own;
	const ancestors = new Set(bases.get(owner));
	for (const ancestor of ancestors) {
		const inherited = ancestor.childrenNamed(name);
		if (inherited.length > 0) return inherited;
		if (ancestors.size < maxAncestors) for (const base of bases.get(ancestor) ?? []) ancestors.add(base);
	}
	return own;
}

/** Short form allows dots in a name, so `Backbone.View` may be two names or one. */
const maxStepsInName = 8;

/** Resolves a path whose first name may have dots in it. The shortest first name that leads somewhere wins. */
export function walkFrom(path: NamePath, named: (name: string) => readonly Entity[], walk: Walk): Referent[] {
	for (let length = 1; length <= Math.min(path.length, maxStepsInName); length++) {
		const entities = named(length === 1 ? (path[0] as string) : path.slice(0, length).join('.'));
		const found = flatMap(entities, entity => walk(entity, path.slice(length)));
		if (found.length > 0) return found;
	}
	return [];
}

/** Resolves a path among an owner's members. People mix up `.` and `#`, so each falls back on the other. */
export function walkMembers(owner: Entity, path: NamePath, bases: Bases, walk: Walk): Referent[] {
	const isInstance = path[0] === 'prototype';
	if (isInstance && path.length === 1) return [owner];
	const named = (name: string): readonly Entity[] => {
		const members = ownOrInherited(owner, name, bases);
		const matching = members.length > 1 ? members.filter(member => member.isInstance === isInstance) : members;
		return matching.length > 0 ? matching : members;
	};
	return walkFrom(isInstance ? path.slice(1) : path, named, walk);
}
