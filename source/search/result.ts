import type {Api} from '../model/api.js';
import {packageOf} from '../model/packages/import-paths.js';
import {routesTo} from '../model/packages/public-api.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isMember} from '../model/traits.js';
import {originsOfFolded} from './text/fold.js';
import {costOf, matchedIndexes} from './text/match-name.js';
import {searchTextOf, wordStartsOf} from './text/search-text.js';
import type {Hit} from './top-hits.js';

/** A symbol that a query found. */
export type SearchResult = {
	symbol: ApiSymbol;
	/** `Owner#member`, or the name that the symbol is exported as where the query matched that. */
	label: string;
	/** The indexes in `label` of the characters that the query matched. */
	matched: number[];
	/** What the label does not say: `inherited by SkinnedMesh`, `exported name of Vec3`, `from hono/cors`, `in its description`. */
	note?: string;
};

/** Highlights the words that are in the label, and says so where the others are in the description. */
function describedResult(symbol: ApiSymbol, label: string, stems: string[]): SearchResult {
	const text = searchTextOf(label);
	const origins = originsOfFolded(label);
	const found = stems.flatMap(stem => {
		const start = wordStartsOf(text).findLast(at => text.folded.startsWith(stem, at));
		return start === undefined ? [] : [origins.slice(start, start + stem.length)];
	});
	const matched = [...new Set(found.flat())].sort((a, b) => a - b);
	return found.length < stems.length ? {symbol, label, matched, note: 'in its description'} : {symbol, label, matched};
}

/** What an importer writes: `useState` for an export, and `Effect.map` for a function of an exported namespace. */
function importedNameOf(api: Api, symbol: ApiSymbol, name: string): string | undefined {
	// A folder is listed as it is written, so there a symbol keeps the name of its owner.
	if (packageOf(api)?.openedAs !== 'package' && api.parentOf(symbol)?.kind !== 'module') return undefined;
	const names = routesTo(api, symbol)[0]?.names;
	return names?.at(-1) === name ? names.slice(-2).join('.') : undefined;
}

function noteOf(api: Api, {entry: {symbol, name}, owner, note}: Hit): string | undefined {
	const [route] = routesTo(api, symbol);
	if (route && !route.path.isMain) return `from ${route.path.specifier}`;
	if (name.text !== symbol.name) return symbol.isFile ? undefined : `exported name of ${api.labelOf(symbol)}`;
	const isInherited = owner && owner.symbol.id !== symbol.parent && isMember(symbol);
	return isInherited ? `inherited by ${owner.symbol.name}` : note;
}

/** Labels a hit, and finds the letters to highlight. */
export function resultOf(api: Api, hit: Hit): SearchResult {
	const {entry, interpretation, owner, stems} = hit;
	const {symbol, name} = entry;
	const label = importedNameOf(api, symbol, name.text) ?? (name.text === symbol.name ? api.labelOf(symbol) : name.text);
	if (stems) return describedResult(symbol, label, stems);
	const nameStart = label.length - name.text.length;
	const inName = interpretation ? matchedIndexes(interpretation.name, name).map(index => nameStart + index) : [];
	const ownerTerm = interpretation?.owner;
	const showsOwner = owner && ownerTerm && label.slice(0, Math.max(nameStart - 1, 0)) === owner.name.text;
	const inOwner = showsOwner && costOf(ownerTerm, owner.name) < Infinity ? matchedIndexes(ownerTerm, owner.name) : [];
	const note = noteOf(api, hit);
	return {symbol, label, matched: [...inOwner, ...inName], ...(note && {note})};
}
