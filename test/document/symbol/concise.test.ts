import {expect, test, vi} from 'vitest';
import {showView} from '../../../source/render/terminal/show.js';
import {opened} from '../worked-out.js';

vi.setConfig({testTimeout: 60_000});

const count = (text: string, part: string) => text.split(part).length - 1;

test("a callable value takes its parameters' comments from its interface, and declares each overload once", async () => {
	const {show} = await opened(`/** @param copies How many to print. */
		export interface Printer {
			(text: string): void;
			(text: string, copies: number): void;
		}
		export declare const print: Printer;`);
	const page = await show('print');
	expect(page).toContain('copies: number\n  How many to print.');
	expect(count(page, 'print(text: string, copies: number)')).toBe(1);
});

test('the overloads at the top of a page show different patterns, and a copy of one is dropped', async () => {
	const {show} = await opened(`export interface Route {
			(step1: Date): void;
			(step1: Date): void;
			(step1: Date, step2: Date): void;
			(step1: Date, step2: Date, step3: Date): void;
			(step1: Date, step2: Date, step3: Date, step4: Date): void;
			(step1: Date, step2: Date, step3: Date, step4: Date, path: string): void;
		}
		export declare const route: Route;`);
	const [, second, , , rest] = (await show('route')).split('\n');
	expect(second).toContain('path');
	expect(rest).toBe('and 1 more overload');
});

test('only the constraints that say what to pass are listed', async () => {
	const {show} = await opened(`export declare function paint<
		Colour extends 'red' | 'green' | 'blue', Surface extends {width: number; height: number},
	>(colour: Colour, done: (surface: Surface) => void): void;`);
	const page = await show('paint');
	expect(page).toMatch(/Type parameters\nColour extends .*\n$/);
});

test('an inferred type that says nothing is left out, and an object lists each member once', async () => {
	const {show} = await opened({
		'a.js': `export const Sizes = {\n/** Small. */\nsmall: 1,\n};
			export function find(name, scope = null) {\nreturn name;\n}`,
	});
	expect(await show('find')).toMatch(/^function find\(name, scope\?\)\n/);
	const page = await show('Sizes');
	expect(page).toMatch(/^const Sizes\n/);
	expect(count(page, 'small')).toBe(1);
});

test('a printed page has whole summaries, addresses and unions, and a summary tag once', async () => {
	const names = Array.from({length: 40}, (_, index) => `Choice${index}`);
	const address = `https://example.com/${'long/'.repeat(20)}`;
	const {show} = await opened({
		'a.js': `/**\n * A lamp. See ${address}\n * @summary A lamp.\n */
			export class Lamp {
				/**\n * ${'Very '.repeat(20)}bright.\n * @type {?(${names.join('|')})}\n */
				mode = null;
			}`,
	});
	const page = await show('Lamp');
	for (const text of [address, 'Choice39', 'bright.', 'A lamp.']) expect(count(page, text)).toBe(1);
});

test("a long object type that only a comment gives keeps its fields' names", async () => {
	const fields = Array.from({length: 12}, (_, index) => `reading${index}: Array<number>`).join(', ');
	const {show} = await opened({'a.js': `/** @returns {{${fields}}} All readings. */\nexport function read() {}`});
	expect(await show('read')).toContain('reading11');
});

test('a page names private subclasses too', async () => {
	const {show} = await opened('export class Pot {}\n/** @private */\nexport class Pan extends Pot {}');
	expect(await show('Pot')).toContain('Extended by  Pan');
});

test("what a namespace adds to a base class is not listed as the subclass's own", async () => {
	const {show} = await opened(`export class Base<T> { item?: T; }
		export namespace Base {\nexport const limit = 3;\n}
		export class Child extends Base<number> {}`);
	expect(await show('Child')).toMatch(/^(?!.*Variables).*Inherited from Base\n.*limit/s);
});

test('overloads with the same parameter names keep the comments inside their types', async () => {
	const {show} = await opened(`export interface Pen { nib: number }
		export declare function draw(options: {size: {/** Across. */ x: number}}): Pick<Pen, 'nib'>;
		export declare function draw(options: {edge: {/** Around. */ r: number}}): void;`);
	expect(await show('draw')).toMatch(/Across\..*Around\./s);
});

test('a page can be printed with its declaration whole and as written', async () => {
	const type = `Promise<Map<string, Array<{${'abcdefgh'.replace(/./g, '$&$&$&: number; ')}last: Date}>>>`;
	const {project, viewOf, show} = await opened(`export declare function load(): Array<${type}>;`);
	expect(await show('load')).toContain('…');
	const written = await showView(project, await viewOf('load'), {width: 80, colour: false, showsWritten: true});
	expect(written).toContain('last: Date');
});
