import {joinLineComments} from '../../comments/short-form.js';
import {addTo} from '../../model/grouping.js';
import type {Comment} from '../../syntax/file-syntax.js';

/** A comment as a preprocessor sees it. Adjacent `//` lines are one. `value` is what stands between the delimiters. */
export type AstComment = {type: 'Line' | 'Block'; value: string; range: [start: number, end: number]};

/** A comment's node, with the engine's comments that it stands for. */
export type CommentRun = {node: AstComment; line: number; parts: Comment[]};

/** The file's comments, ready to be edited. */
export function commentRunsOf(comments: Comment[], text: string): CommentRun[] {
	let first = 0;
	return [...joinLineComments(comments, text)].map(([last, {style, start, end, line, text: joined}]) => {
		const parts = comments.slice(first, last + 1);
		first = last + 1;
		const value = style === 'doc' ? `*${joined}` : joined;
		return {node: {type: style === 'line' ? 'Line' : 'Block', value, range: [start, end]}, line, parts};
	});
}

/**
 * Makes the runs say what a list of comments says, after some were removed, copied or added. A copy is known by its range.
 * A new comment joins the one before it, which reads the same in short form.
 */
export function applyList(runs: CommentRun[], comments: Partial<AstComment>[]): void {
	const byStart = new Map(runs.map(run => [run.node.range[0], run]));
	const values = new Map<CommentRun | undefined, string[]>();
	let [current] = runs;
	for (const {range, value = ''} of comments) {
		current = (range && byStart.get(range[0])) ?? current;
		addTo(values, current, value);
	}
	for (const run of runs) run.node.value = values.get(run)?.join('\n') ?? '';
}

/**
 * Hands a run's value back to its comments, a line each, with any lines to spare in the last.
 * @param separator Goes before each `//` line that carries on a text.
 */
export function writeBack({node, parts}: CommentRun, separator: string | undefined): void {
	const lines = (parts[0]?.style === 'doc' ? node.value.replace(/^\*/, '') : node.value).split('\n');
	const isParted = separator !== undefined && node.type === 'Line';
	const marked = lines.map((line, index) =>
		isParted && index > 0 && !/^\s*(?:@\w|\?)/.test(line) ? `${separator} ${line}` : line,
	);
	for (const [index, part] of parts.entries()) {
		part.text = marked.slice(index, index < parts.length - 1 ? index + 1 : undefined).join('\n');
	}
}
