import {expect, test} from 'vitest';
import {outlineOf} from '../../../source/model/outline/outline.js';
import {trailTo} from '../../../source/model/outline/trail.js';
import {importLinesOf} from '../../../source/model/packages/import-lines.js';
import {loadProject} from '../../../source/project/load.js';
import {folderWith} from '../../support/folder.js';

const monorepo = {
	'package.json': {workspaces: ['apps/*', 'packages/*']},
	'scripts/release.js': 'export function release() {}',
	'apps/web/package.json': {name: 'web'},
	'apps/web/page.ts': 'export function page() {}',
	'packages/core/package.json': {name: '@acme/core', exports: {'.': './dist/index.js', './oil': './dist/oil.js'}},
	'packages/core/src/index.ts': "export {Saw} from './saw.js';",
	'packages/core/src/saw.ts': 'export class Saw {}\nexport function sharpen() {}',
	'packages/core/src/oil.ts': 'export function oil() {}',
	'packages/config/package.json': {name: '@acme/config'},
};

const labelsOf = nodes => nodes.map(({label}) => label);

test("a monorepo's tree has its own code, then each package by name with its public API first", async () => {
	const {api, entries} = await loadProject([folderWith(monorepo)], {cache: false});
	const roots = outlineOf(api, {entries});
	expect(roots.map(root => [root.label, ...labelsOf(root.children())])).toEqual([
		['scripts/', 'release'],
		['@acme/core', 'Saw', '@acme/core/oil', 'src/'],
		['web', 'page'],
	]);
	const [saw, sharpen] = ['Saw', 'sharpen'].map(name => api.get(`packages/core/src/saw.ts:${name}`));
	expect(importLinesOf(api, saw)[0].text).toBe("import {Saw} from '@acme/core'");
	expect(labelsOf(trailTo(api, roots, saw))).toEqual(['@acme/core', 'Saw']);
	expect(labelsOf(trailTo(api, roots, sharpen))).toEqual(['@acme/core', 'src/', 'saw', 'sharpen']);
});

test('a folder with dependencies and no sources opens, unless none is installed', async () => {
	const manifest = {'package.json': {dependencies: {kit: '1'}}};
	const {api, files} = await loadProject([folderWith({...manifest, 'node_modules/kit/index.js': ''})], {cache: false});
	expect([files, outlineOf(api)]).toEqual([[], []]);
	await expect(loadProject([folderWith(manifest)])).rejects.toThrow('no JavaScript or TypeScript source files');
	await expect(loadProject([folderWith({...manifest, '.pnp.cjs': ''})])).rejects.toThrow("Yarn Plug'n'Play");
});
