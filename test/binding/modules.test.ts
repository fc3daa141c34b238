import {expect, test} from 'vitest';
import {sketch} from '../support/sketch.js';

test('every form of ESM export', () => {
	const read = sketch({
		'a.js': `
			export default function bowline() {}
			export const knots = 3, {first} = {};
			const hidden = 1;
			function bend() {}
			export {bend as sheetBend, bend as 'two words'};
		`,
		'index.js': `
			import loop from './a.js';
			export {loop};
			export {default as tie, knots} from './a.js';
			export * as all from './a.js';
			export * from './a.js';
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported module a.js exports default‹a.js:bowline›, knots‹a.js:knots›, first‹a.js:first›, sheetBend‹a.js:bend›, two words‹a.js:bend›
		  exported function bowline()
		  exported readonly variable knots: number = 3
		  exported readonly variable first
		  exported function bend()
		module index.js exports loop‹a.js:bowline›, tie‹a.js:bowline›, knots‹a.js:knots›, all‹a.js›, first‹a.js:first›, sheetBend‹a.js:bend›, two words‹a.js:bend›
	`);
});

test('every form of CommonJS export', () => {
	const read = sketch({
		'one.js': `
			/** Shortens. */
			module.exports = function initials() {};
			module.exports.dotted = function () {};
		`,
		'many.js': `
			function cut() {}
			exports.join = function () {};
			exports.cut = cut;
		`,
		'index.js': `module.exports = {initials: require('./one'), ...require('./many'), own() {}};`,
	});
	expect(read).toMatchInlineSnapshot(`
		module index.js exports own‹index.js:own›, initials‹one.js:initials›, join‹many.js:join›, cut‹many.js:cut›
		  exported function own()
		module many.js exports join‹many.js:join›, cut‹many.js:cut›
		  exported function cut()
		  exported function join()
		module one.js exports default‹one.js:initials›, dotted‹one.js:dotted›
		  exported function initials() // "Shortens."
		  exported function dotted()
	`);
});

test("a nameless default export takes its file's name", () => {
	const read = sketch({
		'sundial.js': `export default class {}`,
		'clock/index.js': `module.exports = function () {};`,
	});
	expect(read).toMatchInlineSnapshot(`
		module clock/index.js exports default‹clock/index.js:clock›
		  exported function clock()
		module sundial.js exports default‹sundial.js:sundial›
		  exported class sundial
	`);
});

test('names resolve through imports, index files and .js meaning .ts', () => {
	const read = sketch({
		'shapes/circle.ts': `export class Circle {}`,
		'shapes/index.ts': `export {Circle as Round} from './circle.js';`,
		'use.ts': `
			import * as shapes from './shapes';
			import type {Round as R} from './shapes/index.js';
			export function roll(a: shapes.Round, b: R): import('./shapes').Round {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module shapes/circle.ts exports Circle‹shapes/circle.ts:Circle›
		  exported class Circle
		module shapes/index.ts exports Round‹shapes/circle.ts:Circle›
		module use.ts exports roll‹use.ts:roll›
		  exported function roll(a: shapes.Round‹shapes/circle.ts:Circle›, b: R‹shapes/circle.ts:Circle›): import('./shapes').Round‹shapes/circle.ts:Circle›
	`);
});

test('names resolve through require and tsconfig paths', () => {
	const read = sketch({
		'tsconfig.json': `{"compilerOptions": {"paths": {"@lib/*": ["./lib/*"]}}}`,
		'lib/base.js': `
			module.exports = class Base {};
			module.exports.Other = class Other {};
		`,
		'use.js': `
			const Root = require('@lib/base');
			const {Other} = require('./lib/base');
			exports.A = class A extends Root {};
			exports.B = class B extends Other {};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module lib/base.js exports default‹lib/base.js:Base›, Other‹lib/base.js:Other›
		  exported class Base
		  exported class Other
		module use.js exports A‹use.js:A›, B‹use.js:B›
		  exported class A extends Root‹lib/base.js:Base›
		  exported class B extends Other‹lib/base.js:Other›
	`);
});

test('@import and a typedef that only imports lead to the type itself', () => {
	const read = sketch({
		'a.js': `
			export class Entry {}
			/** @typedef {{id: number}} Receipt */
		`,
		'b.js': `
			/** @import {Receipt} from './a.js' */
			/** @typedef {import('./a.js').Entry} Line */
			/**
			 * @param {Line} line See {@link import("./a.js").Entry}.
			 * @returns {Receipt}
			 */
			export function post(line) {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports Entry‹a.js:Entry›
		  exported class Entry
		  typedef Receipt: {id: number}
		module b.js exports post‹b.js:post›
		  internal typedef Line: import('./a.js').Entry‹a.js:Entry›
		  exported function post(line: Line‹a.js:Entry› "See {@link import(\\"./a.js\\").Entry}."): Receipt‹a.js:Receipt› links import("./a.js").Entry‹a.js:Entry›
	`);
});

test('two classes with one name stay two', () => {
	const read = sketch({
		'music.ts': `export class Track {}`,
		'rail.ts': `
			export class Track {}
			export class Siding extends Track {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module music.ts exports Track‹music.ts:Track›
		  exported class Track
		module rail.ts exports Track‹rail.ts:Track›, Siding‹rail.ts:Siding›
		  exported class Track
		  exported class Siding extends Track‹rail.ts:Track›
	`);
});

test('an import from another package is no fault', () => {
	const read = sketch({
		'a.ts': `
			import Emitter, {Readable as Source} from 'streams';
			export class Feed extends Emitter { source: Source }
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported class Feed extends Emitter‹streams!default›
		  property source: Source‹streams!Readable›
	`);
});

test('what a module keeps to itself is internal', () => {
	const read = sketch(`
		/** Helps. */
		function helper() {}
		/** Letters. */
		const table = {a: 1, b: 2};
		/** Handed out. */
		class Result {}
		class Scratch {}
		export function run() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		internal function helper() // "Helps."
		readonly internal variable table // "Letters."
		class Result // "Handed out."
		internal class Scratch
		exported function run()
	`);
});

test("an object that lists other files' classes is a namespace", () => {
	const read = sketch({
		'circle.js': `module.exports = class Circle {};`,
		'index.js': `
			const shapes = {Circle: require('./circle')};
			module.exports = shapes;
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module circle.js exports default‹circle.js:Circle›
		  exported class Circle
		module index.js exports default‹index.js:shapes›
		  exported namespace shapes exports Circle‹circle.js:Circle›
	`);
});

test('a module may export its own exports under a name', () => {
	const read = sketch({
		'a.d.ts': `
			declare module 'events' {
				import internal = require('events');
				class Emitter {}
				namespace Emitter { export {internal as Emitter}; }
				export = Emitter;
			}
			declare module 'net' {
				import {Emitter} from 'events';
				class Socket extends Emitter {}
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module events exports default‹module:events:Emitter›
		  exported class Emitter exports Emitter‹module:events:Emitter›
		module net exports Socket‹module:net:Socket›
		  exported class Socket extends Emitter‹module:events:Emitter›
	`);
});

test("a module that forwards another passes on its named exports, another package's too", () => {
	const read = sketch({
		'index.js': `module.exports = require('./server');`,
		'server.js': `
			var parsers = require('parsers');
			exports = module.exports = function serve() {};
			/** Reads JSON bodies. */
			exports.json = parsers.json;
			exports.files = require('files');
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module index.js exports default‹server.js:serve›, json‹server.js:json›, files‹server.js:files›
		module server.js exports default‹server.js:serve›, json‹server.js:json›, files‹server.js:files›
		  exported function serve()
		  exported variable json: typeof import('parsers').json‹parsers!json› = parsers.json // "Reads JSON bodies."
		  exported variable files: typeof import('files‹files!›')
	`);
});

test("an export that is read from an instance is the class's member", () => {
	const read = sketch({
		'index.js': `
			const shop = require('./shop');
			exports.Cart = shop.Cart;
			exports.open = shop.open;
		`,
		'shop.js': `
			function Shop() {}
			class Cart {}
			Shop.prototype.Cart = Cart;
			Shop.prototype.open = function () {};
			module.exports = new Shop();
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module index.js exports Cart‹shop.js:Cart›, open‹shop.js:Shop#open›
		module shop.js exports default‹shop.js:shop›
		  class Shop()
		    constructor constructor()
		    property Cart: typeof Cart‹shop.js:Cart› = Cart
		    exported method open()
		  exported class Cart
		  exported variable shop: Shop‹shop.js:Shop› = new Shop()
	`);
});

test('"export as namespace" gives a module a global name', () => {
	const read = sketch({
		'index.d.ts': `
			export as namespace shapes;
			export interface Circle {}
			export function draw(circle: shapes.Circle): void;
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported interface Circle
		exported function draw(circle: shapes.Circle‹index.d.ts:Circle›): void
	`);
});

test('a miss says what is wrong with its import', () => {
	const read = sketch({
		'a.ts': `
			import type {Gone} from './gone.js';
			import type * as b from './b.js';
			export function use(gone: Gone, other: b.Other): void {}
		`,
		'b.ts': `export type Some = 1;`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.ts exports use‹a.ts:use›
		  exported function use(gone: Gone‹?›, other: b.Other‹?›): void
		module b.ts exports Some‹b.ts:Some›
		  exported typedef Some: 1
		! a.ts:3 unresolved-type: unresolved type "Gone": "./gone.js" is not among the files read
		! a.ts:3 unresolved-type: unresolved type "b.Other": "./b.js" does not have it
	`);
});

test('a name for "exports" that is a namespace elsewhere fills that namespace', () => {
	const read = sketch({
		'index.js': `
			/** @namespace Tools. */
			var kit = {};
		`,
		'numbers.js': `
			var kit = exports;
			/** Whether it is even. */
			kit.isEven = function (number) {};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		namespace kit // "Tools."
		  exported function isEven(number) // "Whether it is even."
		module numbers.js exports isEven‹kit.isEven›
	`);
});

test('the objects and constants that only serve an export stay internal', () => {
	const read = sketch(`
		/** The global object. */
		var root = find();
		/** Matches a tag. */
		var reTag = /<.*?>/;
		/** @namespace */
		var kit = {};
		/** Finds tags. */
		kit.tag = reTag;
		root.kit = kit;
		module.exports = kit;
	`);
	expect(read).toMatchInlineSnapshot(`
		internal namespace root exports kit‹kit› // "The global object."
		internal variable reTag: RegExp = /<.*?>/ // "Matches a tag."
		exported namespace kit
		  variable tag: RegExp = reTag // "Finds tags."
	`);
});

test('augmenting a file adds to the namespace that it exports whole', () => {
	const read = sketch({
		'array.d.ts': `
			import kit = require('./index');
			declare module './index' {
				interface Kit { first(): Options }
			}
		`,
		'index.d.ts': `
			export = kit;
			declare const kit: kit.Kit;
			declare namespace kit {
				interface Kit {}
				interface Options {}
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module index.d.ts exports default‹index.d.ts:kit›
		  exported namespace kit: kit.Kit‹index.d.ts:kit.Kit› exports Kit‹index.d.ts:kit.Kit›, Options‹index.d.ts:kit.Options›
		    exported interface Options
		    exported interface Kit
		      method first(): Options‹index.d.ts:kit.Options›
	`);
});

test('a comment on an export list describes what it exports', () => {
	const read = sketch({
		'a.js': `
			const size = 1;
			/** How large. */
			export {size};
			/** Imported. */
			export {draw} from './b.js';
			export {/** An older name. */ draw as paint} from './b.js';
		`,
		'b.js': `export function draw(shape) {}`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports paint‹a.js:paint›, size‹a.js:size›, draw‹b.js:draw›
		  exported readonly variable size: number = 1 // "How large."
		  exported function paint(shape) // "An older name."
		module b.js exports draw‹b.js:draw›
		  exported function draw(shape)
	`);
});

test("a bundler's table of getters is the module's exports", () => {
	const read = sketch({
		'a.js': `
			var inner_exports = {}, main_exports = {};
			__export(inner_exports, {helper: () => helper});
			__export(main_exports, {make: () => make2});
			module.exports = __toCommonJS(main_exports);
			function helper() {}
			function make2(size) {}
		`,
		'b.js': `
			_export(exports, {fold: function () { return fold; }});
			function fold() {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports make‹a.js:make2›
		  exported function make2(size)
		module b.js exports fold‹b.js:fold›
		  exported function fold()
	`);
});

test('comments put classes into a listing of required files, even an ignored one', () => {
	const read = sketch({
		'index.js': `
			/** @namespace */
			var kit = {};
			/** @ignore */
			kit.lists = {Queue: require('./queue'), Stack: require('./stack')};
		`,
		'queue.js': `
			/** @class A queue.\n@memberOf kit.lists */
			var Queue = (module.exports = function () {});
		`,
		'stack.js': `
			module.exports = make(/** @lends kit.lists.Stack.prototype */ {
				/** A stack. @constructs */
				init: function () {},
			});
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		namespace kit
		  variable lists
		    exported class Queue() // "A queue."
		      constructor constructor()
		    class Stack // "A stack."
		      constructor constructor()
		module queue.js exports default‹kit.lists.Queue›
		module stack.js exports default‹stack.js:stack›
		  exported variable stack
	`);
});

test('a base may be required in place', () => {
	const read = sketch({
		'a.js': `
			exports.Panel = class extends require('./view') {};
			exports.Feed = function () {};
			util.inherits(exports.Feed, require('events').EventEmitter);
		`,
		'view.js': `module.exports = class View {};`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports Panel‹a.js:Panel›, Feed‹a.js:Feed›
		  exported class Panel extends import('./view‹view.js:View›')
		  exported class Feed() extends import('events').EventEmitter‹events!EventEmitter›
		    constructor constructor()
		module view.js exports default‹view.js:View›
		  exported class View
	`);
});
