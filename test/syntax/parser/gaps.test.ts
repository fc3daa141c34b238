import {expect, test} from 'vitest';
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
