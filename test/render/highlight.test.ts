import fc from 'fast-check';
import {expect, test} from 'vitest';
import {highlight} from '../../source/render/highlight.js';

const textOf = lines => lines.map(runs => runs.map(run => run.text).join('')).join('\n');
const coloured = runs => runs.filter(run => run.token).map(run => `${run.token} ${run.text}`);

test('keywords, names, strings, numbers and comments each get their kind', () => {
	const [line] = highlight("const cube = new Mesh(load('a'), 2, true); // Done.", 'js');
	expect(coloured(line)).toEqual([
		'keyword const',
		'keyword new',
		'type Mesh',
		'function load',
		"string 'a'",
		'number 2',
		'literal true',
		'comment // Done.',
	]);
});

test('a comment or a string keeps its colour over several lines', () => {
	const lines = highlight('/* one\ntwo */\n`three\nfour`');
	expect(lines.map(coloured)).toEqual([['comment /* one'], ['comment two */'], ['string `three'], ['string four`']]);
});

test.each([
	['ts', 'let size: number', 'type number'],
	['tsx', 'interface Props {}', 'keyword interface'],
	['mjs', 'import a from "a"', 'keyword import'],
	['json', '{"size": 1}', 'property "size"'],
	['html', '<p>Hello</p>', 'keyword p'],
	['css', 'p { top: 0 }', 'property top'],
	['shell', '# Install it.', 'comment # Install it.'],
])('%s is known', (language, code, run) => {
	expect(coloured(highlight(code, language)[0])).toContain(run);
});

test.each(['cobol', 'constructor', '__proto__'])('the unknown language %s stays plain', language => {
	expect(highlight('const a\n\nb', language)).toEqual([[{text: 'const a'}], [], [{text: 'b'}]]);
});

test('a very long line stays plain, and the lines around it do not', () => {
	const long = `const a = [${'1,'.repeat(1000)}];`;
	const [before, middle, after] = highlight(`let b;\n${long}\nlet c;`);
	expect([coloured(before), middle, coloured(after)]).toEqual([['keyword let'], [{text: long}], ['keyword let']]);
});

test('the end of a very long text stays plain', () => {
	const code = `// ${'word '.repeat(100)}\n`.repeat(1000);
	const lines = highlight(code);
	expect(textOf(lines)).toBe(code);
	expect([coloured(lines[0]).length, coloured(lines[999]).length]).toEqual([1, 0]);
});

test('no text is lost or changed', () => {
	const pieces = fc.constantFrom(
		...'< > & &amp; &#x27; </span> " \' ` /* */ // { } ( class a 1 図 🚀'.split(' '),
		' ',
		'\n',
		'\t',
	);
	const languages = fc.constantFrom('js', 'ts', 'html', 'css', 'json', 'bash');
	const property = fc.property(fc.string({unit: pieces, maxLength: 40}), languages, (code, language) => {
		expect(textOf(highlight(code, language))).toBe(code);
	});
	fc.assert(property, {seed: 1, numRuns: 500});
});
