import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {loadProject} from '../../source/project/load.js';
import {folderWith, writeTree} from '../support/folder.js';

const project = {
	'package.json': {name: 'kit', imports: {'#*': './src/*.js'}},
	'tsconfig.json': {compilerOptions: {paths: {'lib/*': ['./src/lib/*']}}},
	'src/here.ts': 'export const a = 1;',
	'src/a.css': '',
	'src/data.json': {},
	'src/a.test.ts': '',
	'src/assets.d.ts': "declare module '*.svg' {}\ndeclare module '#virtual' {}",
	'outside.ts': '',
};

async function problemsIn(root: string, options = {cache: false}) {
	const {api} = await loadProject([path.join(root, 'src')], options);
	return api.model.diagnostics.map(({file, line, message}) => `${file}:${line}: ${message.split(':')[0]}`);
}

const importing = (specifier: string) => ({...project, 'src/app.ts': `// First\nimport {a} from '${specifier}';`});

test.each(['./gone', '../gone.js', '#gone', 'lib/gone', '@/gone', 'kit/gone'])(
	'%s is reported at its line',
	async specifier => {
		expect(await problemsIn(folderWith(importing(specifier)))).toEqual([`app.ts:2: unresolved import "${specifier}"`]);
	},
);

test.each([
	'./here',
	'#here',
	'./a.css',
	'./a.css?inline',
	'./data',
	'./a.test',
	'../outside',
	'./logo.svg',
	'#virtual',
	'react',
	'node:fs',
])('%s is not reported', async specifier => {
	expect(await problemsIn(folderWith(importing(specifier)))).toEqual([]);
});

test('with the cache, a report goes once the file exists or a config that is extended gives its path', async () => {
	vi.stubEnv('DOCWALK_CACHE_DIR', folderWith());
	onTestFinished(() => void vi.unstubAllEnvs());
	const root = folderWith({
		...project,
		'tsconfig.json': {extends: 'preset'},
		'node_modules/preset/tsconfig.json': {},
		'src/app.ts': "import {a} from '../later';\nimport {Base} from '@/base';\nexport class Mine extends Base {}",
		'src/base.ts': 'export class Base {}',
	});
	expect(await problemsIn(root, {cache: true})).toHaveLength(2);
	writeTree(root, {'later.ts': ''});
	expect(await problemsIn(root, {cache: true})).toEqual(['app.ts:2: unresolved import "@/base"']);
	writeTree(root, {'node_modules/preset/tsconfig.json': {compilerOptions: {paths: {'@/*': ['../../src/*']}}}});
	const {api} = await loadProject([path.join(root, 'src')]);
	expect(api.get('app.ts:Mine').extends[0].links[0].target).toBe('base.ts:Base');
});
