import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {describe, expect, test} from 'vitest';
import * as everything from '../../source/library/index.js';
import {folderWith} from '../support/folder.js';

const library = {...everything};
const {format, fromSources, load, lookUp, search, UsageError} = library;

const sources = {
	'vessel.ts': `
		export interface Holder { fill(): void }
		/** Holds a drink. */
		export class Vessel implements Holder { fill() {} tip() {} private leak() {} }`,
	'cup.ts': `
		import {Vessel} from './vessel.js';
		export class Cup extends Vessel { fill() {} }
		export class Mug extends Cup {}
		export function wash(cup: Cup): Cup {}`,
};

describe('load', () => {
	const filesOf = async (input, options?) => (await load(input, {cache: false, ...options})).files;

	test('takes a path, a URL, a package name or several', async () => {
		const cwd = folderWith({
			...sources,
			'node_modules/tray/package.json': {name: 'tray', main: 'tray.js'},
			'node_modules/tray/tray.js': 'exports.carry = () => {};',
		});
		expect(await filesOf(cwd)).toEqual(['cup.ts', 'vessel.ts']);
		expect(await filesOf(pathToFileURL(path.join(cwd, 'cup.ts')))).toEqual(['cup.ts']);
		expect(await filesOf('tray', {cwd})).toEqual(['tray.js']);
		expect(await filesOf(['vessel.ts', 'cup.ts'], {cwd})).toEqual(['cup.ts', 'vessel.ts']);
	});

	test('is narrowed by pattern and exclude', async () => {
		const folder = folderWith(sources);
		expect(await filesOf(folder, {pattern: /^cup/})).toEqual(['cup.ts']);
		expect(await filesOf(folder, {exclude: ['cup.*']})).toEqual(['vessel.ts']);
	});

	test.each([
		[undefined, {}, 'load takes a path or a package name'],
		[[], {}, 'load takes a path or a package name'],
		['no-such-thing', {}, 'no-such-thing: no such file, folder or installed package'],
		['.', {exclude: '*.js'}, 'the option "exclude" must be an array of globs'],
		['.', {pattern: 'cup'}, 'the option "pattern" must be a RegExp'],
		['.', {dialect: 'long'}, 'the option "dialect" must be auto, short or jsdoc'],
		['.', {plugins: {name: 'one'}}, 'the option "plugins" must be an array of plugins'],
	])('refuses %j with %j', async (input, options, message) => {
		const error = await load(input, {cwd: folderWith(), ...options}).catch(thrown => thrown);
		expect(error).toBeInstanceOf(UsageError);
		expect(error.message).toContain(message);
	});
});

describe('fromSources', () => {
	test('links files however their paths are spelt', () => {
		const {api, files, readSource} = fromSources({
			'./tea/vessel.ts': sources['vessel.ts'],
			'tea\\cup.ts': sources['cup.ts'],
		});
		expect(files).toEqual(['tea/cup.ts', 'tea/vessel.ts']);
		expect(readSource('tea/cup.ts')).toBe(sources['cup.ts']);
		expect(lookUp(api, 'Cup')[0].extends[0].links[0].target).toBe('tea/vessel.ts:Vessel');
	});

	test.each(['class Cup {}', new Map(), {'cup.js': Buffer.from('')}])('refuses %j', given => {
		expect(() => fromSources(given)).toThrow(UsageError);
	});
});

describe('a query', () => {
	const {api} = fromSources(sources);
	const named = name => lookUp(api, name)[0];
	const labels = symbols => symbols.map(symbol => api.labelOf(symbol));

	test.each([
		['basesOf', 'Mug', ['Cup']],
		['ancestorsOf', 'Mug', ['Cup', 'Vessel', 'Holder']],
		['subclassesOf', 'Vessel', ['Cup']],
		['descendantsOf', 'Vessel', ['Cup', 'Mug']],
		['overriddenMembersOf', 'Cup#fill', ['Vessel#fill']],
		['overridersOf', 'Holder#fill', ['Vessel#fill']],
	])('%s(%s) gives a list that the caller may change', (query, name, expected) => {
		expect(labels(library[query](api, named(name)).splice(0))).toEqual(expected);
		expect(labels(library[query](api, named(name)))).toEqual(expected);
	});

	test('groups inherited members and references', () => {
		const inherited = library.inheritedMembersOf(api, named('Mug'));
		expect(inherited.map(({members}) => labels(members))).toEqual([['Cup#fill'], ['Vessel#tip', 'Vessel#leak']]);
		expect(
			library.referencesTo(api, named('Cup')).map(({relation, symbols}) => [relation, ...labels(symbols)]),
		).toEqual([
			['returns', 'wash'],
			['accepts', 'wash'],
		]);
	});

	test('searches by name and by signature', () => {
		expect(search(api, 'leak')[0]).toMatchObject({label: 'Vessel#leak', matched: [7, 8, 9, 10]});
		expect(search(api, 'leak', {includePrivate: false})).toEqual([]);
		expect(search(api, 'fill', {limit: 2})).toHaveLength(2);
		expect(search(api, 'Cup -> Cup')[0].label).toBe('wash');
	});

	test('says so when it is given a project for an api, or a name for a symbol', () => {
		expect(() => search(fromSources(sources), 'cup')).toThrow("a query takes a project's `api` first");
		expect(() => library.basesOf(api, 'Cup')).toThrow('a query takes a symbol');
	});
});

describe('format', () => {
	const project = fromSources(sources);

	test.each(['markdown', 'html', 'ast', 'tree'])('writes %s', async name => {
		expect(await format(project, name)).toContain('Holds a drink.');
	});

	test('writes the model as json', async () => {
		expect(JSON.parse(await format(project, 'json'))).toEqual(project.api.model);
	});

	test('leaves out private symbols unless asked', async () => {
		expect(await format(project, 'markdown')).not.toContain('**leak**');
		expect(await format(project, 'markdown', {includePrivate: true})).toContain('**leak**');
	});

	test('lists the formats when it is given none of them', async () => {
		await expect(format(project, 'pdf')).rejects.toThrow('no formatter "pdf": use json, markdown, html, ast, tree');
	});
});
