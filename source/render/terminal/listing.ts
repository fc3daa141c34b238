import {statusOf} from '../../document/items.js';
import {aside, type Item, type ItemList} from '../../document/text.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {type Layout, marked, narrowed, type Row} from './page.js';
import {linkSpans, spansOf} from './runs.js';
import {indented, prefixed} from './text/layout.js';
import {type Line, type Span, spaces, span} from './text/line.js';
import type {Style} from './text/theme.js';
import {clip, clipAtWord, widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

/** A summary cut shorter than this says nothing. */
const minSummaryWidth = 22;
/** Keeps the names of a very deep tree in view. */
const maxTreeIndent = 36;

/** What stands before the fields of an object. */
export const fieldMargin = [span('│ ', 'muted')];

/** The name of the row that a list is about. */
export const currentMark = ':current';

/** The letter and the colour that mark each kind of symbol in lists. */
export const kindMarks: Record<SymbolKind, Span> = {
	module: span('M', 'muted'),
	namespace: span('N', 'keyword'),
	class: span('C', 'warning'),
	interface: span('I', 'type'),
	enum: span('E', 'number'),
	typedef: span('T', 'type'),
	function: span('f', 'function'),
	variable: span('v', 'primitive'),
	constructor: span('c', 'warning'),
	method: span('m', 'function'),
	property: span('p', 'primitive'),
	attribute: span('a', 'primitive'),
	event: span('e', 'keyword'),
};

const stylesOfStatus = {
	deprecated: ['struck'],
	private: ['muted'],
	incidental: ['muted'],
	current: ['strong'],
} as const;

const stylesOf = (status: Item['status']): readonly Style[] => (status ? stylesOfStatus[status] : []);

/** Deprecated names are struck out, and private ones dim. */
export const statusStyles = (symbol: ApiSymbol): Style[] => [...stylesOf(statusOf(symbol))];

function nameOf({name, target, status}: Item, ...styles: Style[]): Line {
	const colour: Style[] = target && status !== 'incidental' ? ['entry'] : [];
	return linkSpans([span(name)], target, ...colour, ...styles, ...stylesOf(status));
}

/** The summary as one quiet line. */
function summaryOf(item: Item): Line {
	const [line = []] = wrap(spansOf(item.summary?.() ?? []), Number.MAX_SAFE_INTEGER);
	return line.map(each => ({...each, styles: each.target ? ['muted', 'quietLink'] : ['muted']}));
}

/** The name with its parameters or its type, as fully as the width allows. */
function signatureOf(item: Item, width: number): Line {
	const name = nameOf(item, 'strong');
	const {forms = [], notes = []} = item.signature?.() ?? {};
	const remarks = notes.length > 0 ? [spaces(2), ...spansOf(notes)] : [];
	const lines = forms.map(form => [...name, ...spansOf(form)]);
	const noted = lines.find(line => widthOf(line) + widthOf(remarks) <= width);
	return noted ? [...noted, ...remarks] : (lines.find(line => widthOf(line) <= width) ?? lines.at(-1) ?? name);
}

/** The name with its fullest signature, and its remarks in brackets, which set them apart even without colour. */
function printedSignatureOf(item: Item): Line {
	const {forms: [form = []] = [], notes = []} = item.signature?.() ?? {};
	const remarks = notes.length > 0 ? [aside(' (', ...notes, ')')] : [];
	return [...nameOf(item, 'strong'), ...spansOf([...form, ...remarks])];
}

/** An item's signature, and under that its summary. The explorer cuts each to a line, and a printed page wraps them. */
function signatureRows(item: Item, hasSummary: boolean, {width, isInteractive}: Layout): Row[] {
	// An item with no signature stands for many members, which its summary names.
	if (!item.signature) {
		const line = (): Line => [...(item.name ? [...nameOf(item), spaces(2)] : []), ...summaryOf(item)];
		return item.name || isInteractive ? [() => clipAtWord(line(), width)] : wrap(line(), width);
	}
	const isSummarised = hasSummary && item.summary !== undefined;
	if (isInteractive) {
		const summary = (): Line => clipAtWord([spaces(2), ...summaryOf(item)], width);
		return [() => clip(signatureOf(item, width), width), ...(isSummarised ? [summary] : [])];
	}
	const summary = isSummarised ? wrap(summaryOf(item), Math.max(1, width - 2)) : [];
	return [...wrap(printedSignatureOf(item), width, 4), ...indented(summary, 2)];
}

/** The lines that draw a tree, to stand before each of its items. */
function branchesOf(items: Item[]): string[] {
	// Going upwards, this holds for each depth whether a sibling follows.
	const continues: boolean[] = [];
	const branches = items.toReversed().map(({depth = 0}) => {
		const first = Math.max(1, depth - maxTreeIndent / 3);
		const trunk = Array.from({length: Math.max(0, depth - first)}, (_, level) =>
			continues[first + level] ? '│  ' : '   ',
		);
		const branch = depth === 0 ? '' : trunk.join('') + (continues[depth] ? '├─ ' : '└─ ');
		continues.length = depth;
		continues[depth] = true;
		return branch;
	});
	return branches.reverse();
}

/** A row for each item, with the summaries in one column. In a long list the few widest names do not push it away. */
function summaryRows(items: Item[], width: number): Row[] {
	const branches = items[0]?.depth === undefined ? undefined : branchesOf(items);
	const hasMarks = items.some(({kind}) => kind);
	const names = items.map((item, index): Line => {
		const mark = hasMarks ? [item.kind ? kindMarks[item.kind] : spaces(1), spaces(1)] : [];
		const pointer = item.status === 'current' ? [span(' ◂', 'accent')] : [];
		return [...(branches ? [span(branches[index] ?? '', 'muted')] : mark), ...nameOf(item), ...pointer];
	});
	const widths = names.map(widthOf).sort((a, b) => b - a);
	const column = Math.min(widths[Math.floor(widths.length / 20)] ?? 0, Math.floor(width * 0.55)) + 2;
	return items.flatMap((item, index) => {
		const name = names[index] ?? [];
		const row = (): Line => {
			const gap = Math.max(2, column - widthOf(name));
			const hasRoom = width - widthOf(name) - gap >= minSummaryWidth;
			return hasRoom ? clipAtWord([...name, spaces(gap), ...summaryOf(item)], width) : clip(name, width);
		};
		return marked(item.status === 'current' ? currentMark : `.${item.name}`, [row]);
	});
}

/** A list of names. Each row is made only when it comes into view. */
export function itemRows({items, shows, areFields}: ItemList, layout: Layout): Row[] {
	if (shows === 'summaries') return summaryRows(items, layout.width);
	const inner = areFields ? narrowed(layout, widthOf(fieldMargin)) : layout;
	const rows = items.flatMap(item =>
		marked(`${areFields ? '│' : '.'}${item.name}`, signatureRows(item, shows === 'both', inner)),
	);
	return areFields ? prefixed(rows, fieldMargin) : rows;
}
