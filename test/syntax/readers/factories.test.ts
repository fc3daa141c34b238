import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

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
