import path from 'node:path';
import {expect, test} from 'vitest';
import {typesOf} from '../../../source/project/types/type-store.js';
import {projectWith, questionAbout} from '../ask.js';

const tree = {
	'package.json': {name: 'shop'},
	'src/cart.ts':
		"import {Store} from 'store';\nexport class Cart extends Store {\n\ttotal() { return 1; }\n}\nexport default function () {}",
	'src/pay.ts': [
		"import open, {Cart as Basket} from './cart.js';",
		'const other = {total() {}, save() {}}; // total',
		'other.total(); other.save();',
		'new Basket().total();',
		'new Basket().save();',
		'open();',
	].join('\n'),
	'test/cart.test.js': "import {Cart} from '../src/cart.js';\nconst é = new Cart().total();",
	'node_modules/store/package.json': {name: 'store', types: 'index.d.ts'},
	'node_modules/store/index.d.ts': 'export class Store {\n\tsave(): void;\n}\nexport const spare: Store;',
};

async function usesOf(project, question) {
	const {answer, failure} = await typesOf(project).usesOf(question);
	return answer?.map(use => `${path.basename(use.file)}:${use.line} ${use.text.slice(use.start, use.end)}`) ?? failure;
}

test.each([
	['a method, in tests too, and not its namesake', 'Cart.total', ['pay.ts:4 total', 'cart.test.js:2 total']],
	['a class under another name', 'Cart', ['pay.ts:4 Basket', 'pay.ts:5 Basket', 'cart.test.js:2 Cart']],
	['a member that comes from a dependency', 'Cart.save', ['pay.ts:5 save']],
	['a default export without a name', 'src/cart.ts:default', ['pay.ts:6 open']],
])('the uses of %s', async (_, typed, expected) => {
	const project = await projectWith(tree);
	const anonymous = project.api.symbols.find(({kind, file}) => kind === 'function' && file === 'src/cart.ts');
	expect(
		await usesOf(project, await questionAbout(project, typed.endsWith(':default') ? anonymous.id : typed)),
	).toEqual(expected);
});

test("the uses of a dependency's class are only those in the project's own code", async () => {
	const project = await projectWith(tree);
	const start = {file: path.join(project.root, 'node_modules/store/index.d.ts'), line: 1, name: 'Store'};
	expect(await usesOf(project, {start, steps: []})).toEqual(['cart.ts:2 Store']);
});

test.each([
	['one of its names', {line: 3, name: 'use'}, ['app.ts:2 hook', 'app.ts:4 use']],
	['the value itself', {line: 1, name: 'kit'}, ['app.ts:3 main', 'app.ts:4 main']],
])('a package that is declared with export = has uses of %s', async (_, place, expected) => {
	const project = await projectWith({
		'app.ts': "import main, {use as hook} from 'kit';\nhook();\nmain();\nmain.use();",
		'node_modules/kit/index.d.ts':
			'declare function kit(): void;\ndeclare namespace kit {\nfunction use(): void;\n}\nexport = kit;',
	});
	const start = {...place, file: path.join(project.root, 'node_modules/kit/index.d.ts')};
	expect(await usesOf(project, {start, steps: []})).toEqual(expected);
});

test("a declaration in a dependency's sources is used where its published form is", async () => {
	const source = 'export const save = 1;\n\nexport class Store {\n\tsave() {}\n}';
	const project = await projectWith({...tree, 'node_modules/store/src/store.ts': source});
	const start = {file: path.join(project.root, 'node_modules/store/src/store.ts'), line: 4, name: 'save'};
	expect(await usesOf(project, {start, steps: []})).toEqual(['pay.ts:5 save']);
});
