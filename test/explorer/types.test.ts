import {execFileSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {folderWith, writeTree} from '../support/folder.js';
import type {PseudoTerminal} from '../support/pseudo-terminal.js';
import {docwalkInTerminal, keys, placeOf} from '../support/terminal.js';
import {arrivalAt, footerOn, paneOn, pathOn} from './shop.js';

const packages = {
	'node_modules/schemas/package.json': {name: 'schemas', version: '1.0.0', types: 'index.d.ts'},
	'node_modules/schemas/index.d.ts': `import type {Logger} from 'logs';
export interface Schema<Output> {
	/** Checks a value. */
	parse(value: unknown): Output;
}
export interface StringSchema extends Schema<string> {
	/** Must be an address. */
	email(): this;
	/** At least so long. */
	min(length: number): this;
}
interface Settings {
	/** The bounds. */
	limits: {/** The longest text. */ maxLength: number};
	/** Where complaints go. */
	logger: Logger;
}
export declare const z: {
	/** A text. */
	string(): StringSchema;
	settings: Settings;
};
export declare const defaults: Readonly<Settings>;`,
	'node_modules/logs/package.json': {name: 'logs', version: '1.0.0', types: 'index.d.ts'},
	'node_modules/logs/index.d.ts': `export declare class Logger {
	/** Writes a warning. */
	warn(text: string): void;
}
export declare class QuietLogger extends Logger {
	/** Says nothing. */
	warn(text: string): void;
}`,
};

async function openSchemas(...args: string[]) {
	const terminal = docwalkInTerminal(folderWith(packages), ['schemas', ...args], {columns: 100, rows: 30});
	await terminal.waitFor('StringSchema');
	return terminal;
}

const fields = Array.from({length: 40}, (_, n) => `/** Field ${n}. */ field${n}: number;`).join('\n');
const options = `/** All of them. */ export interface All {${fields}}
/** Some of them, as in {@link All}.\n${' * - a line of text\n'.repeat(30)} * - the last line */
export type Options = Omit<All, 'field0'>;
export type Few = Pick<All, 'field1'>;
export type Other = Pick<All, 'field2'>;
export type Third = Pick<All, 'field3'>;`;

function openOptions(at: string) {
	const root = folderWith({'options.ts': options});
	return Object.assign(docwalkInTerminal(root, ['--at', at], {rows: 30}), {root});
}

/** The processes that this docwalk has started. */
function childrenOf(terminal: PseudoTerminal): number[] {
	const lines = execFileSync('ps', ['-A', '-o', 'ppid=,pid='], {encoding: 'utf8'}).split('\n');
	const pairs = lines.map(line => line.trim().split(/\s+/).map(Number));
	return pairs.flatMap(([parent, child = 0]) => (parent === terminal.process.pid ? child : []));
}

function checkerOf(terminal: PseudoTerminal): number {
	const children = childrenOf(terminal);
	expect(children).toHaveLength(1);
	return children[0] as number;
}

test('an expression that ends in a dot lists what can follow, and Tab completes the chosen name', async () => {
	const terminal = await openSchemas();
	terminal.type('/z.string().');
	await terminal.waitFor('m parse');
	expect(paneOn(terminal, 'left')).toMatch(/m email\(\)[\s\S]*m min\(length\)/);
	expect(footerOn(terminal)).toContain('Tab complete');
	terminal.type('em', keys.tab);
	await terminal.waitFor(/^ \/ z\.string\(\)\.email .*[\s\S]*Must be an address\./);
	terminal.type('().par', keys.enter);
	await terminal.waitFor(/parse\(value: unknown\): string/);
	await terminal.waitFor(() => pathOn(terminal) === 'schemas › z.string().email().parse');
});

test('a misspelt step of an expression is named', async () => {
	const terminal = await openSchemas();
	terminal.type('/z.string().emial().');
	await terminal.waitFor(() => /emial/.test(paneOn(terminal, 'left')));
});

test('--at takes an expression', async () => {
	const terminal = docwalkInTerminal(folderWith(packages), ['schemas', '--at', 'z.string().parse']);
	await terminal.waitFor('parse(value: unknown): string');
});

test("a value's members open in the tree to any depth, and the keys work on them in another package", async () => {
	const terminal = await openSchemas();
	terminal.type('/defaults', keys.enter, keys.tab, keys.right);
	await terminal.waitFor(() => /p limits[\s\S]*p logger/.test(paneOn(terminal, 'left')));
	terminal.type('jj', keys.right);
	await terminal.waitFor(() => paneOn(terminal, 'left').includes('m warn'));
	terminal.type('j');
	await terminal.waitFor(/defaults\.logger\.warn\n[\s\S]*Writes a warning\./);
	terminal.type('s');
	await terminal.waitFor(/logs\/index\.d\.ts · source[\s\S]*3 ┃ +warn/);
	terminal.type('sx');
	await terminal.waitFor(/^ logs › .*QuietLogger › warn\n/);
	terminal.type('b');
	await terminal.waitFor(/^ logs › Logger › warn\n/);
	terminal.type('[[');
	await arrivalAt(terminal, 'defaults.logger.warn');
});

test('a page is drawn at once, takes keys while the checker works, and fills in without moving', async () => {
	const terminal = openOptions('Few');
	await terminal.waitFor('Field 1.');
	const checker = checkerOf(terminal);
	process.kill(checker, 'SIGSTOP');
	try {
		terminal.type('/Options', keys.enter, 'jj', keys.right);
		await terminal.waitFor('Enter open');
	} finally {
		process.kill(checker, 'SIGCONT');
	}
	const before = paneOn(terminal, 'right');
	const position = terminal.lines.at(-3);
	const link = placeOf(terminal, 'All.');
	await terminal.waitFor(() => terminal.lines.at(-3) !== position);
	expect(paneOn(terminal, 'right')).toBe(before);
	expect(terminal.cellsOf(link.row)[link.column]?.isInverse()).toBeTruthy();
	terminal.type('G');
	await terminal.waitFor('field39');
});

test('when the checker is killed the page shows what is written and says why, and the next question starts it again', async () => {
	const terminal = openOptions('Few');
	await terminal.waitFor('Field 1.');
	const checker = checkerOf(terminal);
	process.kill(checker, 'SIGSTOP');
	terminal.type('/Other', keys.enter);
	await arrivalAt(terminal, 'Other');
	// The question goes out once the keys have paused.
	await new Promise(resolve => setTimeout(resolve, 1500));
	process.kill(checker, 'SIGKILL');
	await terminal.waitFor('type checker');
	expect(terminal.screen).toContain("Pick<All, 'field2'>");
	terminal.type('/Third', keys.enter);
	await terminal.waitFor('Field 3.');
	terminal.type('[');
	await terminal.waitFor('Field 2.');
});

test('w shows the declaration as written, and again the types worked out', async () => {
	const terminal = openOptions('Few');
	await terminal.waitFor('Field 1.');
	expect(footerOn(terminal)).toContain('w as written');
	terminal.type('w');
	await terminal.waitFor('+written');
	expect(terminal.screen).not.toContain('Field 1.');
	terminal.type('w');
	await terminal.waitFor('Field 1.');
});

test('an edit renews the answers', async () => {
	const terminal = openOptions('Few');
	await terminal.waitFor('Field 1.');
	writeTree(terminal.root, {'options.ts': options.replace('field1: number', 'field1: boolean')});
	await terminal.waitFor('field1: boolean');
});

test('the checker is not asked about the rows that a run of keys only passes', async () => {
	const terminal = docwalkInTerminal(folderWith({'options.ts': options}));
	await terminal.waitFor('T Third');
	terminal.type('jjjjjjg', 'Z');
	await terminal.waitFor('Z does nothing here');
	await new Promise(resolve => setTimeout(resolve, 1000));
	expect(childrenOf(terminal)).toEqual([]);
	terminal.type('G');
	await terminal.waitFor('Field 3.');
	expect(childrenOf(terminal)).toHaveLength(1);
});

test('a folded list of built-in members opens, and its members can be followed', async () => {
	const root = folderWith({'bag.ts': 'export type Bag = Map<string, number> & {/** Whose. */ owner: string};'});
	const terminal = docwalkInTerminal(root, ['--at', 'Bag']);
	await terminal.waitFor(/\d+ members/);
	expect(terminal.screen).not.toContain('forEach(');
	const {column, row} = placeOf(terminal, 'Map  ');
	terminal.type(`\u001B[<0;${column + 1};${row + 1}M`);
	await terminal.waitFor(/clear.*\n[\s\S]*delete.*\n[\s\S]*forEach/);
	terminal.type(keys.enter);
	await terminal.waitFor('clear(): void');
});
