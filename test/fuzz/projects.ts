// Generators of small projects whose files refer to each other in every way, and of damage to real code.
import fc from 'fast-check';
import {commentText, name, tagList} from './texts.js';

const paths = ['a.js', 'b.js', 'c.ts', 'd.d.ts', 'lib/index.js'];

/** `N` stands for a name, `D` for a comment, and `M` for another file. */
const statements = [
	'D class N extends N { D N(N) {} D static N = N; D get N() {} D constructor() { D this.N = 1; } }',
	'D export class N extends N(N.N) { D N() {} }',
	'D function N(N, N) { D this.N = N; D function N() {} return { N, D N: N }; }',
	'D export default N;',
	'D export default function () {}',
	'D export const N = { D N: N, D N() {}, ...N };',
	'D var N = N.N;',
	'D var N = N || {};',
	'D var N = exports;',
	'D var N = new N();',
	'D var N = N.extend(D { D N: function () { D this.N = 1; } });',
	'D var N = (function () { D function N() {} return N; })();',
	'D N.N.N = N;',
	'D N.prototype.N = function (N) {};',
	'D N.prototype = Object.create(N.prototype);',
	'D Object.assign(N.prototype, N, { D N: N });',
	"D Object.defineProperty(N, 'N', { D get() {} });",
	'D module.exports = N;',
	'D module.exports = require(M);',
	'D module.exports = { N, D N: require(M), ...require(M) };',
	'D exports.N = N.N;',
	'const N = require(M).N;',
	'import N, { N as N } from M;',
	'import * as N from M;',
	'export * from M;',
	'export * as N from M;',
	'export { N as N } from M;',
	'export { N as N };',
	'D export { D N, D N as N } from M;',
	'D export * as N from M;',
	'D export const { D N, N: N } = N;',
	"D interface N extends Omit<N, 'N'> {}",
	'/** {@inheritDoc (N.N:2)} {@link N!N:class} {@link (N:constructor)} */ export function N(): N;',
	'define([M], function (N) { D return { D N: N }; });',
	'D export interface N<N> extends N { D N(N: N): N.N; D (N: N): void; D new (): N }',
	'D type N = N | { D N: N };',
	'D export enum N { D N, N }',
	'D declare namespace N.N { D const N: typeof N; import N = N.N; }',
	'D declare module M { D interface N {} export = N; }',
	'declare global { D interface N {} }',
	'D export function N(N: N): N; D export function N() {}',
	'export = N;',
	'export as namespace N;',
	'D',
];

const comment = fc.oneof(
	{arbitrary: fc.constant(''), weight: 4},
	{arbitrary: tagList.map(text => `/**\n${text}*/\n`), weight: 5},
	tagList.map(text => `/*\n${text}*/\n`),
	commentText.map(text => `/** ${text.replaceAll('*/', '* /')} */\n`),
);
const specifier = fc.constantFrom("'./a'", "'./b.js'", "'./c'", "'./d'", "'./lib'", "'../a'", "'other'");
const fillers = new Map([
	['N', name],
	['D', comment],
	['M', specifier],
]);

const statement = fc.oneof(
	...statements.map(template =>
		fc
			.tuple(...template.split(/\b([NDM])\b/).map(part => fillers.get(part) ?? fc.constant(part)))
			.map(parts => parts.join('')),
	),
);

const source = fc.array(statement, {maxLength: 6, size: 'max'}).map(lines => lines.join('\n'));

/** Texts by path. */
export const project = fc.record(Object.fromEntries(paths.map(path => [path, source])), {requiredKeys: []});

const edit = fc.record({
	at: fc.double({min: 0, max: 1, noNaN: true}),
	cut: fc.nat(200),
	put: fc.oneof(statement, commentText),
});

/** One of the texts, with a few pieces cut out and others put in, as in a file that is being written. */
export const damaged = (texts: string[]) =>
	fc.tuple(fc.constantFrom(...texts), fc.array(edit, {minLength: 1, maxLength: 3})).map(([original, edits]) =>
		edits.reduce((text, {at, cut, put}) => {
			const offset = Math.floor(at * text.length);
			return text.slice(0, offset) + put + text.slice(offset + cut);
		}, original),
	);
