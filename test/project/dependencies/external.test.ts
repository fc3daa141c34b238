import {expect, test} from 'vitest';
import {openExternal} from '../../../source/project/dependencies/external.js';
import {loadProject} from '../../../source/project/load.js';
import {folderWith, type Tree} from '../../support/folder.js';

/** Follows the first link in the type of `used`, which `code` declares. */
async function follow(code: string, installed: Tree, file = 'app.ts') {
	const project = await loadProject([folderWith({[file]: code, ...installed})], {cache: false});
	const link = project.api.symbols.find(symbol => symbol.name === 'used')?.type?.links[0];
	if (!link) throw new Error('the code has no link');
	const open = () => openExternal(project, link, {from: file});
	const {project: opened, symbol} = await open();
	return {open, opened, place: `${opened.name} ${symbol.file} ${symbol.kind} ${opened.api.labelOf(symbol)}`};
}

const kit = {
	'node_modules/kit/package.json': {name: 'kit', types: 'index.d.ts'},
	'node_modules/kit/index.d.ts': "export {Saw as Tool, default} from './saw';\nexport * as parts from './saw';",
	'node_modules/kit/saw.d.ts': 'export class Saw {}\nexport default class Bench {}',
};

test.each([
	["import {Tool} from 'kit'; export let used: Tool;", 'kit saw.d.ts class Saw'],
	["import Mine from 'kit'; export let used: Mine;", 'kit saw.d.ts class Bench'],
	["import * as kit from 'kit'; export let used: kit.parts.Saw;", 'kit saw.d.ts class Saw'],
	["export let used: import('kit/saw').Saw;", 'kit/saw saw.d.ts class Saw'],
])('%s leads to %s', async (code, place) => {
	expect((await follow(code, kit)).place).toBe(place);
});

test('a required name leads to what the package exports whole, or else to its module', async () => {
	const code = "const Router = require('router');\n/** @type {Router} */ exports.used = make();";
	const placeWith = async text => (await follow(code, {'node_modules/router/index.js': text}, 'app.js')).place;
	expect(await placeWith('module.exports = class Router {};')).toBe('router index.js class Router');
	expect(await placeWith('exports.route = function () {};')).toBe('router index.js module index');
});

test('the same package gives the same project again', async () => {
	const {open, opened} = await follow("import {Tool} from 'kit'; export let used: Tool;", kit);
	expect((await open()).project).toBe(opened);
});

test('a type that only @types declares is found there, though the code is better documented', async () => {
	const {place} = await follow("import {Options} from 'web'; export let used: Options;", {
		'node_modules/web/index.js': '/** Serves.\n * At once. */\nmodule.exports = function web() {};',
		'node_modules/@types/web/index.d.ts':
			'declare function web(): void;\ndeclare namespace web { interface Options {} }\nexport = web;',
	});
	expect(place).toBe('web index.d.ts interface web.Options');
});

test('a name that a package passes on is found as a part of that package', async () => {
	const {place} = await follow("import {Blade} from 'shop'; export let used: Blade;", {
		...kit,
		'node_modules/shop/index.d.ts': "export {type Tool as Blade} from 'kit';",
	});
	expect(place).toBe('shop ../kit/saw.d.ts class Saw');
});

test('the copy that is nearest to the file is the one opened', async () => {
	const installed = {...kit, 'web/node_modules/kit/index.d.ts': 'export interface Tool {}'};
	const {place} = await follow("import {Tool} from 'kit'; export let used: Tool;", installed, 'web/app.ts');
	expect(place).toBe('kit index.d.ts interface Tool');
});

test("a module of Node's goes before a package of its name", async () => {
	const {place} = await follow("import {Emitter} from 'events'; export let used: Emitter;", {
		'node_modules/events/index.js': 'export class Emitter {}',
		'node_modules/@types/node/events.d.ts': "declare module 'events' { export class Emitter {} }",
	});
	expect(place).toBe('node:events events.d.ts class Emitter');
});

const libraryIn = (folder: string) => ({
	'node_modules/typescript/package.json': {},
	[`node_modules/${folder}/lib/lib.es5.d.ts`]:
		'interface Date { getTime(): number }\ndeclare var Date: DateConstructor;',
	[`node_modules/${folder}/lib/lib.dom.d.ts`]: 'interface HTMLElement {}',
});

test.each(['typescript', `@typescript/typescript-${process.platform}-${process.arch}`])(
	'a built-in opens from the library in %s',
	async folder => {
		const placeOf = async (name: string) => (await follow(`export let used: ${name};`, libraryIn(folder))).place;
		expect(await placeOf('Date')).toBe('JavaScript built-ins lib.es5.d.ts interface Date');
		expect(await placeOf('HTMLElement')).toBe('Web built-ins lib.dom.d.ts interface HTMLElement');
	},
);

test.each([
	["import {Tool} from 'gone'; export let used: Tool;", 'gone is not installed'],
	["import {Drill} from 'kit'; export let used: Drill;", 'kit has no Drill that can be read'],
	['export let used: Date;', 'TypeScript is not installed here'],
])('%s is refused with "%s"', async (code, message) => {
	await expect(follow(code, kit)).rejects.toThrow(message);
});
