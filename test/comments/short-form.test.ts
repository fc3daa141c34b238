import {expect, test} from 'vitest';
import {sketch} from '../support/sketch.js';

test('one comment declares many symbols, whatever the code says', () => {
	const read = sketch(`
		// @module library
		/*
		@class Shelf Holds books. @extends @Furniture
		@method find Looks one up. @param {String|Number} key title @return {Array<Shelf>} matches @static @final
		@property {Object<String,Array<Shelf>>} byAuthor
		@attribute {Number} height
		@event shelf:full No room.
		*/
		Shelf.prototype.somethingElse = function () {};
		// @class Furniture
		// Stands in a room.
		// @constructor @param {Number} width
	`);
	expect(read).toMatchInlineSnapshot(`
		module library
		  class Shelf extends Furniture‹module:library:Furniture› // "Holds books."
		    static final method find(key: String|Number "title"): Array<Shelf‹module:library:Shelf›> "matches" // "Looks one up."
		    property byAuthor: Object<String,Array<Shelf‹module:library:Shelf›>>
		    attribute height: Number
		    event shelf:full // "No room."
		  class Furniture // "Stands in a room."
		    constructor constructor(width: Number)
	`);
});

test('order within one line decides the owner', () => {
	const read = sketch(`
		/* @module a @class A @method m @class B @method n @module b @class C @property p */
	`);
	expect(read).toMatchInlineSnapshot(`
		module a
		  class A
		    method m()
		  class B
		    method n()
		module b
		  class C
		    property p
	`);
});

test('a module or class declared again anywhere is merged, and each file starts afresh', () => {
	const read = sketch({
		'a.js': `// @module zoo @class Otter Swims. @method dive`,
		'b.js': `// @module zoo @class Otter @method float @return {calm:Boolean,mate:Otter}`,
		'c.js': `// @method stray`,
	});
	expect(read).toMatchInlineSnapshot(`
		module zoo
		  class Otter // "Swims."
		    method dive()
		    method float(): calm:Boolean,mate:Otter‹module:zoo:Otter›
		module c.js
		  function stray()
		! c.js:1 no-owner: method "stray" belongs to no class
	`);
});

test('a question mark turns a comment off, and @@ is an @', () => {
	const read = sketch(`
		// @class Mail Write to me@@example.com
		//? @method hidden
		// @method send
	`);
	expect(read).toMatchInlineSnapshot(`
		class Mail // "Write to me@example.com"
		  method send()
	`);
});

test('@alias renames classes and annotations', () => {
	const read = sketch(`
		// @alias class O Otter
		// @alias annotation task method
		// @class Otter
		// @task dive @param {O} mate
	`);
	expect(read).toMatchInlineSnapshot(`
		class Otter
		  method dive(mate: O‹a.js:Otter›)
	`);
});

test('text marks are links, and a function may be a type', () => {
	const read = sketch(`
		// @module zoo @function feed
		// @class Otter See @?class Seal and @?method Seal.bark
		// @method eat @param {feed} how
		// @class Seal @method bark
	`);
	expect(read).toMatchInlineSnapshot(`
		module zoo
		  function feed()
		  class Otter // "See @?class Seal and @?method Seal.bark" links Seal‹module:zoo:Seal›, Seal.bark‹module:zoo:Seal#bark›
		    method eat(how: feed‹module:zoo:feed›)
		  class Seal
		    method bark()
	`);
});

test('@interface, @implements and @exports', () => {
	const read = sketch(`
		// @module zoo @exports {Otter}
		// @interface Swimmer @method swim
		// @class Otter @implements Swimmer
	`);
	expect(read).toMatchInlineSnapshot(`
		module zoo: Otter‹module:zoo:Otter›
		  interface Swimmer
		    method swim()
		  class Otter implements Swimmer‹module:zoo:Swimmer›
	`);
});

test('a class name may hold dots', () => {
	const read = sketch(`
		// @module mvc @class Backbone.View
		// @class Page @extends Backbone.View
	`);
	expect(read).toMatchInlineSnapshot(`
		module mvc
		  class Backbone.View
		  class Page extends Backbone.View‹module:mvc:Backbone.View›
	`);
});

test('plain comments are ignored in a JSDoc file', () => {
	const read = sketch(`
		// TODO: add a @class tag some day
		/** Rings. */
		function chime() {}
	`);
	expect(read).toMatchInlineSnapshot(`function chime() // "Rings."`);
});

test('code with no annotation takes no members from an annotated class', () => {
	const read = sketch(`
		// @class Oven
		var degrees = 0;
		function Timer() {}
		// @method bake
	`);
	expect(read).toMatchInlineSnapshot(`
		class Oven
		  method bake()
		function Timer()
	`);
});

test("a class's annotated name wins over its constructor function's", () => {
	const read = sketch(`
		// @class Oven
		var OvenImpl = function (size) {};
		OvenImpl.prototype.bake = function () {};
	`);
	expect(read).toMatchInlineSnapshot(`
		class Oven(size)
		  constructor constructor(size)
		  method bake()
	`);
});

test('@module does not end a class', () => {
	const read = sketch(`
		// @module orchard @class Apple
		var ripe;
		// @module orchard
		// @method eat
	`);
	expect(read).toMatchInlineSnapshot(`
		module orchard
		  class Apple
		    method eat()
	`);
});

test('one @alias may give several pairs', () => {
	const read = sketch(`
		// @alias class A Apple B Basket
		// @class Apple @class Basket @method add @param {A} apple @return {B}
	`);
	expect(read).toMatchInlineSnapshot(`
		class Apple
		class Basket
		  method add(apple: A‹a.js:Apple›): B‹a.js:Basket›
	`);
});

test('a name may hold dots', () => {
	const read = sketch(`
		// @module kit @class Kit @class Kit.Events @class Kit.Model @extends Kit.Events
	`);
	expect(read).toMatchInlineSnapshot(`
		module kit
		  class Kit
		  class Kit.Events
		  class Kit.Model extends Kit.Events‹module:kit:Kit.Events›
	`);
});
