// The build gives Ink these in place of its tokenizer's own; see scripts/ink-text.js.
import {
	type AnsiCode,
	ansiCodesToString,
	diffAnsiCodes,
	reduceAnsiCodesIncremental,
	type StyledChar,
	type Token,
	tokenize as tokenizeFully,
} from '@alcalzone/ansi-tokenize';
import {columnsOf, graphemesOf} from '../../render/terminal/text/width.js';
import {styleCodes} from './measure-text.js';

/** There are only a few dozen different codes. */
const tokensByCode = new Map<string, Token[]>();

function tokensOfCode(code: string): Token[] {
	const tokens = tokensByCode.get(code) ?? tokenizeFully(code);
	tokensByCode.set(code, tokens);
	return tokens;
}

/** A line as codes and characters. The original runs a segmenter over all of it, codes included, in every frame. */
export function tokenize(line: string): Token[] {
	const tokens: Token[] = [];
	for (const [index, part] of line.split(styleCodes).entries()) {
		if (index % 2 === 1) tokens.push(...tokensOfCode(part));
		else
			for (const value of graphemesOf(part))
				tokens.push({type: 'char', value, fullWidth: value > '~' && columnsOf(value) > 1});
	}
	return tokens;
}

/** Each character with its styles. Neighbours share one list, where the original copies it for each. */
export function styledCharsFromTokens(tokens: Token[]): StyledChar[] {
	const characters: StyledChar[] = [];
	let styles: AnsiCode[] = [];
	for (const token of tokens) {
		if (token.type === 'ansi') styles = reduceAnsiCodesIncremental(styles, [token]);
		if (token.type === 'char') characters.push({type: 'char', value: token.value, fullWidth: token.fullWidth, styles});
	}
	return characters;
}

const transitions = new Map<string, string>();
const keyOf = (styles: AnsiCode[]): string => styles.reduce((key, {code}) => key + code, '');

/** The codes that lead from one set of styles to another. A screen has only a few dozen such pairs. */
function transition(from: AnsiCode[], to: AnsiCode[]): string {
	if (from === to || from.length + to.length === 0) return '';
	const key = `${keyOf(from)} ${keyOf(to)}`;
	const codes = transitions.get(key) ?? ansiCodesToString(diffAnsiCodes(from, to));
	transitions.set(key, codes);
	return codes;
}

/** A line with its codes. The original works each change of style out afresh. */
export function styledCharsToString(characters: StyledChar[]): string {
	let line = '';
	let current: AnsiCode[] = [];
	for (const {value, styles} of characters) {
		line += transition(current, styles) + value;
		current = styles;
	}
	return line + transition(current, []);
}
