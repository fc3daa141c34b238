import {expect, test} from 'vitest';
import {Api} from '../../source/model/api.js';
import {referencesTo} from '../../source/model/references.js';
import {modelOf} from '../support/sketch.js';

/** The labels of what refers to the symbol with this label, as pairs in the order of their groups. */
function references(sources, label) {
	const api = new Api(modelOf(sources));
	const symbol = api.symbols.find(each => !each.isFile && api.labelOf(each) === label);
	return referencesTo(api, symbol).map(({relation, symbols}) => [relation, symbols.map(each => api.labelOf(each))]);
}

test('references are grouped by how they refer', () => {
	const code = `
		export class Fault {}
		/** Like a {@link Fault}. */
		export function mention() {}
		export type Faults = Fault[];
		export class Log extends Array<Fault> {
			last: Fault | undefined;
			add(fault: Fault): void {}
			/** @throws {Fault} When it is empty. */
			pop(): Promise<Fault> {}
		}
		export function sort<T extends Fault>(items: T[]) {}`;
	expect(references({'a.ts': code}, 'Fault')).toEqual([
		['returns', ['Log#pop']],
		['accepts', ['Log#add']],
		['holds', ['Log#last']],
		['throws', ['Log#pop']],
		['uses', ['Faults', 'Log', 'sort']],
		['links', ['mention']],
	]);
});

test('types in comments count, and so do yields and events', () => {
	const code = `
		export class Door {
			/** @event Door#opened */
			/** @fires Door#opened */
			open() {}
		}
		/** @yields {Door} */
		export function* doors() {}
		/** @param {Object} options
		 * @param {Door} options.door */
		export function enter(options) {}`;
	expect(references(code, 'Door')).toEqual([
		['returns', ['doors']],
		['accepts', ['enter']],
	]);
	expect(references(code, 'Door#opened')).toEqual([['fires', ['Door#open']]]);
});

test('a symbol is listed once, however often it names the type', () => {
	const code = `
		export class Point {}
		export function mix(a: Point, b: Point): void;
		export function mix(all: Point[]): void;
		export function mix() {}`;
	expect(references({'a.ts': code}, 'Point')).toEqual([['accepts', ['mix']]]);
});

test('a constructor function is listed once', () => {
	const code = `
		/** @class */
		function Point() {}
		/** @class
		 * @param {Point} start */
		function Line(start) {}`;
	expect(references(code, 'Point')).toEqual([['accepts', ['Line#constructor']]]);
});

test('subclasses, a mention of itself and uses of a namesake are no references', () => {
	const sources = {
		'a.ts': '/** See {@link Shape}. */\nexport class Shape {}\nexport class Circle extends Shape {}',
		'b.ts': 'export class Shape {}\nexport function draw(shape: Shape) {}',
	};
	expect(references(sources, 'Shape')).toEqual([]);
});
