import type {Steps} from '../../model/steps.js';
import {isMember} from '../../model/traits.js';
import type {IndexedOwner, IndexedSymbol, NameIndex} from '../name-index.js';
import {costOf, type SearchTerm, tier} from '../text/match-name.js';
import type {TopHits} from '../top-hits.js';
import type {Interpretation} from './interpretations.js';

type OwnerMatch = {owner: IndexedOwner; cost: number};

const noMatch = Number.POSITIVE_INFINITY;

/** Listing what a class inherits is the costly part, so it is done only for the likeliest owners. */
const ownersWithInheritance = 12;
const inheritanceCost = {exactOwner: 25, looseOwner: 600};
const costPerAncestor = 2;
/** For reaching a class through a value of it, as `position.set` reaches `Vector3#set`. */
const throughValue = 200;
/** Scales the two halves of a split word, so that together they stay within one tier. */
const splitWordWeight = 1 / 7;

/** Among a package's exports, `axios` means that value rather than the class `Axios`, whatever their kinds. */
const otherCaseCost = 90;

/** The first tier that is too poor for each sort of guess. */
const cutoffOfGuess = {split: tier.abbreviation, unqualified: tier.initials, members: tier.prefix};

function isWithinWords(index: NameIndex, entry: IndexedSymbol, words: string[]): boolean {
	return words.length === 0 || words.every(word => index.contextOf(entry).includes(word));
}

/** Exact names and prefixes come first: they are cheap, and when they fill the list nothing needs aligning. */
function* findNames(index: NameIndex, interpretation: Interpretation, hits: TopHits): Steps {
	const {name: term, within, penalty, guess} = interpretation;
	// With `within` each match needs a look at its owners, which a letter or two would ask of every symbol.
	if ((within.length > 0 || guess) && term.folded.length < 3) return;
	const isPackage = index.api.model.package !== undefined;
	const isAnswered = hits.lowestCost < tier.initials;
	const addAll = (names: NameIndex['names'], worst: number): void => {
		for (const name of names) {
			const isOtherCase = isPackage && name.folded === term.folded && name.text !== term.text;
			const cost =
				penalty + costOf(term, name, Math.min(hits.cutoff - penalty, worst)) + (isOtherCase ? otherCaseCost : 0);
			if (cost >= hits.cutoff) continue;
			for (const entry of name.entries) {
				const isOut = cost + entry.baseCost >= hits.cutoff || (guess && isMember(entry.symbol));
				if (!isOut && isWithinWords(index, entry, within)) hits.add(entry, cost, {interpretation});
			}
		}
	};
	addAll(index.namesStartingAs(term), guess && isAnswered ? tier.prefix : tier.initials);
	if (within.length > 0 || guess) return;
	for (const names of index.namesThatMayMatch(term)) {
		if (!hits.hasRoomAt(penalty + tier.initials)) return;
		addAll(names, noMatch);
		yield;
	}
}

function* matchOwners(
	index: NameIndex,
	interpretation: Interpretation,
	term: SearchTerm,
	cutoff: number,
): Steps<OwnerMatch[]> {
	const matches: OwnerMatch[] = [];
	const isWithin = (entry: IndexedSymbol): boolean => isWithinWords(index, entry, interpretation.within);
	const add = (owners: IndexedOwner[], cost: number): void => {
		for (const owner of owners) matches.push({owner, cost: cost + owner.entry.baseCost / 2});
	};
	// A letter or two are somewhere in most names, so they must at least start it.
	const mustStart = interpretation.guess || term.folded.length < 3;
	for (const names of mustStart ? [index.namesStartingAs(term)] : index.namesThatMayMatch(term)) {
		for (const name of names) {
			const {owners, entries} = name;
			const isValue = name.folded === term.folded && interpretation.guess !== 'split';
			if (isValue) add(index.typesOf(entries.filter(isWithin)), throughValue);
			const cost = owners.length > 0 ? costOf(term, name, cutoff) : noMatch;
			if (cost < cutoff)
				add(interpretation.within.length > 0 ? owners.filter(owner => isWithin(owner.entry)) : owners, cost);
		}
		yield;
	}
	return matches.sort((a, b) => a.cost - b.cost);
}

/** Only one of an owner and a member may have letters dropped, since two loose matches are usually a coincidence. */
function isPlausible(ownerCost: number, cost: number): boolean {
	const isLoose = (each: number): boolean => each >= tier.initials && each < tier.typo;
	const [better, worse] = ownerCost < cost ? [ownerCost, cost] : [cost, ownerCost];
	return worse < tier.abbreviation || !isLoose(better);
}

function* findMembers(index: NameIndex, interpretation: Interpretation, ownerTerm: SearchTerm, hits: TopHits): Steps {
	const {name: term, penalty, guess} = interpretation;
	const weight = guess === 'split' ? splitWordWeight : 1;
	const worst = guess ? cutoffOfGuess[guess] : tier.scattered;
	const budget = (): number => (hits.cutoff - penalty) / weight;

	const add = (entry: IndexedSymbol, owner: IndexedOwner, ownerCost: number, worstHere: number = worst): void => {
		const cutoff = Math.min(budget() - ownerCost, worst, worstHere);
		const cost = term.folded === '' ? 0 : costOf(term, entry.name, cutoff);
		if (cost === noMatch || !isPlausible(ownerCost, cost)) return;
		hits.add(entry, penalty + weight * (ownerCost + cost), {interpretation, owner: owner.entry});
	};

	const matches = yield* matchOwners(index, interpretation, ownerTerm, Math.min(budget(), worst));
	// Among all that a class inherits, something matches almost any word, so a loosely named owner needs a close match.
	const looseOwnerCutoff = (matches[0]?.cost ?? noMatch) < tier.prefix ? tier.prefix : tier.words;
	for (const [rank, {owner, cost}] of matches.entries()) {
		if (cost >= budget()) return;
		if (rank % 256 === 255) yield;
		for (const member of owner.members) add(member, owner, cost);
		if (rank >= ownersWithInheritance) continue;
		const isExact = cost < tier.prefix;
		const baseCost = cost + (isExact ? inheritanceCost.exactOwner : inheritanceCost.looseOwner);
		for (const {entry, distance} of index.inheritedBy(owner)) {
			add(entry, owner, baseCost + costPerAncestor * distance, isExact ? worst : looseOwnerCutoff);
		}
	}
}

/** Adds the symbols whose names, or whose owners' and own names, match any interpretation of the query. */
export function* findByName(index: NameIndex, interpretations: Interpretation[], hits: TopHits): Steps {
	for (const interpretation of interpretations) {
		if (!hits.hasRoomAt(interpretation.penalty)) continue;
		// A word that starts a name means that name, not an owner and a member run together.
		if (interpretation.guess === 'split' && hits.lowestCost < tier.initials) continue;
		if (interpretation.owner) yield* findMembers(index, interpretation, interpretation.owner, hits);
		else yield* findNames(index, interpretation, hits);
	}
	// When a name matches closely, matches of scattered letters are noise.
	if (hits.lowestCost < tier.words) hits.dropFrom(tier.scattered);
}
