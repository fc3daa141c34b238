import {mostAncestors} from '../model/inheritance.js';
import type {NamePath} from '../syntax/file-syntax.js';
import type {Entity, Referent} from './entity.js';

/** What the rest of a path names, from an entity. */
type Walk = (from: Entity, rest: NamePath) => Referent[];

function ownOrInherited(owner: Entity, name: string): readonly Entity[] {
	const own = owner.childrenNamed(name);
	if (own.length > 0 || owner.bases.length === 0) return own;
	const ancestors = new Set(owner.bases);
	for (const ancestor of ancestors) {
		const inherited = ancestor.childrenNamed(name);
		if (inherited.length > 0) return inherited;
		if (ancestors.size < mostAncestors) for (const base of ancestor.bases) ancestors.add(base);
	}
	return own;
}

/** Short form allows dots in a name, so `Backbone.View` may be two steps or one. */
const mostStepsInAName = 8;

/** What a path names, by the shortest start of it that is a name and leads somewhere. */
export function walkFrom(path: NamePath, named: (name: string) => readonly Entity[], walk: Walk): Referent[] {
	for (let length = 1; length <= Math.min(path.length, mostStepsInAName); length++) {
		const entities = named(length === 1 ? (path[0] as string) : path.slice(0, length).join('.'));
		const found = entities.flatMap(entity => walk(entity, path.slice(length)));
		if (found.length > 0) return found;
	}
	return [];
}

/** What a path names among an owner's members. People mix up `.` and `#`, so the other sort will do at a pinch. */
export function walkMembers(owner: Entity, path: NamePath, walk: Walk): Referent[] {
	const isInstance = path[0] === 'prototype';
	if (isInstance && path.length === 1) return [owner];
	const named = (name: string): readonly Entity[] => {
		const members = ownOrInherited(owner, name);
		const fitting = members.length > 1 ? members.filter(member => member.isInstance === isInstance) : members;
		return fitting.length > 0 ? fitting : members;
	};
	return walkFrom(isInstance ? path.slice(1) : path, named, walk);
}
