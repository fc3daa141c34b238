import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

test('a cycle of inheritance is reported once', () => {
	const read = sketch(`
		export class A extends B {}
		export class B extends A {}
		export class C extends A {}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class A extends B‹a.js:B›
		exported class B extends A‹a.js:A›
		exported class C extends A‹a.js:A›
		! a.js:1 inheritance-cycle: inheritance cycle: A extends B extends A
	`);
});

test('a cycle of aliases is reported', () => {
	const read = sketch(`
		/** One. */
		export const a = b;
		/** Two. */
		export const b = a;
	`);
	expect(read).toMatchInlineSnapshot(`
		exported readonly variable a = b // "One."
		exported readonly variable b = a // "Two."
		! a.js:2 alias-cycle: "a" is another name for itself, by a cycle of aliases
		! a.js:4 alias-cycle: "b" is another name for itself, by a cycle of aliases
	`);
});

test('a cycle of re-exports costs only its name', () => {
	const read = sketch({
		'a.js': `
			export {ghost} from './b.js';
			export function real() {}
		`,
		'b.js': `export {ghost, real} from './a.js';`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports real‹a.js:real›
		  exported function real()
		module b.js exports real‹a.js:real›
		! a.js:1 export-cycle: "ghost" is re-exported in a cycle, and declared nowhere
		! b.js:1 export-cycle: "ghost" is re-exported in a cycle, and declared nowhere
	`);
});

test('modules that export all of each other export everything', () => {
	const read = sketch({
		'a.js': `
			export * from './b.js';
			export function one() {}
		`,
		'b.js': `
			export * from './a.js';
			export function two() {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports one‹a.js:one›, two‹b.js:two›
		  exported function one()
		module b.js exports two‹b.js:two›, one‹a.js:one›
		  exported function two()
		! a.js:1 export-cycle: "export *" leads back to b.js, in a cycle
		! b.js:1 export-cycle: "export *" leads back to a.js, in a cycle
	`);
});

test('owners that name each other are both kept', () => {
	const read = sketch(`
		/**
		 * @class A
		 * @memberof B
		 */
		/**
		 * @class B
		 * @memberof A
		 */
	`);
	expect(read).toMatchInlineSnapshot(`
		namespace A
		  class B
		    class A
	`);
});
