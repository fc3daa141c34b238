import {describe, expect, test} from 'vitest';
import {functionsNamed, scenery, searching} from '../searching.js';

const scene = searching(scenery);

describe('ranking', () => {
	test('exact, prefix, initials, subsequence, typo and description come in that order', () => {
		const named = functionsNamed('mask', 'mapAndSortThenEmit', 'makeASingleTable', 'mastHead', 'mast');
		const {labels} = searching(`/** Holds up the mast. */ export function stay() {}\n${named}`);
		expect(labels('mast')).toEqual(['mast', 'mastHead', 'makeASingleTable', 'mapAndSortThenEmit', 'stay']);
		const withoutExact = searching(functionsNamed('mask', 'mapAndSortThenEmit', 'mastHead'));
		expect(withoutExact.labels('mast')).toEqual(['mastHead', 'mapAndSortThenEmit', 'mask']);
	});

	test.each([
		['PerspectiveCamera', '[PerspectiveCamera]'],
		['perspectivecamera', '[PerspectiveCamera]'],
		['Persp', '[Persp]ectiveCamera'],
		['gwp', 'Object3D#[g]et[W]orld[P]osition'],
		['perspcam', '[Persp]ective[Cam]era'],
		['sknmsh', '[Sk]i[n]ned[M]e[sh]'],
		['cast', 'Mesh#ray[cast]'],
		['world position', 'Object3D#get[WorldPosition]'],
		['look_at', 'Object3D#[lookAt]'],
		['setFromQuaternoin', 'Euler#[setFromQuaterni]on'],
	])('%s finds %s first', (query, first) => {
		expect(scene.marks(query)[0]).toBe(first);
	});

	test.each([
		['Quaternoin', 'Quaternion'],
		['Qaternion', 'Quaternion'],
		['normalise', 'Vector3#normalize'],
		['PrespectiveCamrea', 'PerspectiveCamera'],
		['meshes', 'Mesh'],
	])('the misspelt %s finds %s first', (query, first) => {
		expect(scene.labels(query)[0]).toBe(first);
	});

	test('public and documented symbols come before undocumented, deprecated and private ones', () => {
		const {labels} = searching(`
			export class A { /** Said. */ private run() {} }
			export class B { /** Said. \n @deprecated */ run() {} }
			export class C { run() {} }
			export class D { /** Said. */ run() {} }`);
		expect(labels('run')).toEqual(['D#run', 'C#run', 'B#run', 'A#run']);
	});

	test('a class comes before members of its name, and before its own', () => {
		const {labels} = searching(`
			export class Scene { /** Said. */ light() {} }
			export class Light { /** Said. */ lightness = 1; }`);
		expect(labels('light')).toEqual(['Light', 'Scene#light', 'Light#lightness']);
	});

	test('of two equal matches, the one that the project uses comes first', () => {
		const {labels} = searching(
			'export class BoxA {}\nexport class BoxB {}\nexport function pack(a: BoxB, b: BoxB): BoxB {}',
		);
		expect(labels('box')).toEqual(['BoxB', 'BoxA']);
	});

	test('a name that it is exported as finds a symbol', () => {
		const {marks} = searching({'a.js': 'export class Vector3 {}', 'b.js': "export {Vector3 as Point} from './a.js';"});
		expect(marks('Point')).toEqual(['[Point] (exported name of Vector3)']);
	});
});

describe('results after the first', () => {
	test('a whole name is not also cut into an owner and a member', () => {
		expect(scene.labels('PerspectiveCamera')).toEqual(['PerspectiveCamera']);
		expect(scene.labels('perspcam')).toEqual(['PerspectiveCamera']);
	});

	test('scattered letters count only where nothing better matches', () => {
		expect(searching(functionsNamed('map', 'animationFrameProvider')).labels('map')).toEqual(['map']);
		expect(searching(functionsNamed('animationFrameProvider')).labels('map')).toEqual(['animationFrameProvider']);
	});

	test("a path that is found brings no names that only start as its member's does", () => {
		expect(scene.labels('Object3D#add')).toEqual(['Object3D#add']);
	});

	test('a file does not repeat the class that it is named after', () => {
		expect(searching({'Mesh.js': 'export class Mesh {}'}).labels('Mesh')).toEqual(['Mesh']);
	});

	test('nonsense finds nothing', () => {
		expect(scene.labels('xyzzy')).toEqual([]);
	});
});

