import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('interfaces have members, call signatures and bases', () => {
	const read = sketch({
		'a.ts': `
			export interface Named { name: string }
			export interface Parser<T = string> extends Named {
				/** Parses. */
				(text: string): T;
				new (strict: boolean): Parser<T>;
				readonly size?: number;
				reset(): void;
				[key: string]: unknown;
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported interface Named
		  property name: string
		exported interface Parser<T>(text: string): T extends Named‹a.ts:Named› // "Parses."
		  constructor constructor(strict: boolean): Parser‹a.ts:Parser›<T>
		  readonly optional property size: number
		  method reset(): void
		  property [key: string]: unknown
	`);
});

test('an alias has the members of its object types', () => {
	const read = sketch({
		'a.ts': `
			type Base = {id: number};
			export type Options = Base & {
				/** How deep. */
				depth?: number;
			};
			export type Listener = (event: Event) => void;
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		internal typedef Base: {id: number}
		  property id: number
		exported typedef Options: Base‹a.ts:Base› & { /** How deep. */ depth?: number; }
		  optional property depth: number // "How deep."
		exported typedef Listener(event: Event): void: (event: Event) => void
	`);
});

test('enums and nested namespaces', () => {
	const read = sketch({
		'a.ts': `
			export enum Suit { /** Red. */ Hearts = 1, Clubs }
			export namespace Cards.Rules {
				export function deal(suit: Suit): void {}
				function hidden(): void {}
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported enum Suit
		  static readonly property Hearts = 1 // "Red."
		  static readonly property Clubs
		exported namespace Cards exports Rules‹a.ts:Cards.Rules›
		  exported namespace Rules exports deal‹a.ts:Cards.Rules.deal›
		    exported function deal(suit: Suit‹a.ts:Suit›): void
	`);
});

test('declarations of one name merge, and a type stays apart from a value', () => {
	const read = sketch({
		'a.ts': `
			export class Album { title = '' }
			export interface Album { year: number }
			export namespace Album { export const blank = 0; }
			export function make(): void {}
			export namespace make { export const version = 1; }
			export interface Id { value: string }
			export const Id = (value: string): Id => ({value});
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported class Album exports blank‹a.ts:Album.blank›
		  property title: string = ''
		  property year: number
		  exported static readonly property blank: number = 0
		exported function make(): void exports version‹a.ts:make.version›
		  exported static readonly property version: number = 1
		exported interface Id
		  property value: string
		exported function Id(value: string): Id‹a.ts:Id›
	`);
});

test("overloads are one symbol, which keeps the implementation's comment", () => {
	const read = sketch({
		'a.ts': `
			/** By name. */
			export function tint(name: string): number;
			/** @deprecated Use a name. */
			export function tint(red: number, green: number): number;
			/**
			 * Makes a colour.
			 * @param name A CSS name.
			 */
			export function tint(...parts: unknown[]): number { return 0; }
		`,
	});
	expect(read).toMatchInlineSnapshot(
		`exported function tint(name: string "A CSS name."): number /*By name.*/ | (red: number, green: number): number // "Makes a colour."`,
	);
});

test('one comment may describe the parameters of all overloads', () => {
	const read = sketch({
		'a.d.ts': `
			/**
			 * @param data What to send.
			 * @param encoding How.
			 */
			export function send(data: string, done: () => void): void;
			export function send(data: string, encoding: string): void;
		`,
	});
	expect(read).toMatchInlineSnapshot(
		`exported function send(data: string "What to send.", done: () => void): void | (data: string "What to send.", encoding: string "How."): void`,
	);
});

test('parameter properties are members, described by their @param', () => {
	const read = sketch({
		'a.ts': `
			export abstract class Parcel {
				/** @param grams The weight. */
				constructor(readonly grams: number, private route: string, fragile = false) {}
				protected abstract send(): void;
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported abstract class Parcel
		  constructor constructor(grams: number "The weight.", route: string, fragile? = false)
		  readonly property grams: number // "The weight."
		  private property route: string
		  protected abstract method send(): void
	`);
});

test('ambient modules are modules, and imports find them', () => {
	const read = sketch({
		'a.d.ts': `
			declare module 'clock' {
				class Timer {}
				export = Timer;
			}
			declare module 'alarm' {
				import Timer = require('clock');
				export class Alarm extends Timer {}
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module clock exports default‹module:clock:Timer›
		  exported class Timer
		module alarm exports Alarm‹module:alarm:Alarm›
		  exported class Alarm extends Timer‹module:clock:Timer›
	`);
});

test("declare global and a script's declarations merge", () => {
	const read = sketch({
		'a.d.ts': `interface Env { HOME: string }`,
		'b.d.ts': `
			import {Path} from 'paths';
			declare global {
				interface Env { PATH: Path }
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		namespace global exports Env‹global.Env›
		  exported interface Env
		    property PATH: Path‹paths!Path›
		    property HOME: string
	`);
});

test('a relative declare module adds to that file', () => {
	const read = sketch({
		'a.ts': `export interface Theme { dark: boolean }`,
		'b.ts': `
			import './a';
			declare module './a' {
				interface Theme { font: string }
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.ts exports Theme‹a.ts:Theme›
		  exported interface Theme
		    property dark: boolean
		    property font: string
	`);
});

test('the names that tsc makes up are seen through', () => {
	const read = sketch({
		'panel.d.ts': `
			export declare class View {}
			export interface Lockable {}
			declare const Panel_base: (new (...args: any[]) => Lockable) & typeof View;
			export declare class Panel extends Panel_base {}
			declare const _default: {run(): void};
			export default _default;
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported class View
		exported interface Lockable
		exported class Panel extends Lockable‹panel.d.ts:Lockable›, View‹panel.d.ts:View›
		exported readonly variable panel: {run(): void}
		  static method run(): void
	`);
});

test('an assertion types a value', () => {
	const read = sketch({
		'a.ts': `
			export interface Bee {}
			export const queen = make() as Bee, sizes = [1] as const;
		`,
		'b.js': `export const body = /** @type {HTMLElement} */ (document.body);`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.ts exports Bee‹a.ts:Bee›, queen‹a.ts:queen›, sizes‹a.ts:sizes›
		  exported interface Bee
		  exported readonly variable queen: Bee‹a.ts:Bee› = make()
		  exported readonly variable sizes = [1]
		module b.js exports body‹b.js:body›
		  exported readonly variable body: HTMLElement = document.body
	`);
});

test('a declared constant with a function type is a function', () => {
	const read = sketch({'a.d.ts': `export declare const first: <T>(items: T[]) => T;`});
	expect(read).toMatchInlineSnapshot(`exported function first<T>(items: T[]): T`);
});

test('@param may describe a key of a typed pattern', () => {
	const read = sketch({
		'a.ts': `
			/** @param to - Who. */
			export function send({to, ...rest}: Request) {}
		`,
	});
	expect(read).toMatchInlineSnapshot(`exported function send({to, …rest}: Request, {to, …rest}.to "Who.")`);
});

test('in a declaration file, `exports` is an ordinary name', () => {
	const read = sketch({'a.d.ts': 'declare const exports: {cut(points: number[]): void};\nexport = exports;'});
	expect(read).toMatchInlineSnapshot(`
		exported readonly variable exports: {cut(points: number[]): void}
		  static method cut(points: number[]): void
	`);
});

test('a namespace or a module keeps its body when the brace is on the next line', () => {
	const read = sketch({
		'a.d.ts': `
			declare global
			{
				namespace Mixins
				{
					interface App {}
				}
			}
			export namespace Outer.Inner
			{
				export interface Part {}
			}
			declare module 'extras'
			{
				const size: number;
			}`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported namespace Outer exports Inner‹a.d.ts:Outer.Inner›
		  exported namespace Inner exports Part‹a.d.ts:Outer.Inner.Part›
		    exported interface Part
		namespace global exports Mixins‹global.Mixins›
		  exported namespace Mixins exports App‹global.Mixins.App›
		    exported interface App
		module extras exports size‹module:extras:size›
		  exported readonly variable size: number
	`);
});

test.each([
	["export * from './b';", false],
	["export {other} from './b';", false],
	['export default marked;', false],
	['export as namespace Tools;', true],
	['export default class {}', true],
	['export default function (): void;', true],
])('beside `%s`, whether a declaration file exports what it does not mark is %s', (statement, isExported) => {
	const {symbols} = modelOf({
		'a.d.ts': `export declare const marked: 1;\ninterface Unmarked {}\n${statement}`,
		'b.d.ts': 'export declare const other: 1;',
	});
	expect(symbols.find(({name}) => name === 'Unmarked').modifiers.includes('exported')).toBe(isExported);
});
