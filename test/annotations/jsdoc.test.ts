import {expect, test} from 'vitest';
import {sketch} from '../support/sketch.js';

test('synonyms and any letter case mean the same', () => {
	const read = sketch(`
		/**
		 * @DESC Sends.
		 * @ARG {string} to Where.
		 * @Argument {number} [tries=3] - How often.
		 * @Return {boolean} Whether it went.
		 * @Deprecated
		 * @access protected
		 */
		function send(to, tries) {}
	`);
	expect(read).toMatchInlineSnapshot(
		`deprecated protected function send(to: string "Where.", tries?: number = 3 "How often."): boolean "Whether it went." // "Sends."`,
	);
});

test("Closure's optional and rest types, over several lines too", () => {
	const read = sketch(`
		/**
		 * @param {string=} name
		 * @param {?Array.<{
		 *   id: number,
		 *   item: !Item
		 * }>} rows
		 * @param {function(this:Item, string): number} pick
		 * @param {...*} others
		 */
		function list(name, rows, pick, others) {}
		/** @constructor */
		function Item() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		function list(name?: string, rows: ?Array.<{ id: number, item: !Item‹a.js:Item› }>, pick: function(this:Item‹a.js:Item›, string): number, ...others: *)
		class Item()
		  constructor constructor()
	`);
});

test('a default may hold brackets and quotes', () => {
	const read = sketch(`
		/**
		 * @param {number[]} [widths=[40, 25]] Sizes.
		 * @param {string} [closer="] end"] Last.
		 */
		function layout(widths, closer) {}
	`);
	expect(read).toMatchInlineSnapshot(
		`function layout(widths?: number[] = [40, 25] "Sizes.", closer?: string = "] end" "Last.")`,
	);
});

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

test('@classdesc describes the class, and the description its constructor', () => {
	const read = sketch(`
		/**
		 * Makes a pump.
		 * @class
		 * @classdesc Moves water.
		 * @param {number} head
		 */
		function Pump(head) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		class Pump(head: number) /*Makes a pump.*/ // "Moves water."
		  constructor constructor(head: number) // "Makes a pump."
	`);
});

test('words after @class are prose when the code has a name', () => {
	const read = sketch(`
		/** @class Moves water uphill. */
		function Pump() {}
		/** @namespace Tools for pipes. */
		var plumbing = {};
	`);
	expect(read).toMatchInlineSnapshot(`
		class Pump() // "Moves water uphill."
		  constructor constructor()
		namespace plumbing // "Tools for pipes."
	`);
});

test('typedefs, callbacks and templates', () => {
	const read = sketch(`
		/**
		 * @typedef {Object} Trip
		 * @property {string} to Where.
		 * @property {Object} [seat]
		 * @property {number} seat.row
		 */
		/**
		 * @template T
		 * @callback Done
		 * @param {T} result
		 * @returns {void}
		 */
		/**
		 * @template {Trip} K, V
		 * @param {K} key
		 * @param {Done<V>} done
		 */
		export function book(key, done) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		typedef Trip: Object
		  property to: string // "Where."
		  optional property seat: Object
		    property row: number
		typedef Done<T>(result: T): void
		exported function book<K, V>(key: K, done: Done‹a.js:Done›<V>)
	`);
});

test("@enum lists its literal's members", () => {
	const read = sketch(`
		/** @enum {number} */
		export const Level = {LOW: 0, /** Most. */ HIGH: 1};
	`);
	expect(read).toMatchInlineSnapshot(`
		exported enum Level: number
		  static property LOW: number = 0
		  static property HIGH: number = 1 // "Most."
	`);
});

test('@augments, @implements and @mixes name the bases', () => {
	const read = sketch(`
		/** @interface */
		function Walker() {}
		/** @mixin */
		var Noisy = {shout: function () {}};
		/** @class */
		function Animal() {}
		/**
		 * @class
		 * @augments Animal
		 * @implements {Walker}
		 * @mixes Noisy
		 */
		function Dog() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		interface Walker
		mixin class Noisy
		  method shout()
		class Animal()
		  constructor constructor()
		class Dog() extends Animal‹a.js:Animal›, Noisy‹a.js:Noisy› implements Walker‹a.js:Walker›
		  constructor constructor()
	`);
});

