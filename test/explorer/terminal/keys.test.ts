import fc from 'fast-check';
import {expect, test} from 'vitest';
import {decode} from '../../../source/explorer/terminal/keys.js';

const keysIn = (text: string) => decode(text, true).inputs.map(input => (input.type === 'key' ? input.key : input));

test.each([
	['jjj', ['j', 'j', 'j']],
	['\u001B[A\u001BOB\u001B[1;5C\u001B[5~\u001B[Z', ['↑', '↓', '→', 'PgUp', 'Shift-Tab']],
	['\r\n\t \u007F\u0015', ['Enter', 'Enter', 'Tab', 'Space', 'Backspace', 'Ctrl-u']],
	['値🎁', ['値', '🎁']],
	['\u001B\u001B', ['Esc', 'Esc']],
	['\u001B[', ['Esc', '[']],
	['\u001B[x/', ['Esc', '[', 'x', '/']],
	['\u001BOP\u001B[15~\u001B[?1;2c\u0000j', ['j']],
	['\u001B[<0;5;3M\u001B[<0;5;3m', [{type: 'click', column: 4, row: 2}]],
	['\u001B[<64;1;1M\u001B[<2;1;1M', [{type: 'wheel', notches: -1, column: 0, row: 0}]],
	['\u001B[200~a\u001B[Aq\u001B[201~j', [{type: 'paste', text: 'a\u001B[Aq'}, 'j']],
])('%j is understood', (text, expected) => {
	expect(keysIn(text)).toEqual(expected);
});

test('input means the same wherever it is cut in two', () => {
	const pieces = [
		'j',
		'[',
		'\r',
		'\u001B',
		'\u001B[B',
		'\u001BOA',
		'\u001B[6~',
		'\u001B[<65;10;4M',
		'\u001B[200~hi\u001B[201~',
	];
	const property = fc.property(fc.array(fc.constantFrom(...pieces)), fc.nat(), (parts, at) => {
		const text = parts.join('');
		const cut = at % (text.length + 1);
		const first = decode(text.slice(0, cut));
		const second = decode(first.rest + text.slice(cut), true);
		expect([...first.inputs, ...second.inputs]).toEqual(decode(text, true).inputs);
	});
	fc.assert(property, {seed: 1, numRuns: 500});
});
