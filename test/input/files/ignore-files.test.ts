import path from 'node:path';
import {expect, test} from 'vitest';
import {loadProject} from '../../../source/project/load.js';
import {folderWith} from '../../support/folder.js';

const code = 'export const a = 1;';

async function filesRead(ignoreFiles, sources: string[], inner = '.') {
	const root = folderWith({'.git/HEAD': '', ...ignoreFiles, ...Object.fromEntries(sources.map(file => [file, code]))});
	return (await loadProject([path.join(root, inner)], {cache: false})).files;
}

test.each(['logs', 'logs/', '**/logs', 'app/logs', 'l*s'])(
	'a nested .gitignore includes again what %s ignores',
	async rule => {
		const ignoreFiles = {'.gitignore': `${rule}\n*.gen.js`, 'app/.gitignore': '!logs'};
		const files = await filesRead(ignoreFiles, ['a.js', 'app/logs/a.js', 'app/logs/a.gen.js', 'app/logs/deep/a.js']);
		expect(files).toEqual(['a.js', 'app/logs/a.js', 'app/logs/deep/a.js']);
	},
);

test('a folder that is included again may have brackets in its path, and may be the one opened', async () => {
	const ignoreFiles = {'.gitignore': 'logs\n*.gen.js', '[id]/.gitignore': '!logs'};
	const sources = ['a.js', 'logs/a.js', '[id]/logs/in/a.js', '[id]/logs/in/a.gen.js'];
	expect(await filesRead(ignoreFiles, sources)).toEqual(['[id]/logs/in/a.js', 'a.js']);
	expect(await filesRead(ignoreFiles, sources, '[id]/logs/in')).toEqual(['a.js']);
});

test('a file cannot be included again while its folder is ignored', async () => {
	const ignoreFiles = {'.gitignore': 'logs', 'app/.gitignore': '!logs/a.js'};
	expect(await filesRead(ignoreFiles, ['a.js', 'app/logs/a.js'])).toEqual(['a.js']);
});

test('a kind of component that cannot be read is named as skipped', async () => {
	const {skipped} = await loadProject([folderWith({'a.js': code, 'Page.astro': '---\n---'})], {cache: false});
	expect(skipped).toEqual([{path: 'Page.astro', reason: 'a kind of component that docwalk does not read'}]);
});

test('naming such a component is an error that gives the reason', async () => {
	const cwd = folderWith({'Page.astro': '---\n---'});
	await expect(loadProject(['Page.astro'], {cwd, cache: false})).rejects.toThrow('a kind of component');
});
