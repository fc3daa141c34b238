import {expect, test} from 'vitest';
import {splitInlineTags} from '../../source/model/inline-tags.js';

test.each([
	['{@link Shape}', 'Shape', 'Shape'],
	['{@linkcode Shape#area|its area}', 'Shape#area', 'its area'],
	['{@LinkPlain Shape the shape}', 'Shape', 'the shape'],
	['[the shape]{@link Shape}', 'Shape', 'the shape'],
	['{@link https://example.org/a | a page}', 'https://example.org/a', 'a page'],
	['{@link\nShape}', 'Shape', 'Shape'],
	['@?class Shape', 'Shape', 'Shape'],
	['@?link "[a page](https://example.org)"', 'https://example.org', 'a page'],
])('%j is a link to %s', (written, name, text) => {
	expect(splitInlineTags(`See ${written}.`)).toEqual([
		{kind: 'text', text: 'See '},
		{kind: 'link', name, text},
		{kind: 'text', text: '.'},
	]);
});

test('{@code} keeps the braces inside it', () => {
	expect(splitInlineTags('{@code make({size: 1})}')).toEqual([{kind: 'code', text: 'make({size: 1})'}]);
});

test.each(['`{@link Shape}` in code', '{@link Shape and no end', 'a {@custom tag}'])('%j is only text', text => {
	expect(splitInlineTags(text)).toEqual([{kind: 'text', text}]);
});
