import Fuse from 'fuse.js/basic';
import {eachInSteps, type Steps} from '../../model/steps.js';
import type {IndexedName} from '../name-index.js';
import {type SearchTerm, tier} from '../text/match-name.js';
import {maxNameLength, type SearchText, wordStartsOf} from '../text/search-text.js';

const minTermLength = 4;
const namesInStep = 64;
const costPerEdit = 220;
const [maxEndingLength, costPerEnding] = [3, 60];
/** A misspelling of the start of a name, or of words inside it, rather than of all of it. */
const partCost = {start: 130, inside: 190};

const editsAllowed = ({folded}: SearchTerm): number => (folded.length < 8 ? 1 : 2);

/** `meshes` for `Mesh`, `unique` for `uniq`: the whole name was typed, and an ending too. */
function isStemOf({folded: typed}: SearchTerm, {folded: name}: SearchText): boolean {
	return name.length >= minTermLength && typed.length - name.length <= maxEndingLength && typed.startsWith(name);
}

function countBits(bits: number): number {
	let count = 0;
	for (let left = bits; left !== 0; left &= left - 1) count++;
	return count;
}

/** The edits that turn `typed` into each prefix of `name`. Two letters that swapped places are one edit. */
function editsToPrefixes(typed: string, name: string): number[] {
	let older: number[] = [];
	let above = Array.from({length: name.length + 1}, (_, index) => index);
	for (let letter = 0; letter < typed.length; letter++) {
		const row = [letter + 1];
		for (let at = 0; at < name.length; at++) {
			const isSwap = letter > 0 && at > 0 && typed[letter] === name[at - 1] && typed[letter - 1] === name[at];
			const replaced = isSwap ? (older[at - 1] ?? 0) + 1 : Number.POSITIVE_INFINITY;
			const kept = (above[at] ?? 0) + Number(typed[letter] !== name[at]);
			row.push(Math.min(kept, replaced, (above[at + 1] ?? 0) + 1, (row[at] ?? 0) + 1));
		}
		[older, above] = [above, row];
	}
	return above;
}

/** Fuse finds a near miss anywhere in a name and counts a swap twice, so what it finds is ranked here. */
function typoCost(term: SearchTerm, name: SearchText): number {
	const typed = term.folded;
	const allowed = editsAllowed(term);
	const editsFrom = (start: number): number[] =>
		editsToPrefixes(typed, name.folded.slice(start, start + typed.length + allowed));
	const costFor = (edits: number | undefined, extra: number): number =>
		edits !== undefined && edits <= allowed ? (edits - 1) * costPerEdit + extra : Number.POSITIVE_INFINITY;

	const fromStart = editsFrom(0);
	const rest = Math.min(Math.max(name.folded.length - typed.length, 0) * 2, 60);
	const costs = [
		costFor(fromStart[name.folded.length], Number(name.folded.length < typed.length) * 20),
		costFor(Math.min(...fromStart), partCost.start + rest),
	];
	// Four letters with one wrong are found inside any number of names.
	const innerStarts = typed.length > minTermLength ? wordStartsOf(name).slice(1) : [];
	for (const start of innerStarts) costs.push(costFor(Math.min(...editsFrom(start)), partCost.inside + rest));
	return tier.typo + Math.max(Math.min(...costs), 0);
}

/** Fills in `term.typos`, unless the term is short or is itself one of the names. */
export function* findTypos(term: SearchTerm, names: IndexedName[]): Steps {
	const {length} = term.folded;
	if (length < minTermLength || length > maxNameLength || term.typos) return;
	const allowed = editsAllowed(term);
	const near: SearchText[] = [];
	const stems: SearchText[] = [];
	yield* eachInSteps(names, name => {
		if (isStemOf(term, name)) stems.push(name);
		const isNear = countBits(term.letters & ~name.letters) <= allowed;
		if (isNear && name.folded.length >= length - allowed) near.push(name);
	});
	term.typos = new Map();
	if (near.some(name => name.folded === term.folded)) return;

	for (const stem of stems) term.typos.set(stem, tier.typo + (length - stem.folded.length) * costPerEnding);

	const options = {isCaseSensitive: true, ignoreLocation: true, shouldSort: false, threshold: (2 * allowed) / length};
	for (let start = 0; start < near.length; start += namesInStep) {
		const batch = near.slice(start, start + namesInStep);
		const texts = batch.map(name => name.folded.slice(0, maxNameLength));
		for (const {refIndex} of new Fuse(texts, options).search(term.folded)) {
			const name = batch[refIndex];
			if (name && !term.typos.has(name)) term.typos.set(name, typoCost(term, name));
		}
		yield;
	}
}
