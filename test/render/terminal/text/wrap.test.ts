import fc from 'fast-check';
import {expect, test} from 'vitest';
import {fold} from '../../../../source/render/terminal/text/fold.js';
import {lineBreak, span, textOf} from '../../../../source/render/terminal/text/line.js';
import {clip, columnsOf, widthOf} from '../../../../source/render/terminal/text/width.js';
import {wrap} from '../../../../source/render/terminal/text/wrap.js';
import {textsOf} from '../shown.js';

test.each([
	['between words', [span('one two three')], ['one two', 'three']],
	['at a line break', [span('a'), lineBreak, span('b')], ['a', 'b']],
	['inside a word that is too long', [span('abcdefghijk')], ['abcdefgh', 'ijk']],
	['between the names of a long type', [span('Map'), span('<'), span('Vector'), span('>')], ['Map<', 'Vector>']],
	['between ideographs, but not before a stop', [span('値段を計算。')], ['値段を計', '算。']],
])('text wraps %s', (_, line, expected) => {
	expect(textsOf(wrap(line, 8))).toEqual(expected);
});

test('code folds at a joint, and every further row starts in one column', () => {
	expect(textsOf(fold([span('call(first, second, third)')], 12))).toEqual(['call(first,', '  second,', '  third)']);
});

test.each([
	['abc', 3],
	['値段', 4],
	['Cafe\u0301', 4],
	['👩‍👩‍👧', 2],
])('%s takes %i columns', (text, columns) => {
	expect(columnsOf(text)).toBe(columns);
});

test('clipping never halves a wide character', () => {
	expect(textOf(clip([span('値段計算')], 6))).toBe('値段…');
});

test.each([
	['wrapping', wrap],
	['folding', fold],
])('%s keeps every letter, and every row fits', (_, breakUp) => {
	const piece = fc.constantFrom('a', 'word', ' ', ' ', ',', '(', '値', '🎁', 'e\u0301', 'x'.repeat(30));
	const spans = fc.array(fc.array(piece).map(pieces => span(pieces.join(''))));
	const property = fc.property(spans, fc.integer({min: 4, max: 40}), (line, width) => {
		const rows = breakUp(line, width);
		expect(rows.map(textOf).join('').replaceAll(' ', '')).toBe(textOf(line).replaceAll(' ', ''));
		for (const row of rows) expect(widthOf(row)).toBeLessThanOrEqual(width);
	});
	fc.assert(property, {seed: 1, numRuns: 500});
});
