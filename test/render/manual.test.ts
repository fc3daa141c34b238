import {describe, expect, test} from 'vitest';
import {formats, markdownOf, textOf, zoo} from './manuals.js';

describe.each(formats)('%s', (_name, manualOf) => {
	const manual = manualOf(zoo);

	test('the package gives the title, and the contents have a summary of each class', () => {
		expect(textOf(manual.all('h1')[0])).toBe('zoo 1.2.0');
		expect(manual.text).toMatch(
			/Keeps animals\..*animals\/.*Animal\W*Something that lives here\.\W*Lion\W*A large cat\./,
		);
	});

	test('a method has its signature, parameters, result, throws, tags, example and source', () => {
		expect(manual.text).toContain('feed(food: Food): Promise<boolean>');
		expect(manual.text).toMatch(
			/Parameters food: Food\W*What it gets\.\W*grams: number Returns Promise<boolean>\W*Whether it ate\./,
		);
		expect(manual.text).toMatch(/Throws RangeError\W*If it is full\./);
		expect(manual.text).toMatch(/@since ?1\.1/);
		expect(manual.all('pre').map(textOf)).toContain('const ate = await leo.feed(steak);');
		expect(manual.all('pre').map(textOf)).toContain('feed(food: Food): Promise<boolean> { return digest(food); }');
	});

	test('types and inline links lead to their symbols, and built-ins to MDN', () => {
		expect(manual.destinationsOf('Food')).toEqual(['food.ts:2']);
		expect(manual.destinationsOf('Animal#feed')).toEqual(['animals/animal.ts:13']);
		expect(manual.destinationsOf('Promise')).toEqual([expect.stringMatching(/^https:\/\/developer\.mozilla\.org\//)]);
		expect(manual.deadLinks()).toEqual([]);
	});

	test('inheritance is shown both ways, and an override borrows its description', () => {
		expect(manual.text).toMatch(/Extended by:? ?Lion/);
		expect(manual.text).toContain('class Lion extends Animal');
		expect(manual.text).toMatch(/Inherited from Animal:? feed/);
		expect(manual.text).toMatch(/Overridden by:? ?Lion#sleep/);
		expect(manual.text).toMatch(/Overrides:? ?Animal#sleep Description from Animal#sleep:? Closes its eyes\./);
	});

	test('a deprecated symbol says why', () => {
		expect(manual.text).toMatch(/Deprecated\.? ?Too loud\./);
	});

	test('private symbols are left out unless asked for, and a link to one is plain text', () => {
		const code = '/** @private */\nexport class Cage {}\nexport function lock(cage: Cage) {}';
		expect(manual.text).not.toContain('dream');
		expect(manualOf(zoo, {includePrivate: true}).text).toContain('dream');
		expect(manualOf(code).text).toContain('lock(cage: Cage)');
		expect(manualOf(code).destinationsOf('Cage')).toEqual([]);
	});

	test('names that differ only in letter case, signs or file each have an anchor of their own', () => {
		const clashing = manualOf({
			'a.ts': 'export class Contents {}\nexport function contents() {}\nexport class $ {}\nexport class $$ {}',
			'b.ts': 'export class Box {\nsize() {}\nstatic size() {}\n}\nexport class BoxSize {}\nexport class 図形 {}',
			'c.ts': '/** # Box\n\n# Methods */\nexport class Box {}',
		});
		const places = ['Contents', 'contents', '$', '$$', 'Box', 'size', 'BoxSize', '図形'].map(clashing.destinationsOf);
		expect(places.map(each => each.toSorted().join())).toEqual([
			'a.ts:1',
			'a.ts:2',
			'a.ts:3',
			'a.ts:4',
			'b.ts:1,c.ts:4',
			'b.ts:2,b.ts:3',
			'b.ts:5',
			'b.ts:6',
		]);
	});

	test('overloads are numbered, and what they share is said once', () => {
		const {text} = manualOf(`
			export function pad(text: string): string;
			/** @deprecated Pass a string. */
			export function pad(text: number): string;
			/** Pads it.
			 * @returns The padded text. */
			export function pad(text) {}`);
		expect(text).toMatch(/pad\(text: string\).* Overload 2 of 2 function pad\(text: number\): string Deprecated/);
		expect(text.match(/The padded text/g)).toHaveLength(1);
	});

	test('Markdown and HTML in a comment are both understood', () => {
		const {all, deadLinks} = manualOf(`/**
			 * Opens. Is **bold**, <i>slanted</i> and \`a < b\`. See [below](#limits).
			 *
			 * ## Limits
			 *
			 * 3. three
			 *    - inner
			 *
			 * <table><tr><th>Key</th></tr><tr><td>a | b</td></tr></table>
			 */
			export class Prose {}`);
		const textsOf = name => all(name).map(textOf);
		expect(textsOf('strong')).toContain('bold');
		expect(textsOf('em')).toEqual(['slanted']);
		expect(textsOf('code')).toContain('a < b');
		expect(textsOf('h6')).toEqual(['Limits']);
		expect(all('ol').map(list => [list.attribs.start, textOf(list).replace(' ', '')])).toEqual([['3', 'threeinner']]);
		expect([textsOf('th'), textsOf('td')]).toEqual([['Key'], ['a | b']]);
		expect(textsOf('a')).toContain('below');
		expect(deadLinks()).toEqual([]);
	});

	test("a package's exports come first", () => {
		const sources = {
			'package.json': '{"name": "kit"}',
			'index.js': "export {saw as cut} from './tools.js';",
			'tools.js': '/** @module tools */\n/** Cuts wood. */\nexport function saw() {}\nexport function glue() {}',
		};
		const {text} = manualOf(sources, {entries: ['index.js']});
		expect(text).toMatch(/^kit (Contents )?exports ?cut\W*Cuts wood\./);
	});

	test("coddoc's tags give a title, a header, guides and a footer, and hold back code", () => {
		const {text, all, destinationsOf} = manualOf({
			'guide.md': '# Start\n\nRead this first.',
			'a.js': `/**
				 * @projectName Pantry
				 * @github https://example.com/pantry
				 * @header Welcome in.
				 * @footer Goodbye.
				 * @includeDoc [Getting started] guide.md
				 * @namespace pantry
				 */
				/** @ignoreCode */
				export function hide() { return 'secret'; }`,
		});
		expect(text).toMatch(/^Pantry .*Welcome in\..*Getting started ?Start ?Read this first\..*Goodbye\.$/);
		expect(all('a').map(link => link.attribs.href)).toContain('https://example.com/pantry');
		expect(destinationsOf('Getting started')).toHaveLength(1);
		expect(text).not.toContain('secret');
	});

	test("a plugin's annotations are shown", () => {
		const plugin = {name: 'owners', visit: symbol => Object.assign(symbol, {custom: {team: 'Big cats'}})};
		expect(manualOf('export class Lion {}', {plugins: [plugin]}).text).toMatch(/team ?Big cats/);
	});

	test('a project with no symbols still gives a manual', () => {
		expect(manualOf({'package.json': '{"name": "void"}', 'a.js': ''}).all('h1').map(textOf)).toEqual(['void']);
	});
});

test('where inherited members would swamp a manual, its pages name only their bases', () => {
	const numbered = (count, write) => Array.from({length: count}, (_, index) => write(index)).join('\n');
	const base = `export class Base {\n${numbered(1000, index => `m${index} = 1;`)}}`;
	const {source} = markdownOf(base + numbered(301, index => `export class C${index} extends Base {}`));
	expect(source.match(/extends \[Base\]/g)).toHaveLength(301);
	expect(source).not.toContain('Inherited from');
});
