import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {ConfigFiles} from '../../../source/input/imports/config-files.js';
import {importResolverFor} from '../../../source/input/imports/import-resolver.js';
import {folderWith, type Tree} from '../../support/folder.js';

function resolverFor(files: string[], configuration: Tree = {}, inner = '.') {
	const root = path.join(folderWith(configuration), inner);
	const configs = new ConfigFiles();
	return {resolve: importResolverFor(root, files, configs), diagnostics: configs.diagnostics(root)};
}

describe('a relative import', () => {
	const files = [
		'a.ts',
		'b.d.ts',
		'c.js',
		'c/index.js',
		'd/index.tsx',
		'e.ts',
		'e.mts',
		'F.JS',
		'g.min.js',
		'index.js',
	];

	test.each([
		['./a', 'a.ts'],
		['./a.js', 'a.ts'],
		['./a.ts', 'a.ts'],
		['./b.js', 'b.d.ts'],
		['./c', 'c.js'],
		['./c/', 'c/index.js'],
		['./d', 'd/index.tsx'],
		['./e.mjs', 'e.mts'],
		['./F', 'F.JS'],
		['./g.min', 'g.min.js'],
		['.', 'index.js'],
		['./missing', undefined],
		['../a', undefined],
		['a', undefined],
	])('%s leads to %s', (specifier, file) => {
		expect(resolverFor(files).resolve('c.js', specifier)).toBe(file);
	});

	test("of a folder follows that folder's package.json", () => {
		const {resolve} = resolverFor(['a.js', 'kit/main.js'], {'kit/package.json': {main: 'main.js'}});
		expect(resolve('a.js', './kit')).toBe('kit/main.js');
	});
});

describe('tsconfig', () => {
	test('paths are tried by longest prefix, then target by target, then baseUrl', () => {
		const paths = {'@/*': ['missing/*', 'app/*'], '@/ui/*': ['widgets/*'], core: ['app/core']};
		const files = ['src/app/core.ts', 'src/app/ui/x.ts', 'src/widgets/x.ts'];
		const {resolve} = resolverFor(files, {'tsconfig.json': {compilerOptions: {baseUrl: 'src', paths}}});
		expect(['@/core', '@/ui/x', 'core', 'app/ui/x', 'react'].map(name => resolve('src/app/core.ts', name))).toEqual([
			'src/app/core.ts',
			'src/widgets/x.ts',
			'src/app/core.ts',
			'src/app/ui/x.ts',
			undefined,
		]);
	});

	test('is read from above the input folder, with a mark, comments and trailing commas', () => {
		const tsconfig = '\uFEFF{ // paths\r\n"compilerOptions": {"paths": {"~/*": ["./src/*"],},},}';
		const {resolve, diagnostics} = resolverFor(['a.ts'], {'tsconfig.json': tsconfig}, 'src');
		expect(resolve('a.ts', '~/a')).toBe('a.ts');
		expect(diagnostics).toEqual([]);
	});

	test('inherits paths from files and packages that it extends, even in a circle', () => {
		const {resolve} = resolverFor(['src/a.ts'], {
			'tsconfig.json': {extends: ['./config/base', 'preset']},
			'config/base.json': {extends: '../tsconfig.json', compilerOptions: {paths: {'~/*': ['*']}}},
			'node_modules/preset/tsconfig.json': {compilerOptions: {baseUrl: '../../src'}},
		});
		expect(resolve('src/a.ts', '~/a')).toBe('src/a.ts');
	});

	test('that is malformed is reported with its line, and used as far as it goes', () => {
		const {resolve, diagnostics} = resolverFor(['a.ts'], {
			'tsconfig.json': '{"compilerOptions": {"baseUrl": "."}\n"x": 1}',
		});
		expect(resolve('a.ts', 'a')).toBe('a.ts');
		expect(diagnostics).toMatchObject([{file: 'tsconfig.json', line: 2, message: 'Invalid JSON: comma expected'}]);
	});

	test('with fields of the wrong type is ignored', () => {
		const tsconfig = {extends: 3, references: 'x', compilerOptions: {baseUrl: [], paths: {a: 7}}};
		const {resolve} = resolverFor(['a.ts'], {
			'tsconfig.json': tsconfig,
			'package.json': {name: 'a', exports: 5, main: {}},
		});
		expect(resolve('a.ts', 'a')).toBeUndefined();
	});
});

describe('package.json', () => {
	test('imports and the own name of a package lead to its sources', () => {
		const manifest = {name: 'kit', exports: {'.': './dist/index.js'}, imports: {'#parts/*': './dist/parts/*.js'}};
		const {resolve} = resolverFor(['src/index.ts', 'src/parts/a.ts'], {'package.json': manifest});
		expect(resolve('src/index.ts', '#parts/a')).toBe('src/parts/a.ts');
		expect(resolve('src/parts/a.ts', 'kit')).toBe('src/index.ts');
	});

	test('the packages of a workspace find each other', () => {
		const {resolve} = resolverFor(['app/a.js', 'core/lib/main.js', 'core/lib/extra.js'], {
			'core/package.json': {name: '@acme/core', main: 'lib/main.js'},
		});
		expect(resolve('app/a.js', '@acme/core')).toBe('core/lib/main.js');
		expect(resolve('app/a.js', '@acme/core/lib/extra')).toBe('core/lib/extra.js');
	});
});
