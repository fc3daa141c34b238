import type {Steps} from '../model/steps.js';
import {isMember} from '../model/traits.js';
import type {Catalogue, Entry, Owner} from './catalogue.js';
import {costOf, type Term, tier} from './match-name.js';
import type {Reading} from './readings.js';
import type {Shortlist} from './shortlist.js';

type OwnerMatch = {owner: Owner; cost: number};

const none = Number.POSITIVE_INFINITY;

/** Listing what a class inherits is the dear part, so it is done only for the likeliest owners. */
const ownersWithInheritance = 12;
const inheritanceCost = {exactOwner: 25, looseOwner: 600};
const costPerAncestor = 2;
/** For reaching a class through a value of it, as `position.set` reaches `Vector3#set`. */
const throughValue = 200;
/** The halves of a cut word together stay within one tier. */
const cutWeight = 1 / 7;

/** The first tier at which a guess is no longer believed. */
const worstOfGuess = {cut: tier.abbreviation, unqualified: tier.initials, members: tier.prefix};

function liesWithin(catalogue: Catalogue, entry: Entry, words: string[]): boolean {
	return words.length === 0 || words.every(word => catalogue.placeOf(entry).includes(word));
}

/** Exact names and prefixes come first: they are cheap, and when they fill the list nothing needs aligning. */
function* findNames(catalogue: Catalogue, reading: Reading, shortlist: Shortlist): Steps {
	const {name: term, within, penalty, guess} = reading;
	// With `within` each match needs a look at its owners, which a letter or two would ask of every symbol.
	if ((within.length > 0 || guess) && term.folded.length < 3) return;
	const isAnswered = shortlist.lowestCost < tier.initials;
	const offerAll = (names: Catalogue['names'], worst: number): void => {
		for (const {spelling, entries} of names) {
			const cost = penalty + costOf(term, spelling, Math.min(shortlist.ceiling - penalty, worst));
			if (cost >= shortlist.ceiling) continue;
			for (const entry of entries) {
				const isOut = cost + entry.standing >= shortlist.ceiling || (guess && isMember(entry.symbol));
				if (!isOut && liesWithin(catalogue, entry, within)) shortlist.offer(entry, cost, {reading});
			}
		}
	};
	offerAll(catalogue.namesStartingAs(term), guess && isAnswered ? tier.prefix : tier.initials);
	if (within.length > 0 || guess) return;
	for (const names of catalogue.namesThatMayMatch(term)) {
		if (!shortlist.hasRoomAt(penalty + tier.initials)) return;
		offerAll(names, none);
		yield;
	}
}

function* matchOwners(catalogue: Catalogue, reading: Reading, term: Term, ceiling: number): Steps<OwnerMatch[]> {
	const matches: OwnerMatch[] = [];
	const isWithin = (entry: Entry): boolean => liesWithin(catalogue, entry, reading.within);
	const add = (owners: Owner[], cost: number): void => {
		for (const owner of owners) matches.push({owner, cost: cost + owner.entry.standing / 2});
	};
	// A letter or two are somewhere in most names, so they must at least start it.
	const mustStart = reading.guess || term.folded.length < 3;
	for (const names of mustStart ? [catalogue.namesStartingAs(term)] : catalogue.namesThatMayMatch(term)) {
		for (const {spelling, owners, entries} of names) {
			const isValue = spelling.folded === term.folded && reading.guess !== 'cut';
			if (isValue) add(catalogue.typesOf(entries.filter(isWithin)), throughValue);
			const cost = owners.length > 0 ? costOf(term, spelling, ceiling) : none;
			if (cost < ceiling) add(reading.within.length > 0 ? owners.filter(owner => isWithin(owner.entry)) : owners, cost);
		}
		yield;
	}
	return matches.sort((a, b) => a.cost - b.cost);
}

/** Two loose matches together say nothing: of an owner and a member, only one may have letters dropped. */
function isBelievable(ownerCost: number, cost: number): boolean {
	const isLoose = (each: number): boolean => each >= tier.initials && each < tier.typo;
	const [better, worse] = ownerCost < cost ? [ownerCost, cost] : [cost, ownerCost];
	return worse < tier.abbreviation || !isLoose(better);
}

function* findMembers(catalogue: Catalogue, reading: Reading, ownerTerm: Term, shortlist: Shortlist): Steps {
	const {name: term, penalty, guess} = reading;
	const weight = guess === 'cut' ? cutWeight : 1;
	const worst = guess ? worstOfGuess[guess] : tier.scattered;
	const budget = (): number => (shortlist.ceiling - penalty) / weight;

	const offer = (entry: Entry, owner: Owner, ownerCost: number, worstHere: number = worst): void => {
		const ceiling = Math.min(budget() - ownerCost, worst, worstHere);
		const cost = term.folded === '' ? 0 : costOf(term, entry.name.spelling, ceiling);
		if (cost === none || !isBelievable(ownerCost, cost)) return;
		shortlist.offer(entry, penalty + weight * (ownerCost + cost), {reading, owner: owner.entry});
	};

	const matches = yield* matchOwners(catalogue, reading, ownerTerm, Math.min(budget(), worst));
	// Among all that a class inherits, something matches almost any word, so a loosely named owner needs a close match.
	const worstOfLooseOwner = (matches[0]?.cost ?? none) < tier.prefix ? tier.prefix : tier.words;
	for (const [rank, {owner, cost}] of matches.entries()) {
		if (cost >= budget()) return;
		if (rank % 256 === 255) yield;
		for (const member of owner.members) offer(member, owner, cost);
		if (rank >= ownersWithInheritance) continue;
		const isExact = cost < tier.prefix;
		const baseCost = cost + (isExact ? inheritanceCost.exactOwner : inheritanceCost.looseOwner);
		for (const {entry, distance} of catalogue.inheritedBy(owner)) {
			offer(entry, owner, baseCost + costPerAncestor * distance, isExact ? worst : worstOfLooseOwner);
		}
	}
}

/** Offers the symbols whose names, or whose owners' and own names, match any reading of the query. */
export function* findByName(catalogue: Catalogue, readings: Reading[], shortlist: Shortlist): Steps {
	for (const reading of readings) {
		if (!shortlist.hasRoomAt(reading.penalty)) continue;
		// A word that starts a name means that name, not an owner and a member run together.
		if (reading.guess === 'cut' && shortlist.lowestCost < tier.initials) continue;
		if (reading.owner) yield* findMembers(catalogue, reading, reading.owner, shortlist);
		else yield* findNames(catalogue, reading, shortlist);
	}
	// Beside a name that was plainly meant, scattered letters are chance.
	if (shortlist.lowestCost < tier.words) shortlist.dropFrom(tier.scattered);
}
