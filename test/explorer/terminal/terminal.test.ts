import {expect, test} from 'vitest';
import {cliFile} from '../../support/cli.js';
import {folderWith, writeTree} from '../../support/folder.js';
import type {PseudoTerminal} from '../../support/pseudo-terminal.js';
import {cellOf, docwalkInTerminal, inTerminal, keys} from '../../support/terminal.js';
import {arrivalAt, openShop, shop} from '../shop.js';

function expectRestored({emulator, output}: PseudoTerminal) {
	expect(emulator.buffer.active.type).toBe('normal');
	expect(emulator.modes).toMatchObject({mouseTrackingMode: 'none', bracketedPasteMode: false, wraparoundMode: true});
	expect(output.lastIndexOf('\u001B[?25h')).toBeGreaterThanOrEqual(output.lastIndexOf('\u001B[?25l'));
}

/** Runs a line of shell in which `docwalk` is the built program. */
function inShell(line: string): PseudoTerminal {
	const env = {NODE: process.execPath, CLI: cliFile};
	return inTerminal(folderWith(shop), ['/bin/sh', '-c', `docwalk() { "$NODE" "$CLI" "$@"; }; ${line}`], {env});
}

test.each([
	['q', 'q'],
	['Ctrl-c in a search', `/it${keys.control('c')}`],
])('%s leaves the terminal as it was', async (_, typed) => {
	const terminal = inShell(
		'echo before; modes=$(stty -g); docwalk; echo "exit $?"; [ "$modes" = "$(stty -g)" ] && echo same',
	);
	await terminal.waitFor('Things for sale.');
	expect(terminal.emulator.buffer.active.type).toBe('alternate');
	terminal.type(typed);
	await terminal.exited;
	expect(terminal.screen.trim()).toBe('before\nexit 0\nsame');
	expectRestored(terminal);
});

test.each([
	['SIGTERM', 143],
	['SIGINT', 130],
	['SIGHUP', 129],
])('%s restores the terminal', async (signal, exitCode) => {
	const terminal = await openShop();
	terminal.process.kill(signal);
	expect(await terminal.exited).toBe(exitCode);
	expectRestored(terminal);
});

test('an unexpected error restores the terminal and is told in one line', async () => {
	const files = {
		'.plugin.mjs':
			"process.on('SIGUSR2', () => { throw new Error('out of luck'); }); export default {name: 'p', visit() {}};",
	};
	const terminal = await openShop(undefined, {files, args: ['--plugin', '.plugin.mjs']});
	terminal.process.kill('SIGUSR2');
	expect(await terminal.exited).toBe(2);
	expect(terminal.screen.trim()).toBe('docwalk: out of luck');
	expectRestored(terminal);
});

test.each([
	['a missing path', 'docwalk ./nowhere', /^docwalk: .*nowhere/],
	['no raw mode', 'echo | docwalk', /^docwalk: the explorer needs a terminal on standard input/],
	['TERM=dumb', 'export TERM=dumb; docwalk', /^docwalk: the explorer cannot draw with TERM=dumb/],
])('%s gets one clear line', async (_, line, message) => {
	const terminal = inShell(line);
	terminal.resize(200, 24);
	expect(await terminal.exited).toBe(2);
	expect(terminal.screen.trim().split('\n')).toEqual([expect.stringMatching(message)]);
	expectRestored(terminal);
});

test.each([{CI: 'true'}, {DEV: 'true'}, {INK_SCREEN_READER: 'true'}])('%o changes nothing', async env => {
	const terminal = await openShop('Book', {env});
	terminal.type('x');
	await arrivalAt(terminal, 'Atlas');
});

test('NO_COLOR leaves out every colour, and the cursor and links still show', async () => {
	const terminal = await openShop('Book', {env: {NO_COLOR: '1'}});
	terminal.type(keys.tab);
	await terminal.waitFor('→ expand');
	const cells = terminal.lines.flatMap((_, row) => terminal.cellsOf(row));
	expect(cells.filter(cell => !cell.isFgDefault() || !cell.isBgDefault())).toEqual([]);
	expect(cellOf(terminal, 'C Book')?.isInverse()).toBeTruthy();
	expect(cellOf(terminal, 'Atlas  ')?.isUnderline()).toBeFalsy();
	expect(cells.some(cell => cell.isUnderline())).toBe(true);
});

test('a key redraws only the rows that change, and nothing ever clears the screen', async () => {
	const terminal = await openShop('Atlas');
	const written = terminal.output.length;
	terminal.type('x');
	await terminal.waitFor('Nothing extends');
	expect(terminal.output.slice(written).split('\u001B[K')).toHaveLength(2);
	terminal.resize(60, 10);
	terminal.type('q');
	await terminal.exited;
	for (const clear of ['\u001B[2J', '\u001B[3J']) expect(terminal.output).not.toContain(clear);
});

