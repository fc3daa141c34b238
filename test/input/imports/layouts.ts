import type {Tree} from '../../support/folder.js';

/** Files, and an import in `from` (default `src/app.ts`) that must lead to `to`, or nowhere. */
export type Layout = {title: string; files: Tree; from?: string; specifier: string; to: string | undefined};

const code = 'export {};';
const tsconfig = (options, rest = {}) => ({
	compilerOptions: {module: 'esnext', moduleResolution: 'bundler', allowJs: true, ...options},
	...rest,
});
const nodenext = tsconfig({module: 'nodenext', moduleResolution: 'nodenext'});

/** `files` are made empty, besides those that `configs` gives. `to` is made too. */
function layout(title, specifier, to, configs = {}, files: string[] = [], from = 'src/app.ts'): Layout {
	const sources = Object.fromEntries([from, ...files, ...(to ? [to] : [])].map(file => [file, code]));
	return {title, specifier, to, from, files: {'tsconfig.json': tsconfig({}), ...sources, ...configs}};
}

const withOptions = options => ({'tsconfig.json': tsconfig(options)});
const extending = base => ({'tsconfig.json': tsconfig({}, {extends: base})});
const configDir = '${configDir}';
const sharedPaths = {compilerOptions: {paths: {'@/*': [`${configDir}/src/*`]}}};

