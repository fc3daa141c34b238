import {tidy} from '../../comments/tag-body.js';
import {splitOutsideBrackets} from '../type-parts.js';
import type {DocParam} from './symbol.js';

const closers = new Map(['{}', '[]', '()'].map(pair => [pair.charAt(0), pair.charAt(1)]));
const comments = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
/** Comments and strings are matched whole, so that the brackets in them do not count. */
const tokens = new RegExp(
	`${comments.source}|"(?:\\\\.|[^"\\\\\\n])*"|'(?:\\\\.|[^'\\\\\\n])*'|\`[^\`]*\`|\\\\.|[{}[\\]()]`,
	'g',
);

/** Where the first `opener` in some code stands, and where it is closed: at the end, if it never is. */
export function bracketsIn(code: string, opener: string): {open: number; close: number} | undefined {
	let open: number | undefined;
	let depth = 0;
	for (const {0: token, index} of code.matchAll(tokens)) {
		if (token === opener) {
			open ??= index;
			depth++;
		} else if (open !== undefined && token === closers.get(opener) && --depth === 0) {
			return {open, close: index};
		}
	}
	return open === undefined ? undefined : {open, close: code.length};
}

/** Parts a dotted name at its last dot. `memberof` is `null` where there is none. */
export function splitName(fullName: string): {memberof: string | null; name: string} {
	const cut = fullName.lastIndexOf('.');
	return {memberof: cut < 0 ? null : fullName.slice(0, cut), name: fullName.slice(cut + 1)};
}

/** What stands inside the first pair of `{}`, `[]` or `()` in some code, without its indentation. */
export function getCode(code: string, opener = '{'): string {
	const brackets = bracketsIn(code, opener);
	return brackets ? tidy(code.slice(brackets.open + 1, brackets.close)) : '';
}

/** The parameters in the first parentheses of some code. */
export function getParamList(code: string): DocParam[] {
	const params = splitOutsideBrackets(getCode(code, '(').replace(comments, ''), ',');
	return params.map(param => ({name: {name: /^(?:\.{3})?([\p{L}\p{N}_$]+)/u.exec(param)?.[1] ?? param}}));
}
