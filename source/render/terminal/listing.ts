import {describerOf, textsOf} from '../../document/symbol-content.js';
import type {Api} from '../../model/api.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isPrivate, isScope} from '../../model/traits.js';
import {symbolLink} from './links.js';
import type {PageContext, Row} from './page.js';
import {summaryLine} from './prose/prose.js';
import {initialValueSpans, keywordSpans, modifiersOf, optionalMark} from './symbol/declaration.js';
import {briefSignature} from './symbol/signature.js';
import {typeAfter, unqualified} from './symbol/type.js';
import {counted} from './text/counted.js';
import {type Line, type Span, spaces, span} from './text/line.js';
import type {Style} from './text/theme.js';
import {clip, widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

/** A name in a list, and the means to make the summary beside it. */
export type Entry = {name: Line; summary: () => Line};

const mostNames = 20;
/** A summary cut shorter than this says nothing. */
const shortestSummary = 22;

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

/** Whether a page lists the symbol. */
export const isListed = (symbol: ApiSymbol, context: PageContext): boolean =>
	context.showsPrivate || !isPrivate(symbol);

/** Deprecated names are struck out, and private ones dim. */
export function statusStyles(symbol: ApiSymbol): Style[] {
	if (symbol.modifiers.includes('deprecated')) return ['struck'];
	return isPrivate(symbol) ? ['muted'] : [];
}

/** The symbol's name as a link in a list. */
export const entryLink = (symbol: ApiSymbol, label = symbol.name): Span =>
	symbolLink(symbol, label, 'entry', ...statusStyles(symbol));

const openingTextOf = (symbol: ApiSymbol): string => textsOf(symbol)[0] ?? symbol.signatures?.[0]?.description ?? '';

/** What stands in for a summary where there is none: the first names inside. */
export function namesLine(names: string[]): Line {
	const shown = names.length > mostNames ? [...names.slice(0, mostNames), '…'] : names;
	return [span(shown.join(', '), 'muted')];
}

/** The first sentence about a symbol. An arrow marks one that it inherits. */
export function summaryOf(api: Api, symbol: ApiSymbol): Line {
	const describer = describerOf(api, symbol);
	if (isScope(symbol) && !openingTextOf(symbol)) {
		return namesLine(api.childrenOf(symbol).flatMap(child => (isPrivate(child) ? [] : child.name)));
	}
	const summary = summaryLine(openingTextOf(describer), describer);
	return describer === symbol ? summary : [span('↑ ', 'muted'), ...summary];
}

/** A symbol in a list: its kind, its name and its summary. */
export function entryOf(api: Api, symbol: ApiSymbol, label = symbol.name): Entry {
	return {name: [kindMarks[symbol.kind], spaces(1), entryLink(symbol, label)], summary: () => summaryOf(api, symbol)};
}

/** A row for each entry, with the summaries in one column. In a long list the few widest names do not push it away. */
export function entryRows(entries: Entry[], width: number): Row[] {
	const widths = entries.map(({name}) => widthOf(name)).sort((a, b) => b - a);
	const column = Math.min(widths[Math.floor(widths.length / 20)] ?? 0, Math.floor(width * 0.55)) + 2;
	return entries.map(({name, summary}) => () => {
		const gap = Math.max(2, column - widthOf(name));
		const hasRoom = width - widthOf(name) - gap >= shortestSummary;
		return clip(hasRoom ? [...name, spaces(gap), ...summary()] : name, width);
	});
}

/** A symbol's name with its parameters or its type, as fully as the width allows. */
export function briefOf(symbol: ApiSymbol, width: number, label = symbol.name): Line {
	const link = symbolLink(symbol, label, 'entry', 'strong', ...statusStyles(symbol));
	const name = [link, ...optionalMark(symbol)];
	const [signature, ...overloads] = symbol.signatures ?? [];
	const words = [...modifiersOf(symbol), ...(symbol.modifiers.includes('deprecated') ? ['deprecated'] : [])];
	const notes = [
		...(overloads.length > 0 ? [span(`  +${counted(overloads.length, 'overload')}`, 'muted')] : []),
		...(words.length > 0 ? [spaces(2), ...keywordSpans(words.filter(word => word !== 'static')).slice(0, -1)] : []),
	];
	const noted = (line: Line): Line => (widthOf([...line, ...notes]) <= width ? [...line, ...notes] : line);
	if (signature) {
		const room = width - widthOf(notes);
		const brief = briefSignature(name, signature, symbol.file, room);
		return noted(widthOf(brief) <= room ? brief : briefSignature(name, signature, symbol.file, width));
	}
	const type = typeAfter(symbol.kind === 'typedef' ? ' = ' : ': ', symbol.type, symbol.file);
	const typed = widthOf([...name, ...type]) <= width ? type : unqualified(type);
	return [...name, ...typed, ...initialValueSpans(symbol), ...notes];
}

/** A member in full: its signature, and under that its summary. Both are set behind `margin`. */
export function memberRows(symbol: ApiSymbol, context: PageContext, margin: Line = []): Row[] {
	const {api} = context.project;
	const width = Math.max(1, context.width - widthOf(margin));
	const signature: Row[] = context.isInteractive
		? [() => [...margin, ...clip(briefOf(symbol, width), width)]]
		: wrap(briefOf(symbol, Infinity), width, 4).map(line => [...margin, ...line]);
	if (!openingTextOf(describerOf(api, symbol))) return signature;
	return [...signature, () => [...margin, ...clip([spaces(2), ...summaryOf(api, symbol)], width)]];
}
