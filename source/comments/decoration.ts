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

/** A comment's text without its stars and margin. It keeps its number of lines. */
export function undecorate({text, style}: Pick<Comment, 'text' | 'style'>): string {
	if (style === 'line') return dedent(text.split('\n')).join('\n');
	const [first = '', ...rest] = withoutClosingStars(text).split('\n');
	const written = rest.filter(line => line.trim() !== '');
	// In a comment without a column of stars, a star opens a list item.
	const hasStars =
		written.length > 0 && isStarred(written[0] as string) && written.filter(isStarred).length * 2 > written.length;
	return [first.trimStart(), ...dedent(hasStars ? rest.map(withoutStar) : rest)].join('\n');
}
