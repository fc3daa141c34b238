import type {ApiSymbol, SymbolKind} from '../model/symbol.js';

/** What was typed, taken apart. */
export type Query = {
	/** All but the filters. */
	text: string;
	/** The two sides of an arrow. */
	signature?: {inputs: string; output: string};
	/** Absent when no filter was typed. */
	filter?: (symbol: ApiSymbol) => boolean;
};

/** Each filter with its shorter spellings, and the kinds that it lets through. */
const kindFilters: [spellings: string, kinds: SymbolKind[]][] = [
	['module mod', ['module']],
	['namespace ns', ['namespace']],
	['class', ['class']],
	['interface', ['interface']],
	['enum', ['enum']],
	['typedef', ['typedef']],
	['type', ['typedef', 'interface', 'enum']],
	['function func fn', ['function']],
	['variable var constant const', ['variable']],
	['constructor', ['constructor']],
	['method', ['method']],
	['property prop field', ['property', 'attribute']],
	['attribute', ['attribute']],
	['event', ['event']],
	['member', ['constructor', 'method', 'property', 'attribute', 'event']],
];

const kindsByFilter = new Map(
	kindFilters.flatMap(([spellings, kinds]) => spellings.split(' ').map(text => [text, kinds] as const)),
);
const modifierFilters = new Set(['static', 'async', 'abstract', 'readonly', 'deprecated', 'private', 'protected']);

const filterWord = /(?<=^|[\s:])([a-z]+):(?!:)/gi;
const arrow = /->|=>|→/;
/** The most characters of a query that are read. */
export const maxQueryLength = 200;

/** Reads the filters and the arrow out of a query. Several kinds widen it, and each modifier narrows it. */
export function parseQuery(typed: string): Query {
	const kinds = new Set<SymbolKind>();
	const modifiers: string[] = [];
	const unfiltered = typed.slice(0, maxQueryLength).replace(filterWord, (whole, written: string) => {
		const word = written.toLowerCase();
		if (modifierFilters.has(word)) modifiers.push(word);
		else if (!kindsByFilter.has(word)) return whole;
		for (const kind of kindsByFilter.get(word) ?? []) kinds.add(kind);
		return ' ';
	});
	// A dash on its own at the end is half an arrow.
	const query: Query = {text: unfiltered.replace(/\s[-=]$/, '').trim()};

	const [inputs = '', output] = query.text.split(arrow);
	if (output !== undefined) query.signature = {inputs, output};
	if (kinds.size + modifiers.length > 0) {
		query.filter = symbol =>
			(kinds.size === 0 || kinds.has(symbol.kind)) && modifiers.every(each => symbol.modifiers.includes(each));
	}
	return query;
}
