import {expect, test} from 'vitest';
import {Api} from '../../source/model/api.js';
import {
	ancestorsOf,
	descendantsOf,
	documentedBaseOf,
	inheritedMembersOf,
	overriddenMembersOf,
	overridersOf,
	subclassesOf,
} from '../../source/model/inheritance.js';
import {modelOf} from '../support/sketch.js';

const api = new Api(
	modelOf({
		'a.ts': `
			export interface Named { name(): string }
			export class Shape implements Named {
				static unit(): void {}
				/** Paints it. */
				draw() {}
				name() {}
				#secret = 1;
			}
			export class Polygon extends Shape { draw() {} corners = 3; }
			export class Square extends Polygon { unit = 1; }
			export class Tile extends Square { draw() {} }
			export interface Options { size: number; colour: string; label: string }
			export interface Plain extends Partial<Omit<Options, 'colour'>> {}
			export interface Small extends Pick<Options, 'size' | 'label'> { label: 'small' }
			export interface Loose extends Partial<Options> { label?: 'loose' }
			export interface Keyed extends Omit<Options, 'size' | keyof Named> {}
			export interface Twice extends Omit<Plain, 'size'> {}
			export class Hen extends Egg {}
			export class Egg extends Hen {}
		`,
	}),
);
const ask = (query, name) => query(api, api.get(`a.ts:${name}`));
const labels = symbols => symbols.map(symbol => api.labelOf(symbol));
const inherited = name => ask(inheritedMembersOf, name).map(({members}) => labels(members));

test('ancestors come nearest first, and interfaces last', () => {
	expect(labels(ask(ancestorsOf, 'Square'))).toEqual(['Polygon', 'Shape', 'Named']);
});

test('implementing a type makes a subclass of it', () => {
	expect(labels(ask(subclassesOf, 'Named'))).toEqual(['Shape']);
	expect(labels(ask(descendantsOf, 'Named'))).toEqual(['Shape', 'Polygon', 'Square', 'Tile']);
});

test('each inherited member comes from the nearest ancestor that has it', () => {
	expect(inherited('Square')).toEqual([
		['Polygon#draw', 'Polygon#corners'],
		['Shape.unit', 'Shape#name'],
	]);
});

test('overriding passes over classes that lack the member', () => {
	expect(labels(ask(overriddenMembersOf, 'Tile#draw'))).toEqual(['Polygon#draw']);
	expect(labels(ask(overridersOf, 'Polygon#draw'))).toEqual(['Tile#draw']);
	expect(ask(overriddenMembersOf, 'Square#unit')).toEqual([]);
});

test('an undocumented override finds the nearest text above it', () => {
	expect(api.labelOf(ask(documentedBaseOf, 'Tile#draw'))).toBe('Shape#draw');
});

test('a type inside Omit, Pick or Partial is a base, and passes on the members that are sure to get through', () => {
	expect(labels(ask(subclassesOf, 'Options'))).toEqual(['Plain', 'Small', 'Loose', 'Keyed']);
	expect(inherited('Plain')).toEqual([['Options#size', 'Options#label']]);
	expect(inherited('Small')).toEqual([['Options#size']]);
	expect(inherited('Keyed')).toEqual([]);
	expect(inherited('Twice')).toEqual([['Options#label']]);
	expect(inherited('Loose')).toEqual([['Options#size', 'Options#colour']]);
});

test('a cycle ends', () => {
	expect(labels(ask(ancestorsOf, 'Hen'))).toEqual(['Egg']);
});
