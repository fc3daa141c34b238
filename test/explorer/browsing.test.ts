import {stripVTControlCharacters} from 'node:util';
import {expect, test} from 'vitest';
import {folderWith} from '../support/folder.js';
import {cellOf, docwalkInTerminal, keys} from '../support/terminal.js';
import {arrivalAt, footerOn, openShop, paneOn, pathOn, shop} from './shop.js';

test('the first screen is an overview that says what was read and what was skipped', async () => {
	const terminal = await openShop(undefined, {files: {'test/item.test.js': '/** A test. */ export const t = 1;'}});
	expect(paneOn(terminal, 'right')).toMatch(/shop 1\.2\.3[\s\S]*5 files · 6 classes/);
	expect(paneOn(terminal, 'right')).toMatch(/Skipped ─+\ntests +test/);
	expect(paneOn(terminal, 'left')).toMatch(/goods\/[\s\S]*money\//);
	expect(footerOn(terminal)).toMatch(/\/ search.*\? help {2}q quit/);
});

test('moving in the tree previews the page, and rows open and close', async () => {
	const terminal = await openShop('Book');
	terminal.type(keys.tab, 'k');
	await arrivalAt(terminal, 'Atlas');
	expect(paneOn(terminal, 'right')).toContain('A book of maps.');
	expect(cellOf(terminal, 'C Atlas')?.isInverse()).toBeTruthy();

	terminal.type(keys.down, keys.right, keys.right);
	await arrivalAt(terminal, 'getShelfPrice');
	terminal.type('hh');
	await arrivalAt(terminal, 'Book');
	expect(paneOn(terminal, 'left')).not.toContain('getShelfPrice');
});

test('a search, the extending class, the base, a picker and history make one walk', async () => {
	const terminal = await openShop();
	terminal.type('/Book', keys.enter);
	await arrivalAt(terminal, 'Book');
	expect(footerOn(terminal)).toContain('x subclass Atlas  b base Item');
	terminal.type('x');
	await arrivalAt(terminal, 'Atlas');
	terminal.type('bb');
	await arrivalAt(terminal, 'Item');
	terminal.type('x');
	await terminal.waitFor('2 subclasses of Item');
	expect(paneOn(terminal, 'left')).toMatch(/Book[\s\S]*Toy/);
	terminal.type(keys.escape, '[');
	await arrivalAt(terminal, 'Book');
	terminal.type(']x', keys.down, keys.enter);
	await arrivalAt(terminal, 'Toy');
});

test('a type is followed by the arrows and Enter', async () => {
	const terminal = await openShop('Item#getShelfPrice');
	terminal.type(keys.right);
	await terminal.waitFor('Enter open');
	terminal.type(keys.enter);
	await terminal.waitFor('An amount of money.');
	expect(paneOn(terminal, 'left')).toMatch(/▌.*Price/);
});

test('a {@link} is followed by its label', async () => {
	const terminal = await openShop('Item');
	terminal.type('f');
	await terminal.waitFor('type a label');
	terminal.type(/Anything that has a(\w)Price/.exec(terminal.screen)?.[1] ?? 'no label');
	await arrivalAt(terminal, 'Price');
});

test('a search marks the matched letters and previews the chosen result', async () => {
	const terminal = await openShop();
	terminal.type('/gsp');
	await terminal.waitFor('Book#getShelfPrice');
	expect(paneOn(terminal, 'right')).toContain('Works out what the customer pays.');
	expect(cellOf(terminal, 'ShelfPrice')?.isUnderline()).toBeTruthy();
	expect(cellOf(terminal, 'helfPrice')?.isUnderline()).toBeFalsy();
});

test.each([
	['a misspelt name', 'Shortfakl', 'C Shortfall'],
	['an inherited member', 'Atlas.sell', 'Item#sell'],
	['a kind', 'method: add', 'Price#add'],
	['a signature', 'Price -> Price', 'Price#add'],
	['words in a description', 'maps', 'C Atlas'],
])('a search finds %s', async (_, query, first) => {
	const terminal = await openShop();
	terminal.type('/', query);
	await terminal.waitFor(() => pathOn(terminal).includes(query) && paneOn(terminal, 'left').trim() !== '');
	expect(paneOn(terminal, 'left').split('\n')[0]).toContain(first);
});

test('Enter finds a misspelt name even when it comes with the query', async () => {
	const terminal = await openShop();
	terminal.type('/Shortfakl', keys.enter);
	await arrivalAt(terminal, 'Shortfall');
});

test('the query is edited at the caret, and Esc leaves the search', async () => {
	const terminal = await openShop('Toy');
	terminal.type('/junk', keys.control('w'), 'Atlxs', keys.left, keys.backspace, 'a');
	await terminal.waitFor('/ Atlas');
	expect(terminal.emulator.buffer.active.cursorX).toBe(' / Atla'.length);
	terminal.type(keys.control('e'), 'zzzzzz');
	await terminal.waitFor('Nothing matches.');
	terminal.type(keys.escape);
	await arrivalAt(terminal, 'Toy');
});

test('pasted text is searched for, not run as keys', async () => {
	const terminal = await openShop();
	terminal.type('\u001B[200~quit\n\u001B[201~');
	await terminal.waitFor('/ quit');
});

test('a key that can do nothing says why', async () => {
	const terminal = await openShop('Atlas');
	terminal.type('x');
	await terminal.waitFor('Nothing extends Atlas.');
	terminal.type(']');
	await terminal.waitFor('There is nothing to go forward to.');
	terminal.type('Z');
	await terminal.waitFor('Z does nothing here. Press ? for the keys.');
});

test('? shows the help and closes it again', async () => {
	const terminal = await openShop('Toy');
	terminal.type('?');
	await terminal.waitFor(/x +to a subclass/);
	terminal.type('?');
	await arrivalAt(terminal, 'Toy');
});

test('! lists the diagnostics, and each leads to its line', async () => {
	const files = {'Till.js': '\n/** @param {Coin} coin */\nexport function pay(coin) {}\n'};
	const terminal = await openShop(undefined, {files});
	terminal.type('!');
	await terminal.waitFor(/Till\.js:\d .*Coin/);
	terminal.type(keys.enter);
	await terminal.waitFor(/3 . export function pay/);
});

test('--at offers the symbols that share a name, and searches for a name that none has', async () => {
	const root = folderWith(shop);
	await docwalkInTerminal(root, ['--at', 'getShelfPrice']).waitFor('2 symbols are named getShelfPrice');
	await docwalkInTerminal(root, ['--at', 'Atlsa']).waitFor(/C Atlas[\s\S]*No symbol is named Atlsa/);
});

test("a folder's public exports come first in its tree", async () => {
	const root = folderWith({
		'package.json': {name: 'kit', main: 'index.js'},
		'index.js': "export {Saw} from './lib/tools.js';",
		'lib/tools.js': '/** Cuts. */ export class Saw {}\n/** Inner. */ export class Blade {}',
	});
	const terminal = docwalkInTerminal(root);
	await terminal.waitFor('lib/');
	expect(paneOn(terminal, 'left')).toMatch(/^ kit *\n ▾ .*\n +C Saw *\n . lib\//);
});

test("a plugin's annotations appear on the page", async () => {
	const files = {
		'.plugin.mjs':
			"export default {name: 'aisles', tags: {aisle: (tag, symbol) => { symbol.custom.Aisle = 'by the door'; }}};",
		'Lamp.js': '/** Gives light.\n * @aisle 7\n * @fragile glass shade */\nexport class Lamp {}',
	};
	const terminal = await openShop('Lamp', {files, args: ['--plugin', '.plugin.mjs']});
	expect(terminal.screen).toMatch(/Aisle +by the door/);
	expect(terminal.screen).toMatch(/@fragile +glass shade/);
});

test('} and { go from section to section', async () => {
	const terminal = await openShop('Item#sell', {rows: 12});
	terminal.type('}}');
	await terminal.waitFor(() => terminal.screen.includes('Throws ─'));
	terminal.type('{');
	await terminal.waitFor(() => paneOn(terminal, 'right').startsWith('Parameters'));
});

test('the namespace that holds most of a project starts open', async () => {
	const classes = Array.from({length: 40}, (_, n) => `/** One. */ export class Part${n} {}`).join('\n');
	const strays = Array.from({length: 8}, (_, n) => [`stray${n}/a.js`, `export const stray${n} = 1;`]);
	const root = folderWith({'kit.d.ts': `declare namespace Kit {${classes}}`, ...Object.fromEntries(strays)});
	await docwalkInTerminal(root).waitFor(/▾ N Kit.*\n +C Part0/);
});

test('the footer says why a result matches where its name does not', async () => {
	const terminal = await openShop();
	terminal.type('/Atlas.sell');
	await terminal.waitFor('Matches: inherited by Atlas');
});

test('a letter is drawn before the search for typos has run', async () => {
	const terminal = await openShop();
	terminal.type('/Shortfakl');
	await terminal.waitFor(/Shortfakl +1 match/);
	const frames = terminal.output.split('\u001B[?2026l').map(stripVTControlCharacters);
	expect(frames.find(frame => frame.includes('Shortfakl'))).not.toContain('C Shortfall');
});

test('/ narrows a picker', async () => {
	const terminal = await openShop('Item');
	terminal.type('x/to');
	await terminal.waitFor(/\/ to +1 of 2/);
	expect(paneOn(terminal, 'left')).not.toContain('Book');
	terminal.type(keys.enter);
	await arrivalAt(terminal, 'Toy');
});
