import ts from 'typescript-5';
import {expect, test} from 'vitest';
import {parseFile} from '../../../source/syntax/parser/parse-file.js';
import {sketch} from '../../support/sketch.js';

test('syntax that the grammar lacks loses nothing', () => {
	const read = sketch({
		'a.d.ts': `
			export type * from './b.js';
			export interface Source<in out T> {
				parts: import('./b.js').Part<T>[];
				copy(using: T): (any) => void;
			}
			export default function (): void;
		`,
		'b.d.ts': `export interface Part<T> { value: T }`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.d.ts exports Source‹a.d.ts:Source›, default‹a.d.ts:a›, Part‹b.d.ts:Part›
		  exported interface Source<T>
		    property parts: import('./b.js').Part‹b.d.ts:Part›<T>[]
		    method copy(using: T): (any) => void
		  exported function a(): void
		module b.d.ts exports Part‹b.d.ts:Part›
		  exported interface Part<T>
		    property value: T
	`);
});

test('call signatures need no semicolons', () => {
	const read = sketch({
		'a.ts': `
			export interface Pick {
				<A>(items: A[]): Array<A>
				/** With a count. */
				<A>(items: A[], count: number): A
				<A, B>(left: A, right: B): void
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(
		`exported interface Pick<A>(items: A[]): Array<A> | <A>(items: A[], count: number): A /*With a count.*/ | <A, B>(left: A, right: B): void // "With a count."`,
	);
});

test('keywords as names, escapes in template types and typed template tags are no errors', () => {
	const read = sketch({
		'a.ts': `
			export type Row = [symbol: number, object?: string];
			export type Hint<Name extends string> = \`use \\\`\${Name}\\\`\`;
			export function query(): void {
				let as = sql<{id: number}>\`select 1\`.rows;
				return as.length;
			}
			const key = Symbol();
			export function mark(): {[key]: true};
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported typedef Row: [symbol: number, object?: string]
		exported typedef Hint<Name>: \`use \\\`\${Name}\\\`\`
		exported function query(): void
		exported function mark(): {[key‹?›]: true}
	`);
});

test('an ampersand in JSX is text, and one in a type beside it still joins members', () => {
	const read = sketch({
		'a.tsx': `
			export type Props = {dish: string} & {price: number};
			export const Menu = () => <a href="/dishes?course=main&diet=any">Gin & tonic, R&D &amp; more</a>;
			/** Comes last. */
			export const last = 1 & 2;
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported typedef Props: {dish: string} & {price: number}
		  property dish: string
		  property price: number
		exported function Menu()
		exported readonly variable last = 1 & 2 // "Comes last."
	`);
});

test('members that are named like keywords keep their names and comments', () => {
	const read = sketch({
		'a.ts': `
			export interface Field {
				name: string
				/** Where it goes. */
				in: 'query' | 'path'
				in_reply_to?: string
				instanceof(type: Function): boolean
				abstract?: boolean
				readonly is: string
			}
			export class Shape {
				accessor: string;
				static accessor count = 0;
				abstract(): void {}
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported interface Field
		  property name: string
		  property in: 'query' | 'path' // "Where it goes."
		  optional property in_reply_to: string
		  method instanceof(type: Function): boolean
		  optional property abstract: boolean
		  readonly property is: string
		exported class Shape
		  property accessor: string
		  static property count: number = 0
		  method abstract(): void
	`);
});

test('a NUL in a comment or a string does not end the file', () => {
	const read = sketch(`export class Tape {\n/* a\0b */\nmark = '\0'.length;\nrewind() {}\n}`);
	expect(read.text).toMatch(/^exported class Tape\n.*property mark.*\n {2}method rewind\(\)$/);
});

const validCode = [
	['a namespace named like a primitive', 'a.ts', 'declare const a: string.Format, b: Box<unknown.Any>;'],
	['variance after a comment', 'a.ts', 'interface A<\n/** B. */\nin out B, /* C. */ in C> {}\nx = d /* E. */ in out;'],
	['a keyword in an export list', 'a.ts', "export {match, type, type Ark, typeof as kind} from './b';"],
	['keywords as parameters', 'a.ts', 'type A = (infer: B, keyof?: C, never: D) => infer is B;'],
	['keywords as labels in a tuple', 'a.ts', 'type A = [new: B, function?: C, ...readonly: D[]];'],
	[
		'a type parameter named like a keyword',
		'a.ts',
		'type A<type> = (type extends B ? 1 : 2) | (type[0]) | {[type in keyof C]: 1};',
	],
	['keywords as variables', 'a.ts', 'let using, abstract; using = abstract; f(using + 1); export default using;'],
	['a pattern that ends on its own line', 'a.ts', 'type A = ({\n\tindex\n}: {\n\tindex: number;\n}) => void;'],
	['an optional pattern', 'a.ts', 'declare const a: ({select}?: Options) => void;'],
	[
		'a pattern that renames',
		'a.ts',
		'interface A { b: ({size: width, box: {c}}: Options) => void; d: ({e: f}: G) => void }',
	],
	['a pattern with no type', 'a.ts', 'type A = ({size: width}) => void;'],
	[
		'an import type beside a template',
		'a.ts',
		'type A = {a: import("b").C<{d: 1; e: 2}, `${F}/g`>; h: import("b")[]};',
	],
	['an import type in a union', 'a.ts', 'let a: (typeof import("b") | null)[];'],
	['an import type with attributes', 'a.ts', "let a: import('b', {with: {'resolution-mode': 'import'}}).C<D>;"],
	['an import type as a type argument', 'a.ts', "await importActual<typeof import('./b')>('./b');"],
	['a generic function type as a type argument', 'a.ts', 'expectType<<T extends Box<A>>(value: T) => T>();'],
	['type arguments in an optional call', 'a.ts', 'a?.<B>(); c<D>?.();'],
	['a condition on an inferred type', 'a.ts', 'type A = B extends (infer C extends D ? 1 : 2) ? 3 : 4;'],
	['a mapped type with no value', 'a.ts', 'type A = {[Key in Keys]};'],
	['a generic arrow after a line comment', 'a.ts', 'const a =\n\t// The same thing\n\t<T>(b: T) => b;'],
	['a call signature after a line comment', 'a.ts', 'interface A {\n(b): C // D.\n<T>(e): F\n}'],
	['a generator after a field', 'a.js', 'class A {\n\tsize\n\t*items() {}\n}'],
	['a name that starts like an operator', 'a.js', 'a = 1\nin_use = 2\nin2 = 3'],
	['using declarations', 'a.ts', 'using a = open(); await using b = open(); for (using c of d) {}'],
	['accessor fields', 'a.js', 'class A { accessor b = 1; static accessor #c; }'],
	[
		'modifiers in a row',
		'a.ts',
		'abstract class A { static declare b: C; protected abstract override readonly d: E; }',
	],
	['a static index signature', 'a.ts', 'class A { static readonly [key: string]: B }'],
	['assertions as targets', 'a.ts', '[a as B] = c; ({d: e as F} = g); for (h as I of j) {}'],
	['decorators of any form', 'a.ts', 'class A { @(b[0]) c; @d<E>() f; @g().h i; @A.#j k; }'],
	['require in an import or export', 'a.ts', "import type A = require('a'); export import B = require('b');"],
	['attributes on a re-export', 'a.js', "export {a} from './a.json' with {type: 'json'};"],
	['a deferred import', 'a.js', "import defer * as a from './a.js'; import.defer('./b.js');"],
	['a default signature that is async', 'a.ts', 'export default async function (): Promise<void>;'],
	['a default class that is abstract', 'a.ts', 'export default abstract class {}'],
];

test.each(validCode)('%s is no syntax error', (_title, path, code) => {
	expect(ts.createSourceFile(path, code, ts.ScriptTarget.Latest).parseDiagnostics).toEqual([]);
	expect(parseFile(path, code).errors).toEqual([]);
});

test('a real error beside a gap is still reported, at its own line', () => {
	const read = sketch({'a.ts': 'export interface A {\n\tabstract: boolean;\n\tsize: number => 3;\n}'});
	expect(read.text).toMatch(/property abstract: boolean\n.*\n! a\.ts:3 syntax-error[^\n]*$/);
});
