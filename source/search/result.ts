import type {Api} from '../model/api.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isMember} from '../model/traits.js';
import {costOf, placesOf} from './match-name.js';
import type {Hit} from './shortlist.js';

/** A symbol that a query found. */
export type SearchResult = {
	symbol: ApiSymbol;
	/** `Owner#member`, or the name that the symbol is exported as where the query matched that. */
	label: string;
	/** The indexes in `label` of the characters that the query matched. */
	matched: number[];
	/** Why it is here, where the label does not say: `inherited by SkinnedMesh`, `exported name of Vec3`. */
	note?: string;
};

/** Labels a hit, and finds the letters to highlight. */
export function resultOf(api: Api, {entry, reading, owner}: Hit): SearchResult {
	const {symbol} = entry;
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
