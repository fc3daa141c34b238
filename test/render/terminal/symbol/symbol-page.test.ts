import {expect, test} from 'vitest';
import {pagesOf} from '../shown.js';

const firstLine = (page: string) => page.split('\n')[0];

test('a function shows its signature, place, description, parameters, result, errors and example', () => {
	const source = `/** Cuts a text.
		* @param {string} text What to cut.
		* @param {number} [width=8] How far.
		* @returns {string} The start.
		* @throws {RangeError} If too narrow.
		* @since 1.2
		* @example cut('abc') */
		export function cut(text, width) {}`;
	expect(pagesOf({'a.js': source}).symbol('cut')).toBe(`function cut(text: string, width?: number): string
a.js:8

Cuts a text.

@since  1.2

Parameters
text: string
  What to cut.
width?: number = 8
  How far.

Returns
string
  The start.

Throws
RangeError
  If too narrow.

Example
│ cut('abc')`);
});

test('a signature that does not fit gets a line for each parameter', () => {
	const page = pagesOf('export function join(first: string, second: string): void {}', {width: 30}).symbol('join');
	expect(page).toContain('function join(\n  first: string,\n  second: string,\n): void');
});

test('every name in a type is a link', () => {
	const source = 'export class A {} export class B {} export let x: Map<A, {b: B | string}>;';
	const names = pagesOf(source)
		.links('x')
		.map(({text}) => text);
	expect(names).toEqual(expect.arrayContaining(['Map', 'A', 'B']));
});

test.each([
	['(string|number)', 'string | number'],
	['\n | 1\n | 2', '1 | 2'],
	['Array<\n | 1\n | 2\n>', 'Array<1 | 2>'],
	['(\n a: 1,\n) => (2)', '(a: 1) => (2)'],
	["'a|b' | '( c'", "'a|b' | '( c'"],
	['(1 | 2)[]', '(1 | 2)[]'],
])('the type %j reads well on one line', (type, expected) => {
	expect(firstLine(pagesOf(`export let x: ${type};`).symbol('x'))).toBe(`x: ${expected}`);
});

test('a few overloads all stand at the top, with no sections that would only repeat them', () => {
	const source = `export function read(path: string): void;
		export function read(path: number): void;
		export function read() {}`;
	expect(pagesOf(source).symbol('read')).toBe(
		'function read(path: string): void\nfunction read(path: number): void\na.ts:1',
	);
});

test('many overloads are summed up without lines that would look alike, and then listed', () => {
	const encodings = ['utf8', 'ascii', 'latin1', 'base64', 'hex', 'ucs2'];
	const overloads = encodings.map(name => `export function read(path: string, options: {encoding: '${name}'}): void;`);
	const source = `export function read(path: string): void; ${overloads.join('')} export function read() {}`;
	const page = pagesOf(source, {width: 40}).symbol('read');
	expect(page).toMatch(
		/^function read\(path: string\): void\nfunction read\(path, options\): void\nand 5 more overloads\n/,
	);
	expect(page).toMatch(/\nOther overloads\n.*'utf8'.*'ucs2'/s);
});

test('a long list of bases is cut short in the explorer, and whole in print', () => {
	const source = 'export interface All extends A, B, C, D, E, F, G {}';
	expect(firstLine(pagesOf(source).symbol('All'))).toBe('interface All extends A, B, C and 4 more: press b');
	expect(firstLine(pagesOf(source, {isInteractive: false}).symbol('All'))).toMatch(/F, G$/);
});

test('a long path keeps its end on one line', () => {
	const page = pagesOf({'some/very/long/folder/a.ts': 'export class A {}'}, {width: 20}).symbol('A');
	expect(page).toBe('class A\n…/long/folder/a.ts:1');
});

test('members have a summary each, and a value that only repeats the name is left out', () => {
	const source = `export class Box { constructor(size) {
		/** How big. In litres. */ this.size = size;
		/** Whether open. */ this.isOpen = false; } }`;
	expect(pagesOf({'a.js': source}).symbol('Box')).toMatch(
		/Properties\nsize\n {2}How big\.\nisOpen(?:: boolean)? = false\n {2}Whether open\.$/,
	);
});

test('a deprecated symbol gives its advice before its description', () => {
	const page = pagesOf('/** Old.\n * @deprecated Use b. */ export function a() {}').symbol('a');
	expect(page).toContain('▎ Deprecated\n▎ Use b.\n\nOld.');
});

test('a class implements the members of an interface, and overrides those of a class', () => {
	const pages = pagesOf(`export interface I { m(): void }
		export class A implements I { m() {} }
		export class B extends A { m() {} }`);
	expect(pages.symbol('I#m')).toMatch(/Implemented by +A/);
	expect(pages.symbol('A#m')).toMatch(/Implements +I#m\nOverridden by +B/);
});

test("a type inside an object type does not pass its fields off as the parameter's", () => {
	const pages = pagesOf(`export type Size = {/** Across. */ width: number};
		export function whole(size: Size) {}
		export function part(props: {size: Size}) {}`);
	expect(pages.symbol('whole')).toContain('│ width: number');
	expect(pages.symbol('part')).not.toContain('width');
});
