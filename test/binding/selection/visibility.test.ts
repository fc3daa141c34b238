import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('what a module keeps to itself is internal', () => {
	const read = sketch(`
		/** Helps. */
		function helper() {}
		/** Letters. */
		const table = {a: 1, b: 2};
		/** Handed out. */
		class Result {}
		class Scratch {}
		export function run() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		internal function helper() // "Helps."
		readonly internal variable table // "Letters."
		class Result // "Handed out."
		internal class Scratch
		exported function run()
	`);
});

test("an object that lists other files' classes is a namespace", () => {
	const read = sketch({
		'circle.js': `module.exports = class Circle {};`,
		'index.js': `
			const shapes = {Circle: require('./circle')};
			module.exports = shapes;
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module circle.js exports default‹circle.js:Circle›
		  exported class Circle
		module index.js exports default‹index.js:shapes›
		  exported namespace shapes exports Circle‹circle.js:Circle›
	`);
});

test('a name for "exports" that is a namespace elsewhere fills that namespace', () => {
	const read = sketch({
		'index.js': `
			/** @namespace Tools. */
			var kit = {};
		`,
		'numbers.js': `
			var kit = exports;
			/** Whether it is even. */
			kit.isEven = function (number) {};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		namespace kit // "Tools."
		  exported function isEven(number) // "Whether it is even."
		module numbers.js exports isEven‹kit.isEven›
	`);
});

test('the objects and constants that only serve an export stay internal', () => {
	const read = sketch(`
		/** The global object. */
		var root = find();
		/** Matches a tag. */
		var reTag = /<.*?>/;
		/** @namespace */
		var kit = {};
		/** Finds tags. */
		kit.tag = reTag;
		root.kit = kit;
		module.exports = kit;
	`);
	expect(read).toMatchInlineSnapshot(`
		internal namespace root exports kit‹kit› // "The global object."
		internal variable reTag: RegExp = /<.*?>/ // "Matches a tag."
		exported namespace kit
		  variable tag: RegExp = reTag // "Finds tags."
	`);
});

test('comments put classes into a listing of required files, even an ignored one', () => {
	const read = sketch({
		'index.js': `
			/** @namespace */
			var kit = {};
			/** @ignore */
			kit.lists = {Queue: require('./queue'), Stack: require('./stack')};
		`,
		'queue.js': `
			/** @class A queue.\n@memberOf kit.lists */
			var Queue = (module.exports = function () {});
		`,
		'stack.js': `
			module.exports = make(/** @lends kit.lists.Stack.prototype */ {
				/** A stack. @constructs */
				init: function () {},
			});
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		namespace kit
		  variable lists
		    exported class Queue() // "A queue."
		      constructor constructor()
		    class Stack // "A stack."
		      constructor constructor()
		module queue.js exports default‹kit.lists.Queue›
		module stack.js exports default‹stack.js:stack›
		  exported variable stack
	`);
});

test('where comments lay out the whole API, an export that none mentions is internal', () => {
	const names = Array.from({length: 25}, (_, index) => `tool${index}`);
	const files = names.map(name => [`${name}.js`, `/** @function kit.${name} */ module.exports = function () {};`]);
	// The listing is read first, so it is the code that founds each entity.
	const listing = `/** @namespace */ var kit = {${names.map(name => `${name}: require('./${name}')`)}};`;
	const modifiersIn = sources => modelOf(sources).symbols.find(({id}) => id === 'stray.js:stray').modifiers;
	const stray = {'stray.js': 'module.exports = function () {};'};
	expect(modifiersIn({...stray, ...Object.fromEntries(files), 'index.js': listing})).toEqual(['exported', 'internal']);
	expect(modifiersIn(stray)).toEqual(['exported']);
});
