import type {Input} from '../reducer.js';

/** What was understood of the terminal's input, and an unfinished sequence at its end. */
export type Decoded = {inputs: Input[]; rest: string};

type Read = {input?: Input; length: number};

const escapeCode = '\u001B';
const [pasteStart, pasteEnd] = [`${escapeCode}[200~`, `${escapeCode}[201~`];

/** These are matched after the escape code. */
const mouseReport = /^\[<(?<button>\d+);(?<column>\d+);(?<row>\d+)(?<end>[Mm])/;
const letterKey = /^(?:\[(?:1;\d+)?|O)(?<code>[A-FHP-SZ])/;
const numberedKey = /^\[(?<code>\d+)(?:;\d+)?~/;
const otherSequence = /^\[[<=>?]?\d[\d;:]*[A-Za-z^$@]/;
const unfinished = /^(?:O|\[[<=>?]?[\d;:]*)?$/;
const longestSequence = 40;

const sequenceNames = new Map([
	...Object.entries({A: '↑', B: '↓', C: '→', D: '←', H: 'Home', F: 'End', Z: 'Shift-Tab'}),
	...Object.entries({1: 'Home', 3: 'Delete', 4: 'End', 5: 'PgUp', 6: 'PgDn', 7: 'Home', 8: 'End'}),
]);

const characterNames = new Map([
	['\r', 'Enter'],
	// What Enter has become if it was typed before raw mode began.
	['\n', 'Enter'],
	['\t', 'Tab'],
	[' ', 'Space'],
	['\b', 'Backspace'],
	['\u007F', 'Backspace'],
	[escapeCode, 'Esc'],
]);

const keyOf = (key: string | undefined): Input | undefined => (key ? {type: 'key', key} : undefined);

function mouseInput({button, column, row, end}: Record<string, string>): Input | undefined {
	const point = {column: Number(column) - 1, row: Number(row) - 1};
	const withoutModifiers = Number(button) & ~0b1_1100;
	if (withoutModifiers === 0 && end === 'M') return {type: 'click', ...point};
	if (withoutModifiers === 64) return {type: 'wheel', notches: -1, ...point};
	return withoutModifiers === 65 ? {type: 'wheel', notches: 1, ...point} : undefined;
}

/** A sequence that terminals send. Anything else after an escape code is Esc and further keys, typed quickly. */
function readSequence(after: string): Read | undefined {
	if (after.startsWith('\u007F')) return {input: keyOf('Ctrl-w'), length: 2};
	const mouse = mouseReport.exec(after);
	if (mouse?.groups) return {input: mouseInput(mouse.groups), length: 1 + mouse[0].length};
	const key = letterKey.exec(after) ?? numberedKey.exec(after) ?? otherSequence.exec(after);
	return key ? {input: keyOf(sequenceNames.get(key.groups?.code ?? '')), length: 1 + key[0].length} : undefined;
}

function readCharacter(text: string, at: number): Read {
	const code = text.codePointAt(at) ?? 0;
	const character = String.fromCodePoint(code);
	const control = code >= 1 && code <= 26 ? `Ctrl-${String.fromCharCode(96 + code)}` : undefined;
	const name = characterNames.get(character) ?? (/\p{Control}/u.test(character) ? control : character);
	return {input: keyOf(name), length: character.length};
}

/** The input at `at`, or nothing if its end has yet to come. */
function readInput(text: string, at: number, isFinal: boolean): Read | undefined {
	if (text[at] !== escapeCode) return readCharacter(text, at);
	if (text.startsWith(pasteStart, at)) {
		const end = text.indexOf(pasteEnd, at);
		if (end < 0 && !isFinal) return undefined;
		const pasted = text.slice(at + pasteStart.length, end < 0 ? undefined : end);
		return {input: {type: 'paste', text: pasted}, length: pasteStart.length + pasted.length + pasteEnd.length};
	}
	const after = text.slice(at + 1, at + longestSequence);
	if (!isFinal && unfinished.test(after)) return undefined;
	return readSequence(after) ?? readCharacter(text, at);
}

/**
 * Splits what the terminal sent into keys, clicks and pastes, however many came together.
 * @param isFinal Whether no more is coming, so that a lone escape code is the Esc key.
 */
export function decode(text: string, isFinal = false): Decoded {
	const inputs: Input[] = [];
	let at = 0;
	while (at < text.length) {
		const read = readInput(text, at, isFinal);
		if (!read) break;
		if (read.input) inputs.push(read.input);
		at += read.length;
	}
	return {inputs, rest: text.slice(at)};
}

/** How many milliseconds to wait for the end of an unfinished sequence. It is short where it may be the Esc key. */
export const patienceFor = (rest: string): number => (rest.length > 2 ? 500 : 25);
