import {expect, test, vi} from 'vitest';
import {typesOf} from '../../../source/project/types/type-store.js';
import {rowAfterChange} from '../../../source/render/terminal/page.js';
import {pageOf} from '../../../source/render/terminal/page-of.js';
import {linesOf, textsOf} from '../../render/terminal/shown.js';
import {opened} from '../worked-out.js';

vi.setConfig({testTimeout: 60_000});

const pen = 'export interface Pen {\n/** The tip. */\nnib: number;\n/** The filling. */\nink: string;\n}\n';

test('a parameter has the fields that its type works out to, with their defaults', async () => {
	const {show} = await opened(`${pen}
		export function sharpen({nib = 2}: Pick<Pen, 'nib'>): void {}
		export function name(key: keyof Pen): void {}
		export function wait(later: Promise<Pen>): void {}`);
	expect(await show('sharpen')).toMatch(/│ nib: number = 2\n {2}│ {3}The tip\.\n$/);
	expect(await show('name')).not.toContain('The tip');
	expect(await show('wait')).not.toContain('The tip');
});

test('members are grouped by where they are declared, with type arguments put in and the platform folded', async () => {
	const {show, context, viewOf, print} = await opened(`export class Box<Item> extends EventTarget {
			/** Removes one. */
			take(): Item { return null!; }
		}
		export class Egg {}
		export class EggBox extends Box<Egg> {
			size: number = 6;
		}`);
	expect(await show('EggBox')).toMatch(
		/Properties\nsize: number = 6\n\nInherited from Box\ntake\(\): Egg\n {2}Removes one\.\n\nFrom the platform\nEventTarget {2}3 members: add.*\n$/,
	);
	const links = linesOf(pageOf(await viewOf('EggBox'), context)).flat();
	const targetOf = (text: string) => links.findLast(span => span.text === text)?.target;
	expect(await print(targetOf('take'))).toMatch(/^take\(\): Egg\nmethod of Box/);
	expect(await print(targetOf('Egg'))).toMatch(/^class Egg\n/);
	expect(await print(targetOf('EventTarget'))).toMatch(/addEventListener\n.*dispatchEvent\n.*removeEventListener/);
});

test('a value of a callable type shows its calls and names its type, and is one key from how it is written', async () => {
	const {show, context, viewOf} = await opened(`export interface Maker {
			(name: string, size: number): Date;
			(name: string): Date;
		}
		export declare const make: Maker;`);
	expect(await show('make')).toBe(
		'function make(name: string): Date\nfunction make(name: string, size: number): Date\na.ts:5\n\nType  Maker\n',
	);
	const view = await viewOf('make');
	expect(textsOf(linesOf(pageOf(view, context)))[0]).toBe('function make(name: string): Date');
	expect(textsOf(linesOf(pageOf(view, {...context, showsWritten: true})))[0]).toBe('const make: Maker');
});

test('an inferred result is marked, and shows its fields', async () => {
	const {show} = await opened('export function till() {\nreturn {total: 0};\n}');
	expect(await show('till')).toMatch(
		/^function till\(\): \{…\} \(result inferred\)\n.*Returns\n\{…\}\n {2}│ total: number/s,
	);
});

test('a union shows each choice with its comment and how it differs', async () => {
	const {show} = await opened(`/** It went well. */
		export interface Done { state: 'done'; value: number }
		/** It did not. */
		export interface Failed { state: 'failed' }
		export type Outcome = Done | Failed;`);
	const page = await show('Outcome');
	expect(page).toMatch(
		/Choices\nDone\n {2}It went well\.\n\n {2}state: 'done'\n {2}│ value: number\nFailed\n {2}It did not\./,
	);
});

test('a component shows its props', async () => {
	const {show} = await opened({'a.tsx': `${pen}export function Writer(props: Pen) {\nreturn <b />;\n}`});
	expect(await show('Writer')).toMatch(/\nProps\nprops: Pen\n {2}│ nib: number/);
});

