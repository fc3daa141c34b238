import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

const tea = 'export function steep(minutes: number): void {}';

test('a comment on an exported namespace is kept, on the export or on the import', () => {
	const read = sketch({
		'index.ts': `
			/** For tea. */
			export * as Brew from './tea.js';
			/** A dependency. */
			export * as Rules from 'checker';
			import * as Grind from './mill.js';
			/** For beans. */
			export {Grind};
			/** For cups. */
			import * as Pour from './cup.js';
			export {Pour};`,
		'tea.ts': tea,
		'mill.ts': 'export function crush(): void {}',
		'cup.ts': 'export function fill(): void {}',
	});
	expect(read).toMatchInlineSnapshot(`
		module cup.ts exports fill‹cup.ts:fill›
		  exported function fill(): void
		module index.ts exports Brew‹index.ts:Brew›, Rules‹index.ts:Rules›, Grind‹index.ts:Grind›, Pour‹index.ts:Pour›
		  exported namespace Brew exports steep‹tea.ts:steep› // "For tea."
		  exported variable Rules: typeof import('checker‹checker!›') // "A dependency."
		  exported namespace Grind exports crush‹mill.ts:crush› // "For beans."
		  exported namespace Pour exports fill‹cup.ts:fill› // "For cups."
		module mill.ts exports crush‹mill.ts:crush›
		  exported function crush(): void
		module tea.ts exports steep‹tea.ts:steep›
		  exported function steep(minutes: number): void
	`);
});

test('a comment on a specifier is about the exported name alone', () => {
	const read = sketch({
		'index.ts': `
			/** Sets it burning. */
			export function ignite(): void {}
			export function douse(): void {}
			function stir(): void {}
			export {
				/** @deprecated Use ignite. */ ignite as kindle,
				/** @deprecated Use douse. */ douse as quench,
				/** The default. */ stir as default,
			};
			export {/** Soaks. */ steep, /** Older. */ steep as soak} from './tea.js';
			namespace Inner { export const heat = 1; }
			/** How hot. */
			export import warmth = Inner.heat;`,
		'tea.ts': tea,
	});
	expect(read).toMatchInlineSnapshot(`
		module index.ts exports ignite‹index.ts:ignite›, douse‹index.ts:douse›, kindle‹index.ts:kindle›, quench‹index.ts:quench›, default‹index.ts:stir›, steep‹tea.ts:steep›, soak‹index.ts:soak›, warmth‹index.ts:warmth›
		  exported function ignite(): void // "Sets it burning."
		  exported function douse(): void
		  exported function stir(): void // "The default."
		  exported deprecated function kindle(): void // "Sets it burning."
		  exported deprecated function quench(): void
		  exported function soak(minutes: number): void // "Older."
		  namespace Inner exports heat‹index.ts:Inner.heat›
		    exported readonly variable heat: number = 1
		  exported variable warmth: number // "How hot."
		module tea.ts exports steep‹tea.ts:steep›
		  exported function steep(minutes: number): void // "Soaks."
	`);
});

test('destructured exports keep their own comments, or those of what they are taken from', () => {
	const read = sketch(`
		const tools = {/** Cuts. */ cut(depth) {}};
		export const {cut} = tools;
		/** Made together. */
		export const {/** Adds. */ add, nested: {/** Inner. */ deep: renamed = 1}, ...others} = make();
		export const [/** Reads. */ get, /** Writes. */ set] = signal();`);
	expect(read).toMatchInlineSnapshot(`
		readonly variable tools
		  static method cut(depth) // "Cuts."
		exported function cut(depth) // "Cuts."
		exported readonly variable add // "Adds."
		exported readonly variable renamed // "Inner."
		exported readonly variable others // "Made together."
		exported readonly variable get // "Reads."
		exported readonly variable set // "Writes."
	`);
});

test('deprecating one exported name of a function leaves its other names alone, in CommonJS too', () => {
	const read = sketch({
		'a.js': `
			function parse(text) {}
			export {parse, /** @deprecated */ parse as read};`,
		'b.js': `
			/** Writes. */
			function print(value) {}
			exports.print = print;
			/** @deprecated Use print. */
			exports.write = print;`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.js exports parse‹a.js:parse›, read‹a.js:read›
		  exported function parse(text)
		  exported deprecated function read(text)
		module b.js exports write‹b.js:write›, print‹b.js:print›
		  exported function print(value) // "Writes."
		  exported deprecated function write(value) // "Writes."
	`);
});
