import {expect, test} from 'vitest';
import {sketch} from '../support/sketch.js';

test('a constructor function with prototype members is a class', () => {
	const read = sketch(`
		/**
		 * A lamp.
		 * @param {number} watts Power.
		 */
		function Lamp(watts) {
			/** Whether it shines. */
			this.lit = false;
			this.undocumented = 1;
		}
		/** Turns it on. */
		Lamp.prototype.on = function (level) {};
		Lamp.prototype.off = Lamp.prototype.kill = function () {};
		Lamp.count = 0;
	`);
	expect(read).toMatchInlineSnapshot(`
		class Lamp(watts: number "Power.") // "A lamp."
		  constructor constructor(watts: number "Power.")
		  property lit: boolean = false // "Whether it shines."
		  method on(level) // "Turns it on."
		  method off()
		  method kill()
		  static property count: number = 0
	`);
});

test('a replaced prototype lists members, and its restored constructor is none', () => {
	const read = sketch(`
		function Lamp() {}
		Lamp.prototype = {
			constructor: Lamp,
			on: function () {},
			get bright() {},
			watts: 40,
		};
	`);
	expect(read).toMatchInlineSnapshot(`
		class Lamp()
		  constructor constructor()
		  method on()
		  readonly property bright
		  property watts: number = 40
	`);
});

test('a dotted assignment implies its namespaces', () => {
	const read = sketch(`
		/** Trims. */
		app.text.trim = function (text) {};
		/** A cache. */
		var Cache = app.Cache = function () {};
		Cache.prototype.get = function (key) {};
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace app
		  namespace text
		    function trim(text) // "Trims."
		  class Cache() // "A cache."
		    constructor constructor()
		    method get(key)
	`);
});

test("an object literal's members are its own", () => {
	const read = sketch(`
		/** Pipe tools. */
		var pipes = {
			/** Joins two. */
			join: function (a, b) {},
			split(pipe) {},
			sizes: {
				/** The least. */
				small: 1,
				other: 2,
			},
		};
	`);
	expect(read).toMatchInlineSnapshot(`
		variable pipes // "Pipe tools."
		  static method join(a, b) // "Joins two."
		  static method split(pipe)
		  static property sizes
		    static property small: number = 1 // "The least."
	`);
});

test('property descriptors declare properties', () => {
	const read = sketch(`
		function Box() {}
		/** The width. */
		Object.defineProperty(Box.prototype, 'width', {get: function () {}});
		Object.defineProperties(Box.prototype, {
			/** @type {number} */
			height: {get: function () {}, set: function (value) {}},
			open: {value: function (lid) {}},
		});
		/** The volume. */
		defineGetter(Box.prototype, 'volume', function () {});
	`);
	expect(read).toMatchInlineSnapshot(`
		class Box()
		  constructor constructor()
		  readonly property width // "The width."
		  property height: number
		  method open(lid)
		  readonly property volume // "The volume."
	`);
});

test('Object.assign adds members and mixins to a prototype', () => {
	const read = sketch(`
		var Events = {/** Listens. */ on: function (name) {}};
		function Door() {}
		Object.assign(Door.prototype, Events, {open: function () {}});
	`);
	expect(read).toMatchInlineSnapshot(`
		variable Events
		  method on(name) // "Listens."
		class Door() extends Events‹a.js:Events›
		  constructor constructor()
		  method open()
	`);
});

test('Object.create and util.inherits set the base', () => {
	const read = sketch(`
		var util = require('util');
		var Stream = require('stream');
		function Animal() {}
		util.inherits(Animal, Stream);
		function Cat() {}
		Cat.prototype = Object.create(Animal.prototype);
		Cat.prototype.constructor = Cat;
		module.exports = Cat;
	`);
	expect(read).toMatchInlineSnapshot(`
		internal class Animal() extends Stream‹stream!›
		  constructor constructor()
		exported class Cat() extends Animal‹a.js:Animal›
		  constructor constructor()
	`);
});

test('a class factory makes a class, with statics from its second literal', () => {
	const read = sketch(`
		var Model = Base.extend({
			constructor: function (id) {},
			/** Saves it. */
			save: function () {},
		}, {
			find: function (id) {},
		});
		/** The root. */
		function Base() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		class Model extends Base‹a.js:Base›
		  constructor constructor(id)
		  method save() // "Saves it."
		  static method find(id)
		function Base() // "The root."
	`);
});

test('@lends gives a literal to the prototype that it names', () => {
	const read = sketch(`
		/** @class */
		var Person = makeClass(/** @lends Person.prototype */ {
			/** @constructs */
			initialize: function (name) {},
			/** Speaks. */
			say: function (words) {},
		});
	`);
	expect(read).toMatchInlineSnapshot(`
		class Person
		  constructor constructor(name)
		  method say(words) // "Speaks."
	`);
});

