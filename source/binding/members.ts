import type {NamePath} from '../syntax/file-syntax.js';
import type {Entity} from './entity.js';

/** One step down a path, and the steps that remain. */
export type Step = {entities: readonly Entity[]; rest: NamePath};

function ownOrInherited(owner: Entity, name: string): readonly Entity[] {
	const own = owner.childrenNamed(name);
	if (own.length > 0 || owner.bases.length === 0) return own;
	const ancestors = new Set(owner.bases);
	for (const ancestor of ancestors) {
		const inherited = ancestor.childrenNamed(name);
		if (inherited.length > 0) return inherited;
		for (const base of ancestor.bases) ancestors.add(base);
	}
	return own;
}

/** Short form allows dots in a name, so `Backbone.View` may be two steps or one. */
const mostStepsInAName = 8;

/** What the shortest start of the path that names anything names. */
export function firstStep(path: NamePath, named: (name: string) => readonly Entity[]): Step | undefined {
	for (let length = 1; length <= Math.min(path.length, mostStepsInAName); length++) {
		const entities = named(length === 1 ? (path[0] as string) : path.slice(0, length).join('.'));
		if (entities.length > 0) return {entities, rest: path.slice(length)};
	}
	return undefined;
}

/** The members that the path's first step names. People mix up `.` and `#`, so the other sort will do at a pinch. */
export function stepInto(owner: Entity, path: NamePath): Step | undefined {
	const isInstance = path[0] === 'prototype';
	if (isInstance && path.length === 1) return {entities: [owner], rest: []};
	const step = firstStep(isInstance ? path.slice(1) : path, name => ownOrInherited(owner, name));
	if (!step || step.entities.length === 1) return step;
	const fitting = step.entities.filter(entity => entity.isInstance === isInstance);
	return fitting.length > 0 ? {entities: fitting, rest: step.rest} : step;
}
