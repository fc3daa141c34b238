import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

test('@name, @memberof and namepaths place a symbol that has no code', () => {
	const read = sketch(`
		/** @namespace shop */
		/**
		 * @class Cart
		 * @memberof shop
		 */
		/**
		 * @function
		 * @name shop.Cart#add
		 */
		/** @member {number} shop.Cart.limit */
		/** @typedef {string} shop.Cart~Key */
		/** @event shop.Cart#full */
		/**
		 * @constant {string} currency
		 * @memberof shop
		 * @default EUR
		 */
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace shop
		  class Cart
		    method add()
		    static property limit: number
		    typedef Key: string
		    event full
		  readonly variable currency: string = EUR
	`);
});

test('@alias gives the name that a symbol is known by', () => {
	const read = sketch(`
		/** @namespace geo */
		/**
		 * @alias geo.Point
		 * @constructor
		 */
		function P() {}
		/** The length. */
		P.prototype.norm = function () {};
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace geo
		  class Point()
		    constructor constructor()
		    method norm() // "The length."
	`);
});

test('a member with no owner goes to the last class', () => {
	const read = sketch(`
		/** @class Pen */
		/**
		 * @method lift
		 * @param {number} height
		 */
		/** @property {string} colour */
		/**
		 * The width of the tip.
		 * @property tip.width
		 * @type number
		 */
	`);
	expect(read).toMatchInlineSnapshot(`
		class Pen
		  method lift(height: number)
		  property colour: string
		  property tip
		    property width: number // "The width of the tip."
	`);
});

test('a member with no class before it is reported', () => {
	const read = sketch(`
		/** @method stray */
	`);
	expect(read).toMatchInlineSnapshot(`
		function stray()
		! a.js:1 no-owner: method "stray" belongs to no class
	`);
});

test('a block names its class from further up the file', () => {
	const read = sketch(`
		/**
		 * Depth sorting.
		 * @namespace parts.Depth
		 */

		var sort = require('sort');

		var Depth = {/** Sets it. */ setDepth: function () {}};
		module.exports = Depth;
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace parts
		  exported namespace Depth // "Depth sorting."
		    function setDepth() // "Sets it."
	`);
});

test('a @constructs block describes its class, whose owner @memberof names', () => {
	const read = sketch(`
		/** @namespace */
		var lib = {};
		makeClass({
			/** @lends lib.Heap.prototype */
			/**
			 * A heap.
			 * @constructs
			 * @augments Error
			 * @memberOf lib
			 * @param {number} size How large.
			 * @property {number} count How many.
			 */
			constructor: function (size) {
				/** The first. */
				this.top = null;
			},
		});
		/** A stack. @constructs @memberof lib */
		var Stack = function () {};
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace lib
		  class Heap extends Error // "A heap."
		    property count: number // "How many."
		    constructor constructor(size: number "How large.")
		    property top = null // "The first."
		  class Stack() // "A stack."
		    constructor constructor()
	`);
});

test("a constructor's @property belongs to its class", () => {
	const read = sketch(`
		class Lamp {
			/**
			 * @property {Object} bulb The bulb.
			 * @property {number} bulb.watts Its power.
			 */
			constructor() {}
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		class Lamp
		  property bulb: Object // "The bulb."
		    property watts: number // "Its power."
		  constructor constructor()
	`);
});

test("a class's member stays there when @memberof names nothing", () => {
	const read = sketch(`
		export class FancyList {
			/** Empties it. @memberOf List */
			clear() {}
		}
		/**
		 * How long it is.
		 * @memberOf FancyList
		 * @property {number} length
		 */
		module.exports = FancyList;
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class FancyList
		  method clear() // "Empties it."
		  static property length: number // "How long it is."
	`);
});

test('@for names the owner of the members that follow', () => {
	const read = sketch(`
		/** @class Sketch */
		/** @class Colour */
		/** @method fill\n@for Sketch */
		/** @method stroke */
		/** @class Font */
		/** @method measure */
	`);
	expect(read).toMatchInlineSnapshot(`
		class Sketch
		  method fill()
		  method stroke()
		class Colour
		class Font
		  method measure()
	`);
});

test('a block that names a declaration further down passes over the one after it', () => {
	const read = sketch(`
		/** @namespace Kit */
		var PI = 3;
		var Kit = {version: 1};
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace Kit
		  variable version: number = 1
	`);
});

test('@lends may stand before the name that a literal is given', () => {
	const read = sketch(`
		/** @class */
		function Shelf() {
			/** @lends Shelf.prototype */
			const shelf = {/** Adds. */ add(book) {}};
			return shelf;
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		class Shelf()
		  constructor constructor()
		  method add(book) // "Adds."
	`);
});

test('a function is one with the namespace of its name', () => {
	const read = sketch(`
		/** @namespace kit */

		/** Starts it. */
		function kit(options) {}
		/** @member {string} kit.version */
	`);
	expect(read).toMatchInlineSnapshot(`
		function kit(options) // "Starts it."
		  static property version: string
	`);
});

test('a function that its comment renames keeps the members that the code gives it', () => {
	const read = sketch(`
		function setUp() {
			/** @name _\n@constructor */
			function kit() {}
			/** Unwraps it.\n@name value\n@memberOf _ */
			function unwrap() {}
			kit.prototype.toJSON = kit.prototype.value = unwrap;
		}
		var _ = setUp();
	`);
	expect(read).toMatchInlineSnapshot(`
		function setUp()
		class _()
		  constructor constructor()
		  method value() // "Unwraps it."
		  method toJSON() // "Unwraps it."
	`);
});

test('in TypeScript, @alias and @memberof do not move a member from where the code declares it', () => {
	const read = sketch({
		'a.ts': `
			export interface Tools {
				/** @alias _.each */
				forEach(): void;
				/** @static\n@memberOf _ */
				map(): void;
			}`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported interface Tools
		  method forEach(): void
		  method map(): void
	`);
});