/** Imports that stay among a project's own files. */
export const projectLayouts = [
	layout('TypeScript before JavaScript', './a.js', 'src/a.ts', {}, ['src/a.js']),
	layout('.mjs for .mts', './a.mjs', 'src/a.mts', {}, ['src/a.ts']),
	layout('.jsx for .tsx', './a.jsx', 'src/a.tsx', {}, ['src/a.ts']),
	layout('a file before a folder', './a', 'src/a.ts', {}, ['src/a/index.ts']),
	layout('a trailing slash', './a/', 'src/a/index.ts', {}, ['src/a.ts']),
	layout('declarations for another kind of file', './a.css', 'src/a.d.css.ts'),
	layout(
		"a folder's types before its index",
		'./kit',
		'src/kit/main.ts',
		{'src/kit/package.json': {types: 'main.ts'}},
		['src/kit/index.ts'],
	),
	layout('a folder with # in its name', './c#', 'src/c#/main.ts', {'src/c#/package.json': {types: 'main.ts'}}),
	layout('baseUrl', 'lib/a', 'src/lib/a.ts', withOptions({baseUrl: 'src'})),
	layout(
		'overlapping paths',
		'@/ui/a',
		'widgets/a.ts',
		withOptions({paths: {'@/*': ['./src/*'], '@/ui/*': ['./widgets/*']}}),
		['src/ui/a.ts'],
	),
	layout('a second target of paths', '@/a', 'src/a.ts', withOptions({paths: {'@/*': ['./none/*', './src/*']}})),
	layout('a paths target that is a package folder', 'kit', 'kit/lib/main.ts', {
		...withOptions({paths: {kit: ['./kit']}}),
		'kit/package.json': {types: 'lib/main.ts'},
	}),
	layout('configDir in paths', '@/a', 'src/a.ts', {
		...extending('./config/base.json'),
		'config/base.json': sharedPaths,
	}),
	layout('configDir in baseUrl', 'a', 'src/a.ts', {
		...extending('./config/base'),
		'config/base.json': {compilerOptions: {baseUrl: `${configDir}/src`}},
	}),
	layout(
		'paths that start from the base',
		'@/a',
		'config/src/a.ts',
		{...extending('./config/base'), 'config/base.json': {compilerOptions: {paths: {'@/*': ['./src/*']}}}},
		['src/a.ts'],
	),
	layout(
		'the last of several bases',
		'@/a',
		'src/a.ts',
		{
			...extending(['./one', './two']),
			'one.json': {compilerOptions: {paths: {'@/*': ['./old/*']}}},
			'two.json': sharedPaths,
		},
		['old/a.ts'],
	),
	layout(
		'paths taken back with null',
		'@/a',
		undefined,
		{'tsconfig.json': tsconfig({paths: null}, {extends: './base'}), 'base.json': sharedPaths},
		['src/a.ts'],
	),
	layout("extends through a package's exports", '@/a', 'src/a.ts', {
		...extending('preset/web'),
		'node_modules/preset/package.json': {exports: {'./web': './configs/w.json'}},
		'node_modules/preset/configs/w.json': sharedPaths,
	}),
	layout("extends through a package's tsconfig field", '@/a', 'src/a.ts', {
		...extending('preset'),
		'node_modules/preset/package.json': {tsconfig: 'w.json'},
		'node_modules/preset/w.json': sharedPaths,
	}),
	layout('extends through a link', '@/a', 'src/a.ts', {
		...extending('@acme/preset/base.json'),
		'tools/base.json': {compilerOptions: {paths: {'@/*': ['../src/*']}}},
		'node_modules/@acme/preset': {link: '../../tools'},
	}),
	layout('a base that is not installed', '@/a', 'src/a.ts', {
		'tsconfig.json': tsconfig({paths: {'@/*': ['./src/*']}}, {extends: 'gone'}),
	}),
	layout(
		'references, which give no paths',
		'@/a',
		undefined,
		{
			'tsconfig.json': tsconfig({}, {references: [{path: './tsconfig.tools.json'}]}),
			'tsconfig.tools.json': {...sharedPaths, include: ['tools']},
		},
		['src/a.ts'],
	),
	layout('rootDirs', './messages', 'generated/messages.ts', withOptions({rootDirs: ['src', 'generated']})),
	layout('moduleSuffixes', './a', 'src/a.ios.ts', withOptions({moduleSuffixes: ['.ios', '']}), ['src/a.ts']),
	layout('moduleSuffixes on an index', './a', 'src/a/index.ios.ts', withOptions({moduleSuffixes: ['.ios', '']}), [
		'src/a/index.ts',
	]),
	layout(
		'customConditions',
		'#a',
		'src/dev.ts',
		{
			...withOptions({customConditions: ['dev']}),
			'package.json': {imports: {'#a': {dev: './src/dev.ts', default: './src/a.ts'}}},
		},
		['src/a.ts'],
	),
	layout('#imports with a pattern', '#lib/a', 'src/lib/a.ts', {
		'package.json': {imports: {'#lib/*': './src/lib/*.js'}},
	}),
	layout(
		'#imports with overlapping patterns',
		'#lib/ui/a.js',
		'ui/a.ts',
		{'package.json': {imports: {'#lib/ui/*.js': './ui/*.js', '#lib/*': './src/*'}}},
		['src/ui/a.ts'],
	),
	layout(
		'#imports in CommonJS',
		'#a',
		'src/required.ts',
		{
			'tsconfig.json': nodenext,
			'package.json': {imports: {'#a': {import: './src/a.js', require: './src/required.js'}}},
		},
		['src/a.ts'],
	),
	layout("a package's own name", 'kit/tools', 'src/tools/main.ts', {
		'package.json': {name: 'kit', exports: {'./tools': './src/tools/main.js'}},
	}),
	layout('a linked package of a workspace', '@acme/core', 'core/main.ts', {
		'core/package.json': {name: '@acme/core', exports: './main.ts'},
		'node_modules/@acme/core': {link: '../../core'},
	}),
	layout('a package linked under another name', 'ui', 'core/main.ts', {
		'package.json': {dependencies: {ui: 'file:core'}},
		'core/package.json': {name: '@acme/core', types: 'main.ts'},
		'node_modules/ui': {link: '../core'},
	}),
	layout("a linked package's typesVersions", 'core/a', 'core/typed/a.d.ts', {
		'core/package.json': {name: 'core', typesVersions: {'*': {'*': ['typed/*']}}},
		'node_modules/core': {link: '../core'},
	}),
];

const kit = 'node_modules/kit';
const installed = (title, subpath, to, manifest, files: string[] = [], configs = {}) =>
	layout(
		title,
		`kit${subpath}`,
		to && `${kit}/${to}`,
		{[`${kit}/package.json`]: {name: 'kit', ...manifest}, ...configs},
		files.map(file => `${kit}/${file}`),
	);

const twoBuilds = {exports: {import: './a.mjs', require: './a.cjs'}};

