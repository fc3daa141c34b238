import {outerIndexes, type Token} from './tokens.js';

/** After one of these a type must follow, so a line break there does not end a member. */
export const awaitingAType = new Set([':', '?', '|', '&', '=>', 'extends', 'keyof', 'typeof', 'readonly', 'is']);

/** A line that starts with one of these continues the line before. */
const continuing = new Set([':', '?', '|', '&', '=>', 'extends', '.', ',', ';']);

/** The index of the first of the comments just before a token. */
function startOfComments(tokens: Token[], index: number): number {
	let first = index;
	while (tokens[first - 1]?.kind === 'comment') first--;
	return first;
}

/** Cuts before each of the indexes, leaving out the separators there. Comments go with the item after them. */
function cutAt(tokens: Token[], indexes: number[], isSeparator: (text: string) => boolean): Token[][] {
	const items = [undefined, ...indexes].map((index, place) => {
		const next = indexes[place];
		const end = next === undefined ? tokens.length : startOfComments(tokens, next);
		if (index === undefined) return tokens.slice(0, end);
		const first = isSeparator(tokens[index]?.text ?? '') ? index + 1 : index;
		return [...tokens.slice(startOfComments(tokens, index), index), ...tokens.slice(first, end)];
	});
	return items.filter(item => item.some(token => token.kind !== 'comment'));
}

/** The items between the separators that stand outside all brackets. A comment before a `|` goes with the next choice. */
export function splitAt(tokens: Token[], separator: string): Token[][] {
	const cuts = outerIndexes(tokens).filter(index => tokens[index]?.text === separator);
	return cutAt(tokens, cuts, text => text === separator);
}

/** The members of an object type, which are separated by `;`, by `,` or by a line break after a whole type. */
export function splitMembers(tokens: Token[]): Token[][] {
	const isSeparator = (text: string): boolean => text === ';' || text === ',';
	const cuts = outerIndexes(tokens).filter((index, place, outer) => {
		const {text, opensLine} = tokens[index] as Token;
		const before = tokens[outer[place - 1] ?? -1]?.text ?? ';';
		return (
			isSeparator(text) || (opensLine && !isSeparator(before) && !awaitingAType.has(before) && !continuing.has(text))
		);
	});
	return cutAt(tokens, cuts, isSeparator);
}
