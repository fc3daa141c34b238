import {expect, test} from 'vitest';
import {sketch} from '../support/sketch.js';

test('attributes and events in the comment on a class are its members', () => {
	const read = sketch(`
		/**
		 * Shows the tide.
		 * @attribute {boolean} compact - Leaves out the dial.
		 * @attr {number} [hours=12] - How far ahead.
		 * @attr plain
		 * @event {CustomEvent} tide-load - When the table arrives.
		 */
		export class TideClock extends HTMLElement {}
		/** @attribute open */
		export const Drawer = class extends HTMLElement {};`);
	expect(read).toMatchInlineSnapshot(`
		exported class TideClock extends HTMLElement // "Shows the tide."
		  attribute compact: boolean // "Leaves out the dial."
		  attribute hours: number = 12 // "How far ahead."
		  attribute plain
		  event tide-load: CustomEvent // "When the table arrives."
		exported class Drawer extends HTMLElement
		  attribute open
	`);
});

test('an event that names its owner, or stands apart, is not taken by the class after it', () => {
	const read = sketch(`
		class Bell {}
		/** Rung.
		 * @event ring */

		class Door {}
		/** Struck.
		 * @event Bell#strike */
		class Gong {}`);
	expect(read).toMatchInlineSnapshot(`
		class Bell
		  event ring // "Rung."
		  event strike // "Struck."
		class Door
		class Gong
	`);
});
