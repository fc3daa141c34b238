import path from 'node:path';
import {describe, expect, test} from 'vitest';
import type {Tree} from '../../support/folder.js';
import {found} from '../found.js';

const documented = '/** Makes one. */\nexport function make() {}\n';
const bare = 'export function make() {}\n';

const under = (folder: string, tree: Tree): Tree =>
	Object.fromEntries(Object.entries(tree).map(([file, content]) => [`${folder}/${file}`, content]));
const installed = (name: string, manifest: object, tree: Tree): Tree =>
	under(`node_modules/${name}`, {'package.json': {name, ...manifest}, ...tree});

describe('the form that is read', () => {
	const manifest = {main: 'dist/cjs/index.js', types: 'dist/types/index.d.ts'};
	const kit = (source: string, types: string) =>
		installed('kit', manifest, {'src/index.ts': source, 'dist/cjs/index.js': bare, 'dist/types/index.d.ts': types});

	test('is the sources where they say as much as the declarations', () => {
		expect(found(kit(documented, documented), ['kit'])).toMatchObject({
			files: ['src/index.ts'],
			entryFiles: ['src/index.ts'],
		});
	});

	test('is the declarations where they say more', () => {
		expect(found(kit(bare, documented), ['kit']).files).toEqual(['dist/types/index.d.ts']);
	});

	test('is @types where that says more, and keeps the name of the package', () => {
		const tree = {
			...installed('@acme/kit', {version: '2.0.0'}, {'index.js': bare}),
			...installed('@types/acme__kit', {}, {'index.d.ts': documented}),
		};
		const input = found(tree, ['@acme/kit']);
		expect(path.basename(input.root)).toBe('acme__kit');
		expect(input.manifest).toMatchObject({name: '@acme/kit', version: '2.0.0'});
	});

	test('is the code where only that is documented, and a licence is no documentation', () => {
		const types = installed('@types/kit', {}, {'index.d.ts': bare});
		const licensed = `/**\n * kit\n * @license MIT\n */\n${bare}`;
		expect(found({...types, ...installed('kit', {}, {'index.js': documented})}, ['kit']).files).toEqual(['index.js']);
		expect(found({...types, ...installed('kit', {}, {'index.js': licensed})}, ['kit']).files).toEqual(['index.d.ts']);
	});

	test('is the code where the declarations were made from its comments', () => {
		const typed = '/**\n * Makes one.\n * @returns {number}\n */\nexport function make() {}';
		expect(found(installed('kit', {}, {'index.js': typed, 'index.d.ts': typed}), ['kit']).files).toEqual(['index.js']);
	});

	test.each([
		[{}, 131],
		[{exports: './index.js'}, 31],
	])('holds the documented modules that only a deep import reaches, if %j allows one', (manifest, count) => {
		const names = Array.from({length: 130}, (_, index) => `part${index}.js`);
		const index = names.slice(0, 30).map(name => `export * from './${name}';`);
		const tree = {...Object.fromEntries(names.map(name => [name, documented])), 'index.js': index.join('\n')};
		expect(found(installed('kit', manifest, tree), ['kit']).files).toHaveLength(count);
	});

	test('holds what the entry point leads to, and no other copy', () => {
		const tree = installed(
			'kit',
			{exports: {import: {types: './esm/index.d.mts'}, require: {types: './cjs/index.d.ts'}}},
			{
				'esm/index.d.mts': '/// <reference path="globals.d.ts" />\nexport * from "./make.mjs";',
				'esm/make.d.mts': documented,
				'esm/globals.d.ts': '',
				'esm/unused.d.mts': '',
				'cjs/index.d.ts': documented,
			},
		);
		expect(found(tree, ['kit']).files).toEqual(['esm/globals.d.ts', 'esm/index.d.mts', 'esm/make.d.mts']);
	});
});

describe('subpaths', () => {
	const exports = {
		'.': './main.js',
		'./extra': './lib/extra.js',
		'./parts/*': './lib/parts/*.js',
		'./package.json': './package.json',
	};
	const tree = installed('kit', {exports}, {'main.js': bare, 'lib/extra.js': bare, 'lib/parts/a.js': bare});

	test('are entries of the whole package, after the main one', () => {
		expect(found(tree, ['kit']).entryFiles).toEqual(['main.js', 'lib/extra.js']);
	});

	test.each([
		['kit/extra', 'lib/extra.js'],
		['kit/parts/a', 'lib/parts/a.js'],
		['kit/lib/extra.js', 'lib/extra.js'],
		['kit/lib/parts', 'a.js'],
	])('%s opens by itself', (specifier, file) => {
		expect(found(tree, [specifier]).files).toEqual([file]);
	});

	test('that do not exist are a wrong call', () => {
		expect(() => found(tree, ['kit/nothing'])).toThrow('kit/nothing: no such file, folder or installed package');
	});
});

test('under pnpm, a facade brings the package that it re-exports, from beside its real folder', () => {
	const tree = {
		'node_modules/kit': {link: '.pnpm/kit@1/node_modules/kit'},
		'node_modules/.pnpm/kit@1/node_modules/core': {link: '../../core@1/node_modules/core'},
		...under('node_modules/.pnpm/kit@1', installed('kit', {}, {'index.d.ts': "export * from 'core';"})),
		...under('node_modules/.pnpm/core@1', installed('core', {}, {'index.d.ts': documented})),
	};
	expect(found(tree, ['kit'])).toMatchObject({
		files: ['core@1/node_modules/core/index.d.ts', 'kit@1/node_modules/kit/index.d.ts'],
		entryFiles: ['kit@1/node_modules/kit/index.d.ts'],
	});
});

test('a path wins over a package of its name', () => {
	expect(found({...installed('kit', {}, {'index.js': bare}), 'kit/own.js': ''}, ['kit']).files).toEqual(['own.js']);
});

test('a folder that is a package has entry points, found among its sources', () => {
	const tree = {'package.json': {name: 'kit', main: 'build/kit.bundle.js'}, 'src/Kit.js': bare, 'src/other.js': ''};
	expect(found(tree).entryFiles).toEqual(['src/Kit.js']);
});

describe("Node's own modules", () => {
	const tree = installed('@types/node', {}, {'fs.d.ts': '', 'fs/promises.d.ts': '', 'os.d.ts': ''});

	test.each(['node:fs', 'fs'])('%s is read from @types/node', name => {
		expect(found(tree, [name]).files).toEqual(['fs.d.ts', 'fs/promises.d.ts']);
	});

	test('say what is missing', () => {
		expect(() => found({}, ['node:fs'])).toThrow('node:fs: needs @types/node');
		expect(() => found(tree, ['node:nothing'])).toThrow('node:nothing: @types/node has no such module');
	});
});
