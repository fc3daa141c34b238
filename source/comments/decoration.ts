import type {Comment} from '../syntax/file-syntax.js';
import {dedent} from './indentation.js';

const isStarred = (line: string): boolean => line.trimStart().startsWith('*');

function withoutStar(line: string): string {
	if (!isStarred(line)) return line.trimStart();
	const rest = line.trimStart().slice(1);
	return rest.startsWith(' ') || rest.startsWith('\t') ? rest.slice(1) : rest;
}

/** A comment that ends `**\/` leaves stars that are neither text nor emphasis. */
function withoutClosingStars(text: string): string {
	let end = text.length;
	while (text[end - 1] === '*') end--;
	return end === 0 || text[end - 1]?.trim() === '' ? text.slice(0, end) : text;
}

/** Non-breaking spaces get into comments by accident, and NUL can be no part of a text. */
const oddSpaces = /[\0\u00a0\u2007\u202f\ufeff]/g;

/** What makes a plain comment a `///`, `//!`, `/*!` or `/***` one. */
const extraMarks = /^(?:\/+|!|\*+(?=\s|@))/;

/** The text of a plain comment, without the further slashes, stars or `!` that some styles open with. */
export function withoutExtraMarks({text, style}: Pick<Comment, 'text' | 'style'>): string {
	// A star after `//` is left, since it shows a JSDoc block that has been commented out.
	return style === 'doc' || (style === 'line' && text.startsWith('*')) ? text : text.replace(extraMarks, '');
}

/** A comment's text without its stars and margin. It keeps its number of lines. */
export function undecorate({text: raw, style}: Pick<Comment, 'text' | 'style'>): string {
	const text = raw.replace(oddSpaces, ' ');
	if (style === 'line') return dedent(text.split('\n')).join('\n');
	const [first = '', ...rest] = withoutClosingStars(text).split('\n');
	const written = rest.filter(line => line.trim() !== '');
	// In a comment without a column of stars, a star opens a list item.
	const hasStars =
		written.length > 0 && isStarred(written[0] as string) && written.filter(isStarred).length * 2 > written.length;
	return [first.trimStart(), ...dedent(hasStars ? rest.map(withoutStar) : rest)].join('\n');
}
