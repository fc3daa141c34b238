import type {TokenKind} from '../terminal/highlight.js';

/** Where a link leads: to a place in the same document, or to the web. With neither, only its text is written. */
export type Destination = {anchor?: string; url?: string};

/** How a run of text is set. */
export type Emphasis = 'strong' | 'em' | 'code' | 'del' | 'sub' | 'sup' | 'kbd';

/** A part of a line. A string is plain text, which each format escapes in its own way. */
export type Run =
	| string
	| {kind: 'break'}
	| {kind: 'emphasis'; emphasis: Emphasis; runs: Run[]}
	| {kind: 'token'; token: TokenKind; text: string}
	| ({kind: 'link'; runs: Run[]} & Destination)
	| {kind: 'image'; text: string; url: string};

/** Something that takes whole lines. */
export type Block =
	| {kind: 'paragraph'; runs: Run[]}
	| {kind: 'heading'; level: number; anchor: string; runs: Run[]}
	| {kind: 'code'; code: string; language: string}
	/** `start` is the first number of a numbered list. */
	| {kind: 'list'; start?: number; items: Block[][]}
	| {kind: 'quote'; blocks: Block[]}
	| {kind: 'table'; head?: Run[][]; rows: Run[][][]}
	| {kind: 'rule'};

/**
 * Formatted text that belongs to no format yet. All that a project says reaches HTML and Markdown as this or as a plain
 * string, and neither can hold markup, so there is nothing that could be injected.
 */
export type Rich = Run[] | Block[];

const blockKinds = new Set(['paragraph', 'heading', 'code', 'list', 'quote', 'table', 'rule']);

/** Whether the text is made of blocks rather than runs. */
export function isBlocks(rich: Rich): rich is Block[] {
	const [first] = rich;
	return typeof first === 'object' && blockKinds.has(first.kind);
}

/** Runs in one emphasis. */
export const emphasised = (emphasis: Emphasis, ...runs: Run[]): Run => ({kind: 'emphasis', emphasis, runs});

/** The runs, with a separator between each two. */
export const separated = (runs: Run[], separator: string): Run[] =>
	runs.flatMap((run, index) => (index === 0 ? [run] : [separator, run]));

/** The bare text of some runs. */
export function plainTextOf(runs: Run[]): string {
	const textOf = (run: Run): string => {
		if (typeof run === 'string') return run;
		if (run.kind === 'break') return ' ';
		return 'runs' in run ? plainTextOf(run.runs) : run.text;
	};
	return runs.map(textOf).join('');
}

/** The address in its standard form, if it is one that is safe to follow: http, https or mailto. */
export function safeUrl(address: string | undefined): string | undefined {
	const url = address && URL.canParse(address) ? new URL(address) : undefined;
	return url && ['http:', 'https:', 'mailto:'].includes(url.protocol) ? url.href : undefined;
}
