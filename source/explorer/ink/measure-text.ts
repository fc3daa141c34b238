// The build gives Ink these in place of its own; see scripts/ink-text.js.
import {columnsOf} from '../../render/terminal/text/width.js';

/** The escape codes that `Text` puts around styled text. Splitting by it leaves them at the odd indexes. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches escape codes
export const styleCodes = /(\u001B\[[\d;]*m)/g;

/** The columns of the widest line. Ink's own runs a segmenter over any line with a rule or an arrow in it. */
export const widestLine = (text: string): number =>
	Math.max(...text.replace(styleCodes, '').split('\n').map(columnsOf));

/** The size of a text. Ink's own keeps every text that it has measured, so memory would grow with each page. */
export const measureText = (text: string): {width: number; height: number} => ({
	width: widestLine(text),
	height: text === '' ? 0 : text.split('\n').length,
});

/** Disarms every escape sequence that is not a style. Ink's own tokenizes each styled text to do so. */
export const sanitize = (text: string): string =>
	// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches escape codes
	text.replace(/\u001B(?!\[[\d;]*m)|[\u0080-\u009F]/g, '');
