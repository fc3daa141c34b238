import stringWidth from 'string-width';
import {type Line, type Span, spaces, textOf} from './line.js';

/** Latin text, punctuation, arrows, the minus sign and box drawing: one column each, so there is nothing to measure. */
const narrowText = /^[\u0020-\u007E\u00A0-\u00AC\u00AE-\u02FF\u2010-\u2027\u2030-\u203A\u2190-\u2212\u2500-\u25FC]*$/;
const isNarrowText = (text: string): boolean => narrowText.test(text);

// The segmenter's time grows with the square of its input, so long text is fed to it in pieces.
const pieces = /.{1,200}(?:\p{Mark}|\p{Emoji_Modifier}|\u200D.){0,50}/gsu;
let segmenter: Intl.Segmenter | undefined;

/** The characters that a reader sees: a letter with its accents is one, and so is a composed emoji. */
export function graphemesOf(text: string): string[] {
	if (isNarrowText(text)) return text.split('');
	return (text.match(pieces) ?? []).flatMap(piece => {
		segmenter ??= new Intl.Segmenter();
		return Array.from(segmenter.segment(piece), ({segment}) => segment);
	});
}

/** How many terminal columns the text takes. */
export function columnsOf(text: string): number {
	if (isNarrowText(text)) return text.length;
	return (text.match(pieces) ?? []).reduce((sum, piece) => sum + stringWidth(piece), 0);
}

/** How many terminal columns the line takes. */
export const widthOf = (line: Line): number => line.reduce((sum, {text}) => sum + columnsOf(text), 0);

/** The width of the widest line. */
export const widestOf = (lines: readonly Line[]): number =>
	lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0);

/** As much of the start of the text as fits. */
export function startOf(text: string, width: number): string {
	if (isNarrowText(text)) return text.slice(0, Math.max(0, width));
	let start = '';
	let room = width;
	for (const [piece] of text.matchAll(pieces)) {
		for (const grapheme of graphemesOf(piece)) {
			room -= columnsOf(grapheme);
			if (room < 0) return start;
			start += grapheme;
		}
	}
	return start;
}

/** As much of the end of a short text as fits. */
export function endOf(text: string, width: number): string {
	const graphemes = graphemesOf(text);
	let excess = columnsOf(text) - width;
	while (excess > 0 && graphemes.length > 0) excess -= columnsOf(graphemes.shift() ?? '');
	return graphemes.join('');
}

/** The line, cut short with `…` if it is too wide. */
export function clip(line: Line, width: number): Line {
	if (widthOf(line) <= width) return line;
	const kept: Span[] = [];
	let room = width - 1;
	for (const each of room < 0 ? [] : line) {
		const text = startOf(each.text, room);
		if (text !== each.text) return [...kept, {...each, text: `${text}…`}];
		kept.push(each);
		room -= columnsOf(text);
	}
	return kept;
}

/** Prose, cut short with `…` after a whole word if it is too wide. */
export function clipAtWord(line: Line, width: number): Line {
	if (widthOf(line) <= width) return line;
	const start = startOf(textOf(line), width);
	const whole = start.replace(/[\s,;:]+\S*$/, '');
	return clip(line, whole.length > start.length / 2 ? columnsOf(whole) + 1 : width);
}

/** The line at exactly this width, clipped or filled with blanks. */
export function fit(line: Line, width: number): Line {
	const clipped = clip(line, width);
	return [...clipped, spaces(width - widthOf(clipped))];
}

/** One line with `right` at its right edge, or only `left` where there is no room for both. */
export function spread(left: Line, right: Line, width: number): Line {
	const gap = width - widthOf(left) - widthOf(right);
	return gap < 2 ? clip(left, width) : [...left, spaces(gap), ...right];
}
