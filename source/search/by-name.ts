import type {Steps} from '../model/steps.js';
import type {Catalogue, Entry, Owner} from './catalogue.js';
import {fold} from './fold.js';
import {costOf, type Term, tier} from './match-name.js';
import type {Reading} from './readings.js';
import type {Shortlist} from './shortlist.js';

type OwnerMatch = {owner: Owner; cost: number};

/** Listing what a class inherits is the dear part, so it is done only for the likeliest owners. */
const ownersWithInheritance = 12;
const inheritanceCost = 25;
const costPerAncestor = 2;
/** The halves of a guess together stay within one tier. */
const guessWeight = 1 / 7;

function liesWithin({api}: Catalogue, {symbol}: Entry, words: string[]): boolean {
	if (words.length === 0) return true;
	const owners = api.pathOf(symbol).slice(0, -1);
	const place = fold(`${owners.map(owner => owner.name).join(' ')} ${symbol.file}`);
	return words.every(word => place.includes(word));
}

function findNames(catalogue: Catalogue, reading: Reading, shortlist: Shortlist): void {
	const {name: term, within, penalty} = reading;
	// With `within` each match needs a look at its owners, which a letter or two would ask of every symbol.
	if (within.length > 0 && term.folded.length < 3) return;
	const worst = within.length > 0 ? tier.initials : Number.POSITIVE_INFINITY;
	for (const {spelling, entries} of catalogue.names) {
		const cost = penalty + costOf(term, spelling, Math.min(shortlist.ceiling - penalty, worst));
		if (cost >= shortlist.ceiling) continue;
		for (const entry of entries) {
			if (liesWithin(catalogue, entry, within)) shortlist.offer(entry, cost, reading);
		}
	}
}

function matchOwners(catalogue: Catalogue, reading: Reading, term: Term, ceiling: number): OwnerMatch[] {
	const matches: OwnerMatch[] = [];
	for (const owner of catalogue.owners) {
		const {name, standing} = owner.entry;
		if (reading.isGuess && name.spelling.folded[0] !== term.folded[0]) continue;
		const cost = costOf(term, name.spelling, ceiling);
		if (cost < ceiling && liesWithin(catalogue, owner.entry, reading.within)) {
			matches.push({owner, cost: cost + standing / 2});
		}
	}
	return matches.sort((a, b) => a.cost - b.cost);
}

function findMembers(catalogue: Catalogue, reading: Reading, ownerTerm: Term, shortlist: Shortlist): void {
	const {name: term, penalty, isGuess} = reading;
	const weight = isGuess ? guessWeight : 1;
	const worst = isGuess ? tier.abbreviation : tier.scattered;
	const budget = (): number => (shortlist.ceiling - penalty) / weight;

	const offer = (entry: Entry, owner: Owner, ownerCost: number): void => {
		const ceiling = Math.min(budget() - ownerCost, worst);
		const cost = term.folded === '' ? 0 : costOf(term, entry.name.spelling, ceiling);
		shortlist.offer(entry, penalty + weight * (ownerCost + cost), reading, owner.entry);
	};

	const matches = matchOwners(catalogue, reading, ownerTerm, Math.min(budget(), worst));
	for (const [rank, {owner, cost}] of matches.entries()) {
		if (cost >= budget()) return;
		for (const member of owner.members) offer(member, owner, cost);
		if (rank >= ownersWithInheritance) continue;
		for (const {entry, distance} of catalogue.inheritedBy(owner)) {
			offer(entry, owner, cost + inheritanceCost + costPerAncestor * distance);
		}
	}
}

/** Offers the symbols whose names, or whose owners' and own names, match any reading of the query. */
export function* findByName(catalogue: Catalogue, readings: Reading[], shortlist: Shortlist): Steps {
	for (const reading of readings) {
		if (reading.penalty >= shortlist.ceiling) continue;
		if (reading.owner) findMembers(catalogue, reading, reading.owner, shortlist);
		else findNames(catalogue, reading, shortlist);
		yield;
	}
}