test("an IIFE's result takes the name of its variable", () => {
	const read = sketch(`
		var Counter = (function () {
			var secret = 0;
			/** Counts. */
			function Inner(start) {}
			Inner.prototype.next = function () {};
			return Inner;
		})();
	`);
	expect(read).toMatchInlineSnapshot(`
		class Counter(start) // "Counts."
		  constructor constructor(start)
		  method next()
	`);
});

test("an IIFE's parameter stands for its argument", () => {
	const read = sketch(`
		(function (ns) {
			/** Greets. */
			ns.greet = function (name) {};
			var local = 1;
		})(window.app = window.app || {});
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace app
		  function greet(name) // "Greets."
	`);
});

test('an AMD module exports what its factory returns', () => {
	const read = sketch({
		'base.js': `
			define(function () {
				/** The root. */
				function Base() {}
				Base.prototype.init = function () {};
				return Base;
			});
		`,
		'view.js': `
			define(['./base'], function (Parent) {
				function View() {}
				View.prototype = Object.create(Parent.prototype);
				return View;
			});
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module base.js exports default‹base.js:Base›
		  exported class Base() // "The root."
		    constructor constructor()
		    method init()
		module view.js exports default‹view.js:View›
		  exported class View() extends Parent‹base.js:Base›
		    constructor constructor()
	`);
});

test('a UMD wrapper is seen through', () => {
	const read = sketch(`
		(function (root, factory) {
			if (typeof define === 'function' && define.amd) define([], factory);
			else if (typeof module === 'object') module.exports = factory();
			else root.maths = factory();
		})(this, function () {
			/** Adds. */
			function add(a, b) {}
			function helper() {}
			return {add: add};
		});
	`);
	expect(read).toMatchInlineSnapshot(`exported function add(a, b) // "Adds."`);
});

test('scripts that each open the same global object share it', () => {
	const read = sketch({
		'one.js': `
			var app = app || {};
			/** Starts. */
			app.start = function () {};
		`,
		'two.js': `
			var app = app || {};
			/** Stops. */
			app.stop = function () {};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module one.js
		  variable app
		    static method start() // "Starts."
		    static method stop() // "Stops."
	`);
});

test('giving a name a new value declares nothing', () => {
	const read = sketch(`
		/** The tools. */
		var tools = {cut: function () {}};
		tools = extend(tools, more);
		module.exports = tools;
	`);
	expect(read).toMatchInlineSnapshot(`
		exported variable tools // "The tools."
		  static method cut()
	`);
});

test('a call may give back the prototype that it sets up', () => {
	const read = sketch(`
		function Base() {}
		function Tween() {}
		var p = lib.extend(Tween, Base);
		p.wait = function (time) {};
	`);
	expect(read).toMatchInlineSnapshot(`
		function Base()
		class Tween() extends Base‹a.js:Base›
		  constructor constructor()
		  method wait(time)
	`);
});

test('what a factory returns has its documented members', () => {
	const read = sketch(`
		export function createStore() {
			/** Reads. */
			function getState() {}
			/** Stays inside. */
			function notify() {}
			return {getState, size: 0, /** Sends. */ dispatch(action) {}};
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported function createStore()
		  method getState() // "Reads."
		  method dispatch(action) // "Sends."
	`);
});

test('wrappers that may be given the global object share what they put on it', () => {
	const file = name => `(function (root) {
		var kit = root.kit || (root.kit = {});
		/** A shape. */
		kit.${name} = function () {};
	})(typeof exports !== 'undefined' ? exports : this);`;
	expect(sketch({'point.js': file('point'), 'rect.js': file('rect')})).toMatchInlineSnapshot(`
		module point.js
		  variable kit
		    static method point() // "A shape."
		    static method rect() // "A shape."
	`);
});

test('a function keeps its signature inside a call that wraps it, and behind a condition', () => {
	const read = sketch(`
		export const add = curry(function add(a, b) {});
		export const now = isNode ? unit => 1 : unit => 2;
	`);
	expect(read).toMatchInlineSnapshot(`
		exported function add(a, b)
		exported function now(unit)
	`);
});

test('a class factory may take the name as a string', () => {
	const read = sketch(`
		Ext.define('app.View', {});
		/** A panel. */
		Ext.define('app.Panel', {extend: 'app.View', open: function () {}});
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace app
		  class View
		  class Panel extends app.View‹app.View› // "A panel."
		    method open()
	`);
});
