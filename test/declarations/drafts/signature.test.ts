import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('a function keeps the type that it is declared with, and takes its parameter types from it', () => {
	const read = sketch({
		'a.tsx': `
			import type {FC} from 'react';
			export interface Props {}
			export type Mixer = (left: number) => number;
			export const Lamp: FC<Props> = ({rate}) => <b />;
			export const Lantern: FC<Props> & {/** The wick. */ Wick: FC} = props => <b />;
			export const first: <Item extends Props>(items: Item[]) => Item = items => items[0];
			export const blend = (level => level) satisfies Mixer;`,
		'b.js': `
			/** @type {import('react').FunctionComponent<{lit: boolean}>} */
			export const Bulb = ({lit}) => null;`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.tsx exports Props‹a.tsx:Props›, Mixer‹a.tsx:Mixer›, Lamp‹a.tsx:Lamp›, Lantern‹a.tsx:Lantern›, first‹a.tsx:first›, blend‹a.tsx:blend›
		  exported interface Props
		  exported typedef Mixer(left: number): number: (left: number) => number
		  exported function Lamp({rate}: Props‹a.tsx:Props›): FC‹react!FC›<Props‹a.tsx:Props›>
		  exported function Lantern(props: Props‹a.tsx:Props›): FC‹react!FC›<Props‹a.tsx:Props›> & {/** The wick. */ Wick: FC‹react!FC›}
		    static property Wick: FC‹react!FC› // "The wick."
		  exported function first<Item>(items: Item[]): Item: <Item extends Props‹a.tsx:Props›>(items: Item[]) => Item
		  exported function blend(level: number): number: Mixer‹a.tsx:Mixer›
		module b.js exports Bulb‹b.js:Bulb›
		  exported function Bulb({lit}: {lit: boolean}): import('react').FunctionComponent‹react!FunctionComponent›<{lit: boolean}>
	`);
});

test('a function that is given fields keeps its signature', () => {
	const read = sketch({
		'a.ts': `
			export const knock: {(force: number): void; /** Raps twice. */ twice(): void} = make();
			export const ring = Object.assign((times: number) => {}, {/** Softly. */ soft() {}});
			/** The frame. */
			function Root(width: number) {}
			export const Door = Object.assign(Root, {Handle: () => {}});
			export function tap(force: number) {}
			/** Gently. */
			tap.lightly = () => {};
			export const limits: {/** The most. */ high: number} = {high: 9};`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported readonly variable knock(force: number): void: {(force: number): void; /** Raps twice. */ twice(): void}
		  static method twice(): void // "Raps twice."
		exported function ring(times: number)
		  static method soft() // "Softly."
		internal function Root(width: number) // "The frame."
		exported function Door(width: number) // "The frame."
		  static method Handle()
		exported function tap(force: number)
		  static method lightly() // "Gently."
		exported readonly variable limits: {/** The most. */ high: number}
		  static property high: number = 9 // "The most."
	`);
});

test('the defaults in a destructured parameter are kept, nested ones too', () => {
	const {symbols} = modelOf(
		'export function dial({top = 120, at: {x = 0} = {}, label: text = "a", plain}, [first = 1]) {}',
	);
	const [options, list] = symbols.at(-1).signatures[0].params;
	expect(options.fieldDefaults.map(({name, value}) => `${name}=${value}`)).toEqual([
		'top=120',
		'at={}',
		'at.x=0',
		'label="a"',
	]);
	expect(list.fieldDefaults).toBeUndefined();
});

test('in TypeScript a stale @param neither adds a parameter nor renames one', () => {
	const read = sketch({
		'a.ts': `
			/** @param address Where to. */
			export function open(): void {}
			/** @param address Where to.\n@param address.host The machine. */
			export function dial(target: {host: string}): void {}
			/** @param gone.key Nowhere.\n@param size How big. */
			export function grow(size = 1): void {}
			export interface Line {
				/** @param reason Why.\n@param gone Stale. */
				onClose: (reason: string) => void;
			}`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported function open(): void
		exported function dial(target: {host: string} "Where to.", target.host "The machine."): void
		exported function grow(size? = 1 "How big."): void
		exported interface Line
		  method onClose(reason: string "Why."): void: (reason: string) => void
		! a.ts:3 unknown-param: dial has no parameter "address"
		! a.ts:6 unknown-param: grow has no parameter "gone"
		! a.ts:11 unknown-param: onClose has no parameter "gone"
	`);
});

test('a dotted or destructured name in @param is a field, even where its parameter has no tag', () => {
	const read = sketch({
		'a.ts': `
			/** @param opts.key The key. */
			export function named(id: string, opts: object) {}
			/** @param opts.key The key. */
			export function destructured(id: string, {key}: object) {}
			/** @param props All.\n@param tint The colour. */
			export function both({tint}: object) {}`,
		'b.js': `
			/** @param {string} tint The colour.\n@param {number} count How many. */
			export function badge({tint, count}) {}
			/** @param {string} opts.key The key. */
			export function loose() {}`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.ts exports named‹a.ts:named›, destructured‹a.ts:destructured›, both‹a.ts:both›
		  exported function named(id: string, opts: object, opts.key "The key.")
		  exported function destructured(id: string, opts: object, opts.key "The key.")
		  exported function both(props: object "All.", props.tint "The colour.")
		module b.js exports badge‹b.js:badge›, loose‹b.js:loose›
		  exported function badge({tint, count}, {tint, count}.tint: string "The colour.", {tint, count}.count: number "How many.")
		  exported function loose(opts, opts.key: string "The key.")
	`);
});

test('@hideconstructor hides a constructor, whether it is on the class, on the constructor or on a function', () => {
	const read = sketch(`
		/** @hideconstructor */
		export class Pool { constructor(size) {} }
		export class Lease { /** @hideconstructor */ constructor(pool) {} }
		/** @class\n@hideconstructor */
		export function Ticket(number) {}`);
	expect(read).toMatchInlineSnapshot(`
		exported class Pool
		  internal constructor constructor(size)
		exported class Lease
		  internal constructor constructor(pool)
		exported class Ticket
	`);
});

test('an alias for an intersection of functions does not pass for the first of them', () => {
	const {symbols} = modelOf({'a.ts': 'export type Make = ((text: string) => void) & ((size: number) => void);'});
	expect(symbols.at(-1).signatures).toBeUndefined();
});

test('a function type in the code overrules the signature of the function that implements it', () => {
	const {symbols, diagnostics} = modelOf({
		'a.ts':
			'export const pick: <Key, Item>(from: Map<Key, Item>, most?: number) => Item = (<T>(map: any, most = 1): T => null) as any;',
	});
	expect(diagnostics).toEqual([]);
	expect(symbols.at(-1).signatures).toMatchObject([
		{
			typeParameters: [{name: 'Key'}, {name: 'Item'}],
			params: [
				{name: 'map', type: {text: 'Map<Key, Item>'}},
				{name: 'most', optional: true, default: '1'},
			],
			returns: {type: {text: 'Item'}},
		},
	]);
});

test('a type that takes anything does not hide the parameters of its function', () => {
	const {symbols} = modelOf({'a.ts': 'export const make: (...args: any[]) => any = (size: number): string => "";'});
	expect(symbols.at(-1).signatures[0].params).toMatchObject([{name: 'size', type: {text: 'number'}}]);
});
