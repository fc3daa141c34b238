import {dedentTail} from '../../comments/indentation.js';
import {findBrackets, splitOutsideBrackets, tokenize} from '../../comments/types/tokens.js';
import type {DocParam} from './symbol.js';

/** Where the first `opener` stands and is closed. The code may be all the rest of a file, so it is read a part at a time. */
export function bracketsIn(code: string, opener: string, length = 500): {open: number; close: number} | undefined {
	const brackets = findBrackets(code.slice(0, length), opener);
	const isClosed = brackets !== undefined && brackets.close < length;
	return isClosed || length >= code.length ? brackets : bracketsIn(code, opener, length * 4);
}

/** Splits a dotted name at its last dot. `memberof` is `null` where there is none. */
export function splitName(fullName: string): {memberof: string | null; name: string} {
	const cut = fullName.lastIndexOf('.');
	return {memberof: cut < 0 ? null : fullName.slice(0, cut), name: fullName.slice(cut + 1)};
}

/** What stands inside the first pair of `{}`, `[]` or `()` in some code, without its indentation. */
export function getCode(code: string, opener = '{'): string {
	const brackets = bracketsIn(code, opener);
	return brackets ? dedentTail(code.slice(brackets.open + 1, brackets.close)) : '';
}

/** The parameters in the first parentheses of some code. */
export function getParamList(code: string): DocParam[] {
	return splitOutsideBrackets(getCode(code, '('), ',').flatMap(param => {
		const first = tokenize(param).find(({kind, text}) => kind !== 'comment' && text !== '...');
		return first ? {name: {name: first.kind === 'name' ? first.text : param}} : [];
	});
}
