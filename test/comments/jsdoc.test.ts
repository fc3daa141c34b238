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
