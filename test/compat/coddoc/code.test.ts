import {describe, expect, test} from 'vitest';
import coddoc from '../../../source/compat/coddoc/index.js';
import {folderWith} from '../../support/folder.js';
import {symbolOf, treeOf} from './read.js';

const {util} = coddoc;
const paramNames = symbol => symbol.params.map(param => param.name.name);

describe.each([
	['in a file', code => symbolOf(`/** Text. */\n${code}`)],
	[
		'by parseCode',
		code => {
			const symbol = new coddoc.Symbol();
			coddoc.parseCode(code, symbol, new coddoc.Context());
			return symbol;
		},
	],
])('code is read %s', (_way, read) => {
	test.each([
		['function feed(food) {}', {name: 'feed', memberof: '', isFunction: true}],
		['var feed = function (food) {};', {name: 'feed', memberof: '', isFunction: true}],
		['zoo.Lion.prototype.roar = function () {};', {name: 'roar', memberof: 'zoo.Lion.prototype', isStatic: false}],
		['Lion.prototype.mane = "long";', {name: 'mane', isFunction: false, isStatic: false, code: '"long"'}],
		['zoo.keepers.hire = function () {}', {name: 'hire', memberof: 'zoo.keepers', isFunction: true, isStatic: true}],
		['zoo.hours = [9, 17];', {name: 'hours', memberof: 'zoo', isFunction: false, isStatic: true, code: '[9, 17]'}],
		['var prices = {child: 3};', {name: 'prices', isFunction: false, code: '{child: 3}'}],
		['function _count() {}', {name: '_count', isPrivate: true}],
		['function Cage() {}', {name: 'Cage', isConstructor: true}],
	])('%s', (code, expected) => {
		const symbol = read(code);
		expect(symbol).toMatchObject(expected);
		expect(symbol.codeObject.name).toBe(expected.name);
	});

	test('with its parameters and its source', () => {
		const symbol = read('var feed = function (food, /* in grams */ amount) {\n\t\tif (amount < 1) return "}";\n\t};');
		expect(paramNames(symbol)).toEqual(['food', 'amount']);
		expect(symbol.code).toBe('function (food,amount){\n   if (amount < 1) return "}";\n}');
	});
});

test('the members of an object literal are read', () => {
	const tree = treeOf('var gate = {\n/** A. */\nopen: function (wide) {},\n/** B. */\n"colour": "green"\n};');
	expect(tree.getMembers('gate')).toMatchObject([
		{name: 'open', isFunction: true, params: [{name: {name: 'wide'}}]},
		{name: 'colour', isFunction: false, code: '"green"'},
	]);
});

test('parseCode gives a member of a literal to the active scope', () => {
	const [symbol, context] = [new coddoc.Symbol(), new coddoc.Context()];
	context.activateScope('Gate.prototype');
	coddoc.parseCode('open: function (wide) {}, shut: 1', symbol, context);
	expect(symbol).toMatchObject({name: 'open', memberof: 'Gate.prototype', isFunction: true, isStatic: false});
});

describe('a code handler', () => {
	test('overrides the built-in reading, with RegExp.$1 and util to help', () => {
		coddoc.addCodeHandler(/^var shortcut = ([\w.]+) = function/, 20, code => {
			const {name, memberof} = util.splitName(RegExp.$1);
			const params = util.getParamList(code);
			return {type: 'function', isFunction: true, name: `${name}Now`, memberof, params, code: util.getCode(code, '{')};
		});
		const dir = folderWith({
			'a.js':
				'/** @namespace */\nvar zoo = {};\n/** Fills bowls. */\nvar shortcut = zoo.feed = function (a, b) { go(); };',
		});
		const [method] = coddoc({dir}).namespaces[0].methods;
		expect(method).toMatchObject({fullName: 'zoo.feedNow', description: 'Fills bowls.', code: 'go();'});
		expect(paramNames(method)).toEqual(['a', 'b']);
		expect(coddoc({dir, formatter: coddoc.formatters.markdown})).toContain('zoo.feedNow');
	});

	test('with the highest priority goes first, and may pass', () => {
		const naming = name => () => ({name});
		coddoc.addCodeHandler(/^enclosure\(/, naming('usual'));
		coddoc.addCodeHandler(/^enclosure\(/, 5, naming('high'));
		coddoc.addCodeHandler(/^enclosure\(/g, 9, () => undefined);
		expect(symbolOf('/** Text. */\nenclosure();').name).toBe('high');
	});

	test('below priority 0 gets only what docwalk cannot read', () => {
		coddoc.addCodeHandler(/^(?:var )?pond/, -1, () => ({name: 'fallback'}));
		expect(symbolOf('/** Text. */\nvar pond = 1;').name).toBe('pond');
		expect(symbolOf('/** Text. */\npond(1);').name).toBe('fallback');
	});

	test("is overruled by the comment's tags", () => {
		coddoc.addCodeHandler(/^aviary\(/, () => ({name: 'aviary', isFunction: true}));
		expect(symbolOf('/** @memberOf zoo\n * @private */\naviary();')).toMatchObject({
			fullName: 'zoo.aviary',
			isPrivate: true,
		});
	});

	test('that throws is named, with its place', () => {
		coddoc.addCodeHandler(/^escape\(/, () => {
			throw new Error('gone');
		});
		expect(() => symbolOf('\n/** Text. */\nescape();')).toThrow('a.js:2: a code handler failed: gone');
	});

	test('needs a pattern and a function', () => {
		expect(() => coddoc.addCodeHandler('lion', () => ({}))).toThrow(/takes a regular expression/);
	});
});

test('util takes names and code apart', () => {
	expect(util.splitName('zoo.Lion.roar')).toEqual({memberof: 'zoo.Lion', name: 'roar'});
	expect(util.splitName('zoo')).toEqual({memberof: null, name: 'zoo'});
	expect(util.getParamList('function (a, b = f(1, 2), ...c) {}').map(({name}) => name.name)).toEqual(['a', 'b', 'c']);
	expect(util.getParamList('function () {}')).toEqual([]);
	expect(util.getCode('f() { if (a) { b("}"); } } g() {}', '{')).toBe('if (a) { b("}"); }');
	expect(util.getCode('x = [1, [2]];', '[')).toBe('1, [2]');
});

test('a variable that shares its name with an interface has the code of its value', () => {
	const tree = treeOf({'a.ts': 'export interface Lion {}\n/** @class Lion */\nexport const Lion = makeClass(roar);'});
	expect(tree.getClasses().map(symbol => symbol.code)).toEqual(['makeClass(roar)']);
});
