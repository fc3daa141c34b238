import {maxNameLength, type SearchText, wordStartsOf} from './search-text.js';

/** The cost of each way to place a letter other than right after the one before. */
export const gapCost = {
	toWordStart: 4,
	/** Added to `toWordStart` for each word that is left out. */
	overWord: 5,
	/** As in `msh` for `mesh`. An alignment that costs less than this keeps to the starts of words. */
	withinWord: 100,
	/** A first letter in the middle of a word, as in `cast` for `raycast`. */
	intoFirstWord: 250,
	intoWord: 450,
} as const;

const impossible = 1e6;

// Shared between calls, since a keystroke can align thousands of names.
const costs = new Int32Array(maxNameLength * maxNameLength);
const wordAt = new Int32Array(maxNameLength);
const isStart = new Uint8Array(maxNameLength);

function markWords(name: SearchText, length: number): void {
	const starts = wordStartsOf(name);
	for (let at = 0, next = 0; at < length; at++) {
		isStart[at] = Number(starts[next] === at);
		if (starts[next] === at) next++;
		wordAt[at] = Math.max(next - 1, 0);
	}
}

function firstCost(at: number): number {
	if (at === 0) return 0;
	return isStart[at] ? gapCost.toWordStart + gapCost.overWord * (wordAt[at] ?? 0) : gapCost.intoFirstWord;
}

function costOfGap(from: number, to: number): number {
	if (to === from + 1) return 0;
	const wordsOn = (wordAt[to] ?? 0) - (wordAt[from] ?? 0);
	if (isStart[to]) return gapCost.toWordStart + gapCost.overWord * Math.max(wordsOn - 1, 0);
	return wordsOn === 0 ? gapCost.withinWord : gapCost.intoWord;
}

const costAt = (letter: number, at: number): number => costs[letter * maxNameLength + at] ?? impossible;

/** The cheapest place for the letter before `letter`, given that `letter` is at `to`. */
function bestPlaceBefore(letter: number, to: number): number {
	let [best, lowest] = [0, impossible];
	for (let from = letter - 1; from < to; from++) {
		const before = costAt(letter - 1, from);
		if (before >= lowest) continue;
		const cost = before + costOfGap(from, to);
		if (cost < lowest) [best, lowest] = [from, cost];
	}
	return best;
}

/** Fills `costs` with the cheapest way to put each typed letter at each place in the name. */
function fillCosts(typed: string, name: string, length: number): void {
	for (let letter = 0; letter < typed.length; letter++) {
		const code = typed.charCodeAt(letter);
		for (let at = 0; at < length; at++) {
			let cost = impossible;
			if (at >= letter && name.charCodeAt(at) === code) {
				const from = letter === 0 ? 0 : bestPlaceBefore(letter, at);
				cost = letter === 0 ? firstCost(at) : costAt(letter - 1, from) + costOfGap(from, at);
			}
			costs[letter * maxNameLength + at] = cost;
		}
	}
}

function isSubsequence(typed: string, name: string, length: number): boolean {
	let letter = 0;
	for (let at = 0; at < length && letter < typed.length; at++) {
		if (name.charCodeAt(at) === typed.charCodeAt(letter)) letter++;
	}
	return letter === typed.length;
}

/** Where the typed letters are in a name. */
export type Alignment = {
	/** The sum of its gaps. */
	cost: number;
	/** Indexes into the folded name. */
	places: number[];
	/** How many of the name's words hold none of the letters. */
	wordsLeftOut: number;
	/** How many words hold some of the letters, but not their own first. */
	wordsEntered: number;
};

/** The most natural way to find the typed letters, in order, in the name. */
export function align(typed: string, name: SearchText): Alignment | undefined {
	const length = Math.min(name.folded.length, maxNameLength);
	if (typed === '' || !isSubsequence(typed, name.folded, length)) return undefined;
	markWords(name, length);
	fillCosts(typed, name.folded, length);

	const last = typed.length - 1;
	let at = last;
	for (let other = last + 1; other < length; other++) {
		if (costAt(last, other) < costAt(last, at)) at = other;
	}
	const alignment = {
		cost: costAt(last, at),
		places: [at],
		wordsLeftOut: wordStartsOf(name).length - 1,
		wordsEntered: 0,
	};
	for (let letter = last; letter > 0; letter--) {
		const from = bestPlaceBefore(letter, at);
		if (wordAt[from] !== wordAt[at]) {
			alignment.wordsLeftOut--;
			if (!isStart[at]) alignment.wordsEntered++;
		}
		alignment.places.unshift(from);
		at = from;
	}
	if (at > 0 && !isStart[at]) alignment.wordsEntered++;
	return alignment;
}
