import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith, type Tree} from '../support/folder.js';
import {docwalkInTerminal, keys} from '../support/terminal.js';
import {arrivalAt, paneOn, pathOn} from './shop.js';

const installed = {
	'node_modules/timing/package.json': {
		name: 'timing',
		version: '2.1.0',
		description: 'Waits and repeats.',
		types: 'index.d.ts',
	},
	'node_modules/timing/README.md': 'Read me before you wait.',
	'node_modules/timing/index.d.ts': `/** Waits for calm. */
export declare function debounce(ms: number): void;
/** Ticks. */
export declare class Clock {
	/** Stops it. */
	stop(): void;
}`,
	'node_modules/tools/package.json': {
		name: 'tools',
		version: '0.3.0',
		description: 'Odds and ends.',
		types: 'index.d.ts',
	},
	'node_modules/tools/index.d.ts': '/** Another one. */ export declare function debounceAll(): void;',
	'node_modules/@types/node/package.json': {name: '@types/node', version: '20.1.0', types: 'index.d.ts'},
	'node_modules/@types/node/index.d.ts': '/// <reference path="os.d.ts" />',
	'node_modules/@types/node/os.d.ts': `declare module 'os' { /** Where home is. */ export function homedir(): string; }
declare module 'node:os' { export * from 'os'; }`,
};

const manifest = {name: 'app', dependencies: {timing: '2', tools: '0'}};
const app = {
	...installed,
	'package.json': manifest,
	'src/alarm.ts': `import {Clock, debounce} from 'timing';
/** Rings. */
export class Alarm extends Clock {}
// debounce is only mentioned here
debounce(100);`,
	'test/alarm.test.ts': "import {debounce as calm} from 'timing';\ncalm(5);",
};

async function open(tree: Tree, args: string[] = [], env = {}) {
	const root = folderWith(tree);
	const terminal = docwalkInTerminal(root, args, {columns: 110, rows: 30, env});
	await terminal.waitFor('Dependencies');
	return Object.assign(terminal, {root});
}

test('dependencies follow the own code, open in place, and history runs across them', async () => {
	const terminal = await open(app);
	expect(paneOn(terminal, 'left')).toMatch(/Alarm[\s\S]*▸ Dependencies/);
	terminal.type('G', keys.right);
	await terminal.waitFor(/timing +2\.1\.0 · Waits and repeats\./);
	expect(paneOn(terminal, 'left')).toMatch(/▸ timing 2\.1\.0 *\n *▸ tools 0\.3\.0 *\n *▸ Node 20\.1\.0/);
	terminal.type('j', keys.right);
	await terminal.waitFor('Read me before you wait.');
	expect(paneOn(terminal, 'left')).toMatch(/Alarm[\s\S]*▾ timing[\s\S]*f debounce[\s\S]*▸ tools/);
	terminal.type('/debounce', keys.enter);
	await terminal.waitFor("import {debounce} from 'timing'");
	terminal.type('/Alarm', keys.enter);
	await terminal.waitFor(/^ app › .*Alarm\n/);
	terminal.type('[');
	await terminal.waitFor(() => pathOn(terminal) === 'timing › debounce');
});

test("Node's modules open in place", async () => {
	const terminal = await open(app);
	terminal.type('G', keys.right, 'G', keys.right, 'G', keys.right, 'j');
	await terminal.waitFor(/f homedir[\s\S]*/);
	await terminal.waitFor('Where home is.');
});

test('a folder with only dependencies opens on them, and a search goes to them', async () => {
	const terminal = await open({...installed, 'package.json': manifest});
	expect(paneOn(terminal, 'left')).toContain('timing 2.1.0');
	terminal.type('/Clock', keys.enter);
	await terminal.waitFor(/^ timing › Clock\n/);
});

test("my class shows what it inherits from a dependency, and x on the dependency's class offers mine", async () => {
	const terminal = await open(app, ['--at', 'Alarm']);
	await terminal.waitFor('Stops it.');
	terminal.type('b');
	await terminal.waitFor(/^ timing › Clock\n[\s\S]*x subclass Alarm/);
	expect(paneOn(terminal, 'left')).toMatch(/▾ timing[\s\S]*▌.*Clock/);
	terminal.type('x');
	await terminal.waitFor(/^ app › .*Alarm\n/);
});

