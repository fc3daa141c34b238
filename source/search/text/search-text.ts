import {fold} from './fold.js';

/** A name or a typed word, ready to be compared. */
export type SearchText = {
	text: string;
	folded: string;
	/** One bit for each letter in it, which rules out most names with one comparison. */
	letters: number;
	/** Filled in by `wordStartsOf`. */
	wordStarts: number[] | undefined;
};

/** Only this much of a name is matched by its words and letters. */
export const maxNameLength = 128;

const codeOfA = 97;

/** The bit that stands for a code unit. Everything but `a` to `z` shares four. */
const bitOf = (code: number): number =>
	1 << (code >= codeOfA && code < codeOfA + 26 ? code - codeOfA : 26 + (code % 4));

/** Prepares a text for comparison. */
export function searchTextOf(text: string): SearchText {
	const folded = fold(text);
	let letters = 0;
	for (let index = 0; index < folded.length; index++) letters |= bitOf(folded.charCodeAt(index));
	return {text, folded, letters, wordStarts: undefined};
}

/** In `XMLHttpRequest2`: XML, Http, Request and 2. A script without spaces or capitals has a word to a character. */
const words =
	/[\p{Lu}\p{M}]+(?![\p{Ll}\p{M}])|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|[\p{sc=Han}\p{sc=Hangul}]|[\p{Lo}\p{Lm}\p{M}]+/gu;

/** The words of a name as it is written. */
export const wordsOf = (text: string): string[] => text.match(words) ?? [];

/** Where each word starts in `folded`. */
export function wordStartsOf(name: SearchText): number[] {
	const {text} = name;
	name.wordStarts ??= Array.from(
		text.slice(0, maxNameLength).matchAll(words),
		word => fold(text.slice(0, word.index)).length,
	);
	return name.wordStarts;
}
