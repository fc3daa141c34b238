import {expect, test} from 'vitest';
import {Api} from '../../../source/model/api.js';
import {outlineOf} from '../../../source/model/outline/outline.js';
import {modelOf} from '../../support/sketch.js';

const drawn = (nodes, indent = '') =>
	nodes.flatMap(node => [indent + node.label, ...drawn(node.children(), `${indent}  `)]);
const outline = (sources, options?) => drawn(outlineOf(new Api(modelOf(sources)), options));

test('files group by folder, and a file with one symbol appears as that symbol', () => {
	const rows = outline({
		'lib/shapes/circle.js': 'export class Circle { area() {} constructor() {} radius = 1; }',
		'lib/shapes/sizes.js': 'export const small = 1; export function scale() {}',
		'index.js': "export * from './lib/shapes/circle.js';",
	});
	expect(rows).toEqual([
		'lib/shapes/',
		'  Circle',
		'    constructor',
		'    radius',
		'    area',
		'  sizes',
		'    scale',
		'    small',
	]);
});

test('private symbols are there only when asked for', () => {
	const source = 'export class Safe { #code; open() {} }';
	expect(outline(source)).toEqual(['Safe', '  open']);
	expect(outline(source, {includePrivate: true})).toEqual(['Safe', '  #code', '  open']);
});

test("a package's exports come first, under the names that users import, each once", () => {
	const sources = {
		'index.js': "export {draw as paint, draw, draw as default} from './draw.js';",
		'extra/index.js': "export {draw} from '../draw.js';",
		'draw.js': 'export function draw() {}',
	};
	expect(outline(sources, {entries: ['index.js', 'extra/index.js']})).toEqual([
		...['exports', '  draw', '  paint'],
		...['extra/index.js', '  draw'],
		'draw',
	]);
});

test('a module that only passes on another is no row', () => {
	const rows = outline({
		'a.d.ts': `
			declare module 'kit' { function tool(): void; }
			/** The same. */
			declare module 'node:kit' { export * from 'kit'; }
		`,
	});
	expect(rows).toEqual(['kit', '  tool']);
});

test('an enum keeps its order', () => {
	expect(outline({'a.ts': 'export enum Size { Small, Large }'})).toEqual(['Size', '  Small', '  Large']);
});

test('an exported namespace that only gathers other files opens to what it gathers', () => {
	const sources = {
		'index.js': "export * as shapes from './shapes.js';",
		'shapes.js': "export * from './circle.js'; export * as again from './shapes.js';",
		'circle.js': 'export class Circle {}',
	};
	expect(outline(sources, {entries: ['index.js']})).toEqual([
		'exports',
		'  shapes',
		'    Circle',
		'    again',
		'Circle',
	]);
});
