import {projectFromSources} from '../../source/project/from-sources.js';
import {searchFor} from '../../source/search/search.js';

/** The queries of one TypeScript text, or of texts by path. */
export const apiOf = sources => projectFromSources(typeof sources === 'string' ? {'lib.ts': sources} : sources).api;

/** A result's label, with `[…]` around the letters that matched and its note after it. */
function marked({label, matched, note}) {
	let at = 0;
	const characters = Array.from(label, character => {
		at += character.length;
		return matched.includes(at - character.length) ? `[${character}]` : character;
	});
	return characters.join('').replaceAll('][', '') + (note ? ` (${note})` : '');
}

/** Ways to search some sources: `labels` gives what is found, and `marks` also shows why. */
export function searching(sources) {
	const search = searchFor(apiOf(sources));
	return {
		search,
		labels: (query, options?) => search.complete(query, options).map(result => result.label),
		marks: query => search.complete(query).map(marked),
	};
}

/** A text that exports a function of each name. */
export const functionsNamed = (...names) => names.map(name => `export function ${name}() {}`).join('\n');

/** A small library of 3D scenes. */
export const scenery = `
	export class Vector3 {
		/** Sets this to the cross product of itself and another. */
		cross(other: Vector3): this {}
		crossVectors(a: Vector3, b: Vector3): this {}
		normalize(): this {}
		set(x: number, y: number, z: number): this {}
		project(camera: Camera): this {}
	}
	export class Matrix4 {}
	export class Quaternion {
		setFromRotationMatrix(matrix: Matrix4): Quaternion {}
		setFromUnitVectors(from: Vector3, to: Vector3): Quaternion {}
	}
	export class Euler {
		setFromQuaternion(quaternion: Quaternion): Euler {}
	}
	export class Object3D {
		position: Vector3;
		add(child: Object3D): this {}
		lookAt(target: Vector3): void {}
		getWorldPosition(): Vector3 {}
	}
	export class Camera extends Object3D {
		isCamera = true;
	}
	/** Sees as the eye does. */
	export class PerspectiveCamera extends Camera {
		/** The vertical field of view, in degrees. */
		fov: number;
		/** Must be less than {@link PerspectiveCamera#far}. */
		near: number;
		far: number;
	}
	export class Mesh extends Object3D {
		raycast(): void {}
	}
	export class SkinnedMesh extends Mesh {}
	export class Sprite extends Object3D {
		play(): void {}
	}
	export const AdditiveBlending = 2;
`;
