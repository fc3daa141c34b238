import {joinLineComments} from '../../annotations/short-form.js';
import type {Comment} from '../../syntax/file-syntax.js';
import type {ListedFile} from './listing.js';

/** A comment as a preprocessor sees it. Adjacent `//` lines are one. `value` is what stands between the delimiters. */
export type AstComment = {type: 'Line' | 'Block'; value: string; range: [start: number, end: number]};

/** A comment's node, with the engine's comments that it stands for. */
export type CommentRun = {node: AstComment; line: number; parts: Comment[]};

/** The file's comments, ready to be edited. */
export function commentRunsOf({comments, text}: ListedFile): CommentRun[] {
	let first = 0;
	return [...joinLineComments(comments, text)].map(([last, {style, start, end, line, text: joined}]) => {
		const parts = comments.slice(first, last + 1);
		first = last + 1;
		const value = style === 'doc' ? `*${joined}` : joined;
		return {node: {type: style === 'line' ? 'Line' : 'Block', value, range: [start, end]}, line, parts};
	});
}

/**
 * Hands a run's value back to its comments, a line each, with any lines to spare in the last.
 * @param separator Goes before each `//` line that carries on a text.
 */
export function writeBack({node, parts}: CommentRun, value: string, separator: string | undefined): void {
	const lines = (parts[0]?.style === 'doc' ? value.replace(/^\*/, '') : value).split('\n');
	const isParted = separator !== undefined && node.type === 'Line';
	const marked = lines.map((line, index) =>
		isParted && index > 0 && !/^\s*(?:@\w|\?)/.test(line) ? `${separator} ${line}` : line,
	);
	for (const [index, part] of parts.entries()) {
		part.text = marked.slice(index, index < parts.length - 1 ? index + 1 : undefined).join('\n');
	}
}