describe('an owner and a member', () => {
	test.each([
		['vector3 cross', '[Vector3]#[cross]'],
		['cross vector3', '[Vector3]#[cross]'],
		['vec3 norm', '[Vec]tor[3]#[norm]alize'],
		['Mesh.raycast', '[Mesh]#[raycast]'],
		['Mesh#raycast', '[Mesh]#[raycast]'],
		['sprplay', '[Spr]ite#[play]'],
		['perspective camera fov', '[PerspectiveCamera]#[fov]'],
		['SkinnedMesh.lookAt', 'Object3D#[lookAt] (inherited by SkinnedMesh)'],
		['skinned lookat', 'Object3D#[lookAt] (inherited by SkinnedMesh)'],
	])('%s finds %s first', (query, first) => {
		expect(scene.marks(query)[0]).toBe(first);
	});

	test.each([
		['Mesh.prototype.raycast', 'Mesh#raycast'],
		['Mesh::raycast', 'Mesh#raycast'],
		['mesh?.raycast(ray, hits)', 'Mesh#raycast'],
		['`Mesh.raycast()`', 'Mesh#raycast'],
		['new THREE.Mesh(', 'Mesh'],
		['mesh.position.set', 'Vector3#set'],
		['Vectro3.cross', 'Vector3#cross'],
		['vector3 normalise', 'Vector3#normalize'],
	])('%s finds %s first', (query, first) => {
		expect(scene.labels(query)[0]).toBe(first);
	});

	test('an owner and a dot list its own members, then those that it inherits', () => {
		const [own, ...inherited] = scene.labels('Sprite.', {limit: 5});
		expect(own).toBe('Sprite#play');
		expect(inherited.toSorted()).toEqual(['add', 'getWorldPosition', 'lookAt', 'position'].map(n => `Object3D#${n}`));
	});

	test('a folder tells two symbols of one name apart', () => {
		const {search} = searching({'audio/a.js': 'export class Loader {}', 'video/b.js': 'export class Loader {}'});
		expect(search.complete('video loader').map(({symbol}) => symbol.file)).toEqual(['video/b.js']);
	});
});

describe('any script', () => {
	const {labels, marks} = searching(`
		export class 図形 { 面積を求める() {} }
		export class 사용자목록 {}
		export function cafe\u0301Menu() {}
		export function résumé() {}
		export function ΟΔΟΣΑ() {}
		export function 𠮷野家() {}
		export function नमस्ते() {}
		export class Pad { '🚀launch'() {} }
		/** 画像を回転します。 */ export function turn() {}
		/** Throws a party 🎉 for all. */ export function celebrate() {}
		export class Names { constructor() {} __proto__() {} toString() {} }`);

	test.each([
		['図形', '[図形]'],
		['面積', '図形#[面積]を求める'],
		['求める', '図形#面積を[求める]'],
		['図形 面積', '[図形]#[面積]を求める'],
		['목록', '사용자[목록]'],
		['𠮷', '[𠮷]野家'],
		['नमस्ते', '[नमस्ते]'],
		['οδος', '[ΟΔΟΣ]Α'],
		['🚀', 'Pad#[🚀]launch'],
		['launch', 'Pad#🚀[launch]'],
		['回転', 'turn (in its description)'],
		['🎉', 'celebrate (in its description)'],
	])('%s finds %s', (query, first) => {
		expect(marks(query)[0]).toBe(first);
	});

	test.each(['café', 'cafe\u0301', 'cafe', 'CAFÉ'])('%s finds a name with a combining accent', query => {
		expect(labels(query)).toEqual(['cafe\u0301Menu']);
	});

	test.each(['résumé', 're\u0301sume\u0301', 'resume'])('%s finds a name with composed accents', query => {
		expect(marks(query)).toEqual(['[résumé]']);
	});

	test.each(['constructor', '__proto__', 'toString'])('%s is a name like any other', name => {
		expect(labels(name)).toEqual([`Names#${name}`]);
	});
});
