import type {NamePath} from '../syntax/file-syntax.js';

/** How a namepath names a module: `module:geometry/shapes`. */
export const modulePrefix = 'module:';

const steps = /"(?<quoted>[^"]*)"|(?<step>\[[^\]]*\]|(?:(?<=^|[.#])#)?[^.#~"]+)|(?<instance>#)/g;

/** The steps of a name such as `module:shop~Cart#add`. An instance member follows a `prototype` step. */
export function parseNamepath(name: string): NamePath {
	if (!/[.#~"]/.test(name)) return [name.replace(/^(?:event|external):/, '')];
	const path: NamePath = [];
	for (const {groups = {}} of name.matchAll(steps)) {
		const step = groups.quoted ?? groups.step?.replace(/^(?:event|external):/, '') ?? 'prototype';
		// `module:"a.b"` is one step.
		if (path.at(-1) === modulePrefix) path[path.length - 1] += step;
		else if (step !== '') path.push(step);
	}
	return path;
}

/** The owner that a path names, and whether it means that owner's instances. */
export function ownerIn(path: NamePath): {path: NamePath; instance: boolean} {
	const instance = path.length > 1 && path.at(-1) === 'prototype';
	return {path: instance ? path.slice(0, -1) : path, instance};
}

/** A namepath's own name, without its owners and type arguments. */
export const lastStepOf = (name: string): string | undefined => parseNamepath(name.replace(/<.*/s, '')).at(-1);
