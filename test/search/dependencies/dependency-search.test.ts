import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {cachedExportsOf} from '../../../source/project/dependencies/export-index.js';
import {dependenciesOf} from '../../../source/project/dependencies/list.js';
import {loadProject} from '../../../source/project/load.js';
import {openResult, searchDependencies} from '../../../source/search/dependencies/dependency-search.js';
import {dependencyQueryOf} from '../../../source/search/dependencies/query.js';
import {folderWith, writeTree} from '../../support/folder.js';

async function app() {
	vi.stubEnv('DOCWALK_CACHE_DIR', folderWith());
	onTestFinished(() => void vi.unstubAllEnvs());
	return loadProject([
		folderWith({
			'package.json': {dependencies: {hooks: '1', styles: '1', timing: '1', gone: '1'}},
			'a.ts': 'export function debounceMine() {}',
			'node_modules/hooks/package.json': {name: 'hooks'},
			'node_modules/hooks/index.d.ts': "export function useDebounce(): void;\nexport * as Wait from './wait';",
			'node_modules/hooks/wait.d.ts': 'export class Debouncer { debounceNow(): void }',
			'node_modules/styles/package.json': {name: 'styles', main: 'a.css'},
			'node_modules/timing/package.json': {name: 'timing', exports: {'.': './index.js', './rate': './rate.js'}},
			'node_modules/timing/index.d.ts':
				'declare function debounceInside(): void;\nexport declare const now: number;\nexport {};',
			'node_modules/timing/rate.d.ts': '/** Waits for a pause. Then runs. */\nexport function debounce(): void;',
		}),
	]);
}

const rowsOf = ({results}) => results.map(({label, specifier}) => `${label} ${specifier}`);

test.each([
	['dep: debounce', 'debounce'],
	['class: DEP:saw', 'class:  saw'],
	['dep:', ''],
	['deep: a', undefined],
	['Dep::a', undefined],
])('the query "%s" asks the dependencies for %j', (typed, rest) => {
	expect(dependencyQueryOf(typed)).toBe(rest);
});

test('only exports of dependencies are found, and they arrive package by package', async () => {
	const partial: unknown[] = [];
	const onPartial = each => partial.push([each.reading, each.results.length]);
	const found = await searchDependencies(await app(), 'debounce', {onPartial});
	expect(partial).toEqual([
		['hooks', 0],
		['styles', 2],
		['timing', 2],
	]);
	expect(rowsOf(found)).toEqual(['debounce timing/rate', 'Wait.Debouncer hooks', 'useDebounce hooks']);
	expect(found).toMatchObject({done: 3, total: 3, problems: []});
	expect(found.results[0].summary).toBe('Waits for a pause.');
});

test('a search that is aborted does not spoil the next, and filters still narrow it', async () => {
	const project = await app();
	const stopping = new AbortController();
	const first = searchDependencies(project, 'deb', {signal: stopping.signal});
	stopping.abort();
	await expect(first).rejects.toThrow(/abort/);
	expect(rowsOf(await searchDependencies(project, 'class: deb'))).toEqual(['Wait.Debouncer hooks']);
});

test('a result opens at its symbol', async () => {
	const project = await app();
	const {results} = await searchDependencies(project, 'debounce');
	const opened = await openResult(project, results[0]);
	expect([opened.project.name, opened.symbol.id]).toEqual(['timing', 'rate.d.ts:debounce']);
});

test('the index is cached until the package is installed anew', async () => {
	const project = await app();
	const [, hooks] = dependenciesOf(project).packages;
	await searchDependencies(project, 'debounce');
	expect(cachedExportsOf(project, hooks)).toContainEqual(expect.objectContaining({label: 'useDebounce'}));
	fs.rmSync(path.join(hooks.folder, 'package.json'));
	writeTree(hooks.folder, {'package.json': {name: 'hooks', version: '2.0.0'}});
	expect(cachedExportsOf(project, hooks)).toBeUndefined();
});
