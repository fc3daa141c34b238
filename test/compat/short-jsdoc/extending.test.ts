import {describe, expect, onTestFinished, test, vi} from 'vitest';
import JsDocMaker from '../../../source/compat/short-jsdoc/index.js';
import {astOf, childrenOf, makerOf} from './maker.js';

describe('recurseAST', () => {
	const source = `
		//@module bakery @edition 4.1
		//@class Oven
		//bakes bread
		//@edition 2.0
		//@method load @param {Object<String,Array<Loaf>>} trays
		//@edition 0.9`;

	test('lets a visitor give an annotation of its own a meaning', () => {
		const maker = makerOf(source);
		maker.recurseAST(node => {
			const edition = node.children?.find(child => child.annotation === 'edition');
			if (edition) node.edition = edition.name;
		});
		const {modules, classes} = maker.data;
		const nodes = [modules.bakery, classes['bakery.Oven'], classes['bakery.Oven'].methods.load];
		expect(nodes.map(node => node.edition)).toEqual(['4.1', '2.0', '0.9']);
	});

	test('gives the node as this, visits types inside out with their holder, and says when it is done', () => {
		const seen = [];
		makerOf(source).recurseAST(
			function () {
				if (this.annotation === 'method') seen.push(this.name);
			},
			(type, holder) => seen.push(`${holder.name}: ${type.name}`),
			() => seen.push('done'),
		);
		expect(seen).toEqual(['load', 'trays: String', 'trays: Loaf', 'trays: Array', 'trays: Object', 'done']);
	});
});

describe('a comment preprocessor', () => {
	const source = '//@module bakery\n/**@class Oven bakes bread @owner mill */\n';

	test('edits this.comments before they are parsed', () => {
		function handOver() {
			for (const comment of this.comments) comment.value = `${comment.value.replace(/@owner\s+\w+/, '')} @owner shop`;
		}
		const oven = astOf(source, maker => maker.commentPreprocessors.push(handOver)).classes['bakery.Oven'];
		expect(oven.text).toBe('bakes bread');
		expect(childrenOf(oven)).toEqual([['owner', 'shop', '']]);
	});

	test('may remove a comment', () => {
		function dropBlocks() {
			this.comments = this.comments.filter(comment => comment.type !== 'Block');
		}
		expect(astOf(source, maker => maker.commentPreprocessors.push(dropBlocks)).classes).toEqual({});
	});

	test('may replace the comments with copies, and add new ones', () => {
		function addMore() {
			const copies = this.comments.map(comment => ({...comment}));
			this.comments = [...copies, {type: 'Block', value: '@method heat @class Tin'}];
		}
		const {classes} = astOf(source, maker => maker.commentPreprocessors.push(addMore));
		expect(Object.keys(classes)).toEqual(['bakery.Oven', 'bakery.Tin']);
		expect(classes['bakery.Oven']).toMatchObject({text: 'bakes bread', methods: {heat: {}}});
	});

	test('belongs to its maker alone', () => {
		const preprocess = vi.fn();
		new JsDocMaker().commentPreprocessors.push(preprocess);
		new JsDocMaker().commentPreprocessorPlugins.add({execute: preprocess});
		astOf(source);
		expect(preprocess).not.toHaveBeenCalled();
	});
});

describe('a comment plugin', () => {
	const appending = (word, priority?) => ({
		priority,
		execute({node}) {
			if (node.value.includes('@class Stove')) node.value += ` ${word}`;
		},
	});

	test('runs by priority, and for every maker when it was added to the prototype', () => {
		JsDocMaker.prototype.commentPreprocessorPlugins.add(appending('shared'));
		const {classes} = astOf('// @module m @class Stove', ({commentPreprocessorPlugins: plugins}) => {
			for (const plugin of [appending('late', 9), appending('usual'), appending('early', 1)]) plugins.add(plugin);
		});
		expect(classes['m.Stove'].text).toBe('early shared usual late');
	});
});

describe('a type parser', () => {
	const source = '//@module bakery\n\n/*@class Oven\n@method bake\n@return {#crust(thin,dark,crisp)} */';
	const withCrust = parse => maker => maker.registerTypeParser({name: 'crust', parse});

	test('decides the whole type object', () => {
		const {classes} = astOf(
			source,
			withCrust(body => ({name: 'Object', qualities: body.split(',')})),
		);
		expect(classes['bakery.Oven'].methods.bake.returns.type).toEqual({
			name: 'Object',
			qualities: ['thin', 'dark', 'crisp'],
		});
	});

	test('has the names in its result bound', () => {
		const {classes} = astOf(
			source,
			withCrust(() => ({name: 'Array', params: ['Oven']})),
		);
		expect(classes['bakery.Oven'].methods.bake.returns.type.params[0]).toBe(classes['bakery.Oven']);
	});
});

test('a hook that throws is named, with its place', () => {
	const source = 'var a;\n\n// @class Oven @property {#crust(thin)} crust';
	function burn() {
		throw new Error('too hot');
	}
	const attempt = prepare => () => astOf(source, prepare);
	expect(attempt(maker => maker.commentPreprocessors.push(burn))).toThrow(
		'input.js: comment preprocessor "burn" failed: too hot',
	);
	expect(attempt(maker => maker.commentPreprocessorPlugins.add({name: 'grill', execute: burn}))).toThrow(
		'input.js:3: plugin "grill" failed: too hot',
	);
	expect(attempt(maker => maker.registerTypeParser({name: 'crust', parse: burn}))).toThrow(
		'input.js:3: type parser "crust" failed: too hot',
	);
});

test('MODIFIERS takes further annotations', () => {
	JsDocMaker.MODIFIERS.push('hot');
	onTestFinished(() => void JsDocMaker.MODIFIERS.pop());
	expect(astOf('// @module m @class Oven @method open @hot').classes['m.Oven'].methods.open.modifiers).toEqual(['hot']);
});

test('a tree that went through JSON can be post-processed, more than once', () => {
	const first = new JsDocMaker();
	first.parseFile('// @module m @class Loaf @method cut @return {Loaf} a half @class Rye @extends Loaf');
	const maker = new JsDocMaker();
	maker.data = JSON.parse(JSON.stringify(first.data));
	maker.postProccessBinding();
	maker.postProccessBinding();
	maker.postProccessInherited();
	const {returns} = maker.data.classes['m.Rye'].inherited.methods.cut;
	expect(returns.type).toBe(maker.data.classes['m.Loaf']);
	expect(returns.text).toBe('a half');
});

test('DependencyTool lists the classes that each one needs', () => {
	const maker = makerOf(`
		// @module m @class Appliance @class Tin @class Gas @class Dust
		// @class Oven @extends Appliance @depends class Gas @method load @param {Array<Tin>|Dust} tins`);
	new maker.tools.DependencyTool(maker, {ignoreClasses: ['m.Dust']}).calculateClassDependencies();
	const needed = Object.keys(maker.data.classes['m.Oven'].dependencies.classes);
	expect(needed.sort()).toEqual(['m.Appliance', 'm.Gas', 'm.Tin']);
});
