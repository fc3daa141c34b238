// Formatted text that belongs to no format yet. All that a project says reaches a renderer as this or as a plain string.
// Neither can hold markup, so nothing can be injected into an output.
import type {ApiSymbol, SymbolKind} from '../model/symbol.js';
import type {Target} from './view.js';

/** What a piece of code is. */
export type TokenKind =
	'keyword' | 'string' | 'number' | 'literal' | 'comment' | 'type' | 'primitive' | 'function' | 'property';

/** The role of a run of text. `aside` is for what matters less than the text around it, and `kbd` names a key. */
export type Emphasis = 'strong' | 'em' | 'code' | 'del' | 'sub' | 'sup' | 'kbd' | 'aside' | 'warning' | 'error';

/** A link to a page, or to a `heading` of the same text. With neither, only its text is shown. */
export type LinkRun = {kind: 'link'; runs: Run[]; target?: Target; heading?: Heading};

/**
 * A place where the code of a group may break. All the soft breaks of one group break together or not at all. `flat`
 * stands here if they do not; otherwise `before` ends the line. The next line is indented unless `isClosing`.
 */
export type SoftBreak = {kind: 'softBreak'; flat: string; before?: string; isClosing?: boolean};

/** A part of a line. A string is plain text. */
export type Run =
	| string
	| LinkRun
	| SoftBreak
	| {kind: 'break'}
	| {kind: 'emphasis'; emphasis: Emphasis; runs: Run[]}
	| {kind: 'token'; token: TokenKind; text: string}
	| {kind: 'image'; text: string; url: string}
	/** A declaration, a type or a part of one. It stays on one line if it fits. */
	| {kind: 'group'; runs: Run[]};

/** A name in a list. The parts that cost time are functions, so that a long list makes only the rows in view. */
export type Item = {
	name: string;
	kind?: SymbolKind;
	target?: Target;
	/** The model's symbol for it, where there is one. */
	symbol?: ApiSymbol;
	status?: 'deprecated' | 'private' | 'incidental' | 'current';
	/** In a tree, how many items it is nested in. */
	depth?: number;
	/** What follows the name in code, from the fullest form to the briefest, and remarks such as `+2 overloads`. */
	signature?: () => {forms: Run[][]; notes: Run[]};
	summary?: () => Run[];
};

/** A list whose items show their signatures, their summaries, or both. Fields stand under what they are fields of. */
export type ItemList = {kind: 'items'; items: Item[]; shows: 'signatures' | 'summaries' | 'both'; areFields?: boolean};

/** A heading inside a comment or a README. */
export type Heading = {kind: 'heading'; level: number; slug: string; runs: Run[]};

/** A place in a file, with a message about it or with its line of code. `match` is the part of that line that matters. */
export type SourceLine = {link: LinkRun; text: string; match?: {start: number; end: number}};

/** What only the explorer's own pages hold. No manual has these. */
export type PageBlock =
	Block | {kind: 'facts'; facts: {label: string; runs: Run[]}[]} | {kind: 'places'; places: SourceLine[]};

/** Something that takes whole lines. */
export type Block =
	| Heading
	| ItemList
	| {kind: 'paragraph'; runs: Run[]}
	| {kind: 'code'; code: string; language?: string}
	/** `start` is the first number of a numbered list. */
	| {kind: 'list'; start?: number; items: Block[][]}
	| {kind: 'quote'; blocks: Block[]}
	| {kind: 'table'; head?: Run[][]; rows: Run[][][]}
	| {kind: 'rule'};

const blockKinds = new Set(['heading', 'items', 'paragraph', 'code', 'list', 'quote', 'table', 'rule']);

/** Whether the text is made of blocks rather than runs. */
export function isBlocks(text: Run[] | Block[]): text is Block[] {
	const [first] = text;
	return typeof first === 'object' && blockKinds.has(first.kind);
}

/** Runs in one emphasis. */
export const emphasised = (emphasis: Emphasis, ...runs: Run[]): Run => ({kind: 'emphasis', emphasis, runs});

/** Runs that matter less than those around them. */
export const aside = (...runs: Run[]): Run => emphasised('aside', ...runs);

/** Runs as one group of code, or nothing where there are none. */
export const group = (...runs: Run[]): Run[] => (runs.length > 0 ? [{kind: 'group', runs}] : []);

/** The soft breaks for a list between brackets, which then has a line for each item. */
export function breakableList(items: Run[][], separator = ',', padding = ''): Run[] {
	return [
		{kind: 'softBreak', flat: padding},
		...joined(items, separator, {kind: 'softBreak', flat: ' '}),
		{kind: 'softBreak', flat: padding, before: separator, isClosing: true},
	];
}

/** Keywords, each with a blank after it. */
export const keywords = (...words: string[]): Run[] =>
	words.flatMap((text): Run[] => [{kind: 'token', token: 'keyword', text}, ' ']);

/** Runs as a paragraph, or nothing where there are none. */
export const paragraph = (...runs: Run[]): Block[] => (runs.length > 0 ? [{kind: 'paragraph', runs}] : []);

/** Items as a list, or nothing where there are none. */
export const itemList = (items: Item[], shows: ItemList['shows']): ItemList[] =>
	items.length > 0 ? [{kind: 'items', items, shows}] : [];

/** The parts one after another, with a separator between each two. */
export const joined = (parts: Run[][], ...separator: Run[]): Run[] =>
	parts.flatMap((part, index) => (index === 0 ? part : [...separator, ...part]));

/** Lines as one paragraph. Those that are empty take no room. */
export function lines(...each: Run[][]): Block[] {
	const filled = each.filter(line => line.length > 0);
	return paragraph(...joined(filled, {kind: 'break'}));
}

/** The bare text of some runs, on one line. */
export function plainTextOf(runs: Run[]): string {
	let text = '';
	for (const run of runs) {
		if (typeof run === 'string') text += run;
		else if (run.kind === 'break') text += ' ';
		else if (run.kind === 'softBreak') text += run.flat;
		else text += 'runs' in run ? plainTextOf(run.runs) : run.text;
	}
	return text;
}