test('@ignore hides a symbol and its members, and naming it is no fault', () => {
	const read = sketch(`
		/** @ignore */
		export class Secret { tell() {} }
		/** @param {Secret} secret */
		export function keep(secret) {}
	`);
	expect(read).toMatchInlineSnapshot(`exported function keep(secret: Secret‹?›)`);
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

test('a parameter that does not exist is reported', () => {
	const read = sketch(`
		/**
		 * @param {string} name
		 * @param {number} age
		 */
		function greet(name) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		function greet(name: string, age: number)
		! a.js:3 unknown-param: greet has no parameter "age"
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

test("events listed in a constructor's block are the class's", () => {
	const read = sketch(`
		/**
		 * A connection.
		 * @param {string} url
		 * @event \`open\`: When it is ready.
		 */

		function Connection(url) {}
		Connection.prototype.close = function () {};
	`);
	expect(read).toMatchInlineSnapshot(`
		class Connection(url: string) // "A connection."
		  event open // "When it is ready."
		  constructor constructor(url: string)
		  method close()
	`);
});

test('an @ in code, an address, a package name or mid-sentence stays text', () => {
	const read = sketch(`
		/**
		 * Ask help@example.com about @acme/retry or \`@retry\`.
		 *
		 *     @keyframes rise {}
		 *
		 * @param {Object} lines As from @method measure
		 */
		function draw(lines) {}
	`);
	expect(read).toMatchInlineSnapshot(
		`function draw(lines: Object "As from @method measure") // "Ask help@example.com about @acme/retry or \`@retry\`.\\n\\n    @keyframes rise {}"`,
	);
});

test("@module holds the file's symbols and exports", () => {
	const read = sketch({
		'shapes/circle.js': `
			/**
			 * Round things.
			 * @module shapes/circle
			 */
			/** A circle. */
			export default class Circle {}
		`,
		'use.js': `
			/** @param {module:shapes/circle} round See {@link module:shapes/circle~Circle}. */
			export function roll(round) {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module shapes/circle exports default‹module:shapes/circle:Circle› // "Round things."
		  exported class Circle // "A circle."
		module use.js exports roll‹use.js:roll›
		  exported function roll(round: module:shapes/circle‹module:shapes/circle:Circle› "See {@link module:shapes/circle~Circle}.") links module:shapes/circle~Circle‹module:shapes/circle:Circle›
	`);
});

test('@overload gives a function several signatures', () => {
	const read = sketch(`
		/**
		 * @overload
		 * @param {string} name
		 * @returns {string}
		 */
		/**
		 * @overload
		 * @param {number} index
		 * @returns {number}
		 */
		/** Looks up. */
		export function get(key) {}
	`);
	expect(read).toMatchInlineSnapshot(
		`exported function get(name: string): string | (index: number): number // "Looks up."`,
	);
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

test('a function type gives a function its parameters and result', () => {
	const read = sketch(`
		/** @typedef {function(string, number=): boolean} Check */
		/** @type {(user: {name: string, age: number}, done?: (error: Error) => void) => Promise<void>} */
		export const save = async (user, done) => {};
		/** @type {function(this:Window, Map<string, Check>, ...number)} */
		export function each(checks) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		typedef Check(arg0: string, arg1?: number): boolean: function(string, number=): boolean
		exported async function save(user: {name: string, age: number}, done?: (error: Error) => void): Promise<void>: (user: {name: string, age: number}, done?: (error: Error) => void) => Promise<void>
		exported function each(checks: Map<string, Check‹a.js:Check›>, ...arg2: number): function(this:Window, Map<string, Check‹a.js:Check›>, ...number)
	`);
});

test('a link may spell out parameters', () => {
	const read = sketch(`
		/** Undoes {@link on(name, listener) listening}. */
		function off() {}
		function on(name, listener) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		function off() // "Undoes {@link on(name, listener) listening}." links on(name, listener)‹a.js:on›
		function on(name, listener)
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

test('prose after a modifier is description', () => {
	const read = sketch(`
		/**
		 * @internal
		 * Counts the calls.
		 * @static true
		 */
		export function count() {}
		/** Resets. @beta Its name may change. */
		export function reset() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported internal function count() // "Counts the calls."
		exported beta function reset() // "Resets.\\n\\nIts name may change."
	`);
});

test('a stray plain comment does not turn JSDoc blocks into short form', () => {
	const read = sketch(`
		/*
		 * @function
		 */
		/** @namespace kit */
		/**
		 * @class kit.Drawer
		 * @param {Object} options
		 */
		/** @typedef {string} Colour */
	`);
	expect(read).toMatchInlineSnapshot(`
		typedef Colour: string
		namespace kit
		  class Drawer(options: Object)
		    constructor constructor(options: Object)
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
