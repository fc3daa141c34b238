import path from 'node:path';
import {expect, test} from 'vitest';
import {dependenciesOf} from '../../../source/project/dependencies/list.js';
import {openDependency, peekDependency} from '../../../source/project/dependencies/open-packages.js';
import {loadProject} from '../../../source/project/load.js';
import {docwalk} from '../../support/cli.js';
import {folderWith, type Tree} from '../../support/folder.js';

const code = 'export class Mine {}';

async function opened(tree: Tree, inner = '.') {
	const project = await loadProject([path.join(folderWith(tree), inner)], {cache: false});
	return {project, ...dependenciesOf(project)};
}

const namesOf = (list: {name: string}[]) => list.map(({name}) => name);

const app = {
	'package.json': {
		dependencies: {web: '1', gone: '1'},
		devDependencies: {'@types/web': '1', '@types/node': '1', '@types/geo': '1'},
	},
	'src/a.ts': code,
	'node_modules/web/package.json': {name: 'web', version: '1.2.0', description: 'Serves\n  pages'},
	'node_modules/web/index.d.ts': 'export class Server {}',
	'node_modules/indirect/package.json': {name: 'indirect'},
	'node_modules/@types/geo/package.json': {version: '2.0.0'},
	'node_modules/@types/node/package.json': {version: '22.0.0'},
	'node_modules/@types/node/path.d.ts':
		"declare module 'path' { export const sep: string }\ndeclare module 'node:path' {}\ndeclare module 'path/posix' {}",
	'node_modules/@types/node/ts5.6/old.d.ts': "declare module 'old' {}",
};

test("direct dependencies are listed with their versions, and Node's modules apart, from a source folder too", async () => {
	const {packages, node} = await opened(app, 'src');
	expect(packages).toMatchObject([
		{name: 'gone', folder: undefined},
		{name: 'web', version: '1.2.0', description: 'Serves pages'},
		{name: '@types/geo', version: '2.0.0', isDev: true},
	]);
	expect(namesOf(node.modules())).toEqual(['node:path', 'node:path/posix']);
});

test('a dependency is read only when it is opened, and has no dependencies listed itself', async () => {
	const {project, packages} = await opened(app);
	const [gone, web] = packages;
	expect(peekDependency(web)).toBeUndefined();
	const dependency = await openDependency(project, web);
	expect(namesOf([...dependency.api.symbols])).toContain('Server');
	expect(peekDependency(web)).toBe(dependency);
	expect(dependenciesOf(dependency).packages).toEqual([]);
	await expect(openDependency(project, gone)).rejects.toThrow('gone is not installed');
});

const members = {
	'apps/web/package.json': {name: 'web', dependencies: {'@acme/core': 'workspace:*', kit: '1'}},
	'apps/web/a.ts': code,
	'apps/web/node_modules/kit/package.json': {version: '1.0.0'},
	'packages/core/package.json': {name: '@acme/core', dependencies: {kit: '2'}},
	'packages/core/node_modules/kit/package.json': {version: '2.0.0'},
	'packages/ui/deep/package.json': {name: '@acme/deep'},
	'packages/old/package.json': {name: '@acme/old'},
};
const globs = ['apps/*', './packages/**/', '!packages/old'];

test.each([
	['npm', {'package.json': {workspaces: globs}}],
	['Yarn', {'package.json': {workspaces: {packages: globs}}}],
	['pnpm', {'pnpm-workspace.yaml': `# All of them\r\npackages:\r\n${globs.map(glob => `  - '${glob}'\r\n`).join('')}`}],
])('from one package of a %s workspace, the others are listed by name', async (_, root) => {
	const {workspace, packages} = await opened({...members, ...root}, 'apps/web');
	expect([namesOf(workspace), namesOf(packages)]).toEqual([['@acme/core', '@acme/deep'], ['kit']]);
});

test("the root of a workspace lists its packages' dependencies, each version once", async () => {
	const {workspace, packages} = await opened({
		...members,
		'package.json': {workspaces: globs, dependencies: {kit: '1'}},
	});
	expect(workspace).toEqual([]);
	expect(packages.map(({name, version}) => `${name} ${version}`)).toEqual(['kit 1.0.0', 'kit 2.0.0']);
});

test("Yarn Plug'n'Play is named as the cause, and its script is not run", async () => {
	const {problem} = await opened({
		'package.json': {dependencies: {web: '1'}},
		'.pnp.cjs': 'process.exit(1)',
		'a.ts': code,
	});
	expect(problem).toMatch(/^Yarn Plug'n'Play keeps packages in zip files/);
});

test('the built program, whose libraries load late, reads a pnpm workspace and resolves its packages', () => {
	const root = folderWith({
		'pnpm-workspace.yaml': 'packages: [packages/*]',
		'packages/core/package.json': {name: '@acme/core', exports: './main.ts'},
		'packages/core/main.ts': code,
	});
	expect(docwalk(root, ['--show', 'Mine']).stdout).toContain("import {Mine} from '@acme/core'");
});
