import {expect, test} from 'vitest';
import {keys} from '../support/terminal.js';
import {arrivalAt, openShop, pathOn} from './shop.js';

const alt = (key: string) => `\u001B${key}`;
const [home, end, erase] = ['\u001B[H', '\u001B[F', '\u001B[3~'];

test('the editing keys work when they all arrive together', async () => {
	const terminal = await openShop();
	const edits = [
		[['one two.three', alt('b'), alt('b'), '1', alt('f'), '2'], 'one 1two2.three'],
		[['one two', '\u001B[1;5D', keys.control('k'), 'x', home, erase, end, 'y'], 'ne xy'],
		[['a b c', alt(keys.backspace), home, alt('d'), 'z'], 'z b'],
		[['a🎁e\u0301', keys.backspace, keys.backspace, 'b', keys.left, keys.left, keys.right, '-'], 'a-b'],
		[['ab', keys.control('x'), alt('q'), keys.backspace, '\u001B[200~cd\u001B[201~', keys.backspace, 'e'], 'ace'],
	] as const;
	terminal.type('/');
	for (const [typed, query] of edits) {
		terminal.type(end, keys.control('u'), ...typed);
		await terminal.waitFor(() => pathOn(terminal).split('  ')[0] === `/ ${query}`);
	}
});

test('a query wider than the screen shows its end', async () => {
	const terminal = await openShop(undefined, {columns: 30});
	terminal.type('/', 'abcdefghij'.repeat(4), 'END');
	await terminal.waitFor(/^ \/ ….*jEND\n/);
	expect(terminal.emulator.buffer.active.cursorX).toBe(29);
});

test('no unknown escape sequence acts as keys, in the search or outside it', async () => {
	const unknown = [
		'[M#q!',
		'[?1;2c',
		'[I',
		'[27;5;113~',
		']11;rgb:q/b/x\u0007',
		'P>|quiet\u001B\\',
		'OP',
		'[15~',
		'q',
		'x',
	];
	const terminal = await openShop('Book');
	terminal.type(...unknown.map(alt), 'x');
	await arrivalAt(terminal, 'Atlas');
	terminal.type('/T', ...unknown.map(alt), 'oy');
	await terminal.waitFor(/^ \/ Toy /);
});

test('an old-style click in column 81 is a click', async () => {
	const terminal = await openShop('Book', {columns: 120});
	terminal.type(keys.tab);
	await terminal.waitFor('→ expand');
	terminal.type('\u001B[M q4');
	await terminal.waitFor('Tab tree');
});
