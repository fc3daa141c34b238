import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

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
