import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {cliFile} from '../support/cli.js';
import {folderWith, writeTree} from '../support/folder.js';
import {cellOf, inTerminal, keys, placeOf} from '../support/terminal.js';
import {arrivalAt, openShop, paneOn, shop} from './shop.js';

/** A program that notes its arguments, one a line, and then runs a script. */
function fakeProgram(name: string, script = '') {
	const folder = folderWith();
	const [file, notes] = [path.join(folder, name), path.join(folder, 'notes')];
	fs.writeFileSync(file, `#!/bin/sh\nprintf '%s\\n' "$@" > '${notes}'\n${script}\n`, {mode: 0o755});
	return {file, args: () => fs.readFileSync(notes, 'utf8').trimEnd().split('\n')};
}

const mouse = (button: number, {column, row}: {column: number; row: number}) =>
	`\u001B[<${button};${column + 1};${row + 1}M\u001B[<${button};${column + 1};${row + 1}m`;
const wheelDown = ({column, row}: {column: number; row: number}) => `\u001B[<65;${column + 1};${row + 1}M`;
const copied = (text: string) => `\u001B]52;c;${Buffer.from(text).toString('base64')}\u0007`;

const longClass = `/** Long. */ export class Long {${Array.from({length: 60}, (_, n) => `\n/** Step ${n}. */ step${n}() {}`).join('')}}`;

test('s shows the numbered, highlighted source at the declaration', async () => {
	const terminal = await openShop('Item#getShelfPrice');
	terminal.type('s');
	await terminal.waitFor('18 ┃   getShelfPrice() {');
	expect(cellOf(terminal, "return 'a")?.getFgColor()).toBe(5);
	expect(cellOf(terminal, 'a string in')?.getFgColor()).toBe(2);
	terminal.type('s');
	await arrivalAt(terminal, 'getShelfPrice');
});

test('examples are highlighted', async () => {
	const terminal = await openShop('Item#sell');
	expect(cellOf(terminal, 'const receipt')?.getFgColor()).toBe(5);
});

test('e hands the terminal to the editor, with no shell, and comes back to an intact screen', async () => {
	const editor = fakeProgram('vi', 'echo EDITING; read answer; echo "got $answer"');
	const files = {'a $(b) c.js': '\n/** Odd. */\nexport class Odd {}'};
	const terminal = await openShop('Odd', {files, env: {EDITOR: `${editor.file} -n`}});
	const before = terminal.screen;
	terminal.type('e');
	await terminal.waitFor('EDITING');
	expect(terminal.emulator.buffer.active.type).toBe('normal');
	expect(editor.args()).toEqual(['-n', '+3', path.join(terminal.root, 'a $(b) c.js')]);
	terminal.type('quit\r');
	await terminal.waitFor(() => terminal.screen === before);
	expect(terminal.output).toContain('got quit');
	terminal.type('/Toy', keys.enter);
	await arrivalAt(terminal, 'Toy');
});

test.each([
	[{EDITOR: 'no-such-editor'}, 'Cannot run the editor no-such-editor: it is not installed.'],
	[{VISUAL: 'false', EDITOR: 'true'}, 'false ended with exit code 1.'],
	[{}, 'No editor is set.'],
])('e with %o says what is wrong', async (env, notice) => {
	const terminal = await openShop('Toy', {env});
	terminal.type('e');
	await terminal.waitFor(notice);
	expect(terminal.screen).toContain('For play.');
});

test('y copies the name through the terminal', async () => {
	const terminal = await openShop('Item#sell');
	terminal.type('y');
	await terminal.waitFor('Copied Item#sell');
	expect(terminal.output).toContain(copied('Item#sell'));
});

test('o opens a web link in the browser, with no shell', async () => {
	const browser = fakeProgram('browser');
	const terminal = await openShop('Price', {env: {BROWSER: browser.file}});
	terminal.type('o');
	await terminal.waitFor('Opening https://example.com/iso');
	await expect.poll(browser.args, {timeout: 30_000}).toEqual(['https://example.com/iso?a=1&b=$HOME']);
});

test('o passes over an address that is not http or https', async () => {
	const files = {'Odd.js': '/** See [this](file:///tmp/notes.txt). */ export class Odd {}'};
	const terminal = await openShop('Odd', {files});
	terminal.type('o');
	await terminal.waitFor(/no web link in view|Only http and https/);
});