test('a value and a type of one name are one page', async () => {
	const {show} = await opened({
		'a.ts': "export {Colour} from './b.js';",
		'b.ts':
			'/** The kind. */\nexport type Colour = {red: number};\n/** The maker. */\nexport declare const Colour: {parse(text: string): Colour};',
	});
	const page = await show('Colour');
	for (const text of ['The kind.', 'The maker.', 'red: number', 'parse(text: string): Colour'])
		expect(page).toContain(text);
	expect(page).not.toContain('Static');
});

test("in JavaScript the comment's types are not overruled", async () => {
	const {show} = await opened({
		'a.js': '/** @param {Integer} count How many. */\nexport function double(count) {\n\treturn [1];\n}',
	});
	expect(await show('double')).toMatch(/^function double\(count: Integer\): number\[\] \(result inferred\)/);
});

test('a page is drawn at once, fills in when the checker answers, and keeps its places', async () => {
	const {project, context, viewOf} = await opened(`${pen}
		/** @example write({nib: 1}) */
		export function write(pen: Omit<Pen, 'ink'>): void {}`);
	const view = await viewOf('write');
	const before = pageOf(view, context);
	expect(textsOf(linesOf(before)).join()).not.toContain('The tip');
	expect(pageOf(view, context)).toBe(before);
	await Promise.all(before.pending.map(question => typesOf(project).ask(question)));
	const after = pageOf(view, context);
	const row = textsOf(linesOf(before)).indexOf('│ write({nib: 1})');
	expect(after.pending).toEqual([]);
	expect(textsOf(linesOf(after)).join()).toContain('The tip');
	expect(textsOf(linesOf(after))[rowAfterChange(before, after, row)]).toBe('│ write({nib: 1})');
	expect(rowAfterChange(before, after, 0)).toBe(0);
});

test('when the checker fails, the page shows what is written and says why', async () => {
	const {project, show} = await opened(`${pen}export type Dry = Omit<Pen, 'ink'>;`);
	const failure = {cause: 'time', reason: 'the type checker took more than 20 s'} as const;
	vi.spyOn(typesOf(project), 'peek').mockReturnValue({failure});
	expect(await show('Dry')).toBe(
		"type Dry = Omit<Pen, 'ink'>\na.ts:7\nShown as written: the type checker took more than 20 s.\n",
	);
});

test('a union of literals has its comments, and none of the members of a string', async () => {
	const {show} = await opened(
		"export type Hot = 'grill';\nexport type Mode =\n/** Low.\n * @deprecated Too slow. */\n| 'warm'\n| Hot;",
	);
	expect(await show('Mode')).toMatch(
		/Choices\n(?:'grill'\n)?'warm'\n {2}Low\. Deprecated\. Too slow\.\n(?:'grill'\n)?$/,
	);
});

test("a `this` parameter or a spread tuple does not shift the comment's names", async () => {
	const {show} = await opened(`${pen}type Pair = [left: Pen, right: number];
		/** @param size How big. */
		export function bound(this: Pen, size: number): void {}
		export function spread(...both: Pair): void {}`);
	expect(await show('bound')).toContain('size: number\n  How big.');
	expect(await show('spread')).not.toContain('...both: Pen');
});

test('a chained method does not list its own type again, and a class has no section for an implicit constructor', async () => {
	const {show} = await opened(`export class Base<T> { size?: T; }
		export class Query extends Base<number> {
			limit(count: Pick<Base<1>, 'size'>): Query { return this; }
		}`);
	expect(await show('Query.limit')).not.toContain('Returns');
	expect(await show('Query')).toMatch(/^(?!.*Constructor).*size\?: number/s);
});

test('the comments on fields of fields stay when the checker gives the fields', async () => {
	const {show} = await opened(
		'export function deep(options: {size: {/** Inner. */ x: number}; last: /** One. */ 1 | 2}): void {}',
	);
	expect(await show('deep')).toMatch(
		/│ size: .*\n {2}│ size\.x: number\n {2}│ {3}Inner\.\n {2}│ last: 1 \| 2\n {2}│ last: 1\n {2}│ {3}One\./,
	);
});
