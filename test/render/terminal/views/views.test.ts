import fc from 'fast-check';
import {expect, test} from 'vitest';
import type {View} from '../../../../source/document/view.js';
import {pageOf} from '../../../../source/render/terminal/page-of.js';
import {widthOf} from '../../../../source/render/terminal/text/width.js';
import {shop} from '../../../explorer/shop.js';
import {linesOf, pagesOf} from '../shown.js';

test("a member's hierarchy names the classes that declare it", () => {
	const source = 'export class A { m() {} } export class B extends A {} export class C extends B { m() {} }';
	expect(pagesOf(source).hierarchy('A#m')).toMatch(/\nA#m ◂\n└─ B\n {3}└─ C#m$/);
});

test('a cycle of inheritance is drawn once', () => {
	const page = pagesOf('export class A extends B {} export class B extends A {}').hierarchy('A');
	expect(page.match(/^(?:└─ )?[AB]\b/gm)?.length).toBeLessThanOrEqual(2);
	expect(page).toContain('A ◂');
});

test("references put a type's own members late and deprecated ones last", () => {
	const source = `/** @deprecated */ export function old(): A {}
		export class A { copy(): A {} }
		export function make(): A {}`;
	expect(pagesOf(source).references('A')).toMatch(/Returned by 3\nmake\(\): A\nA#copy\(\): A\nold\(\)/);
});

test('the source marks the lines of the declaration', () => {
	const {text, context} = pagesOf('// Top.\nexport class A {\n}\n// End.\n');
	const id = context.project.api.symbols.find(({name}) => name === 'A')?.id;
	expect(text({kind: 'source', file: 'a.ts', line: 2, id})).toBe(
		'1 │ // Top.\n2 ┃ export class A {\n3 ┃ }\n4 │ // End.',
	);
});

test('a file that cannot be read gets a page that says so', () => {
	expect(pagesOf('export class A {}').text({kind: 'source', file: 'gone.ts', line: 1})).toMatch(/^Cannot show gone/);
});

test('at any usable width every page fits, and every link leads to a symbol that exists', () => {
	const {context} = pagesOf(shop);
	const {api} = context.project;
	const kinds = ['symbol', 'hierarchy', 'references'] as const;
	const views: View[] = [
		{kind: 'overview'},
		{kind: 'diagnostics'},
		...api.symbols.flatMap(({id, file, line}): View[] => [
			...kinds.map(kind => ({kind, id})),
			{kind: 'source', file, line, id},
		]),
	];
	const property = fc.property(fc.constantFrom(...views), fc.integer({min: 12, max: 130}), (view, width) => {
		for (const line of linesOf(pageOf(view, {...context, width}))) {
			expect(widthOf(line)).toBeLessThanOrEqual(width);
			for (const {target} of line) if (target?.kind === 'symbol') expect(api.get(target.id)).toBeDefined();
		}
	});
	fc.assert(property, {seed: 1, numRuns: 600});
});
