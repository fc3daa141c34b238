import {expect, test} from 'vitest';
import {ConfigFiles} from '../../../source/input/imports/config-files.js';
import {ModuleResolver} from '../../../source/input/imports/module-resolver.js';
import {FileLister} from '../../../source/input/packages/file-lister.js';
import {subpathResolver} from '../../../source/input/packages/subpath-resolver.js';
import {folderWith} from '../../support/folder.js';

const stems = ['index', 'a', 'b/index', 'b/c', 'deep/c', 'new/index', 'd/main'];
const files = Object.fromEntries(stems.flatMap(stem => ['js', 'd.ts', 'mjs'].map(end => [`${stem}.${end}`, ''])));
const subpaths = ['.', './a', './a.js', './b', './b/c', './b/c.js', './d', './none'];

test.each([
	{},
	{exports: './a.js'},
	{exports: {import: './index.mjs', default: './index.js'}},
	{exports: {'./*': './*.js', './b/*': './deep/*.js', './*.js': './*.js', './a': null}},
	{exports: {'.': {'types@>=5': './new/index.d.ts', 'types@<5': './a.d.ts', default: './index.js'}}},
	{exports: {'./a': [{browser: './b/c.js'}, './a.js'], './b': './b/c.js'}},
	{typesVersions: {'*': {a: ['new/index.d.ts']}}},
])('the subpaths of %j resolve as any import does', manifest => {
	const folder = folderWith({...files, 'package.json': manifest, 'd/package.json': {main: 'main.js'}});
	const resolver = new ModuleResolver(new ConfigFiles());
	const resolve = subpathResolver(folder, manifest, {resolver, lister: new FileLister()});
	for (const target of ['types', 'code'] as const) {
		const expected = subpaths.map(subpath => resolver.resolveEntry(folder, subpath, target));
		expect(expected.some(Boolean)).toBe(true);
		expect(subpaths.map(subpath => resolve(subpath, target))).toEqual(expected);
	}
});
