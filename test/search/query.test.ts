import {expect, test} from 'vitest';
import {searching} from './searching.js';

const {labels} = searching(`
	export class Load {
		static loadAll() {}
		async loadLater() {}
		/** @deprecated */ static loadOld() {}
		loaded = false;
		stop() {}
		/** @event Load#loading */
	}
	export interface Loadable {}
	export enum LoadState {}
	export type LoadKey = string;
	export function load() {}
	export const loadLimit = 1;
	export namespace Loaders {}`);

test.each([
	['class:load', 'Load'],
	['Class: load', 'Load'],
	['load class:', 'Load'],
	['interface:load', 'Loadable'],
	['enum:load', 'LoadState'],
	['typedef:load', 'LoadKey'],
	['type:load', 'LoadKey LoadState Loadable'],
	['function:load', 'load'],
	['fn:load', 'load'],
	['variable:load', 'loadLimit'],
	['namespace:load', 'Loaders'],
	['property:load', 'Load#loaded'],
	['event:load', 'Load#loading'],
	['class: function: load', 'Load load'],
	['static:load', 'Load.loadAll Load.loadOld'],
	['static:deprecated:', 'Load.loadOld'],
	['async: method:', 'Load#loadLater'],
	['class:', 'Load'],
])('%s finds %s', (query, wanted) => {
	expect(labels(query).toSorted()).toEqual(wanted.split(' '));
});

test("after the names that match, a filter lists an owner's members of that kind", () => {
	expect(labels('method:Load')).toHaveLength(4);
	expect(labels('method:Load').at(-1)).toBe('Load#stop');
});

test('a word before a colon that is no filter stays part of the name', () => {
	const node = searching({'a.d.ts': "declare module 'node:fs' { export function watch(): void; }"});
	expect(node.labels('node:fs')[0]).toBe('node:fs');
});

test('half an arrow changes nothing', () => {
	expect(labels('Load -')).toEqual(labels('Load'));
});
