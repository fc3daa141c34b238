import {expect, test} from 'vitest';
import {atOnce} from '../../../source/model/steps.js';
import {packModel, unpackModel} from '../../../source/project/cache/packed-model.js';
import {projectFromSources} from '../../../source/project/from-sources.js';

const {model} = projectFromSources({
	'café.ts': `/** 形 🙂 {@link Gone}\n * @since 2 */
		export class Shape<T> extends Base { size = 1; /** Grows. */ grow(by: number): Shape<T> {} }
		export class Base {}`,
	'many.js': Array.from({length: 70}, (_, index) => `/** Number ${index}. */ export let n${index};`).join('\n'),
}).api;
const linked = {model, entries: ['café'], inclusions: []};
const packed = atOnce(packModel(linked));

test.each([false, true])('a packed model gives the same JSON again, where lazy is %s', isLazy => {
	expect(JSON.stringify(unpackModel(packed, isLazy))).toBe(JSON.stringify(linked));
});

test('a lazy symbol can be copied like a plain one, and gives the same object each time', () => {
	const {symbols} = unpackModel(packed, true).model;
	expect(symbols.map(symbol => ({...symbol}))).toEqual(model.symbols);
	expect(symbols[1]?.tags).toBe(symbols[1]?.tags);
});
