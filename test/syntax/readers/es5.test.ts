import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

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
