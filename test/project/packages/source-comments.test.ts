import {expect, test} from 'vitest';
import {sourceOf} from '../../../source/model/packages/import-paths.js';
import {installed} from '../../input/packages/installed.js';
import {opened} from '../../model/packages/opened.js';

const types = `
export declare class Saw {
	cut(depth: number): void;
	/** As published. */
	oil(): void;
}
export declare class Blade {}`;

const code = `/** Cuts with a {@link Blade}.
 * @example new Saw() */
class Saw {
	/**
	 * Makes a cut.
	 * @param {string} depth How deep.
	 */
	cut(depth) {}
	/** As written. */
	oil() {}
	/** Not published. */
	hum() {}
}
module.exports = {Saw};`;

const kit = () =>
	opened(
		{},
		{'index.js': "module.exports = require('./lib/saw');", 'lib/saw.js': code},
		installed('@types/kit', {}, {'index.d.ts': types}),
	);

test('published types decide what exists, and the code adds the comments that they lack', () => {
	const {api} = kit();
	const saw = api.get('index.d.ts:Saw');
	expect(saw).toMatchObject({tags: [{tag: 'example'}], links: [{name: 'Blade', target: 'index.d.ts:Blade'}]});
	expect(api.childrenOf(saw)).toMatchObject([
		{
			name: 'cut',
			description: 'Makes a cut.',
			signatures: [{params: [{type: {text: 'number'}, description: 'How deep.'}]}],
		},
		{name: 'oil', description: 'As published.'},
	]);
});

test("a symbol's source is its implementation, or else its declaration", () => {
	const {api, readSource} = kit();
	const lineOf = id => {
		const {file, line} = sourceOf(api.get(id));
		return readSource(file).split('\n')[line - 1].trim();
	};
	expect(['index.d.ts:Saw#cut', 'index.d.ts:Blade'].map(lineOf)).toEqual([
		'cut(depth) {}',
		'export declare class Blade {}',
	]);
});

test('built code is not taken for the source', () => {
	const {api} = opened({main: 'dist/index.js'}, {'dist/index.js': code, 'dist/index.d.ts': types});
	expect(api.get('dist/index.d.ts:Saw')).toMatchObject({description: ''});
	expect(sourceOf(api.get('dist/index.d.ts:Saw')).file).toBe('dist/index.d.ts');
});
