import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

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
		    exported interface Kit
		      method first(): Options‹index.d.ts:kit.Options›
		    exported interface Options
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

test('a module exports a global that it names through globalThis', () => {
	const types = `declare module 'timers' {
		global { function wait(): void }
		import wait = globalThis.wait;
		export {wait};
	}`;
	const module = modelOf({'a.d.ts': types}).symbols.find(({id}) => id === 'module:timers');
	expect(module?.exports?.map(({name}) => name)).toEqual(['wait']);
});
