import {eachInSteps, type Steps} from '../model/steps.js';
import {exportCostOf} from './base-cost.js';
import type {IndexedSymbol, NameIndex} from './name-index.js';
import {fold} from './text/fold.js';
import {tier} from './text/match-name.js';
import {wordsOf} from './text/search-text.js';
import type {TopHits} from './top-hits.js';

/** One symbol's searchable text, folded: the words of its name and its owner's, then its description. */
export type IndexedDescription = {
	entry: IndexedSymbol;
	text: string;
	nameEnd: number;
	ownerEnd: number;
	discount: number;
};

const stopWords = new Set(
	'a an and are as at be by do for from how i in into is it its of on or that the this to with'.split(' '),
);
const ending = /(?<=\p{L}{3})(?:ations?|ions?|ing|ies|ied|ed|es|e|y|(?<!s)s)$/u;
/** Scripts that put no spaces between words have no word starts to look for. */
const spacedLetter = /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}ー])[\p{L}\p{N}]/u;

const costOfWord = {inName: 0, inOwner: 40, inDescription: 70, outOfOrder: 40, missing: 600};
/** Here the words' positions matter more than how a symbol is exported, so this share of its export cost is taken off. */
const exportDiscount = 0.8;
const maxDescriptionLength = 4000;

/** The searchable text of every symbol. */
export function* indexDescriptions({api, entries}: NameIndex): Steps<IndexedDescription[]> {
	const descriptions: IndexedDescription[] = [];
	const spaced = (name = ''): string => `${fold(wordsOf(name).join(' '))}\n`;
	yield* eachInSteps(entries, entry => {
		const {symbol} = entry;
		const owner = api.parentOf(symbol);
		const written = symbol.description || symbol.signatures?.find(each => each.description)?.description || '';
		if (symbol.isFile && !written) return;
		const name = spaced(symbol.name);
		const label = name + spaced(owner?.isFile ? '' : owner?.name);
		// The `Mesh#` of `{@link Mesh#count}` says nothing about a member of Mesh.
		const shortened = written.slice(0, maxDescriptionLength).replaceAll(`${owner?.name}#`, '');
		const text = label + fold(shortened);
		descriptions.push({
			entry,
			text,
			nameEnd: name.length,
			ownerEnd: label.length,
			discount: exportDiscount * exportCostOf(api, symbol),
		});
	});
	return descriptions;
}

/** The starts of the words that matter: `rotating` becomes `rotat`, which also finds `rotation`. */
function stemsOf(text: string): string[] {
	const words = fold(text).match(/[\p{L}\p{N}\p{M}\p{So}]+/gu) ?? [];
	const stems = words.filter(word => !stopWords.has(word)).map(word => word.replace(ending, ''));
	return [...new Set(stems)];
}

function indexOfWord(stem: string, text: string): number {
	let at = text.indexOf(stem);
	if (at < 0 || !spacedLetter.test(stem.charAt(0))) return at;
	while (at > 0 && spacedLetter.test(text.charAt(at - 1))) at = text.indexOf(stem, at + 1);
	return at;
}

function costAt(at: number, {nameEnd, ownerEnd}: IndexedDescription): number {
	if (at < nameEnd) return costOfWord.inName;
	if (at < ownerEnd) return costOfWord.inOwner;
	return costOfWord.inDescription + 8 * Math.sqrt(at - ownerEnd);
}

/** Of three words or more, one may be missing. */
function descriptionCost(description: IndexedDescription, stems: string[]): number {
	let spare = stems.length > 2 ? 1 : 0;
	let cost = description.nameEnd * 2 - description.discount;
	let previous = -1;
	for (const stem of stems) {
		const at = indexOfWord(stem, description.text);
		if (at < 0 && spare-- === 0) return Number.POSITIVE_INFINITY;
		cost += at < 0 ? costOfWord.missing : costAt(at, description);
		if (at >= 0 && at < previous) cost += costOfWord.outOfOrder;
		previous = at;
	}
	return cost;
}

/** Adds the symbols whose texts have the words, in any order. Words in the name or early in the text count most. */
export function* findByDescription(descriptions: IndexedDescription[], text: string, hits: TopHits): Steps {
	const stems = stemsOf(text);
	if (stems.every(stem => stem.length < 3 && spacedLetter.test(stem))) return;
	const details = {stems};
	yield* eachInSteps(descriptions, description =>
		hits.add(description.entry, tier.description + descriptionCost(description, stems), details),
	);
}
