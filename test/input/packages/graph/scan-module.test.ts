import {expect, test} from 'vitest';
import {scanModule} from '../../../../source/input/packages/graph/scan-module.js';

test.each([
	[
		"import a, {type b as c, type} from 'x'",
		{
			imports: [
				['a', 'x', 'default'],
				['c', 'x', 'b'],
				['type', 'x', 'type'],
			],
		},
	],
	[
		"export {\n/** One. */ a as b, // two\nc} from 'x'",
		{
			reexports: [
				['b', 'x', 'a'],
				['c', 'x', 'c'],
			],
		},
	],
	[
		"export * from'x';export type * as n from 'y'",
		{
			reexports: [
				['*', 'x', '*'],
				['n', 'y', '*'],
			],
		},
	],
	["export {a as b};\nimport {a} from 'x';", {reexports: [['b', 'x', 'a']], exports: []}],
	["import a = require('x');\nexport = a;", {reexports: [['default', 'x', '*']], isAssigned: true}],
	[
		'export default class A extends mix(B, n.C)<D> {}',
		{
			exports: ['default'],
			bases: [
				['A', 'mix'],
				['A', 'B'],
				['A', 'n.C'],
				['A', 'D'],
			],
		},
	],
	['export const a = n.b;', {aliases: [['a', 'n.b']]}],
	[
		"/// <reference path='a.d.ts' />\nimport './b';\ntype C = import('c').C",
		{attached: ['./a.d.ts', './b'], specifiers: ['c', './a.d.ts', './b']},
	],
	["/**\nimport a from 'gone'\n*/\ntype A = 'image/*';\nexport * from 'x'; /* */", {specifiers: ['x']}],
	["declare module 'a' {\n\texport = b;\n}", {blocks: [['a', true]], isModule: false, isAssigned: false}],
	['declare namespace N {\n\texport const a: 1;\n}', {isModule: false, declares: ['N', 'a']}],
	['export {};\ndeclare global { var größe: 1 }', {isModule: true, hasGlobalBlock: true, declares: ['größe']}],
])('%j is scanned as %j', (text, expected) => {
	expect(scanModule('a.d.ts', text)).toMatchObject(expected);
});

test('CommonJS has its requires, its exports and the paths in its comments', () => {
	const text = "/** @type {import('./types').A} */\nexports.a = require('b');";
	expect(scanModule('a.js', text)).toMatchObject({exports: ['a'], specifiers: ['b', './types'], isModule: true});
});
