import {expect, test} from 'vitest';
import {functionsNamed, scenery, searching} from './searching.js';

const described = texts =>
	searching(
		Object.entries(texts)
			.map(([name, text]) => `/** ${text} */\nexport function ${name}() {}`)
			.join('\n'),
	);

test('words find a description in any order, and the result says so', () => {
	const {marks} = searching(scenery);
	expect(marks('field of view')).toEqual(['PerspectiveCamera#fov (in its description)']);
	expect(marks('degrees vertical')).toEqual(['PerspectiveCamera#fov (in its description)']);
});

test('any match of a name comes before a description', () => {
	const {labels} = searching(`
		/** Rotate it. */ export class Spinner {}
		export class Wheel { /** @deprecated */ private autoRotateSpeed() {} }`);
	expect(labels('rotate')).toEqual(['Wheel#autoRotateSpeed', 'Spinner']);
});

test('a word finds its other forms, but not the inside of another word', () => {
	const {labels} = described({a: 'Applies a rotation.', b: 'Rotates it.', c: 'Counterrotates it.'});
	expect(labels('rotating').toSorted()).toEqual(['a', 'b']);
});

test('words in the order typed come first', () => {
	const {labels} = described({one: 'Converts radians to degrees.', two: 'Converts degrees to radians.'});
	expect(labels('degrees to radians')).toEqual(['two', 'one']);
});

test('of three words one may be missing, and of two none', () => {
	const {labels} = described({one: 'Picks a random element.'});
	expect(labels('choose random element')).toEqual(['one']);
	expect(labels('choose random')).toEqual([]);
});

test("a name's own words are found in another order, and highlighted", () => {
	const {marks} = searching(functionsNamed('cloneDeep', 'fromLonLat'));
	expect(marks('deep clone')).toEqual(['[clon]e[Deep]']);
	expect(marks('fromLatLon')).toEqual(['from[LonLat]']);
});
