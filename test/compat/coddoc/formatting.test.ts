import {describe, expect, test} from 'vitest';
import coddoc from '../../../source/compat/coddoc/index.js';
import {folderWith} from '../../support/folder.js';
import {treeOf} from './read.js';

const source = `
	/** @namespace Keeps animals. */
	var zoo = {};
	/** A big cat.
	 * @constructor
	 * @param {String} name What it answers to.
	 * @property {Number} age In years. */
	zoo.Lion = function (name) {};
	/** Makes a noise.
	 * @param {Boolean} loud The old note.
	 * @returns {String} The old result.
	 * @example oldExample() */
	zoo.Lion.prototype.roar = function (loud) { shake(); };
	/** Its hair. */
	zoo.Lion.prototype.mane = 'long';
	/** Keeps them.
	 * @constructor */
	zoo.Keeper = function () {};`;

const markdownOf = tree => coddoc.formatters.markdown.generate(tree);
const symbolIn = (tree, name) =>
	Object.values(tree.symbols)
		.flat()
		.find(symbol => symbol.name === name);

describe('the built-in formatters show an edit to', () => {
	test.each([
		[
			'returns',
			'roar',
			{returns: [{types: ['zoo.Keeper'], description: 'Who came.'}]},
			/\[zoo\.Keeper\]\(#zookeeper\).*Who came\./s,
			/old result/,
		],
		[
			'params',
			'roar',
			{params: [{name: {name: 'volume'}, types: ['Number'], description: 'In bels.'}]},
			/volume.*In bels\./s,
			/old note/,
		],
		[
			"a class's params",
			'Lion',
			{params: [{name: {name: 'name'}, description: 'As on its cage.'}]},
			/As on its cage\./,
			/answers to/,
		],
		['examples', 'roar', {examples: [{code: 'newExample()'}]}, /newExample\(\)/, /oldExample/],
		['throws', 'roar', {throws: [{types: ['RangeError'], description: 'If asleep.'}]}, /RangeError.*If asleep\./s],
		['see', 'roar', {see: [{description: 'zoo.Keeper'}]}, /See.*\(#zookeeper\)/s],
		['augments', 'Lion', {augments: [{augments: 'zoo.Keeper'}]}, /extends \[zoo\.Keeper\]/],
		[
			'properties',
			'Lion',
			{properties: [{name: 'weight', type: ['Number'], description: 'In stones.'}]},
			/In stones\./,
			/In years/,
		],
		['type and code', 'mane', {type: 'Fur', code: "'short'"}, /mane\*\*: Fur = 'short'/],
		['isStatic', 'mane', {isStatic: true}, /Lion\.mane/, /Lion#mane/],
		['isConstant', 'mane', {isConstant: true}, /readonly \*\*mane/],
		['name and memberof', 'roar', {name: 'shout', memberof: 'zoo.Keeper.prototype'}, /Keeper#shout/, /Lion#roar/],
		['ignoreCode', 'roar', {ignoreCode: true}, /Makes a noise/, /shake/],
		['tags', 'mane', {tags: [{tag: 'since', props: {description: '2.4'}}]}, /2\.4/],
		['projectName', 'zoo', {projectName: 'Menagerie'}, /^# Menagerie/],
	])('%s', (_field, name, changes, shown, gone = undefined) => {
		const tree = treeOf(source);
		const before = markdownOf(tree);
		Object.assign(symbolIn(tree, name), changes);
		const after = markdownOf(tree);
		expect(after).not.toBe(before);
		expect(after).toMatch(shown);
		if (gone) expect([gone.test(before), gone.test(after)]).toEqual([true, false]);
	});
});

test.each(['markdown', 'html'])("a handler's additions to the lists reach the %s, and it runs once", format => {
	let calls = 0;
	coddoc.addTagHandler('feeds', (_comment, symbol) => {
		calls++;
		symbol.returns.push({types: ['Number'], description: 'How much was eaten.'});
		symbol.examples.push({code: 'feedAtNoon'});
	});
	const dir = folderWith({'a.js': '/** Fills bowls.\n * @feeds */\nfunction feed() {}'});
	expect(coddoc({dir, formatter: coddoc.formatters[format]})).toMatch(/How much was eaten\..*feedAtNoon/s);
	expect(calls).toBe(1);
});

test.each([
	['a folder', () => treeOf(source)],
	['strings', (tree = new coddoc.Tree()) => coddoc.parse(source, 'a.js', tree) && tree],
])('symbols that are added to the tree of %s are shown, and removed ones are not', (_origin, read) => {
	const tree = read();
	const fields = {isFunction: true, description: 'Sleeps a while.', params: [{name: {name: 'hours'}}]};
	tree.addSymbol(new coddoc.Symbol({name: 'nap', memberof: 'zoo.Lion.prototype', ...fields}));
	tree.addSymbol({name: 'Ticket', isConstructor: true, description: 'Lets one in.'});
	const members = tree.getSymbol('zoo.Lion.prototype');
	members.splice(members.indexOf(symbolIn(tree, 'mane')), 1);
	const text = markdownOf(tree);
	expect(text).toMatch(/Lion#nap.*\(hours\).*Sleeps a while\./s);
	expect(text).toMatch(/class \*\*Ticket\*\*.*Lets one in\./s);
	expect(text).not.toContain('Its hair.');
});

test('a borrowing that is added gives the class its member, and a tag applied with parseTag counts once', () => {
	const tree = treeOf(source);
	coddoc.parseTag('@borrows zoo.Lion#roar as #shout', symbolIn(tree, 'Keeper'), new coddoc.Context());
	coddoc.parseTag('@example brush()', symbolIn(tree, 'mane'), new coddoc.Context());
	const text = markdownOf(tree);
	expect(text).toMatch(/Keeper#shout.*Makes a noise\./s);
	expect(text.match(/\bExample\b/g)).toHaveLength(markdownOf(treeOf(source)).match(/\bExample\b/g).length + 1);
});

test('a tree that was made by hand can be formatted', () => {
	const tree = new coddoc.Tree();
	tree.addSymbol(new coddoc.Symbol({name: 'open', memberof: 'zoo', isFunction: true, description: 'Lets people in.'}));
	expect(markdownOf(tree)).toMatch(/zoo\.open.*Lets people in\./s);
});

test("the labels in a template follow coddoc's flags and a handler's own", () => {
	coddoc.addTagHandler('void|VOID|Void', (_comment, symbol) => {
		symbol.isVoid = true;
		symbol.tags.push({tag: 'void', props: {}});
	});
	const dir = folderWith({
		'a.js': `
			/** @constructor */ function Gate() {}
			/** @Void */ Gate.build = function () {};
			/** @protected */ Gate.prototype.hinge = 1;
			/** Hidden. */ Gate.prototype._oil = function () {};`,
	});
	const labels = `{{#if isStatic}} Static{{/if}}{{#if isFunction}} Function{{/if}}
		{{~#if isPrivate}} Private{{else}}{{#if isProtected}} Protected{{else}} Public{{/if}}{{/if}}{{#if isVoid}} Void{{/if}}`;
	const templates = folderWith({'html-entry.hbs': `<h3>{{name}}${labels}</h3>`});
	const html = coddoc({dir, templates, formatter: coddoc.formatters.html});
	for (const line of ['build Static Function Public Void', 'hinge Protected', '_oil Function Private']) {
		expect(html).toContain(`<h3>${line}</h3>`);
	}
});

test('fullname is in the JSON of a symbol and of its copies', () => {
	const [lion] = JSON.parse(JSON.stringify(treeOf(source))).classes;
	expect([lion.fullname, lion.instanceMethods[0].fullname]).toEqual(['zoo.Lion', 'zoo.Lion.prototype.roar']);
});
