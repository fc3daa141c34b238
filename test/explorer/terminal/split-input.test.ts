import fc from 'fast-check';
import {expect, test} from 'vitest';
import {escapeKey, splitInput} from '../../../source/explorer/terminal/split-input.js';

test.each([
	['jjj', ['j', 'j', 'j']],
	['\u001B[A\u001BOB\u001B[1;5C\u001B[5~\u001B[Z', ['\u001B[A', '\u001BOB', '\u001B[1;5C', '\u001B[5~', '\u001B[Z']],
	['\r\n\t \u007F\u0015', ['\r', '\r', '\t', ' ', '\u007F', '\u0015']],
	['値🎁', ['値', '🎁']],
	['\u001B\u001B', [escapeKey, escapeKey]],
	['\u001B[', [escapeKey, '[']],
	['\u001B/a', [escapeKey, '/', 'a']],
	['\u001Bb\u001B\u007F\u001B?', ['\u001Bb', '\u001B\u007F']],
	['\u001B]11;rgb:0/0/0\u0007\u001BP>|quiet 1\u001B\\\u001B(Bj', ['j']],
	['\u001B[M q#j', ['\u001B[<0;81;3M', 'j']],
	['\u001B[200~a\u001B[Aq\u001B[201~j', ['\u001B[200~a\u001B[Aq\u001B[201~', 'j']],
	['\u001B[200~q', ['\u001B[200~q\u001B[201~']],
])('%j is cut into single keys', (text, expected) => {
	expect(splitInput(text, true).sequences).toEqual(expected);
});

test('input means the same wherever it is cut in two', () => {
	const sequences = ['', '[B', 'OA', '[6~', '[<65;10;4M', '[M q#', ']0;q\u0007', 'Pq\u001B\\', '[200~hi\u001B[201~'];
	const pieces = ['j', '[', '\r', ...sequences.map(sequence => `\u001B${sequence}`)];
	const property = fc.property(fc.array(fc.constantFrom(...pieces)), fc.nat(), (parts, at) => {
		const text = parts.join('');
		const cut = at % (text.length + 1);
		const first = splitInput(text.slice(0, cut));
		const second = splitInput(first.rest + text.slice(cut), true);
		expect([...first.sequences, ...second.sequences]).toEqual(splitInput(text, true).sequences);
	});
	fc.assert(property, {seed: 1, numRuns: 2000});
});
