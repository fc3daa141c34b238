import type {Range} from '../file-syntax.js';
import {commonGapStarts, commonGaps, type Gap, gaps} from './gaps.js';
import {type Grammar, type Node, parse} from './grammar.js';
import {codeNearErrors} from './tokens.js';

/** Text that stands in for as many characters. */
type Mask = {start: number; text: string};

/** Tells at once that no gap starts at an offset, which is nearly always so. */
const anyGap = new RegExp(gaps.map(({pattern}) => pattern.source).join('|'), 'y');

/** Masks must be in order. One that overlaps the one before it is left out. */
function applyMasks(text: string, masks: Mask[]): string {
	let masked = '';
	for (const mask of masks) {
		if (mask.start >= masked.length) masked += text.slice(masked.length, mask.start) + mask.text;
	}
	return masked + text.slice(masked.length);
}

/** The text with each of the nodes replaced by as many characters. */
function withNodesEdited(text: string, nodes: Node[], edit: (text: string) => string): string {
	const masks = nodes.map(({startIndex: start, endIndex}) => ({start, text: edit(text.slice(start, endIndex))}));
	return applyMasks(text, masks);
}

/** The mask for the first gap that starts at an offset. It leaves alone what it does not change, such as a comment. */
function maskAt(start: number, candidates: Gap[], text: string, code = text): Mask[] {
	for (const {pattern, mask} of candidates) {
		pattern.lastIndex = start;
		const [matched] = pattern.exec(code) ?? [];
		if (matched === undefined) continue;
		const isInComment = (index: number): boolean => code[start + index] !== text[start + index];
		return [
			{start, text: mask(matched).replace(/./gs, (sign, at) => (isInComment(at) ? text.charAt(start + at) : sign))},
		];
	}
	return [];
}

/** The text with stand-ins for the gaps that are worth looking for in all TypeScript. */
export function maskCommonGaps(text: string): string {
	return applyMasks(
		text,
		[...text.matchAll(commonGapStarts)].flatMap(({index}) => maskAt(index, commonGaps, text)),
	);
}

/** The text with stand-ins for the valid code near its errors that the grammars are known to reject. */
export function maskGaps(root: Node, text: string): string {
	const code = withNodesEdited(text, root.descendantsOfType('comment'), comment => comment.replace(/[^\n]/g, ' '));
	const masks: Mask[] = [];
	// After an error the parser may take code for the inside of a string, so this goes by words and signs, not by tokens.
	for (const {startIndex, endIndex} of codeNearErrors(root)) {
		for (const {index} of code.slice(startIndex, endIndex).matchAll(/[\w$]+|\S/g)) {
			anyGap.lastIndex = startIndex + index;
			if (anyGap.test(code)) masks.push(...maskAt(startIndex + index, gaps, text, code));
		}
	}
	return applyMasks(text, masks);
}

/**
 * The grammars take an `&` in JSX only as the start of an entity. A broken tree cannot say where the JSX is, so this
 * parses with `|` for every `&`, which is valid wherever that is, and keeps those that turn out to be in text or a string.
 */
export function maskAmpersandsInJsx(text: string, grammar: Grammar, range?: Range): string {
	if (grammar === 'typescript' || !text.includes('&') || !/<\/|\/>/.test(text)) return text;
	const withBars = (code: string): string => code.replaceAll('&', '|');
	const texts = parse(withBars(text), grammar, range)?.descendantsOfType(['jsx_text', 'string']) ?? [];
	return withNodesEdited(text, texts, withBars);
}
