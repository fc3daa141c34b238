import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {docwalk, environmentWith} from '../../support/cli.js';
import {folderWith} from '../../support/folder.js';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The native build looks for a binary for this architecture, and finds none. */
const otherMachine = {npm_config_arch: 'riscv64'};

const sources = {
	'shape.js': `/** A shape 😀. */ export class Shape { area(unit = '${'𝒳'.repeat(6000)}') {} }`,
	'box.ts': 'export interface Box<in out T> {\n\tname: string\n\t/** Where. */\n\tin: T\n}',
	'menu.tsx': '/** Lists. */ export const Menu = (props: {dish: string}) => <b>Gin & tonic</b>;',
	'broken.js': 'export function whole() {}\nexport const broken = {{ ] ;\nexport class After {}',
};

function node(args, env) {
	return spawnSync(process.execPath, args, {cwd: repository, env: environmentWith(env), encoding: 'utf8'});
}

test('the simulated machine cannot load the native build', () => {
	expect(node(['-e', "require('tree-sitter')"], otherMachine).stderr).toMatch(/No native build|Cannot find module/);
});

test('the WebAssembly build gives the same model as the native one, on the main thread and in workers', () => {
	const folder = folderWith({...sources, 'long.js': `export class Long {}\n// ${'word '.repeat(300_000)}`});
	fs.cpSync(path.join(repository, 'source/syntax'), path.join(folder, 'syntax'), {recursive: true});
	const native = docwalk(folder, ['-f', 'json']);
	expect(native.stdout).toContain('"name":"Menu"');
	for (const DOCWALK_WORKERS of ['0', '2']) {
		expect(docwalk(folder, ['-f', 'json'], {...otherMachine, DOCWALK_WORKERS})).toEqual(native);
	}
});

test('the synchronous functions stay synchronous on the WebAssembly build', () => {
	const script = `
		const folder = ${JSON.stringify(folderWith(sources))};
		const JsDocMaker = require('docwalk/short-jsdoc');
		console.log(
			require('docwalk').fromSources(${JSON.stringify(sources)}).api.symbols.some(symbol => symbol.name === 'Menu'),
			require('docwalk/coddoc')({directory: folder}).classes.some(symbol => symbol.name === 'Shape'),
			Object.keys(new JsDocMaker().parseFile('// @module garden @class Rose').classes),
		);`;
	expect(node(['-e', script], otherMachine)).toMatchObject({stdout: "true true [ 'garden.Rose' ]\n", stderr: ''});
});

test.each(['0', '2'])('where neither build loads, the error names the machine and no file (%s workers)', workers => {
	const preload = path.join(folderWith({'no-wasm.cjs': 'delete globalThis.WebAssembly;'}), 'no-wasm.cjs');
	const env = {...otherMachine, DOCWALK_WORKERS: workers, NODE_OPTIONS: `--require ${JSON.stringify(preload)}`};
	const {stdout, stderr, status} = docwalk(folderWith(sources), ['-f', 'json'], env);
	expect({stdout, status}).toEqual({stdout: '', status: 2});
	expect(stderr).toMatch(/^docwalk: the parser does not load on \w+-\w+; .*native build: .*WebAssembly build: .*\n$/);
});
