import {expect, test} from 'vitest';
import {proseOf} from '../../../source/document/prose/prose.js';
import {firstSentenceOf} from '../../../source/document/prose/summary.js';
import {plainTextOf} from '../../../source/document/text.js';
import {blockRows} from '../../../source/render/terminal/blocks.js';
import {pageWith} from '../../../source/render/terminal/page.js';
import {linesOf as linesOfPage, textsOf} from './shown.js';

const author = {file: 'a.js'};
const linesOf = (text: string, width = 30, isInteractive = true) =>
	linesOfPage(pageWith(blockRows(proseOf(text, author), {width, isInteractive})));

test.each([
	['paragraphs', 'one\ntwo\n\nthree', ['one two', '', 'three']],
	['emphasis and code', '**a** _b_ `c`', ['a b c']],
	['lists', '- a\n  - b\n\n3. c', ['• a', '  • b', '', '3. c']],
	['an underlined heading', 'Title\n=====\nText', ['Title', '', 'Text']],
	['a quotation', '> said', ['▎ said']],
	['fenced code', '```js\n  if (a)\n    b;\n```', ['│ if (a)', '│   b;']],
	['a table', '| a | bb |\n|---|---|\n| ccc | d |', ['a    bb', '───  ──', 'ccc  d']],
	['HTML', '<p>a<br>b &amp; c</p>\n    <ul>\n    <li>d</li>\n    </ul>', ['a', 'b & c', '', '• d']],
	['angle brackets that are no markup', 'A List<T> on a <canvas>', ['A List<T> on a <canvas>']],
	['a heading with no blank', '##Methods\nText', ['Methods', '', 'Text']],
	['a hash that is no heading', '#size is private\n```\n#Comment\n```', ['#size is private', '', '│ #Comment']],
	['single tildes', 'a~b and c~d', ['a~b and c~d']],
	['control codes', 'a\u001B[2J &#27;b', ['a␛[2J ␛b']],
])('a description shows %s', (_, text, expected) => {
	expect(textsOf(linesOf(text))).toEqual(expected);
});

test('a web link can be followed, and a printed page spells its address', () => {
	const text = '[the guide](https://example.com/a)';
	expect(linesOf(text)[0]?.[0]).toMatchObject({text: 'the guide', target: {url: 'https://example.com/a'}});
	expect(textsOf(linesOf(text, 60, false))).toEqual(['the guide (https://example.com/a)']);
});

test('fenced code is highlighted', () => {
	expect(linesOf('```js\nreturn 1;\n```')[0]).toContainEqual({text: 'return', styles: ['keyword']});
});

test.each([
	['Adds, e.g. two numbers. Then more.', 'Adds, e.g. two numbers.'],
	['Calls `a. b` twice. More.', 'Calls a. b twice.'],
	['## Summary\n\nThe gist. More.', 'The gist.'],
	['```\ncode\n```\nAfter it', 'After it'],
])('the summary of %j is its first sentence', (text, expected) => {
	expect(plainTextOf(firstSentenceOf(text, author))).toBe(expected);
});

test.each(['> ', '- ', '<b>', '*a ', '['])('thousands of %j lose no text', mark => {
	expect(textsOf(linesOf(`${mark.repeat(5000)}end`)).join('')).toContain('end');
});
