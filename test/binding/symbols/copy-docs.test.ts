import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('@inheritdoc copies the texts of what a member overrides', () => {
	const read = sketch({
		'a.ts': `
			export interface Store {
				/**
				 * Puts away.
				 * @param label The name.
				 * @returns The shelf.
				 */
				stow(label: string): number;
			}
			export class Safe implements Store {
				/** @inheritdoc */
				stow(tag: string): number {}
			}
			/** {@inheritDoc Store.stow} */
			export function stow(label: string): number {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported interface Store
		  method stow(label: string "The name."): number "The shelf." // "Puts away."
		exported class Safe implements Store‹a.ts:Store›
		  method stow(tag: string "The name."): number "The shelf." // "Puts away."
		exported function stow(label: string "The name."): number "The shelf." // "Puts away." links Store.stow‹a.ts:Store#stow›
	`);
});

test("@borrows adds a member with another's documentation", () => {
	const read = sketch(`
		/**
		 * Trims.
		 * @param {string} text
		 */
		function trimText(text) {}
		/**
		 * @namespace
		 * @borrows trimText as trim
		 */
		var util = {};
	`);
	expect(read).toMatchInlineSnapshot(`
		function trimText(text: string) // "Trims."
		namespace util links trimText‹a.js:trimText›
		  function trim(text: string) // "Trims."
	`);
});

test('a second name for a method has its signature and text', () => {
	const read = sketch(`
		function Bus() {}
		/**
		 * Listens.
		 * @param {string} name
		 */
		Bus.prototype.listen = function (name) {};
		Bus.prototype.on = Bus.prototype.listen;
	`);
	expect(read).toMatchInlineSnapshot(`
		class Bus()
		  constructor constructor()
		  method listen(name: string) // "Listens."
		  method on(name: string) // "Listens."
	`);
});

test('a bare @override takes the text that it overrides', () => {
	const {symbols} = modelOf(`
		class Door { /** Opens. */ open() {} }
		class Gate extends Door { /** @override */ open() {} }
	`);
	expect(symbols.at(-1)).toMatchObject({id: 'a.js:Gate#open', description: 'Opens.', copiedFrom: 'a.js:Door#open'});
});

test('a name that its comment describes as a function stays one when it is assigned again', () => {
	const {symbols} = modelOf(`
		/** @namespace */
		var kit = {};
		/** @memberof kit\n@param {*} value */
		var isArray = Array.isArray;
		kit.isArray = isArray;
	`);
	expect(symbols.at(-1)).toMatchObject({id: 'kit.isArray', kind: 'function'});
});
