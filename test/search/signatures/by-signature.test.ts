import {expect, test} from 'vitest';
import {scenery, searching} from '../searching.js';

const scene = searching(scenery);

test('-> Type finds what makes one before what needs one already', () => {
	const found = scene.labels('-> Vector3');
	expect(found.slice(0, 2)).toEqual(['Object3D#getWorldPosition', 'Object3D#position']);
	expect(found).toContain('Vector3#normalize');
	expect(found).not.toContain('Object3D#lookAt');
});

test.each(['Matrix4 -> Quaternion', 'matrix4->quaternion', '(Matrix4) => Quaternion', 'mat4 → quat'])(
	'%s finds what takes the one and gives the other',
	query => {
		expect(scene.labels(query)).toEqual(['Quaternion#setFromRotationMatrix']);
	},
);

test('the owner counts as an input', () => {
	expect(scene.labels('Object3D -> Vector3')).toEqual(['Object3D#getWorldPosition', 'Object3D#position']);
	expect(scene.labels('Euler, Quaternion ->')).toEqual(['Euler#setFromQuaternion']);
});

test('Type -> finds what takes it, then what takes its bases, and nothing that needs a subclass', () => {
	const found = scene.labels('Camera ->');
	expect(found[0]).toBe('Vector3#project');
	expect(found).toContain('Object3D#add');
	expect(found).not.toContain('PerspectiveCamera#fov');
});

test('a subclass fits where its base is taken', () => {
	expect(scene.labels('PerspectiveCamera, Vector3 -> Vector3')).toEqual(['Vector3#project']);
});

test('each input needs a parameter of its own', () => {
	expect(scene.labels('Vector3, Vector3 -> Quaternion')).toEqual(['Quaternion#setFromUnitVectors']);
	expect(scene.labels('Matrix4, Matrix4 -> Quaternion')).toEqual([]);
});

const shop = searching(`
	export class Item {}
	export class Book extends Item { constructor(title: string) {} }
	export type Key = string | URL;
	export function first(): Item {}
	export function all(): Item[] {}
	export function fetchOne(key: Key): Promise<Item> {}
	export function weigh<T extends Item>(item: T): number {}
	export function stamp<T extends object = Date>(into?: T): T {}
	export function price(code: number): bigint;
	export function price(book: Book): bigint;
	export function price(any) {}`);

test('what gives a subclass comes after what gives the type, and a constructor gives its class', () => {
	expect(shop.labels('-> Item')).toEqual(['first', 'all', 'fetchOne', 'Book#constructor']);
});

test.each([
	['-> Item[]', 'all'],
	['-> Array<Item>', 'all'],
	['-> Promise<Item>', 'fetchOne'],
	['URL ->', 'fetchOne'],
	['Book -> number', 'weigh'],
	['-> Date', 'stamp'],
	['Book -> bigint', 'price'],
	['constructor: -> Item', 'Book#constructor'],
])('%s finds only %s', (query, label) => {
	expect(shop.labels(query)).toEqual([label]);
});

test('types in comments count as those in code do', () => {
	const {labels} = searching({'a.js': '/** @param {Date} day\n@returns {string} */\nexport function spell(day) {}'});
	expect(labels('Date -> string')).toEqual(['spell']);
});

test.each(['->', 'Unheard -> Item', '-> <<'])('%s finds nothing', query => {
	expect(shop.labels(query)).toEqual([]);
});

test('a type is found behind its aliases, after the signatures that name it', () => {
	const {labels} = searching(`
		export class User {}
		export type Task<T> = Promise<T>;
		export type Users = User[];
		export type Crowd = Users | undefined;
		export type Handler = (user: User) => void;
		export function everyone(): Crowd {}
		export function list(): User[] {}
		export function fetchUser(): Task<User> {}
		export function handler(): Handler {}
	`);
	expect(labels('-> User[]')).toEqual(['list', 'everyone']);
	expect(labels('-> Promise<User>')).toEqual(['fetchUser']);
	expect(labels('-> User')).not.toContain('handler');
});

test('type arguments are put into inherited members and generic function types', () => {
	const {marks} = searching(`
		export interface Egg {}
		export class Box<Item> { take(): Item {} }
		export class Crate<T> extends Box<T> {}
		export class EggCrate extends Crate<Egg> {}
		export type Parser<T> = (text: string) => T;
		export declare const parseEgg: Parser<Egg>;
	`);
	expect(marks('EggCrate -> Egg')).toEqual(['Box#take (inherited by EggCrate)']);
	expect(marks('string -> Egg')).toEqual(['parseEgg']);
});
