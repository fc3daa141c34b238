import {expect, test} from 'vitest';
import {lookUp} from '../../source/search/look-up.js';
import {apiOf} from './searching.js';

const api = apiOf({
	'objects/Mesh.js': `
		export class Base { lookAt() {} }
		export class Mesh extends Base { raycast() {} copy() {} static copy() {} #id = 1; }`,
	'audio/Loader.js': 'export class Loader { mesh() {} }',
	'video/Loader.js': 'export class Loader {}',
	'index.js': "export {Mesh as Model} from './objects/Mesh.js';\nexport function café() {}",
});
const placesOf = typed => lookUp(api, typed).map(symbol => `${symbol.file} ${api.labelOf(symbol)}`);

test.each([
	['Mesh', 'Mesh'],
	['MESH', 'Mesh'],
	['Model', 'Mesh'],
	['raycast', 'Mesh#raycast'],
	['Mesh.raycast', 'Mesh#raycast'],
	['Mesh#raycast', 'Mesh#raycast'],
	['Mesh.prototype.raycast()', 'Mesh#raycast'],
	['Mesh.copy', 'Mesh.copy'],
	['Mesh#copy', 'Mesh#copy'],
	['Mesh.#id', 'Mesh##id'],
	['Mesh.lookAt', 'Base#lookAt'],
])('%s means %s', (typed, label) => {
	expect(placesOf(typed)).toEqual([`objects/Mesh.js ${label}`]);
});

test('letter case and accents count wherever something matches with them', () => {
	expect(placesOf('mesh')).toEqual(['audio/Loader.js Loader#mesh']);
	expect(placesOf('cafe')).toEqual(['index.js café']);
});

test('an ambiguous name gives every candidate', () => {
	expect(placesOf('Loader')).toEqual(['audio/Loader.js Loader', 'video/Loader.js Loader']);
});

test('every id singles out its symbol', () => {
	for (const symbol of api.symbols) expect(lookUp(api, symbol.id)).toEqual([symbol]);
});

test.each(['', ' ', '.', 'Mes', 'Mesh.nothing', '__proto__', 'a.'.repeat(5000)])('"%.20s" means nothing', typed => {
	expect(lookUp(api, typed)).toEqual([]);
});
