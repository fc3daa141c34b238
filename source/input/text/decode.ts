import {isUtf8} from 'node:buffer';

/** A file's text, with `\n` ending every line. `guess` is set where the file does not say its encoding. */
export type Decoded = {text: string; guess?: {encoding: string; line: number}};

type Utf16 = 'UTF-16LE' | 'UTF-16BE';

/** How many bytes to look at to tell text from binary data. */
const sampleSize = 4096;

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node versions' `TextDecoder` confuses the two. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Drops a byte-order mark and ends every line with `\n`. */
export const normalize = (text: string): string => text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');

const fromUtf8 = (bytes: Buffer): string => normalize(bytes.toString());

const fromUtf16 = (bytes: Buffer, encoding: Utf16): string => normalize(new TextDecoder(encoding).decode(bytes));

const fromWindows1252 = (bytes: Buffer): string =>
	normalize(bytes.toString('latin1').replace(/[\x80-\x9f]/g, byte => windows1252.charAt(byte.charCodeAt(0) - 0x80)));

function markedUtf16(bytes: Buffer): Utf16 | undefined {
	if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
	return bytes[0] === 0xfe && bytes[1] === 0xff ? 'UTF-16BE' : undefined;
}

/** Code is mostly ASCII, so in UTF-16 one byte of most pairs is zero, and always the same one. */
function unmarkedUtf16(sample: Buffer): Utf16 | undefined {
	if (!sample.includes(0)) return undefined;
	const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
	const [even, odd] = [zerosAt(0), zerosAt(1)];
	if (Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) > Math.max(even, odd) / 10) return undefined;
	return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** Real sources hold the odd NUL or escape in a string, so a few prove nothing unless the rest is not UTF-8 either. */
function isBinary(text: string, isValid: boolean): boolean {
	const sample = text.slice(0, sampleSize);
	if (isValid && !sample.includes('\0')) return false;
	// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being counted
	const controls = sample.match(/[\0-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
	return controls > sample.length / (isValid ? 10 : 50);
}

/** The number of the line that holds an index, or 1 for -1. */
export const lineAt = (text: string, index: number): number => text.slice(0, Math.max(index, 0)).split('\n').length;

/** UTF-8 with a few damaged bytes still has more good sequences than bad; Windows-1252 has next to none. */
function guessEightBit(bytes: Buffer): Decoded {
	const text = fromUtf8(bytes);
	const line = lineAt(text, text.indexOf('\uFFFD'));
	const good = text.match(/[\x80-\uFFFC]/g)?.length ?? 0;
	const bad = text.match(/\uFFFD/g)?.length ?? 0;
	const isMarked = bytes.toString('utf8', 0, 3) === '\uFEFF';
	if (isMarked || good >= bad) return {text, guess: {encoding: 'UTF-8 with damaged bytes', line}};
	return {text: fromWindows1252(bytes), guess: {encoding: 'Windows-1252', line}};
}

function decodeAnyway(bytes: Buffer, isValid: boolean): Decoded {
	const marked = markedUtf16(bytes);
	if (marked) return {text: fromUtf16(bytes, marked)};
	const unmarked = unmarkedUtf16(bytes.subarray(0, sampleSize));
	if (unmarked) return {text: fromUtf16(bytes, unmarked), guess: {encoding: unmarked, line: 1}};
	return isValid ? {text: fromUtf8(bytes)} : guessEightBit(bytes);
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. Gives nothing for binary data. */
export function decode(bytes: Buffer): Decoded | undefined {
	const isValid = isUtf8(bytes);
	const decoded = decodeAnyway(bytes, isValid);
	return isBinary(decoded.text, isValid) ? undefined : decoded;
}
