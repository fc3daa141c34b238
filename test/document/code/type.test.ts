import {expect, test} from 'vitest';
import {typeRuns} from '../../../source/document/code/type.js';
import {plainTextOf} from '../../../source/document/text.js';
import {breakCode} from '../../../source/render/break-code.js';

const runsOf = (text: string, maxLength = Infinity) => typeRuns({text, links: []}, {file: 'a.ts', maxLength});

test.each([
	['Outer<Middle<Innermost<FirstArgument, 2>>, 3>', 32, 'Outer<Middle<Innermost<…>>, 3>'],
	['(event: Wrapper<SomethingVeryLong>) => void', 32, '(event: Wrapper<…>) => void'],
	['Handler<A, B, C, D, E>', 100, 'Handler<…>'],
	['Subject extends FirstCondition ? One : Subject extends Second ? Two : never', 20, 'One | Two (conditional)'],
	["'first' | 'second' | 'third' | 'fourth'", 12, "'first' | 'second' | …"],
])('%s in %i characters is abbreviated from the inside', (text, maxLength, expected) => {
	expect(plainTextOf(runsOf(text, maxLength))).toBe(expected);
	expect(plainTextOf(runsOf(text))).toBe(text);
});

test('members that only line ends part get a separator, and comments go', () => {
	expect(plainTextOf(runsOf('{\n/** One. */\na: 1 // First.\nb: 2\n}'))).toBe('{ a: 1; b: 2 }');
});

test.each([
	['{first: string; second: {inner: 1}}', ['{', '  first: string;', '  second: {inner: 1};', '}']],
	['Subject extends string ? First : Second', ['Subject extends string', '  ? First', '  : Second']],
	['First<Item> | Second<Item> | null', ['First<Item>', '  | Second<Item>', '  | null']],
])('%s breaks at its outermost group', (text, expected) => {
	const lines = breakCode(runsOf(text), 24).map(({indent, runs}) => ' '.repeat(indent) + plainTextOf(runs));
	expect(lines).toEqual(expected);
});

test('brackets nested without end do not overflow the stack', () => {
	expect(plainTextOf(runsOf(`${'A<'.repeat(20_000)}B${'>'.repeat(20_000)}`))).toContain('A<…>');
});
