import path from 'node:path';
import {expect, test} from 'vitest';
import {descendantsOf, inheritedMembersOf} from '../../../source/model/inheritance.js';
import {openExternal} from '../../../source/project/dependencies/external.js';
import {groupOf, hasUnloadedRelatives, loadRelatives} from '../../../source/project/dependencies/inheritance.js';
import {dependenciesOf} from '../../../source/project/dependencies/list.js';
import {openDependency} from '../../../source/project/dependencies/open-packages.js';
import {loadProject} from '../../../source/project/load.js';
import {folderWith, type Tree} from '../../support/folder.js';

const named = ({api}, name: string) => api.symbols.find(symbol => symbol.name === name && symbol.kind === 'class');

/** What `Mine` inherits, as `project Owner: members`. */
async function inherited(tree: Tree, inner = '.') {
	const project = await loadProject([path.join(folderWith(tree), inner)], {cache: false});
	const mine = named(project, 'Mine');
	expect(hasUnloadedRelatives(project, mine)).toBe(true);
	await loadRelatives(project, mine);
	expect(hasUnloadedRelatives(project, mine)).toBe(false);
	const {graph, projectOf} = groupOf(project);
	return inheritedMembersOf(graph, mine).map(
		({from, members}) => `${projectOf(from).name} ${from.name}: ${members.map(({name}) => name)}`,
	);
}

const extending = (specifier: string) =>
	`import {Saw} from '${specifier}';\nexport class Mine extends Saw { cut() {} }`;

const app = {
	'package.json': {dependencies: {kit: '1', base: '1'}},
	'a.ts': extending('kit/saws'),
	'node_modules/kit/package.json': {name: 'kit', exports: {'.': './index.js', './saws': './saws.js'}},
	'node_modules/kit/index.d.ts': 'export const version: string;',
	'node_modules/kit/saws.d.ts':
		"import {Tool} from 'base';\nexport class Saw extends Tool { cut(): void; oil(): void }",
	'node_modules/base/package.json': {name: 'base'},
	'node_modules/base/index.d.ts': 'export class Tool { hang(): void }',
};

test('a class inherits from a dependency, and from what that extends in another', async () => {
	expect(await inherited(app)).toEqual(['kit Saw: oil', 'base Tool: hang']);
});

test("a dependency's class has my class below it, even through a package that was not open", async () => {
	const project = await loadProject([folderWith(app)], {cache: false});
	const base = await openDependency(project, dependenciesOf(project).packages[0]);
	await loadRelatives(base, named(base, 'Tool'));
	const {graph, projectOf} = groupOf(base);
	const below = descendantsOf(graph, named(base, 'Tool'));
	expect(below.map(({name}) => name)).toEqual(['Saw', 'Mine']);
	expect(projectOf(below[1])).toBe(project);
});

const monorepo = {
	'pnpm-workspace.yaml': 'packages: [apps/*, packages/*]',
	'apps/web/package.json': {name: 'web'},
	'packages/core/package.json': {name: '@acme/core', exports: {types: './dist/index.d.ts', default: './dist/index.js'}},
	'packages/core/src/index.ts': "export * from './saw.js';",
	'packages/core/src/saw.ts': 'export class Saw { oil() {} }',
};

test.each([
	['a link', '@acme/core', {'apps/web/node_modules/@acme/core': {link: '../../../../packages/core'}}],
	['its name alone', '@acme/core', {}],
	['an alias', '@core/saw', {'tsconfig.json': {compilerOptions: {paths: {'@core/*': ['./packages/core/src/*']}}}}],
	['a relative path', '../../packages/core/src/saw.js', {}],
])('a class inherits from a sibling package that is not built, reached by %s', async (_, specifier, rest) => {
	const tree = {...monorepo, ...rest, 'apps/web/a.ts': extending(specifier)};
	expect(await inherited(tree, 'apps/web')).toEqual(['@acme/core Saw: oil']);
});

test('a base that is not installed is left out', async () => {
	expect(await inherited({'a.ts': extending('gone')})).toEqual([]);
});

test('a class that I import through another package is the same class', async () => {
	const shop = {
		'node_modules/shop/package.json': {name: 'shop'},
		'node_modules/shop/index.d.ts': "export {Tool as Saw} from 'base';",
	};
	const project = await loadProject([folderWith({...app, ...shop, 'a.ts': extending('shop')})], {cache: false});
	const base = await openDependency(project, dependenciesOf(project).packages[0]);
	await loadRelatives(base, named(base, 'Tool'));
	expect(descendantsOf(groupOf(base).graph, named(base, 'Tool')).map(({name}) => name)).toEqual(['Mine']);
});

test('a class inherits from a file of a package that is none of its import paths', async () => {
	const deep = {'node_modules/base/lib/deep/saw.js': 'export class Saw { oil() {} }'};
	expect(await inherited({...app, ...deep, 'a.ts': extending('base/lib/deep/saw.js')})).toEqual([
		expect.stringMatching(/ Saw: oil$/),
	]);
});

test('when a part of a package is opened, a subclass in that part is listed once under a base outside it', async () => {
	const root = folderWith({
		'package.json': {name: 'kit'},
		'core/saw.ts': 'export class Saw {}',
		'tools/a.ts': extending('../core/saw'),
	});
	const project = await loadProject([path.join(root, 'tools')], {cache: false});
	const whole = await openExternal(project, named(project, 'Mine').extends[0].links[0], {from: 'a.ts'});
	expect(descendantsOf(groupOf(whole.project).graph, whole.symbol).map(({name}) => name)).toEqual(['Mine']);
});

test.each([
	"export {Saw} from '@acme/core';",
	"export * from 'gone';\nexport * from 'ui';\nexport * from '@acme/core';",
	"import {Saw as Blade} from '@acme/core';\nexport {Blade as Saw};",
])('a class inherits through a sibling package that passes the base on: %s', async statements => {
	const ui = {
		'packages/ui/package.json': {name: 'ui', main: 'index.ts'},
		'packages/ui/index.ts': "export * from './tools.js';",
		'packages/ui/tools.ts': statements,
	};
	expect(await inherited({...monorepo, ...ui, 'apps/web/a.ts': extending('ui')}, 'apps/web')).toEqual([
		'@acme/core Saw: oil',
	]);
});
