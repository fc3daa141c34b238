import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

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
		module a.js exports size‹a.js:size›, draw‹b.js:draw›, paint‹a.js:paint›
		  exported readonly variable size: number = 1 // "How large."
		  exported function paint(shape) // "An older name."
		module b.js exports draw‹b.js:draw›
		  exported function draw(shape) // "Imported."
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

test('an export of a documented object is that object, whatever remark stands above it', () => {
	const read = sketch({
		'index.js': `
			/** Expose the prototypes. */
			exports.request = require('./request');
		`,
		'request.js': `
			/** A request. */
			var req = (module.exports = {});
			req.header = function (name) {};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module index.js exports request‹request.js:req›
		module request.js exports default‹request.js:req›
		  exported variable req // "A request."
		    static method header(name)
	`);
});

test('the namespace of an `export =` function holds functions and variables', () => {
	const {symbols} = modelOf({
		'a.d.ts': `
			declare function serve(): void;
			declare namespace serve {
				interface Router {}
				function Router(): Router;
				const port: number;
			}
			export = serve;`,
	});
	expect(symbols.slice(2).map(({id, kind}) => `${kind} ${id}`)).toEqual([
		'interface a.d.ts:serve.Router',
		'function a.d.ts:serve.Router(method)',
		'variable a.d.ts:serve.port',
	]);
});
