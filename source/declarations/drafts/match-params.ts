// Finds the parameter in the code that each `@param` is about.

import type {CodeParam} from '../../syntax/file-syntax.js';
import type {DraftParam} from '../facts.js';

/** The parameter that a name starts with: `rows` for `rows[].id`. */
export const rootOf = (name: string): string => /^(?:\{[^}]*\}|[^.[]*)/.exec(name)?.[0] || name;

/** Whether the tag describes a field of a parameter, as `@param options.size` does. */
export const isField = ({name}: DraftParam): boolean => rootOf(name) !== name;

const keysOf = ({pattern}: CodeParam): string[] => (pattern?.startsWith('{') ? pattern.slice(1, -1).split(', ') : []);

/** `@param to` on `send({to, text})` describes a field. It becomes `mail.to` after a `@param mail`, or else `{to, text}.to`. */
export function qualifyField(param: DraftParam, written: DraftParam[], code: CodeParam[]): DraftParam {
	const isInCode = (name: string): boolean => code.some(each => each.name === name);
	const root = rootOf(param.name);
	const holder = code.find(each => keysOf(each).includes(root));
	// In `@param options` and `@param options.options`, the first is the whole parameter after all.
	if (!holder || isInCode(root) || written.some(({name}) => name === `${root}.${root}`)) return param;
	const inPlace = rootsOf(written)[code.indexOf(holder)]?.name;
	const namesHolder = inPlace && !isInCode(inPlace) && !code.flatMap(keysOf).includes(inPlace);
	return {...param, name: `${namesHolder ? inPlace : holder.pattern}.${param.name}`};
}

/** The parameters that the tags describe. `@param options.size` implies `options`, even if that has no tag. */
function rootsOf(written: DraftParam[]): DraftParam[] {
	const known = new Set(written.map(({name}) => name));
	return written.flatMap(param => {
		const name = rootOf(param.name);
		if (name === param.name) return param;
		if (known.has(name)) return [];
		known.add(name);
		return {name, description: ''};
	});
}

/**
 * For each parameter in the code, the documented one of its name, or else the one in its place. `unmatched` are the other
 * documented ones.
 */
export function matchParams(
	code: CodeParam[],
	tags: DraftParam[],
): {matches: (DraftParam | undefined)[]; unmatched: DraftParam[]} {
	const written = rootsOf(tags);
	// Comments on typed code often skip parameters, so there a tag's position counts only if none is skipped.
	const isAligned = written.length === code.length || code.every(param => param.type === undefined);
	const codeNames = new Set(code.map(param => param.name ?? param.pattern));
	const byName = new Map(written.toReversed().map(param => [param.name, param]));
	const unclaimed = written.filter(({name}) => !codeNames.has(name));
	const patterns = code.filter(({pattern}) => pattern !== undefined && !byName.has(pattern));
	const matches = code.map((param, index) => {
		const named = byName.get(param.name ?? param.pattern ?? '');
		if (named) return named;
		if (!isAligned && unclaimed.length === patterns.length) return unclaimed[patterns.indexOf(param)];
		const inPlace = isAligned || param.pattern ? written[index] : undefined;
		return inPlace && !codeNames.has(inPlace.name) ? inPlace : undefined;
	});
	const matched = new Set(matches);
	return {matches, unmatched: written.filter(param => !matched.has(param) && param.name !== '')};
}
