// A small project with one of everything that the explorer can show.
import {folderWith, type Tree} from '../support/folder.js';
import type {PseudoTerminal} from '../support/pseudo-terminal.js';
import {docwalkInTerminal} from '../support/terminal.js';

export const shop: Record<string, string> = {
	'package.json': JSON.stringify({name: 'shop', version: '1.2.3', description: 'Things for sale.'}),
	'money/Price.js': `
/** An amount of money. See [the standard](https://example.com/iso?a=1&b=$HOME). */
export class Price {
	/** Adds another price.
	 * @param {Price} other What to add.
	 * @returns {Price} The sum. */
	add(other) {}
}
/** Thrown when there is too little money. */
export class Shortfall extends Error {}
`,
	'goods/Item.js': `import {Price, Shortfall} from '../money/Price.js';
/**
 * @typedef {object} SaleOptions
 * @property {boolean} [giftWrap] Whether to wrap it.
 * @property {Price} discount What to take off.
 */

/** Anything that has a {@link Price}. */
export class Item {
	/** What it cost the shop.
	 * @type {Price} */
	cost;
	/** Kept from customers.
	 * @private */
	margin = 2;
	/** Works out what the customer pays.
	 * @returns {Price} With tax. */
	getShelfPrice() {
		return 'a string in the body';
	}
	/** Sells it.
	 * @param {SaleOptions} options How.
	 * @throws {Shortfall} If it is not paid for.
	 * @example
	 * const receipt = item.sell({giftWrap: true}); */
	sell(options) {}
}
`,
	'goods/Book.js': `import {Item} from './Item.js';
/** Pages between covers. */
export class Book extends Item {
	getShelfPrice() {}
}
`,
	'goods/Atlas.js': `import {Book} from './Book.js';
/** A book of maps. */
export class Atlas extends Book {}
`,
	'goods/Toy.js': `import {Item} from './Item.js';
/** For play. */
export class Toy extends Item {}
`,
};

type Options = Parameters<typeof docwalkInTerminal>[2] & {args?: string[]; files?: Tree};

/** The top line, which names the page. */
export const pathOn = (terminal: PseudoTerminal) => terminal.lines[0]?.trim() ?? '';

/** The last two lines. */
export const footerOn = (terminal: PseudoTerminal) => terminal.lines.slice(-2).join('\n');

/** One side of the screen. */
export function paneOn(terminal: PseudoTerminal, side: 'left' | 'right'): string {
	const divider = terminal.lines[1]?.indexOf('┬') ?? -1;
	const cut = (line: string) => (side === 'left' ? line.slice(0, divider) : line.slice(divider + 2));
	return terminal.lines.slice(2, -3).map(cut).join('\n');
}

/** Waits until the top line ends with a name. */
export function arrivalAt(terminal: PseudoTerminal, name: string): Promise<void> {
	return terminal.waitFor(new RegExp(`^[^\\n]*› ${name}(?: +[+−]\\w+)*\\n`));
}

/** Opens the shop at a symbol, or else on its overview, and waits until it is drawn. */
export async function openShop(at?: string, {args = [], files, ...options}: Options = {}) {
	const root = folderWith({...shop, ...files});
	const terminal = docwalkInTerminal(root, [...(at ? ['--at', at] : []), ...args], {rows: 30, ...options});
	await (at ? arrivalAt(terminal, at.split(/[#.]/).at(-1) ?? '') : terminal.waitFor('Things for sale.'));
	return Object.assign(terminal, {root});
}
