import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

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
