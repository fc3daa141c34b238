import fc from 'fast-check';
import {expect, test} from 'vitest';
import {functionsNamed, scenery, searching} from './searching.js';

const {search, labels} = searching(scenery);

test('the quick pass leaves typos and descriptions to the slow one', async () => {
	expect(search.quick('gwp')).toEqual(search.complete('gwp'));
	for (const query of ['Quaternoin', 'field of view']) {
		expect(search.quick(query)).toEqual([]);
		expect(await search.withTypos(query)).toEqual(search.complete(query));
		expect(search.complete(query)).not.toEqual([]);
	}
});

test('the slow pass stops when it is aborted, and the next search is whole', async () => {
	const fresh = searching(scenery);
	const controller = new AbortController();
	const stale = fresh.search.withTypos('Quaternoin', {signal: controller.signal});
	controller.abort();
	await expect(stale).rejects.toThrow(/abort/);
	expect(fresh.labels('Quaternoin')[0]).toBe('Quaternion');
});

test('a key that comes while the indexes are being made gets the whole answer', async () => {
	const names = Array.from({length: 3000}, (_, index) => `step${index}`);
	const large = searching(functionsNamed(...names));
	const warming = large.search.warmUp();
	await new Promise(setImmediate);
	expect(large.search.quick('step2999')[0].label).toBe('step2999');
	await warming;
	expect(large.labels('step', {limit: 5000})).toHaveLength(3000);
});

test('there are 20 results unless another limit is given', () => {
	expect(labels('member:')).toHaveLength(18);
	expect(labels('class: member:')).toHaveLength(20);
	expect(labels('class: member:', {limit: 3})).toEqual(labels('class: member:').slice(0, 3));
	expect(labels('Mesh', {limit: 0})).toEqual([]);
});

test('private symbols, and the members of private owners, can be left out', () => {
	const hidden = searching(`
		export class Shown { runFast() {} private runSlow() {} }
		/** @private */ export class Hidden { run() {} }`);
	expect(hidden.labels('run')).toHaveLength(3);
	expect(hidden.labels('run', {includePrivate: false})).toEqual(['Shown#runFast']);
});

test('any text is a query: each symbol comes once, with highlights inside its label', () => {
	const pieces = fc.constantFrom(
		...'Mesh cam v3 look -> => . # ~ / : class: ( ) < > [] , \\ * é 図 🚀 \u0301'.split(' '),
		' ',
	);
	const queries = fc.oneof(fc.string({unit: pieces}), fc.string({unit: 'binary', maxLength: 300}));
	const property = fc.property(queries, query => {
		const results = search.complete(query);
		expect(new Set(results.map(({symbol}) => symbol)).size).toBe(results.length);
		for (const {label, matched} of results) expect(matched.filter(at => !(at >= 0 && at < label.length))).toEqual([]);
	});
	fc.assert(property, {seed: 1, numRuns: 500});
});

test('the nearest names are misspelt or unfinished ones, and not those whose description has the word', () => {
	const nearest = name => search.nearest(name, 3).map(result => result.label);
	expect(nearest('Quaternoin')[0]).toBe('Quaternion');
	expect(nearest('Skinned')).toEqual(['SkinnedMesh']);
	expect(labels('degrees')).toEqual(['PerspectiveCamera#fov']);
	expect(nearest('degrees')).toEqual([]);
});
