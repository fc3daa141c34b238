import {expect, test} from 'vitest';
import {importLinesOf} from '../../../source/model/packages/import-lines.js';
import {exportedAs, rankOf} from '../../../source/model/packages/public-api.js';
import {loadProjectSync} from '../../../source/project/load-sync.js';
import {lookUp} from '../../../source/search/look-up.js';
import {folderWith} from '../../support/folder.js';
import {opened} from './opened.js';

const linesOf = ({api}, id: string) => importLinesOf(api, api.get(id)).map(line => line.text);

const kit = () =>
	opened(
		{exports: {'.': './index.js', './all': './all.js', './cors': './cors/index.js', './old': './old.js'}},
		{
			'index.d.ts': `
				export {cut as slice} from './cut.js';
				export * as glue from './glue.js';
				export interface Options {depth: number}
				export interface Size {}
				export declare const Size: Size;
				declare const _default: {version: string};
				export default _default;`,
			'cut.d.ts': 'export declare function cut(): void;\nexport declare function sharpen(): void;',
			'glue.d.ts': 'export declare function stick(): void;',
			'all.d.ts': "export * from './cors/index.js';\nexport {cut} from './cut.js';",
			'cors/index.d.ts': 'export declare function cors(): void;',
			'old.d.ts': 'export declare function slice(): void;',
		},
	);

test.each([
	['cut.d.ts:cut', ["import {slice} from 'kit'", "import {cut} from 'kit/all'"]],
	['cors/index.d.ts:cors', ["import {cors} from 'kit/cors'", "import {cors} from 'kit/all'"]],
	['glue.d.ts:stick', ["import {glue} from 'kit'"]],
	['index.d.ts:Options', ["import type {Options} from 'kit'"]],
	['index.d.ts:Options#depth', ["import type {Options} from 'kit'"]],
	['index.d.ts:Size', ["import {Size} from 'kit'"]],
	['index.d.ts:index', ["import kit from 'kit'"]],
	['cors/index.d.ts', ["import * as cors from 'kit/cors'"]],
	['cut.d.ts:sharpen', []],
])('%s is imported by %j: the main entry first, then its home', (id, lines) => {
	expect(linesOf(kit(), id)).toEqual(lines);
});

test("a folder's import path is preferred to that of a file in it", () => {
	const files = {
		'pg/index.d.ts': "export * from './table.js';",
		'pg/table.d.ts': 'export declare function table(): void;',
	};
	const project = opened({exports: {'./pg': './pg/index.js', './pg/table': './pg/table.js'}}, files);
	expect(linesOf(project, 'pg/table.d.ts:table')).toEqual([
		"import {table} from 'kit/pg'",
		"import {table} from 'kit/pg/table'",
	]);
});

test("a name means the main entry's export, then another entry's", () => {
	const {api} = kit();
	expect(exportedAs(api, 'slice').map(({id}) => id)).toEqual(['cut.d.ts:cut']);
	expect(exportedAs(api, 'cors').map(({id}) => id)).toEqual(['cors/index.d.ts:cors']);
	const ids = ['index.d.ts:Options#depth', 'old.d.ts:slice', 'cut.d.ts:sharpen'];
	expect(ids.map(id => rankOf(api, api.get(id)))).toEqual([0, 1, 2]);
});

test('an id in a JavaScript file finds the same symbol in its declarations', () => {
	expect(lookUp(kit().api, 'cut.js:sharpen').map(({id}) => id)).toEqual(['cut.d.ts:sharpen']);
});

test('a comment about a part of the exported value does not make that part the default export', () => {
	const code = '/** @namespace Kit */\nvar Kit = {};\n\n/** @namespace Kit.Types */\n\nmodule.exports = Kit;';
	expect(exportedAs(opened({}, {'index.js': code}).api, 'default').map(({name}) => name)).toEqual(['Kit']);
});

test('the members of an `export =` value are imported by name, and from a path of their own', () => {
	const project = opened(
		{},
		{
			'index.d.ts':
				'export = _;\ndeclare const _: _.Static;\ndeclare namespace _ { interface Static { debounce(): void } }',
			'debounce.d.ts': "import {debounce} from './index';\nexport = debounce;",
		},
	);
	expect(linesOf(project, 'index.d.ts:_.Static#debounce')).toEqual([
		"import {debounce} from 'kit'",
		"import debounce from 'kit/debounce'",
	]);
});

test('a folder has import lines if its package.json names entry points, even before it is built', () => {
	const sources = {'src/index.ts': 'export function make() {}', 'src/tools/saw.ts': 'export class Saw {}'};
	const folder = manifest => loadProjectSync([folderWith({'package.json': manifest, ...sources})], {cache: false});
	const library = folder({name: 'kit', exports: {'.': './dist/index.js', './tools/*': './dist/tools/*.js'}});
	expect(linesOf(library, 'src/index.ts:make')).toEqual(["import {make} from 'kit'"]);
	expect(linesOf(library, 'src/tools/saw.ts:Saw')).toEqual(["import {Saw} from 'kit/tools/saw'"]);
	expect(linesOf(folder({name: 'app'}), 'src/index.ts:make')).toEqual([]);
});

test.each([
	['declare const plugin: () => void;\nexport default plugin;', "import relativeTime from 'kit/relative-time'"],
	['export {};', "import 'kit/relative-time'"],
])('a member that another import path adds has the import of that path', (exports, line) => {
	const plugin = `${exports}\ndeclare module 'kit' { interface Day { fromNow(): string } }`;
	const project = opened({}, {'index.d.ts': 'export interface Day {}', 'relative-time.d.ts': plugin});
	expect(linesOf(project, 'index.d.ts:Day#fromNow')).toEqual([line]);
});

test("a JavaScript module's @typedef can be imported as a type", () => {
	const project = opened({}, {'index.js': '/** @typedef {string} Name */\nexport function greet() {}'});
	expect(linesOf(project, 'index.js:Name')).toEqual(["import type {Name} from 'kit'"]);
});

test.each([
	['declare function _enum(): void;\nexport {_enum as enum};', "import * as kit from 'kit'", 'kit.enum'],
	['declare namespace e { var static: number }\nexport = e;', "import kit from 'kit'", 'kit.static'],
])('an export named by a reserved word is reached through the whole module', (types, text, usage) => {
	const {api} = opened({}, {'index.d.ts': types});
	expect(importLinesOf(api, exportedAs(api, usage.slice('kit.'.length))[0])).toMatchObject([{text, usage}]);
});
