import {type Line, lineBreak, type Span, spaces, textOf} from './line.js';
import {columnsOf, startOf, widthOf} from './width.js';

/** Chinese and Japanese have no spaces, so a line may end before any of their characters but punctuation. */
const ideograph = String.raw`\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}`;
const wordParts = new RegExp(String.raw`(?<blank> +)|(?<ideograph>[${ideograph}]\p{Mark}*)|[^ ${ideograph}]+`, 'gu');

/** Text that stays together, and what came before it: a blank, a line break or nothing. */
type Word = {before?: Span; spans: Span[]};

function wordsOf(text: Line): Word[] {
	const words: Word[] = [];
	let word: Word = {spans: []};
	const startWord = (before?: Span): void => {
		const isWorthKeeping = word.spans.length > 0 || word.before === lineBreak;
		if (isWorthKeeping) words.push(word);
		word = {before: isWorthKeeping ? before : (before ?? word.before), spans: []};
	};
	for (const each of text) {
		if (each === lineBreak) {
			startWord(lineBreak);
			continue;
		}
		for (const {0: part, groups} of each.text.matchAll(wordParts)) {
			if (groups?.blank || groups?.ideograph) startWord(groups.blank ? {...each, text: ' '} : undefined);
			if (!groups?.blank) word.spans.push({...each, text: part});
		}
	}
	if (word.spans.length > 0) words.push(word);
	return words;
}

/** Adds to a line, rejoining the parts of a span that was split into words. */
function append(line: Span[], part: Span): void {
	const last = line.at(-1);
	if (last?.styles === part.styles && last.target === part.target) {
		line[line.length - 1] = {...last, text: last.text + part.text};
	} else {
		line.push(part);
	}
}

/** Breaks a word that is too long: between its spans, such as the names in a type, or else wherever the width falls. */
function chop(line: Line, width: number): Line[] {
	let current: Span[] = [];
	const lines = [current];
	let room = width;
	for (const each of line) {
		for (let done = 0; done < each.text.length; ) {
			// Only so much can matter to this row, and a generated line may be megabytes long.
			const ahead = each.text.slice(done, done + 32 * (width + 1));
			const text = startOf(ahead, room) || (room === width ? startOf(ahead, 2) || ahead : '');
			const wouldFitBelow = done === 0 && text !== ahead && room < width && columnsOf(ahead) <= width;
			if (text === '' || wouldFitBelow) {
				current = [];
				lines.push(current);
				room = width;
				continue;
			}
			current.push({...each, text});
			room -= columnsOf(text);
			done += text.length;
		}
	}
	return lines;
}

/**
 * Fills lines with words. Lines after the first are indented by `hanging` columns. With `keepsAddresses`, a web address
 * that is too long overflows its line, so that it can still be copied or clicked.
 */
export function wrap(text: Line, width: number, hanging = 0, keepsAddresses = false): Line[] {
	const indent = width > hanging * 2 ? hanging : 0;
	const lines: Span[][] = [];
	let current: Span[] = [];
	let room = -1;
	let isLineEmpty = true;
	const startLine = (): void => {
		const margin = lines.length === 0 ? 0 : indent;
		current = margin ? [spaces(margin)] : [];
		lines.push(current);
		room = width - margin;
	};
	for (const {before, spans} of wordsOf(text)) {
		const gap = before && before !== lineBreak && !isLineEmpty ? [before] : [];
		const isTooLong = widthOf(spans) > width - indent && !(keepsAddresses && /^\(?https?:/.test(textOf(spans)));
		const parts = isTooLong ? chop(spans, Math.max(1, width - indent)) : [spans];
		for (const [index, part] of parts.entries()) {
			const fits = index === 0 && before !== lineBreak && gap.length + widthOf(part) <= room;
			if (!fits) startLine();
			const added = fits ? [...gap, ...part] : part;
			for (const each of added) append(current, each);
			room -= widthOf(added);
			isLineEmpty = part.length === 0;
		}
	}
	return lines;
}
