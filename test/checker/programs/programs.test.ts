import fs from 'node:fs';
import {expect, test} from 'vitest';
import {projectFromSources} from '../../../source/project/from-sources.js';
import {loadProject} from '../../../source/project/load.js';
import {folderWith} from '../../support/folder.js';
import {answerTo, memberLines, projectWith} from '../ask.js';

const files = {
	'src/index.ts': "import type {Size} from 'lib/size'; export type Box = Size & {lid: boolean};",
	'src/lib/size.ts': 'export interface Size { width: number }',
};
const both = ['width: number', 'lid: boolean'];
const membersOfBox = async tree => memberLines((await answerTo(await projectWith(tree), 'Box')).members);

test.each([
	['paths', {paths: {'lib/*': ['./src/lib/*']}}],
	[
		'baseUrl and other options that TypeScript 7 has dropped',
		{baseUrl: 'src', moduleResolution: 'node', target: 'es5'},
	],
	['options that are misspelt or of the wrong type', {paths: {'lib/*': ['./src/lib/*']}, strict: 'yes', modul: 1}],
])("imports follow a tsconfig's %s", async (_, compilerOptions) => {
	expect(await membersOfBox({...files, 'tsconfig.json': {compilerOptions}})).toEqual(both);
});

test('a file falls under the reference that includes it', async () => {
	const app = {compilerOptions: {paths: {'lib/*': ['./src/lib/*']}}, include: ['src']};
	const root = {files: [], references: [{path: './tsconfig.app.json'}]};
	expect(await membersOfBox({...files, 'tsconfig.json': root, 'tsconfig.app.json': app})).toEqual(both);
});

test.each(['{"compilerOptions": {', '{"extends": "absent"}', '[]', '{"extends": "./tsconfig.json"}'])(
	'the broken tsconfig %s, or a missing dependency, costs only what depends on it',
	async text => {
		const code = "import type {Lost} from 'absent'; export type Box = Partial<{lid: boolean; lost: Lost}>;";
		expect(await membersOfBox({'index.ts': code, 'tsconfig.json': text})).toEqual(['lid?: boolean', 'lost?: Lost']);
	},
);

test('nothing is written and no plugin is run, whatever the tsconfig says', async () => {
	const compilerOptions = {incremental: true, outDir: 'out', generateTrace: 'trace', plugins: [{name: './plugin.cjs'}]};
	const project = await projectWith({
		'index.ts': 'export const make = (size: number) => ({size});',
		'plugin.cjs': "require('fs').writeFileSync(__dirname + '/ran', '');",
		'tsconfig.json': {compilerOptions},
	});
	expect((await answerTo(project, 'make(1).size')).type.text).toBe('number');
	expect(fs.readdirSync(project.root).sort()).toEqual(['index.ts', 'plugin.cjs', 'tsconfig.json']);
});

const workspace = {
	'package.json': {workspaces: ['apps/*', 'packages/*']},
	'apps/web/package.json': {name: 'web', dependencies: {'@shop/core': '*'}},
	'apps/web/index.ts': "import {Box} from '@shop/core'; export class Crate extends Box<string> {}",
	'packages/core/package.json': {name: '@shop/core', types: 'dist/index.d.ts'},
	'packages/core/src/index.ts': 'export class Box<Item> { item!: Item }',
	'node_modules/@shop/core': {link: '../../packages/core'},
};

test('a sibling package that has not been built is checked from its sources', async () => {
	const project = await loadProject(['apps/web'], {cwd: folderWith(workspace), cache: false});
	expect(memberLines((await answerTo(project, 'Crate')).members)).toEqual(['item: string']);
});

test('in a monorepo, members lead to the sources of a package even where it is built', async () => {
	const project = await projectWith({
		...workspace,
		'packages/core/dist/index.d.ts': 'export class Box<Item> { item: Item }',
	});
	expect((await answerTo(project, 'Crate')).members[0].declaration.target).toBe('packages/core/src/index.ts:Box#item');
});

test('sources that are not on disk are checked too', async () => {
	const project = projectFromSources({
		'virtual/a.ts': "import {b} from './b'; export const a = {...b, own: 1};",
		'virtual/b.ts': "export const b = {other: ''};",
	});
	expect(memberLines((await answerTo(project, 'a')).members).sort()).toEqual(['other: string', 'own: number']);
});