test('under 80 columns one pane shows at a time, the overview first', async () => {
	const terminal = await openShop(undefined, {columns: 50});
	expect(terminal.screen).not.toContain('┬');
	terminal.type(keys.tab);
	await terminal.waitFor('▾ goods/');
	expect(terminal.screen).not.toContain('Things for sale.');
});

test('a resize in mid-search, down to one column and back, keeps the search', async () => {
	const terminal = await openShop();
	terminal.type('/Atl');
	await terminal.waitFor('A book of maps.');
	terminal.resize(1, 3);
	terminal.type('a');
	terminal.resize(120, 20);
	terminal.type('s');
	await terminal.waitFor(() => terminal.screen.includes('/ Atlas') && terminal.lines[1]?.length === 120);
	expect(terminal.lines.at(-1)).toMatch(/Enter open.*Esc cancel$/);
	expect(terminal.screen).toContain('A book of maps.');
});

test('a one-column terminal takes keys', async () => {
	const terminal = docwalkInTerminal(folderWith(shop), [], {columns: 1, rows: 5});
	await terminal.waitFor(() => terminal.emulator.buffer.active.type === 'alternate');
	terminal.type('/Toy', keys.enter, 'tfa[b');
	terminal.resize(80, 24);
	await arrivalAt(terminal, 'Item');
});

test('CJK, emoji and combining marks keep the divider in its column, and can be searched', async () => {
	const files = {
		'a.js': '/** 値段を計算します。 */ export class 値段計算機能付きのとても長い名前の商品 {}',
		'🎁 gifts/b.js': '/** Cafe\u0301 🎉 */ export class Cafe\u0301 {}',
	};
	const terminal = await openShop(undefined, {files});
	const dividers = () =>
		terminal.lines.slice(2, -3).map((_, row) => terminal.cellsOf(row + 2).findIndex(cell => cell.getChars() === '│'));
	terminal.type('/計算', keys.enter);
	await terminal.waitFor('値段を計算します。');
	expect(new Set(dividers()).size).toBe(1);
	terminal.type('/café', keys.enter);
	await terminal.waitFor('Cafe\u0301 🎉');
	expect(terminal.screen).toContain('🎁 gifts/');
	expect(new Set(dividers()).size).toBe(1);
});

test('control codes in comments, names, paths and source never reach the terminal', async () => {
	const title = '\u001B]0;retitled\u0007';
	const files = {
		[`odd${title}.js`]: `/** Says ${title} and &#27;[5m \u009B5m. */\nexport class Odd { '${title}'() {} }`,
	};
	const terminal = await openShop('Odd', {files});
	expect(terminal.screen).toContain('Says ␛]0;retitled␇');
	terminal.type('s');
	await terminal.waitFor('export class Odd');
	terminal.type('/retitled');
	await terminal.waitFor('Odd#');
	for (const code of ['\u001B]', '\u0007', '\u001B[5m', '\u009B']) expect(terminal.output).not.toContain(code);
});

/** Opens a project whose load crawls until `finish` is called. */
async function openSlowly() {
	const many = Array.from({length: 1500}, (_, n) => [`many/f${n}.js`, `/** Part. */ export const part${n} = 1;`]);
	const root = folderWith({
		...shop,
		...Object.fromEntries(many),
		'.slow.mjs': `import fs from 'node:fs';
			const nap = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
			export default {name: 'slow', preprocess() { if (!fs.existsSync('.go')) nap(); }};`,
	});
	const terminal = docwalkInTerminal(root, ['--plugin', '.slow.mjs', '--no-cache'], {env: {DOCWALK_WORKERS: '0'}});
	await terminal.waitFor(/Reading \d+ of 1,505 files/);
	return {terminal, finish: () => writeTree(root, {'.go': ''})};
}

test('a long load shows progress, and keys typed during it act once it has ended', async () => {
	const {terminal, finish} = await openSlowly();
	terminal.type('/Book');
	await terminal.waitFor(/\/ Book[\s\S]*Reading/);
	terminal.type(keys.enter, 'x');
	finish();
	await arrivalAt(terminal, 'Atlas');
});

test('q quits during a load', async () => {
	const {terminal} = await openSlowly();
	terminal.type('q');
	expect(await terminal.exited).toBe(0);
	expect(terminal.output).not.toContain('Things for sale.');
	expectRestored(terminal);
});

test('the explorer ends when its terminal goes away', async () => {
	const terminal = await openShop();
	// The pseudo-terminal's own way to hang up, which its types leave out.
	(terminal.process as unknown as {destroy(): void}).destroy();
	const isRunning = () => {
		try {
			return process.kill(terminal.process.pid, 0);
		} catch {
			return false;
		}
	};
	await expect.poll(isRunning, {timeout: 30_000}).toBe(false);
});
