// Ink passes on keys that arrive together, such as `/Mesh⏎x`, as one string, and takes the tail of an escape sequence
// that it does not know for typed text. So input is cut into single keys first. Naming the keys is left to Ink.

/** Single keys, pastes and mouse reports, and an unfinished escape sequence that followed them. */
export type SplitInput = {sequences: string[]; rest: string};

const esc = '\u001B';

/** Esc in the kitty protocol. Unlike a lone escape code, Ink does not wait to see what follows it. */
export const escapeKey = `${esc}[27u`;

const pattern = (source: string): RegExp => new RegExp(source, 'suy');

const unfinished = pattern(
	`${esc}(?:O|\\[\\[?[ -?]*|\\[M.{0,2}|\\[200~(?!.*${esc}\\[201~).*|[\\]P_^X][^\\x07${esc}]*${esc}?)?$`,
);

/** An old-style mouse report gives its button, column and row as one character each, from the space on. */
function modernMouseReport(report: string): string {
	const [button, column, row] = [...report.slice(3)].map(character => character.charCodeAt(0) - 32);
	return `${esc}[<${button};${column};${row}M`;
}

const keep = (sequence: string): string => sequence;
const drop = (): undefined => undefined;

/** What can start with an escape code, and what Ink is given for it. The first match counts. */
const escapeSequences: [RegExp, (sequence: string) => string | undefined][] = [
	[pattern(`${esc}\\[200~.*?${esc}\\[201~`), keep],
	[pattern(`${esc}\\[200~.*`), unfinishedPaste => `${unfinishedPaste}${esc}[201~`],
	[pattern(`${esc}\\[M.{3}`), modernMouseReport],
	[pattern(`${esc}(?:\\[\\[?[ -?]*|O)[@-~]`), keep],
	// A terminal's reply to a query, and a sequence that was cut short.
	[pattern(`${esc}[\\]P_^X][^\\x07${esc}]*(?:\\x07|${esc}\\\\)?|${esc}\\[[ -?]+|${esc}[#%()*+].`), drop],
	// Alt with a letter, a digit or Backspace.
	[pattern(`${esc}[a-zA-NQ-Z\\d\\x08\\x7F]`), keep],
	// Esc, alone or quickly followed by a search, a step back or a control key.
	[pattern(`${esc}(?=$|[/[\\0-\\x1F])`), () => escapeKey],
	[pattern(`${esc}.`), drop],
];

function matchAt(expression: RegExp, text: string, at: number): string | undefined {
	expression.lastIndex = at;
	return expression.exec(text)?.[0];
}

function readSequence(text: string, at: number): {length: number; sequence: string | undefined} {
	for (const [expression, translate] of text[at] === esc ? escapeSequences : []) {
		const match = matchAt(expression, text, at);
		if (match) return {length: match.length, sequence: translate(match)};
	}
	const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
	// Enter arrives as a line feed if it was typed before raw mode began.
	return {length: character.length, sequence: character === '\n' ? '\r' : character};
}

/**
 * Cuts what the terminal sent into single keys, pastes and mouse reports.
 * @param isFinal True when no more input is coming, so that a lone escape code is the Esc key.
 */
export function splitInput(text: string, isFinal = false): SplitInput {
	const sequences: string[] = [];
	let at = 0;
	while (at < text.length && (isFinal || !matchAt(unfinished, text, at))) {
		const {length, sequence} = readSequence(text, at);
		if (sequence) sequences.push(sequence);
		at += length;
	}
	return {sequences, rest: text.slice(at)};
}