test('a built-in with no TypeScript to hand is offered on MDN, and copied where no browser opens', async () => {
	const terminal = await openShop('Shortfall', {env: {BROWSER: 'false'}});
	terminal.type('b');
	await terminal.waitFor('Press o for Error on MDN');
	terminal.type('o');
	await terminal.waitFor(/address was copied:\s+https:\/\/developer\.mozilla\.org/);
});

test('saving, adding and deleting a file update the screen and keep the place', async () => {
	const terminal = await openShop('Long', {files: {'Long.js': longClass}});
	terminal.type(' ');
	await terminal.waitFor('Step 20.');
	const {row} = placeOf(terminal, 'Step 20.');
	writeTree(terminal.root, {'Long.js': longClass.replace('Step 20.', 'Leap 20.')});
	await terminal.waitFor('Leap 20.');
	expect(placeOf(terminal, 'Leap 20.').row).toBe(row);

	writeTree(terminal.root, {'Added.js': '/** New. */ export class Added {}'});
	await terminal.waitFor('C Added');
	expect(paneOn(terminal, 'left')).toMatch(/▌.*Long/);

	fs.rmSync(path.join(terminal.root, 'Long.js'));
	await terminal.waitFor('This is no longer in the sources.');
	expect(paneOn(terminal, 'left')).not.toContain('Long');
});

test('a click selects a row or follows a link, and the wheel scrolls', async () => {
	const terminal = await openShop('Book', {files: {'Long.js': longClass}});
	terminal.type(mouse(0, placeOf(terminal, 'Toy')));
	await arrivalAt(terminal, 'Toy');
	const {column, row} = placeOf(terminal, 'extends Item');
	terminal.type(mouse(0, {column: column + 'extends I'.length, row}));
	await arrivalAt(terminal, 'Item');
	terminal.type(mouse(0, placeOf(terminal, 'Long')));
	await terminal.waitFor('Step 3.');
	const before = placeOf(terminal, 'Step 3.');
	terminal.type(wheelDown(before));
	await terminal.waitFor(() => placeOf(terminal, 'Step 3.').row === before.row - 3);
});

test('--no-mouse leaves the mouse to the terminal', async () => {
	expect((await openShop()).emulator.modes.mouseTrackingMode).toBe('vt200');
	expect((await openShop(undefined, {args: ['--no-mouse']})).emulator.modes.mouseTrackingMode).toBe('none');
});

test('Ctrl-z gives the shell back, and fg returns to the same page at the new size', async () => {
	const env = {PS1: 'shell> ', ENV: '', NODE: process.execPath, CLI: cliFile};
	const terminal = inTerminal(folderWith(shop), ['/bin/sh', '-i'], {env});
	terminal.type('"$NODE" "$CLI" --at Toy\r');
	await arrivalAt(terminal, 'Toy');
	terminal.type(keys.control('z'));
	await terminal.waitFor(/Stopped[\s\S]*shell>/);
	expect(terminal.emulator.modes.mouseTrackingMode).toBe('none');
	terminal.resize(100, 24);
	terminal.type('fg\r');
	await terminal.waitFor(() => terminal.screen.includes('For play.') && terminal.lines[1]?.length === 100);
	terminal.type('b');
	await arrivalAt(terminal, 'Item');
});

test('p shows private symbols on the page, in the tree and in searches', async () => {
	const terminal = await openShop('Item');
	expect(terminal.screen).toContain('1 private member hidden: press p');
	expect(terminal.screen).not.toContain('margin');
	terminal.type('p');
	await terminal.waitFor('Kept from customers.');
	terminal.type('/margin', keys.enter);
	await arrivalAt(terminal, 'margin');
	expect(paneOn(terminal, 'left')).toMatch(/▌.*margin/);
});

test('the screen follows a project whose name changes', async () => {
	const terminal = await openShop('Toy');
	writeTree(terminal.root, {'package.json': {name: 'store'}, 'Added.js': '/** New. */ export class Added {}'});
	await terminal.waitFor(/^ store › .*Toy\n[\s\S]*C Added/);
});