test('dep: searches every dependency, each row names its package, and Enter opens it', async () => {
	const terminal = await open(app);
	terminal.type('/dep: debounce');
	await terminal.waitFor(/f debounce +timing.*\n f debounceAll +tools/);
	expect(paneOn(terminal, 'right')).toContain('Waits for calm.');
	expect(terminal.output).toContain('of 2 packages searched');
	terminal.type(keys.down, keys.enter);
	await arrivalAt(terminal, 'debounceAll');
	expect(paneOn(terminal, 'left')).toMatch(/▾ tools[\s\S]*▌.*debounceAll/);
});

test("u lists my uses of a dependency's symbol, tests too; Enter shows the source and e edits it", async () => {
	const bin = folderWith();
	fs.writeFileSync(path.join(bin, 'vi'), `#!/bin/sh\necho "$@" > '${bin}/notes'`, {mode: 0o755});
	const terminal = await open(app, [], {EDITOR: path.join(bin, 'vi')});
	terminal.type('/dep: debounce', keys.enter, 'u');
	await terminal.waitFor('debounce(100)');
	expect(paneOn(terminal, 'right')).toMatch(/src\/alarm\.ts[\s\S]*test\/alarm\.test\.ts[\s\S]*calm\(5\)/);
	expect(terminal.screen).not.toContain('only mentioned');
	terminal.type('G', 'e');
	const notes = () => fs.readFileSync(path.join(bin, 'notes'), 'utf8');
	await expect.poll(notes, {timeout: 30_000}).toBe(`+2 ${path.join(terminal.root, 'test/alarm.test.ts')}\n`);
	await terminal.waitFor('· uses');
	terminal.type(keys.enter);
	await terminal.waitFor(/test\/alarm\.test\.ts · source[\s\S]*2 ┃ calm\(5\)/);
});

test('in a workspace the other packages come by name before the dependencies, and b crosses into them', async () => {
	const terminal = await open(
		{
			...installed,
			'package.json': {name: 'mono', private: true},
			'pnpm-workspace.yaml': "packages: ['apps/*', 'packages/*']",
			'packages/core/package.json': {name: '@acme/core', version: '1.0.0', exports: './src/index.ts'},
			'packages/core/src/index.ts': '/** Keeps things. */ export class Store {\n/** Writes them. */ save(): void {} }',
			'apps/web/package.json': {name: 'web', dependencies: {'@acme/core': 'workspace:*', timing: '2'}},
			'apps/web/node_modules/@acme/core': {link: '../../../../packages/core'},
			'apps/web/cart.ts': "import {Store} from '@acme/core';\n/** To buy. */ export class Cart extends Store {}",
		},
		['apps/web', '--at', 'Cart'],
	);
	await terminal.waitFor('Writes them.');
	expect(paneOn(terminal, 'left')).toMatch(/Cart[\s\S]*▸ @acme\/core 1\.0\.0 *\n ▸ Dependencies/);
	terminal.type('b');
	await terminal.waitFor(/^ @acme\/core › .*Store\n[\s\S]*x subclass Cart/);
});

test("an expression can start with a dependency's export after dep:, and Tab keeps the dep:", async () => {
	const terminal = await open(app);
	terminal.type('/dep: new Clock().st', keys.tab);
	await terminal.waitFor(/^ \/ dep: new Clock\(\)\.stop [\s\S]*Stops it\./);
});

test("an expression can start with a dependency's own name", async () => {
	const terminal = await open(app);
	terminal.type('/timing.');
	await terminal.waitFor(/f debounce[\s\S]*C Clock|C Clock[\s\S]*f debounce/);
	terminal.type('deb', keys.enter);
	await terminal.waitFor(/^ timing › debounce\n/);
});

test('u in a package opened by name lists the uses in the working directory, or says that it has no code', async () => {
	const args = ['timing', '--at', 'debounce'];
	const terminal = docwalkInTerminal(folderWith(app), args);
	await arrivalAt(terminal, 'debounce');
	terminal.type('u');
	await terminal.waitFor(/src\/alarm\.ts[\s\S]*debounce\(100\)/);
	const empty = docwalkInTerminal(folderWith(installed), args, {columns: 160});
	await arrivalAt(empty, 'debounce');
	empty.type('u');
	await empty.waitFor('has no code of your own');
});