/** Imports of installed packages. */
export const packageLayouts = [
	installed('types', '', 'lib/a.d.ts', {types: 'lib/a.d.ts', main: 'index.js'}, ['index.js', 'index.d.ts']),
	installed('declarations beside main', '', 'lib/a.d.ts', {main: 'lib/a.js'}, ['lib/a.js']),
	installed('main as a folder', '', 'lib/index.d.ts', {main: 'lib'}),
	installed('no fields', '', 'index.d.ts', {}),
	installed('a file of a package with no exports', '/lib/a', 'lib/a.d.ts', {}),
	installed('a subpath with its own package.json', '/sub', 'lib/sub.d.ts', {}, [], {
		[`${kit}/sub/package.json`]: {types: '../lib/sub.d.ts'},
	}),
	installed('the import condition', '', 'a.d.mts', twoBuilds, ['a.d.cts']),
	installed('the require condition', '', 'a.d.cts', twoBuilds, ['a.d.mts'], {'tsconfig.json': nodenext}),
	installed(
		'types after a condition with no declarations',
		'',
		'types/a.d.ts',
		{exports: {import: './a.mjs', types: './types/a.d.ts'}},
		['a.mjs'],
	),
	installed('no node condition for a bundler', '', 'web.d.ts', {exports: {node: './node.js', default: './web.js'}}, [
		'node.d.ts',
	]),
	installed(
		'a condition for a version of TypeScript',
		'',
		'new.d.ts',
		{exports: {'types@<4': './old.d.ts', 'types@>=5': './new.d.ts', types: './a.d.ts'}},
		['old.d.ts', 'a.d.ts'],
	),
	installed(
		'overlapping patterns',
		'/a/b',
		'special/b.d.ts',
		{exports: {'./a/*': './special/*.js', './*': './all/*.js'}},
		['all/a/b.d.ts'],
	),
	installed(
		'a pattern with an ending',
		'/a.js',
		'exact/a.d.ts',
		{exports: {'./*': './all/*', './*.js': './exact/*.js'}},
		['all/a.d.ts'],
	),
	installed('a subpath closed with null', '/private/a', undefined, {exports: {'./*': './*.js', './private/*': null}}, [
		'private/a.d.ts',
	]),
	installed('a file that exports hides', '/a', undefined, {exports: './index.js'}, ['a.d.ts']),
	installed(
		'node10, which ignores exports',
		'',
		'old.d.ts',
		{types: 'old.d.ts', exports: './new.js'},
		['new.d.ts'],
		withOptions({moduleResolution: 'node10'}),
	),
	installed(
		'typesVersions for the main entry',
		'',
		'v5/main.d.ts',
		{types: 'main.d.ts', typesVersions: {'<4': {'*': ['v3/*']}, '>=5': {'*': ['v5/*']}}},
		['main.d.ts', 'v3/main.d.ts'],
	),
	installed('typesVersions for an index', '', 'v5/index.d.ts', {typesVersions: {'*': {'*': ['v5/*']}}}, ['index.d.ts']),
	installed('typesVersions for a subpath', '/sub', 'dist/sub/index.d.ts', {typesVersions: {'*': {sub: ['dist/sub']}}}),
	installed(
		'exports before typesVersions',
		'/sub',
		'a.d.ts',
		{exports: {'./sub': './a.js'}, typesVersions: {'*': {sub: ['b.d.ts']}}},
		['b.d.ts'],
	),
	layout('@types', '@acme/kit/a', 'node_modules/@types/acme__kit/a.d.ts', {}, ['node_modules/@acme/kit/a.js']),
	layout('#imports that name a package', '#kit', `${kit}/index.d.ts`, {'package.json': {imports: {'#kit': 'kit'}}}),
	layout(
		"a package's own subpath",
		'kit/a',
		`${kit}/lib/a.d.ts`,
		{[`${kit}/package.json`]: {name: 'kit', exports: {'./*': './lib/*.js'}}},
		[],
		`${kit}/lib/index.d.ts`,
	),
	layout("pnpm's links", 'kit', 'node_modules/.pnpm/kit@1/node_modules/kit/index.d.ts', {
		[kit]: {link: '.pnpm/kit@1/node_modules/kit'},
	}),
];
