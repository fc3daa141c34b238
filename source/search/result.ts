import type {Api} from '../model/api.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isMember} from '../model/traits.js';
import {originsOfFolded} from './fold.js';
import {costOf, placesOf} from './match-name.js';
import type {Hit} from './shortlist.js';
import {spellingOf, wordStartsOf} from './spelling.js';

/** A symbol that a query found. */
export type SearchResult = {
	symbol: ApiSymbol;
	/** `Owner#member`, or the name that the symbol is exported as where the query matched that. */
	label: string;
	/** The indexes in `label` of the characters that the query matched. */
	matched: number[];
	/** Why it is here, where the label does not say: `inherited by SkinnedMesh`, `exported name of Vec3`, `in its description`. */
	note?: string;
};

/** Highlights the words that are in the label, and says so where the others are in the description. */
function describedResult(symbol: ApiSymbol, label: string, stems: string[]): SearchResult {
	const spelling = spellingOf(label);
	const origins = originsOfFolded(label);
	const found = stems.flatMap(stem => {
		const start = wordStartsOf(spelling).findLast(at => spelling.folded.startsWith(stem, at));
		return start === undefined ? [] : [origins.slice(start, start + stem.length)];
	});
	const matched = [...new Set(found.flat())].sort((a, b) => a - b);
	return found.length < stems.length ? {symbol, label, matched, note: 'in its description'} : {symbol, label, matched};
}

/** Labels a hit, and finds the letters to highlight. */
export function resultOf(api: Api, {entry, reading, owner, stems}: Hit): SearchResult {
	const {symbol} = entry;
	if (stems) return describedResult(symbol, api.labelOf(symbol), stems);
	const {spelling} = entry.name;
	const isAlias = spelling.text !== symbol.name;
	const label = isAlias ? spelling.text : api.labelOf(symbol);
	const nameStart = label.length - spelling.text.length;
	const inName = reading ? placesOf(reading.name, spelling).map(place => nameStart + place) : [];
	const isOwnMember = owner?.symbol.id === symbol.parent;
	const ownerTerm =
		owner && reading?.owner && costOf(reading.owner, owner.name.spelling) < Infinity ? reading.owner : undefined;
	const inOwner = ownerTerm && isOwnMember && nameStart > 0 ? placesOf(ownerTerm, owner.name.spelling) : [];

	const result: SearchResult = {symbol, label, matched: [...inOwner, ...inName]};
	if (isAlias) result.note = `exported name of ${api.labelOf(symbol)}`;
	else if (owner && !isOwnMember && isMember(symbol)) result.note = `inherited by ${owner.symbol.name}`;
	return result;
}
