import type {Comment} from '../syntax/file-syntax.js';
import {dedent} from './indentation.js';

const starredLine = /\n[^\S\n]*\*/g;
const unstarredLine = /\n[^\S\n]*[^\s*]/g;
const starColumn = /\n[^\S\n]*(?:\*[ \t]?)?/g;

/** Whether the lines after a comment's first have a column of stars. Without one, a star opens a list item. */
function hasStarColumn(lines: string): boolean {
	if (!lines.trimStart().startsWith('*')) return false;
	const unstarred = lines.match(unstarredLine)?.length ?? 0;
	return unstarred === 0 || (lines.match(starredLine)?.length ?? 0) > unstarred;
}

/** A comment that ends `**\/` leaves stars that are neither text nor emphasis. */
function withoutClosingStars(text: string): string {
	let end = text.length;
	while (text[end - 1] === '*') end--;
	return end === 0 || text[end - 1]?.trim() === '' ? text.slice(0, end) : text;
}

/** Non-breaking spaces get into comments by accident, and NUL cannot be shown. */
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
	if (style === 'line') return dedent(text);
	const body = withoutClosingStars(text);
	const lineEnd = body.indexOf('\n');
	if (lineEnd < 0) return body.trimStart();
	const rest = body.slice(lineEnd);
	return body.slice(0, lineEnd).trimStart() + dedent(hasStarColumn(rest) ? rest.replace(starColumn, '\n') : rest);
}
