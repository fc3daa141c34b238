import * as original from '@alcalzone/ansi-tokenize';
import {Chalk} from 'chalk';
import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import {measureText, sanitize} from '../../../source/explorer/ink/measure-text.js';
import {styledCharsFromTokens, styledCharsToString, tokenize} from '../../../source/explorer/ink/tokenize.js';

const chalk = new Chalk({level: 1});
const texts = fc.constantFrom('plain text', '▸ ', '─┬━', '値段', '🎁', 'Cafe\u0301', '…', '');
const styles = fc.constantFrom(String, chalk.bold, chalk.dim, chalk.cyan.underline, chalk.inverse.bold);
const lines = fc.array(fc.tuple(styles, texts)).map(parts => parts.map(([style, text]) => style(text)).join(''));

test("the faster tokenizer and measure give what Ink's own do", () => {
	const property = fc.property(lines, line => {
		expect(styledCharsFromTokens(tokenize(line))).toEqual(original.styledCharsFromTokens(original.tokenize(line)));
		const characters = styledCharsFromTokens(tokenize(line));
		expect(styledCharsToString(characters)).toBe(original.styledCharsToString(characters));
		expect(sanitize(line)).toBe(line);
		expect(measureText(line)).toEqual({width: stringWidth(line), height: line === '' ? 0 : 1});
	});
	fc.assert(property, {seed: 1, numRuns: 300});
});

test('no escape sequence but a style reaches the terminal', () => {
	expect(sanitize(`${chalk.bold('a')}\u001B[2J\u001B]0;title\u009B1A`)).toBe(`${chalk.bold('a')}[2J]0;title1A`);
});
