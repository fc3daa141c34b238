import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

test('a syntax error costs only its own statement', () => {
	const read = sketch(`
		/** Before. */
		export function before() {}
		export const broken = {{ ] ;
		/** After. */
		export class After {
			stays() {}
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported function before() // "Before."
		exported readonly variable broken
		exported class After // "After."
		  method stays()
		! a.js:3 syntax-error: syntax error: cannot make sense of the code from "= {{ ]"
	`);
});

test('a class that is cut off keeps its finished members', () => {
	const read = sketch(`
		/** Half written. */
		export class Draft {
			/** Done. */
			first(a) {}
			second(b) {
				if (b
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class Draft // "Half written."
		  method first(a) // "Done."
		! a.js:2 syntax-error: syntax error: cannot make sense of the code from "export class Draft {"
	`);
});

test('a missing brace does not swallow the rest of the file', () => {
	const read = sketch(`
		export function open() {
			if (true) {
		}
		/** Still here. */
		export function close() {}
		/** A helper. */
		function helper() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported function open()
		exported function close() // "Still here."
		internal function helper() // "A helper."
		! a.js:1 syntax-error: syntax error: what opens here lacks its "}"
	`);
});

test('an unclosed type is reported, and the rest of the comment is read', () => {
	const read = sketch(`
		/**
		 * Runs.
		 * @param {Array<string items The items.
		 * @returns {number} The count.
		 */
		export function run(items) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported function run(items "{Array<string items The items."): number "The count." // "Runs."
		! a.js:3 unclosed-type: the type of @param has no closing brace
	`);
});

test('JavaScript with Flow annotations is read', () => {
	const read = sketch(`
		// @flow
		export function add(a: number, b: number): number {}
	`);
	expect(read).toMatchInlineSnapshot(`exported function add(a: number, b: number): number`);
});

test('an error inside an interface is reported, and the other members stay', () => {
	const read = sketch({
		'a.ts': `
			export interface Kettle {
				/** In litres. */
				size: number => 3;
				boil(): void;
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported interface Kettle
		  property size: number // "In litres."
		  method boil(): void
		! a.ts:3 syntax-error: syntax error: cannot make sense of the code from "=> 3"
	`);
});

test('a file that ends inside a comment keeps the comment', () => {
	const read = sketch(`
		var glob = 'lib/*';
		/* @class Kettle
		@method boil Heats the water, if (there is any
	`);
	expect(read).toMatchInlineSnapshot(`
		class Kettle
		  method boil() // "Heats the water, if (there is any"
		! a.js:2 syntax-error: syntax error: what opens here lacks its "*/"
	`);
});
