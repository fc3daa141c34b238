import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {found} from '../found.js';
import {installed, under} from './installed.js';

const documented = '/** Makes one. */\nexport function make() {}\n';
const bare = 'export function make() {}\n';

/** Each import path, with the file that is read for it. */
const pathsOf = (tree, name = 'kit') => found(tree, [name]).entryPoints?.map(each => `${each.specifier} ${each.file}`);

describe('the form that is read', () => {
	const manifest = {main: 'dist/cjs/index.js', types: 'dist/types/index.d.ts'};
	const kit = (source: string, types: string) =>
		installed('kit', manifest, {'src/index.ts': source, 'dist/cjs/index.js': bare, 'dist/types/index.d.ts': types});

	test('is the sources where they hold the whole API', () => {
		expect(pathsOf(kit(documented, documented))).toEqual(['kit src/index.ts']);
	});

	test.each([
		['say more', bare, documented],
		['export more', documented, `${documented}export const extra: number;`],
		['are whole and the sources lack a file', `${documented}export {a} from './gone';`, documented],
		["are whole and the sources use a build's alias", `import {a} from '@app/a';\n${documented}`, documented],
	])('is the published types where they %s', (_, source, types) => {
		expect(found(kit(source, types), ['kit']).files).toEqual(['dist/types/index.d.ts']);
	});

	test('is @types however well the code is documented, under the name of the package', () => {
		const tree = {
			...installed('@acme/kit', {version: '2.0.0'}, {'index.js': documented}),
			...installed('@types/acme__kit', {}, {'index.d.ts': bare}),
		};
		const input = found(tree, ['@acme/kit']);
		expect([path.basename(input.root), ...input.files]).toEqual(['acme__kit', 'index.d.ts']);
		expect(input.manifest).toMatchObject({name: '@acme/kit', version: '2.0.0'});
		expect(pathsOf(tree, '@types/acme__kit')).toEqual(['@acme/kit index.d.ts']);
	});

	test('is the code where the declarations were made from its comments', () => {
		const typed = '/**\n * Makes one.\n * @returns {number}\n */\nexport function make() {}';
		expect(found(installed('kit', {}, {'index.js': typed, 'index.d.ts': typed}), ['kit']).files).toEqual(['index.js']);
	});

	test('is the code of a package with no types, with all of its src', () => {
		const tree = {'build/kit.js': bare, 'src/Kit.js': bare, 'src/typedefs.js': '/** @typedef {string} Name */'};
		const input = found(installed('kit', {main: 'build/kit.js'}, tree), ['kit']);
		expect(input.files).toEqual(['src/Kit.js', 'src/typedefs.js']);
	});

	test.each([
		['/** @param {number} size */', 'src/kit.js'],
		['/** Makes one. */', 'types/kit.d.ts'],
	])('is, for global types and sources with %s, %s', (comment, file) => {
		const tree = {
			'src/kit.js': `${comment}\nexports.make = function (size) {};`,
			'types/kit.d.ts': 'declare namespace Kit {\n/** Makes one. */\nfunction make(size: number): void;\n}',
		};
		expect(found(installed('kit', {main: 'src/kit.js', types: 'types/kit.d.ts'}, tree), ['kit']).files).toEqual([file]);
	});

	test('is not the bundle too, where one of the files imports that', () => {
		const manifest = {exports: {'.': './build/kit.js', './demo': './demo.js'}};
		const tree = {'build/kit.js': bare, 'src/Kit.js': bare, 'demo.js': "import './build/kit.js';"};
		expect(found(installed('kit', manifest, tree), ['kit']).files).toEqual(['demo.js', 'src/Kit.js']);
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

describe('import paths', () => {
	const exports = {
		'.': './main.js',
		'./extra': './lib/extra.js',
		'./parts/*': './lib/parts/*.js',
		'./parts/secret': null,
		'./package.json': './package.json',
	};
	const files = {'main.js': bare, 'lib/extra.js': bare, 'lib/parts/a.js': bare, 'lib/parts/secret.js': bare};
	const tree = installed('kit', {exports}, files);

	test('are all that exports lists or matches, but not what it hides', () => {
		expect(pathsOf(tree)).toEqual(['kit main.js', 'kit/extra lib/extra.js', 'kit/parts/a lib/parts/a.js']);
	});

	test('keep their extension where the pattern does, and are typed by @types', () => {
		const manifest = {exports: {'.': './index.js', './addons/*': './examples/*'}};
		const both = {
			...installed('kit', manifest, {'index.js': bare, 'examples/orbit.js': bare, 'examples/untyped.js': bare}),
			...installed('@types/kit', manifest, {'index.d.ts': bare, 'examples/orbit.d.ts': bare}),
		};
		expect(pathsOf(both)).toEqual(['kit index.d.ts', 'kit/addons/orbit.js examples/orbit.d.ts']);
	});

	test('that have no types in a typed package are named as left out', () => {
		const typed = installed('kit', {exports}, {...files, 'main.d.ts': bare});
		expect(found(typed, ['kit']).skipped).toEqual([{path: 'lib/extra.js', reason: 'no types; open it as kit/extra'}]);
	});

	test('need no main entry', () => {
		expect(pathsOf(installed('kit', {exports: {'./a': './a.js'}}, {'a.d.ts': bare}))).toEqual(['kit/a a.d.ts']);
	});

	test('are, with no exports, the typed files beside the main entry, but not its pieces or its copies', () => {
		const stems = ['lib/index', 'lib/piece', 'plugin/time', 'locale/index', 'esm/index', 'esm/plugin/time'];
		const shipped = Object.fromEntries(stems.flatMap(stem => ['js', 'd.ts'].map(end => [`${stem}.${end}`, bare])));
		const more = {'lib/index.d.ts': "export * from './piece';", 'only-types.d.ts': bare};
		expect(pathsOf(installed('kit', {main: 'lib/index.js'}, {...shipped, ...more}))).toEqual([
			'kit lib/index.d.ts',
			'kit/locale locale/index.d.ts',
			'kit/plugin/time plugin/time.d.ts',
		]);
	});

	test("leave out a file that only the main entry's code imports", () => {
		const stems = ['built/index', 'built/parser', 'built/extra'];
		const shipped = Object.fromEntries(stems.flatMap(stem => ['js', 'd.ts'].map(end => [`${stem}.${end}`, bare])));
		const files = {...shipped, 'built/index.js': "require('./parser');"};
		expect(pathsOf(installed('kit', {main: 'built/index.js'}, files))).toEqual([
			'kit built/index.d.ts',
			'kit/built/extra built/extra.d.ts',
		]);
	});

	test('follow typesVersions', () => {
		const manifest = {types: 'index.d.ts', typesVersions: {'*': {'*': ['typed/*']}}};
		const shipped = {'index.js': bare, 'a.js': bare, 'typed/index.d.ts': bare, 'typed/a.d.ts': bare};
		expect(pathsOf(installed('kit', manifest, shipped))).toEqual(['kit typed/index.d.ts', 'kit/a typed/a.d.ts']);
	});

	test('include the modules that a global file declares', () => {
		const types = "declare module 'kit' {}\ndeclare module 'kit/store' {}\ndeclare module '*.kit' {}";
		expect(pathsOf(installed('kit', {}, {'index.d.ts': types}))).toEqual(['kit index.d.ts', 'kit/store index.d.ts']);
	});

	test.each([
		['kit/extra', 'lib/extra.js'],
		['kit/parts/a', 'lib/parts/a.js'],
		['kit/lib/extra.js', 'lib/extra.js'],
		['kit/lib/parts', 'a.js'],
	])('%s opens by itself', (specifier, file) => {
		expect(found(tree, [specifier]).files[0]).toEqual(file);
	});

	test('that do not exist get the nearest that does', () => {
		expect(() => found(tree, ['kit/exta'])).toThrow('kit/exta: kit has no such import path; did you mean kit/extra?');
		expect(() => found(tree, ['kit/nothing'])).toThrow('"docwalk kit" lists them');
	});
});

describe('other packages', () => {
	test('that are re-exported are read, under pnpm from beside the real folder', () => {
		const tree = {
			'node_modules/kit': {link: '.pnpm/kit@1/node_modules/kit'},
			'node_modules/.pnpm/kit@1/node_modules/core': {link: '../../core@1/node_modules/core'},
			...under('node_modules/.pnpm/kit@1', installed('kit', {}, {'index.d.ts': "export * from 'core';"})),
			...under('node_modules/.pnpm/core@1', installed('core', {}, {'index.d.ts': documented})),
		};
		expect(found(tree, ['kit']).files).toEqual([
			'core@1/node_modules/core/index.d.ts',
			'kit@1/node_modules/kit/index.d.ts',
		]);
	});

	test.each([
		["export {Base} from 'other';", ['../other/index.d.ts']],
		["import {Base} from 'other';\nexport {Base};", ['../other/index.d.ts']],
		["import * as core from 'kit-core';\nexport interface Own extends core.Base {}", ['../kit-core/index.d.ts']],
		["import {Base} from 'other';\nexport interface Own extends Base {}", []],
		["import {Base} from 'kit-core';\nexport const own: Base;", []],
	])('%s reads %j as well', (types, others) => {
		const base = {'index.d.ts': 'export interface Base {}'};
		const tree = {
			...installed('kit', {}, {'index.d.ts': types}),
			...installed('other', {}, base),
			...installed('kit-core', {}, base),
		};
		expect(found(tree, ['kit']).files).toEqual([...others, 'index.d.ts']);
	});
});

test('a path wins over a package of its name', () => {
	expect(found({...installed('kit', {}, {'index.js': bare}), 'kit/own.js': ''}, ['kit']).files).toEqual(['own.js']);
});

test.each([
	['recat', 'did you mean react? Or "docwalk npm:recat" fetches it'],
	['react-query', 'did you mean @tanstack/react-query?'],
	['zod', 'zod: no such file, folder or installed package; "docwalk npm:zod" fetches it'],
	['./gone', /installed package$/],
])('%s, which is not installed, gets a hint if there is one', (name, message) => {
	const tree = {...installed('react', {}, {}), ...installed('@tanstack/react-query', {}, {})};
	expect(() => found(tree, [name])).toThrow(message);
});

describe("Node's own modules", () => {
	const declares = (...names) => names.map(name => `declare module "${name}" {}`).join('\n');
	const tree = installed(
		'@types/node',
		{},
		{
			'fs.d.ts': declares('fs'),
			'fs/promises.d.ts': declares('fs/promises'),
			'path.d.ts': declares('path', 'node:path/posix'),
		},
	);

	test.each(['node:fs', 'fs'])('%s is read from @types/node', name => {
		expect(pathsOf(tree, name)).toEqual(['node:fs fs.d.ts', 'node:fs/promises fs/promises.d.ts']);
	});

	test("may be declared in another's file", () => {
		expect(pathsOf(tree, 'node:path/posix')).toEqual(['node:path/posix path.d.ts']);
	});

	test('bring the modules and the globals that they export again', () => {
		const files = {
			'path.d.ts': declares('path'),
			'path/posix.d.ts': 'declare module "path/posix" {\nimport path = require("path");\nexport = path.posix;\n}',
			'timers.d.ts': 'declare module "timers" {\nimport wait = globalThis.wait;\nexport {wait};\n}',
			'globals.d.ts': 'export {};\ndeclare global { function wait(): void }',
		};
		const filesOf = name => found(installed('@types/node', {}, files), [name]).files;
		expect(filesOf('node:path/posix')).toEqual(['path.d.ts', 'path/posix.d.ts']);
		expect(filesOf('node:timers')).toEqual(['globals.d.ts', 'timers.d.ts']);
	});

	test('say what is missing', () => {
		expect(() => found({}, ['node:fs'])).toThrow('node:fs: needs @types/node');
		expect(() => found(tree, ['node:pth'])).toThrow(
			'node:pth: @types/node has no such module; did you mean node:path?',
		);
	});
});

test.each(['utf8', 'utf16le'] as const)('imports with accents are followed in %s', encoding => {
	const mark = encoding === 'utf8' ? '' : '\uFEFF';
	const index = Buffer.from(`${mark}/** Größe. */\r\nexport * from './größe.js';`, encoding);
	const tree = installed('kit', {exports: './index.js'}, {'index.d.ts': index, 'größe.d.ts': bare});
	expect(found(tree, ['kit']).files).toEqual(['größe.d.ts', 'index.d.ts']);
});

test('a package with hostile text is still found, and a malformed exports map leaves its files readable', () => {
	const hostile = [
		'import {'.repeat(20_000),
		'export '.repeat(20_000),
		'/* '.repeat(20_000),
		'class A extends '.repeat(5000),
	];
	const files = Object.fromEntries(hostile.map((text, index) => [`part${index}.d.ts`, text]));
	expect(found(installed('kit', {}, {...files, 'index.d.ts': bare}), ['kit']).files).toContain('index.d.ts');
	const malformed = installed('kit', {exports: {'.': 3, import: './a.js'}}, {'a.js': bare});
	expect(found(malformed, ['kit']).files).toEqual(['a.js']);
});
