import {expect, test} from 'vitest';
import {Api} from '../../source/model/api.js';
import {lookUp, lookUpAll} from '../../source/search/look-up.js';
import {searchFor} from '../../source/search/search.js';
import {modelOf} from '../support/sketch.js';

const model = modelOf({
	'a-private.ts': '/** Old. */\nexport class App { legacy() {} }\n/** Inner. */\nexport class guard {}',
	'b-lite.ts': '/** Light. */\nexport class App {}\nexport const guard = 1;\nexport function twin() {}',
	'c-other.ts': 'export function twin() {}',
	'index.ts':
		"export {App, _pick as pick, Token} from './lib.js';\nexport class Hub {}\nexport const hub = new Hub();\nexport * as tools from './tool-box.js';",
	'lib.ts': `
		/** @deprecated */
		export class App { /** Guards. */ guard() {} }
		export function _pick() {}
		export interface Token { text: string }
		export const Token = 1;
	`,
	'tool-box.ts': 'export function hammer() {}',
});
const importPaths = ['index.ts', 'b-lite.ts', 'c-other.ts'].map((file, index) => ({
	specifier: `kit/${file}`,
	file,
	module: file,
	...(index === 0 && {isMain: true}),
}));
const api = new Api({...model, package: {name: 'kit', openedAs: 'package', importPaths}});
const idsOf = symbols => symbols.map(({id}) => id);
const found = query => searchFor(api).quick(query);

test.each([
	['App', 'lib.ts:App'],
	['guard', 'b-lite.ts:guard'],
	['App.guard', 'lib.ts:App#guard'],
	['pick', 'lib.ts:_pick'],
	['tools.hammer', 'tool-box.ts:hammer'],
	['Token', 'lib.ts:Token(variable)'],
	['Token.text', 'lib.ts:Token#text'],
	['a-private.ts:App', 'a-private.ts:App'],
])('in a package, %s means %s', (typed, id) => {
	expect(idsOf(lookUp(api, typed))).toEqual([id]);
});

test('only a tie within a rank is ambiguous', () => {
	expect(idsOf(lookUp(api, 'twin'))).toEqual(['b-lite.ts:twin', 'c-other.ts:twin']);
});

test("a member is not taken from another class of the export's name", () => {
	expect(lookUp(api, 'App.legacy')).toEqual([]);
});

test('every meaning can still be had, the best first', () => {
	expect(idsOf(lookUpAll(api, 'App'))).toEqual(['lib.ts:App', 'a-private.ts:App', 'b-lite.ts:App']);
	expect(idsOf(lookUpAll(api, 'Token'))).toEqual(['lib.ts:Token', 'lib.ts:Token(variable)']);
});

test('search ranks in the same order, whatever the kinds, comments and deprecations', () => {
	expect(idsOf(found('App').map(({symbol}) => symbol))).toEqual(['lib.ts:App', 'b-lite.ts:App', 'a-private.ts:App']);
	expect(idsOf(found('guard').map(({symbol}) => symbol))).toEqual([
		'b-lite.ts:guard',
		'lib.ts:App#guard',
		'a-private.ts:guard',
	]);
});

test('search goes by exported names, and gives a type and a value of one name once', () => {
	expect(found('pick')[0].label).toBe('pick');
	expect(found('twin').map(({note}) => note)).toEqual(['from kit/b-lite.ts', 'from kit/c-other.ts']);
	expect(found('tools.ham').map(({label}) => label)).toEqual(['tools.hammer']);
	expect(found('Token').map(({label}) => label)).toEqual(['Token']);
});

test.each([
	['hub', ['hub', 'Hub']],
	['Hub', ['Hub', 'hub']],
	['await hub()', ['hub', 'Hub']],
	['new Hub()', ['Hub', 'hub']],
])('among exports, %s finds the name in its own letter case first', (query, labels) => {
	expect(found(query).map(({label}) => label)).toEqual(labels);
});
