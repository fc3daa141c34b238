import {expect, test} from 'vitest';
import {outlineOf} from '../../../source/model/outline/outline.js';
import {trailTo} from '../../../source/model/outline/trail.js';
import {opened} from '../packages/opened.js';

const drawn = (nodes, depth, indent = '') =>
	nodes.flatMap(node => [indent + node.label, ...(depth > 1 ? drawn(node.children(), depth - 1, `${indent}  `) : [])]);
const outline = ({api}, depth = 2) => drawn(outlineOf(api), depth);

const kit = () =>
	opened(
		{exports: {'.': './dist/index.js', './cors': './dist/cors.js'}},
		{
			'dist/index.d.ts': `
import {Hidden} from './hidden.js';
export interface Options {}
export interface Size {}
export declare const Size: Size;
export * as glue from './glue.js';
export declare class Saw { cut(): Hidden }
export declare function _raw(): void;
export declare function make(): void;
export default function kit(): void;
declare global { var tools: number }`,
			'dist/glue.d.ts': 'export declare function stick(): void;',
			'dist/hidden.d.ts': 'export interface Hidden {}',
			'dist/cors.d.ts': 'export declare function cors(): void;',
		},
	);

test('a package has its default, functions, classes, values, namespaces and types, then other paths, then the rest', () => {
	expect(outline(kit())).toEqual([
		...['kit', 'make', '_raw', 'Saw', '  cut', 'Size', 'glue', '  stick', 'Types', '  Options'],
		...['Globals', '  tools', 'kit/cors', '  cors', 'Not exported', '  Hidden'],
	]);
});

test.each([
	['dist/index.d.ts:Saw#cut', ['Saw', 'cut']],
	['dist/index.d.ts:Options', ['Types', 'Options']],
	['dist/glue.d.ts:stick', ['glue', 'stick']],
	['dist/cors.d.ts:cors', ['kit/cors', 'cors']],
	['dist/hidden.d.ts:Hidden', ['Not exported', 'Hidden']],
])('the row of %s is under %j', (id, labels) => {
	const {api} = kit();
	expect(trailTo(api, outlineOf(api), api.get(id)).map(({label}) => label)).toEqual(labels);
});

test('categories and groups are rows that start open', () => {
	const types = `
/** @category Days */ export declare function addDays(): void;
/** @group Cutting */ export declare function cut(): void;
export declare function other(): void;`;
	const project = opened({}, {'index.d.ts': types});
	expect(outline(project)).toEqual(['Cutting', '  cut', 'Days', '  addDays', 'other']);
	expect(outlineOf(project.api).map(row => row.startsOpen)).toEqual([true, true, undefined]);
});

test('an `export =` namespace is opened out', () => {
	const types = 'export = Kit;\ndeclare namespace Kit { function useSaw(): void; interface Props {} }';
	expect(outline(opened({}, {'index.d.ts': types}))).toEqual(['useSaw', 'Types', '  Props']);
});

test('modules that one file declares are import paths', () => {
	const types = `
declare module 'kit' { export function mount(): void; }
declare module 'kit/store' { export function writable(): void; }
declare function $state(): void;`;
	expect(outline(opened({}, {'index.d.ts': types}))).toEqual([
		'mount',
		'Globals',
		'  $state',
		'kit/store',
		'  writable',
	]);
});

test('many import paths are grouped by folder, and those that repeat the main entry come last', () => {
	const names = Array.from({length: 20}, (_, index) => `add${index}`);
	const declaring = (file, name) => [`${file}.d.ts`, `export declare function ${name}(): void;`];
	const files = Object.fromEntries([
		...names.flatMap(name => ['', 'locale/', 'fp/'].map(folder => declaring(folder + name, name))),
		declaring('locale', 'enUS'),
		['index.d.ts', names.map(name => `export * from './${name}.js';`).join('\n')],
	]);
	const rows = outlineOf(opened({exports: {'.': './index.js', './*': './*.js'}}, files).api).slice(names.length);
	expect(rows.map(({label}) => label)).toEqual(['kit/fp/*', 'kit/locale', 'kit/* (the same, in parts)']);
	expect(drawn(rows[1].children(), 1)).toEqual(['enUS', 'kit/locale/*']);
});

test('a package whose exports cannot be read keeps its tree of files', () => {
	const code = '/** Cuts. */\nfunction cut() {}\n/** Joins. */\nfunction join() {}';
	expect(outline(opened({}, {'index.js': code}))).toEqual(['index', '  cut', '  join']);
});

test('a package that is one value starts with it open, under the name of the package', () => {
	const code = 'function createKit() {}\ncreateKit.prototype.cut = function () {};\nmodule.exports = createKit;';
	expect(outlineOf(opened({}, {'index.js': code}).api)).toMatchObject([{label: 'kit', startsOpen: true}]);
});

test('categories that most of a long list lacks make no groups', () => {
	const plain = Array.from({length: 30}, (_, index) => `export declare function plain${index}(): void;`);
	const types = ['/** @category Days */ export declare function addDays(): void;', ...plain].join('\n');
	expect(outline(opened({}, {'index.d.ts': types})).slice(0, 2)).toEqual(['addDays', 'plain0']);
});

test('an `export =` that lists itself has one row', () => {
	const types = 'declare function kit(): void;\ndeclare namespace kit { export const kit: number }\nexport = kit;';
	expect(outline(opened({}, {'index.d.ts': types}), 1)).toEqual(['kit']);
});
