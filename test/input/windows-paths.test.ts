// The path logic with Windows' rules in place of this system's. Nothing here touches a disk.
import {expect, test, vi} from 'vitest';
import {foldersUpFrom, isInside, relativePath} from '../../source/input/files/file-names.js';
import {filtersFor} from '../../source/input/files/filters.js';
import {ConfigFiles} from '../../source/input/imports/config-files.js';
import {importResolverFor} from '../../source/input/imports/import-resolver.js';
import {isInstalledPath} from '../../source/input/imports/specifiers.js';

vi.mock('node:path', async original => {
	const {win32} = await original<typeof import('node:path')>();
	return {...win32, default: win32};
});

test('relative paths have slashes, and another drive is outside', () => {
	expect(relativePath('C:\\app', 'C:\\app\\src\\a.ts')).toBe('src/a.ts');
	expect(relativePath('C:\\', 'C:\\a.ts')).toBe('a.ts');
	expect(['c:\\APP\\a.ts', 'C:\\apple\\a.ts', 'D:\\app\\a.ts'].map(file => isInside('C:\\app', file))).toEqual([
		true,
		false,
		false,
	]);
	expect([...foldersUpFrom('\\\\host\\share\\app')]).toEqual(['\\\\host\\share\\app', '\\\\host\\share\\']);
	expect(isInstalledPath('C:\\app\\node_modules\\kit')).toBe(true);
});

test.each(['old', 'src/old', 'src\\old', '.\\src\\old\\', 'C:\\app\\src\\old'])(
	'--exclude %s leaves out that folder',
	glob => {
		const {isExcluded} = filtersFor('C:\\app', {cwd: 'C:\\app', exclude: [glob]});
		expect(['C:\\app\\src\\old\\a.ts', 'C:\\app\\src\\a.ts'].map(isExcluded)).toEqual([true, false]);
	},
);

test.each([
	['./lib/a.js', 'src/lib/a.ts'],
	['./lib', 'src/lib/index.ts'],
	['./lib/', 'src/lib/index.ts'],
	['@/lib/a', 'src/lib/a.ts'],
	['./made', 'generated/made.ts'],
	['#a', 'src/lib/a.ts'],
	['kit/lib', 'src/lib/index.ts'],
])('the import %s leads to %s', (specifier, file) => {
	const configs = new Map<string, object>([
		[
			'C:\\app\\package.json',
			{name: 'kit', imports: {'#a': './src/lib/a.js'}, exports: {'./lib': './dist/lib/index.js'}},
		],
		['C:\\app\\tsconfig.json', {extends: '.\\config\\base'}],
		[
			'C:\\app\\config\\base.json',
			{compilerOptions: {paths: {'@/*': ['../src/*']}, rootDirs: ['../src', '../generated']}},
		],
	]);
	const read = (name: string) => configs.get(name) && {text: JSON.stringify(configs.get(name))};
	const files = ['src/app.ts', 'src/lib/a.ts', 'src/lib/index.ts', 'generated/made.ts'];
	expect(importResolverFor('C:\\app', files, new ConfigFiles(read))('src/app.ts', specifier)).toBe(file);
});
