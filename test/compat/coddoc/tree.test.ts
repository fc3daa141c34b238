import {describe, expect, test} from 'vitest';
import coddoc from '../../../source/compat/coddoc/index.js';
import {namesOf, treeOf} from './read.js';

const source = `
	/** @namespace Keeps animals.
	 * @property {String} town Where it is. */
	var zoo = {};
	/** Lets people in. */
	zoo.open = function () { return true; };
	/** In pounds. */
	zoo.price = 12;

	/** A big cat.
	 * @constructor
	 * @property {Number} age In years. */
	zoo.Lion = function () {};
	/** Finds one. */
	zoo.Lion.named = function (name) {};
	/** How many. */
	zoo.Lion.count = 0;
	/** Makes a noise. */
	zoo.Lion.prototype.roar = function (loud) { shake(); };
	/** Its hair. */
	zoo.Lion.prototype.mane = 'long';

	/** A young one.
	 * @constructor
	 * @borrows zoo.Lion#roar as #mew
	 * @borrows zoo.Lion#mane as #fluff
	 * @borrows zoo.Lion.named as called */
	zoo.Cub = function () {};`;

describe('a tree', () => {
	test("sorts each class's members into four lists", () => {
		const [lion] = treeOf(source).getClasses();
		const lists = [lion.staticMethods, lion.staticProperties, lion.instanceMethods, lion.instanceProperties];
		expect(lion.name).toBe('zoo.Lion');
		expect(lists.map(namesOf)).toEqual([['named'], ['count'], ['roar'], ['mane', 'age']]);
	});

	test('gives a class what it borrows, under the new name and with the source', () => {
		const [, cub] = treeOf(source).getClasses();
		expect(cub.instanceMethods).toMatchObject([
			{fullName: 'zoo.Cub.prototype.mew', description: 'Makes a noise.', code: 'function (loud){\n   shake();\n}'},
		]);
		expect(cub.instanceProperties).toMatchObject([{name: 'fluff', isStatic: false}]);
		expect(cub.staticMethods).toMatchObject([{fullName: 'zoo.Cub.called', isStatic: true}]);
	});

	test('gives each namespace its methods and properties, the same each time', () => {
		const tree = treeOf(source);
		for (const [zoo] of [tree.getNamespaces(), tree.getNamespaces()]) {
			expect([zoo.name, namesOf(zoo.methods), namesOf(zoo.properties)]).toEqual(['zoo', ['open'], ['town', 'price']]);
		}
	});

	test('lists the members of a path, without its classes', () => {
		const tree = treeOf(source);
		expect(namesOf(tree.getMembers('zoo'))).toEqual(['open', 'price']);
		expect(namesOf(tree.getMembers('zoo.Lion.prototype'))).toEqual(['roar', 'mane']);
		expect(tree.getMembers('farm')).toEqual([]);
	});

	test('files a symbol under its owner, and starts a list when asked for one', () => {
		const tree = new coddoc.Tree();
		const symbol = new coddoc.Symbol({name: 'open', memberof: 'zoo'});
		expect(tree.symbols).toEqual({global: []});
		tree.addSymbol(symbol);
		expect(tree.getSymbol('zoo')).toEqual([symbol]);
		expect(tree.hasSymbol('constructor')).toBe(false);
		expect(tree.getSymbol('constructor')).toBe(tree._addSymbol('constructor'));
		expect(tree.hasSymbol('constructor')).toBe(true);
	});

	test('keeps apart two classes of one name', () => {
		const cage = method => `/** A cage. */\nexport class Cage {\n/** Does it. */\n${method}() {} }`;
		const {classes} = treeOf({'birds.js': cage('perch'), 'cats.ts': cage('lock')});
		expect(classes.map(each => namesOf(each.instanceMethods))).toEqual([['perch'], ['lock']]);
	});
});

describe('a symbol', () => {
	test('starts with every field empty', () => {
		const fields = (names, value) => Object.fromEntries(names.split(' ').map(name => [name, value]));
		expect(new coddoc.Symbol()).toMatchObject({
			...fields('augments borrows examples includedDocs params properties returns see tags throws', []),
			...fields('description file fullname memberof name', ''),
			...fields('ignore ignoreCode isConstant isConstructor isFunction isPrivate isProtected isStatic', false),
			...fields('codeObject type', null),
		});
	});

	test('takes the options that it has fields for', () => {
		const symbol = new coddoc.Symbol({name: 'open', memberof: 'zoo', colour: 'green'});
		expect([symbol.fullname, symbol.fullName, symbol.colour]).toEqual(['zoo.open', 'zoo.open', undefined]);
	});
});

describe('a context', () => {
	test('starts in the global scope, and can move to another', () => {
		const context = new coddoc.Context();
		expect([context.getActiveScopeName(), context.aliases]).toEqual(['global', {}]);
		const scope = context.activateScope('zoo');
		expect(context.getActiveScopeName()).toBe('zoo');
		expect(context.getActiveScope()).toBe(scope);
	});

	test('makes each scope and namespace once', () => {
		const context = new coddoc.Context();
		expect(context.getScope('zoo')).toBe(context.addScope('zoo'));
		expect(context.getNamespace('toString')).toBe(context.addNamespace('toString'));
		expect(Object.keys(context.scopes)).toEqual(['global', 'zoo']);
		expect(Object.keys(context.nameSpaces)).toEqual(['global', 'toString']);
	});
});
