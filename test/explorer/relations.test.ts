import {expect, test} from 'vitest';
import {keys} from '../support/terminal.js';
import {arrivalAt, openShop, paneOn, pathOn} from './shop.js';

test('inherited members are grouped by origin, and i hides them', async () => {
	const terminal = await openShop('Atlas');
	expect(paneOn(terminal, 'right')).toMatch(/from Book ─+\nm getShelfPrice[\s\S]*from Item ─+\np cost/);
	terminal.type('i');
	await terminal.waitFor('3 inherited members hidden: press i');
	expect(terminal.screen).not.toContain('Inherited from');
});

test('an undocumented override shows the inherited text, marked, and x and b go between the two', async () => {
	const terminal = await openShop('Book#getShelfPrice');
	expect(paneOn(terminal, 'right')).toMatch(/Overrides +Item#getShelfPrice/);
	expect(paneOn(terminal, 'right')).toMatch(/↑ Description from Item#getShelfPrice\nWorks out what/);
	terminal.type('b');
	await terminal.waitFor(/Overridden by +Book/);
	terminal.type('x');
	await terminal.waitFor('Book › getShelfPrice');
});

test('x and b cross interfaces and mixins', async () => {
	const files = {
		'Kite.ts': `
			/** Has a weight. */ export interface Weighed { /** In grams. */ weigh(): number }
			/** Can fly. @mixin */ export class Flying {}
			/** On a string.
			 * @mixes Flying */
			export class Kite implements Weighed { weigh() { return 1; } }`,
	};
	const terminal = await openShop('Weighed#weigh', {files});
	terminal.type('x');
	await terminal.waitFor('Kite › weigh');
	terminal.type('/class: Kite', keys.enter, 'b');
	await terminal.waitFor('2 bases of Kite');
	expect(paneOn(terminal, 'left')).toMatch(/Flying[\s\S]*Weighed/);
	terminal.type(keys.enter);
	await terminal.waitFor('x subclass Kite');
});

test('t draws the whole hierarchy, whose rows can be opened', async () => {
	const terminal = await openShop('Book');
	terminal.type('t');
	await terminal.waitFor('Hierarchy of Book');
	expect(paneOn(terminal, 'right')).toMatch(/\nItem .*\n├─ Book ◂.*\n│ {2}└─ Atlas .*\n└─ Toy /);
	terminal.type('jj', keys.enter);
	await arrivalAt(terminal, 'Toy');
});

test('r groups who returns, accepts, holds, throws and links to a type', async () => {
	const terminal = await openShop('Price');
	terminal.type('r');
	await terminal.waitFor('References to Price');
	const page = paneOn(terminal, 'right');
	expect(page).toMatch(/Returned by 2 ─+\nItem#getShelfPrice\(\): Price\nPrice#add/);
	expect(page).toMatch(/Accepted by 1 ─+\nPrice#add/);
	expect(page).toMatch(/Held by 2 ─+\n(?:.*\n)?Item#cost/);
	expect(page).toMatch(/Linked from 1 ─+\nItem/);
	terminal.type('/Shortfall', keys.enter, 'r');
	await terminal.waitFor(/Thrown by 1 ─+\n.*Item#sell/);
});

test("an options object's fields stand under its parameter", async () => {
	const terminal = await openShop('Item#sell');
	expect(paneOn(terminal, 'right')).toMatch(
		/options: SaleOptions\n {2}How\.\n {2}│ giftWrap\?: boolean\n {2}│ +Whether to wrap it\./,
	);
});

const dependent = {
	'Till.js': "import {Drawer} from 'drawers';\n/** Holds cash. */\nexport class Till extends Drawer {}",
};

test('a link into a dependency loads it, keys typed meanwhile wait for it, and [ comes back', async () => {
	const files = {
		...dependent,
		'node_modules/drawers/package.json': {name: 'drawers', types: 'index.d.ts'},
		'node_modules/drawers/index.d.ts': '/** Slides out. */ export class Drawer {}\nexport class Safe extends Drawer {}',
	};
	const terminal = await openShop('Till', {files});
	terminal.type(keys.right, keys.enter, 'x', keys.enter);
	await arrivalAt(terminal, 'Safe');
	expect(pathOn(terminal)).toMatch(/^drawers/);
	terminal.type('[');
	await terminal.waitFor('Slides out.');
	terminal.type('[');
	await arrivalAt(terminal, 'Till');
});

test('a link into a package that is not installed says so', async () => {
	const terminal = await openShop('Till', {files: dependent});
	terminal.type('b');
	await terminal.waitFor('Cannot open Drawer: drawers is not installed.');
});

test("a built-in opens from the project's TypeScript", async () => {
	const files = {
		'node_modules/typescript/package.json': {name: 'typescript', version: '5.0.0'},
		'node_modules/typescript/lib/lib.es5.d.ts': '/** Something went wrong. */\ninterface Error { message: string }',
	};
	const terminal = await openShop('Shortfall', {files});
	terminal.type('b');
	await terminal.waitFor('Something went wrong.');
});
