import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('a type parameter comes before a class of its name', () => {
	const read = sketch({
		'a.ts': `
			export class T {}
			export class Box<T> { get(): T {} map<U>(to: (value: T) => U): Box<U> {} }
			export function plain(value: T): void {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported class T
		exported class Box<T>
		  method get(): T
		  method map<U>(to: (value: T) => U): Box‹a.ts:Box›<U>
		exported function plain(value: T‹a.ts:T›): void
	`);
});

test('the enclosing namespace comes before the rest of the project', () => {
	const read = sketch({
		'a.js': `
			/** @class geo.Point */
			/** @class ui.Point */
			/**
			 * @function geo.near
			 * @param {Point} point
			 */
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		namespace geo
		  class Point
		  function near(point: Point‹geo.Point›)
		namespace ui
		  class Point
	`);
});

test('a name that is unique in the project needs no import, and one that is not is reported', () => {
	const read = sketch({
		'a.js': `
			export class Only {}
			export class Twin {}
		`,
		'b.js': `export class Twin {}`,
		'c.js': `
			/**
			 * @param {Only} only
			 * @param {Twin} twin
			 * @param {Nowhere} none
			 */
			export function use(only, twin, none) {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports Only‹a.js:Only›, Twin‹a.js:Twin›
		  exported class Only
		  exported class Twin
		module b.js exports Twin‹b.js:Twin›
		  exported class Twin
		module c.js exports use‹c.js:use›
		  exported function use(only: Only‹a.js:Only›, twin: Twin‹?›, none: Nowhere‹?›)
		! c.js:3 ambiguous-name: ambiguous name "Twin": a.js:2, b.js:1
		! c.js:4 unresolved-type: unresolved type "Nowhere"
	`);
});

test("a project's class shadows a built-in in JavaScript comments, but not in TypeScript", () => {
	const read = sketch({
		'node.js': `export class Node {}`,
		'a.js': `
			/** @param {Node} node */
			export function visit(node) {}
		`,
		'b.ts': `export function mount(node: Node, init: RequestInit, keys: Partial<ArrayLike<string>>): void {}`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports visit‹a.js:visit›
		  exported function visit(node: Node‹node.js:Node›)
		module b.ts exports mount‹b.ts:mount›
		  exported function mount(node: Node, init: RequestInit, keys: Partial<ArrayLike<string>>): void
		module node.js exports Node‹node.js:Node›
		  exported class Node
	`);
});

test('a variable that waits for a late require is no type', () => {
	const read = sketch({
		'a.js': `module.exports = class Sheet {};`,
		'b.js': `
			let Sheet;
			/** @param {Sheet} sheet */
			exports.print = function (sheet) {};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports default‹a.js:Sheet›
		  exported class Sheet
		module b.js exports print‹b.js:print›
		  exported function print(sheet: Sheet‹a.js:Sheet›)
	`);
});

test('links reach members, inherited ones, and the web', () => {
	const read = sketch(`
		export class Base { move() {} }
		/** See {@link Sprite#move}, {@linkcode play|this}, [docs]{@link https://example.com} and {@link Gone}. */
		export class Sprite extends Base {
			/**
			 * Unlike {@link #stop}.
			 * @see Base
			 * @see the manual
			 */
			play() {}
			stop() {}
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class Base
		  method move()
		exported class Sprite extends Base‹a.js:Base› // "See {@link Sprite#move}, {@linkcode play|this}, [docs]{@link https://example.com} and {@link Gone}." links Sprite#move‹a.js:Base#move›, play‹a.js:Sprite#play›, https://example.com‹https://example.com›, Gone‹?›
		  method play() // "Unlike {@link #stop}." links #stop‹a.js:Sprite#stop›, Base‹a.js:Base›
		  method stop()
		! a.js:3 unresolved-link: unresolved link "Gone"
	`);
});

test("among one file's modules, a name is its own module's or else ambiguous", () => {
	const read = sketch(`
		// @module a @class Tin
		// @module b @class Tin @property {Tin} twin
		// @module c @class Shelf @property {Tin} tin
	`);
	expect(read).toMatchInlineSnapshot(`
		module a
		  class Tin
		module b
		  class Tin
		    property twin: Tin‹module:b:Tin›
		module c
		  class Shelf
		    property tin: Tin‹?›
		! a.js:3 ambiguous-name: ambiguous name "Tin": a.js:1, a.js:2
	`);
});

test("TSDoc's mark of a global is understood", () => {
	expect(modelOf('/** Like {@link !Promise}. */ function later() {}').diagnostics).toEqual([]);
});

test("in TypeScript, a file's own constant is never taken for another file's export of that name", () => {
	const {symbols, diagnostics} = modelOf({
		'a.ts': "const Key = 'a';\nexport declare const box: {[Key]: number};",
		'b.ts': "export const Key = 'b';",
	});
	expect(symbols.find(({name}) => name === 'box').type.links[0]).toEqual({name: 'Key', start: 2});
	expect(diagnostics).toEqual([]);
});
