import {setTimeout as sleep} from 'node:timers/promises';
import {afterEach, expect, test, vi} from 'vitest';
import {memberLines, questionAbout} from '../../checker/ask.js';
import {folderWith, writeTree} from '../../support/folder.js';

afterEach(() => vi.unstubAllEnvs());

const tree = {
	'index.ts':
		"import type {Size} from 'sizes'; import type {Tint} from 'tints'; export type Box = Size & {tint: Tint};",
	'tsconfig.json': {extends: './configs/base.json'},
	'configs/base.json': {},
	'other/sizes.ts': 'export interface Size { depth: number }',
	'node_modules/sizes/package.json': {name: 'sizes', types: 'index.d.ts'},
	'node_modules/sizes/index.d.ts': 'export interface Size { width: number }',
};

/** Opens the folder as a new run of docwalk would, with nothing in memory. */
async function open(root, {isNewRun = true} = {}) {
	if (isNewRun) vi.resetModules();
	const {loadProject} = await import('../../../source/project/load.js');
	const {typesOf} = await import('../../../source/project/types/type-store.js');
	const project = await loadProject([root]);
	return {store: typesOf(project), question: await questionAbout(project, 'Box')};
}

async function answered() {
	vi.stubEnv('DOCWALK_BUILD_ID', 'one build');
	vi.stubEnv('DOCWALK_CACHE_DIR', folderWith());
	const root = folderWith(tree);
	// An answer about a file that was written a moment ago is not kept.
	await sleep(100);
	const {store, question} = await open(root);
	expect(store.peek(question)).toBeUndefined();
	return {root, outcome: await store.ask(question)};
}

test('a later run has the same answer from the disk', async () => {
	const {root, outcome} = await answered();
	const {store, question} = await open(root);
	expect(memberLines(outcome.answer.members)).toEqual(['width: number', 'tint: Tint']);
	expect(store.peek(question)).toEqual(outcome);
});

const changes = [
	["a dependency's file", {'node_modules/sizes/index.d.ts': 'export interface Size { depth: number }'}],
	[
		'a configuration that is extended',
		{'configs/base.json': {compilerOptions: {paths: {sizes: ['../other/sizes.ts']}}}},
	],
	[
		"a dependency's manifest",
		{
			'node_modules/sizes/package.json': {name: 'sizes', types: 'new/index.d.ts'},
			'node_modules/sizes/new/index.d.ts': tree['other/sizes.ts'],
		},
	],
];

test.each(changes)('an answer on disk goes stale with %s', async (_, change) => {
	const {root} = await answered();
	writeTree(root, change);
	const {store, question} = await open(root);
	expect(store.peek(question)).toBeUndefined();
});

test.each(changes)('the running checker sees a change of %s', async (_, change) => {
	const {root} = await answered();
	writeTree(root, change);
	const {store, question} = await open(root, {isNewRun: false});
	expect(memberLines((await store.ask(question)).answer.members)).toEqual(['depth: number', 'tint: Tint']);
});

test('an answer goes stale when a missing dependency is installed', async () => {
	const {root} = await answered();
	writeTree(root, {'node_modules/tints/index.d.ts': 'export interface Tint {}'});
	const {store, question} = await open(root, {isNewRun: false});
	expect((await store.ask(question)).answer.members[1].type.links[0].declaration.package).toBe('tints');
});

test('the results of many declarations come as one answer', async () => {
	const root = folderWith({
		'index.js': 'export const Box = 1;\nexport const size = () => [1];\nexport const same = x => x;',
	});
	vi.stubEnv('DOCWALK_CACHE_DIR', folderWith());
	const {store, question} = await open(root);
	const places = ['Box', 'size', 'same', 'absent'].map((name, index) => ({...question.start, name, line: index + 1}));
	expect(await store.resultTypesOf(places)).toEqual({answer: ['number', 'number[]', undefined, undefined]});
});
