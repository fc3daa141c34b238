import {type Alignment, align, gapCost} from './align.js';
import {originsOfFolded} from './fold.js';
import {type SearchText, wordStartsOf} from './search-text.js';

/** The lowest cost of each way to match, best first. A symbol's base cost orders the matches within one tier. */
export const tier = {
	exact: 0,
	prefix: 1000,
	/** `gwp` for `getWorldPosition`. */
	initials: 2000,
	/** The starts of words: `perspcam`. */
	words: 3000,
	/** Letters dropped from words, as in `mshstdmat`, or a run from inside one, as `cast` is of `raycast`. */
	abbreviation: 4000,
	typo: 5000,
	/** Letters dropped from only some of the words: `mshstd`. It ranks below a typo, which is more likely. */
	fragment: 5400,
	/** Letters that are there, but say little about the name. */
	scattered: 6000,
	description: 100_000,
} as const;

/** A typed word, and the names that it may be a misspelling of, with their costs. */
export type SearchTerm = SearchText & {typos: Map<SearchText, number> | undefined};

const noMatch = Number.POSITIVE_INFINITY;
const maxCostWithinTier = 300;
const minSubstringLength = 4;
/** A name of many words has the starts of most short queries in it. */
const maxWordsLeftOut = 3;

/** People type small letters for either case, so a wrong capital costs more than a wrong small letter. */
function caseCost(term: SearchTerm, name: SearchText): number {
	if (name.text.startsWith(term.text)) return 0;
	return term.text === term.folded ? 6 : 45;
}

function prefixCost(term: SearchTerm, name: SearchText): number {
	const rest = name.folded.length - term.folded.length;
	return caseCost(term, name) + (rest === 0 ? tier.exact : tier.prefix + Math.min(rest * 4, 120));
}

function isInitials(term: SearchTerm, name: SearchText): boolean {
	const starts = wordStartsOf(name);
	return starts.length === term.folded.length && starts.every((at, index) => name.folded[at] === term.folded[index]);
}

/** The tier of an alignment that does not keep to the starts of words. */
function looseTier(term: SearchTerm, name: SearchText, {cost, wordsLeftOut, wordsEntered}: Alignment): number {
	const typed = term.folded.length;
	const rest = name.folded.length - typed;
	if (typed >= minSubstringLength && name.folded.includes(term.folded)) return tier.abbreviation;
	if (cost < gapCost.withinWord * typed) {
		const isSparse = cost >= 2 * gapCost.withinWord && rest > 1.5 * typed;
		if (wordsLeftOut + wordsEntered === 0 && !isSparse) return tier.abbreviation;
		if (wordsLeftOut === 0 || rest <= typed) return tier.fragment;
	}
	return cost <= gapCost.intoFirstWord + 25 * typed ? tier.scattered : noMatch;
}

function subsequenceCost(term: SearchTerm, name: SearchText): number {
	const alignment = align(term.folded, name);
	if (!alignment) return noMatch;
	if (isInitials(term, name)) return tier.initials + Math.min(name.folded.length, maxCostWithinTier);
	const {cost, wordsLeftOut} = alignment;
	const rest = name.folded.length - term.folded.length;
	const within = (gaps: number): number => Math.min(gaps + wordsLeftOut * 22 + rest * 1.5, maxCostWithinTier);
	if (cost >= gapCost.withinWord) return looseTier(term, name, alignment) + within(cost / 4);
	if (wordsLeftOut > maxWordsLeftOut && !name.folded.includes(term.folded)) return tier.scattered + within(cost);
	// Everything but the punctuation was typed: `pause all` for `PAUSE_ALL`.
	return wordsLeftOut === 0 && name.folded.replace(/[-_$#]/g, '') === term.folded
		? tier.initials
		: tier.words + within(cost);
}

/** How badly the term matches the name: infinite when not at all, or when it is sure to be `cutoff` or worse. */
export function costOf(term: SearchTerm, name: SearchText, cutoff: number = noMatch): number {
	let cost = noMatch;
	if ((term.letters & ~name.letters) === 0) {
		if (name.folded.startsWith(term.folded)) cost = prefixCost(term, name);
		else if (cutoff > tier.initials) cost = subsequenceCost(term, name);
	}
	if (term.typos) cost = Math.min(cost, term.typos.get(name) ?? noMatch);
	return cost < cutoff ? cost : noMatch;
}

/** For a misspelling: the runs of letters that it has in common with the name. */
function sharedRuns(typed: string, name: string): number[] {
	const places: number[] = [];
	let at = 0;
	for (let letter = 0; letter < typed.length; letter++) {
		const next = name[at] === typed[letter] ? at : name.indexOf(typed.slice(letter).padEnd(2).slice(0, 2), at);
		if (next < 0) continue;
		places.push(next);
		at = next + 1;
	}
	return places;
}

function foldedIndexes(term: SearchText, name: SearchText): number[] {
	if (name.folded.startsWith(term.folded)) return Array.from({length: term.folded.length}, (_, index) => index);
	return align(term.folded, name)?.places ?? sharedRuns(term.folded, name.folded);
}

/** The indexes in the name's text of the characters that the term matched. */
export function matchedIndexes(term: SearchText, name: SearchText): number[] {
	const origins = originsOfFolded(name.text);
	return [...new Set(foldedIndexes(term, name).flatMap(place => origins[place] ?? []))];
}
