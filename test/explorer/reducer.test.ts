import fc from 'fast-check';
import {expect, test} from 'vitest';
import {keymap} from '../../source/explorer/keymap.js';
import {type Action, initialState, loadingState, reduce} from '../../source/explorer/reducer.js';
import {currentPage} from '../../source/explorer/state/current-page.js';
import {geometryOf} from '../../source/explorer/state/geometry.js';
import type {State} from '../../source/explorer/state/state.js';
import {treeRowsOf} from '../../source/explorer/tree/rows.js';
import {projectFromSources} from '../../source/project/from-sources.js';
import {columnsOf} from '../../source/render/terminal/text/width.js';
import {key, press, screenOf} from './screen.js';
import {shop} from './shop.js';

const odd = {
	'値段/🎁.js':
		'/** 値段を計算します。 {@link Gone}\n * | a | b |\n * |---|---|\n * | 1 | 2 | */\nexport class 値段 {}',
};
const project = projectFromSources({...shop, ...odd});
const shrunk = projectFromSources({'goods/Toy.js': shop['goods/Toy.js'] ?? ''});
const runs = Number(process.env.DOCWALK_RUNS ?? 150);

const searchFor = (text: string): Action[] => [
	{type: 'paste', text},
	{type: 'retry', key: 'Enter'},
];
const at = (name: string, within = project) =>
	searchFor(name).reduce(reduce, initialState(within, {columns: 80, rows: 24}));

const sizes = fc.oneof(
	fc.record({columns: fc.integer({min: 1, max: 170}), rows: fc.integer({min: 1, max: 30})}),
	fc.record({columns: fc.integer({min: 1, max: 8}), rows: fc.integer({min: 1, max: 5})}),
);
const point = {column: fc.nat(100), row: fc.nat(25)};
const keyNames = [...new Set(keymap.flatMap(({keys}) => keys)), 'a', '値', '🎁'];
const steps = fc.oneof(
	{weight: 14, arbitrary: fc.constantFrom(...keyNames).map(name => [key(name)])},
	{
		weight: 2,
		arbitrary: fc.constantFrom('Item', 'Book', 'sell', 'Price', '値').map(searchFor),
	},
	sizes.map((size): Action[] => [{type: 'resize', size}]),
	fc.record(point).map((where): Action[] => [{type: 'click', ...where}]),
	fc.record({...point, notches: fc.constantFrom(1, -1)}).map((turn): Action[] => [{type: 'wheel', ...turn}]),
	fc.string({unit: 'binary'}).map((text): Action[] => [{type: 'paste', text}]),
);
const reloads = fc.constantFrom<Action[]>([{type: 'reloaded', project: shrunk}], [{type: 'reloaded', project}]);

function expectValid(state: State) {
	const {tree, scroll} = state.place;
	const {height} = geometryOf(state);
	expect(height).toBeGreaterThan(0);
	expect(treeRowsOf(state)[tree.index]?.node.key).toBe(tree.key);
	expect(Math.min(scroll, tree.top)).toBeGreaterThanOrEqual(0);
	expect(scroll).toBeLessThanOrEqual(Math.max(0, currentPage(state).rows.length - height));
}

function expectFitting(state: State) {
	const rows = screenOf(state).split('\n');
	expect(rows).toHaveLength(state.size.rows);
	for (const row of rows) {
		expect(columnsOf(row)).toBeLessThanOrEqual(state.size.columns);
		expect(row).not.toMatch(/\p{Control}/u);
	}
}

test('any run of keys, clicks, sizes and reloads leaves a valid state and a frame that fits', () => {
	const run = fc.array(fc.oneof({weight: 20, arbitrary: steps}, reloads), {maxLength: 30, size: 'max'});
	const property = fc.property(sizes, fc.nat(9), run, (size, die, actions) => {
		let state = die === 0 ? loadingState(size) : initialState(project, size);
		for (const batch of actions) {
			state = batch.reduce(reduce, state);
			expectValid(state);
			expectFitting(state);
		}
	});
	fc.assert(property, {seed: 1, numRuns: runs});
}, 600_000);

test('back undoes any jump, and forward redoes it', () => {
	let jumps = 0;
	const property = fc.property(sizes, fc.array(steps, {maxLength: 40, size: 'max'}), (size, actions) => {
		let state = initialState(project, size);
		for (const action of actions.flat()) {
			const before = state;
			state = reduce(state, action);
			const isJump = state.back.length > before.back.length && state.forward.length === 0;
			if (!isJump) continue;
			jumps++;
			const back = press(state, '[');
			const {view, scroll, tree} = before.place;
			expect(back.place).toMatchObject({view, scroll, tree});
			expect(press(back, ']').place).toEqual(state.place);
		}
	});
	fc.assert(property, {seed: 1, numRuns: runs});
	expect(jumps).toBeGreaterThan(runs);
});

test('history keeps the selected link and is bounded', () => {
	const reading = press(at('Item'), '→', '→');
	expect(press(reading, 'Enter', '[').place).toEqual(reading.place);
	const wandered = press(at('Book'), ...Array(300).fill(['x', 'b']).flat());
	expect(wandered.back).toHaveLength(200);
});

test('the help names every key of the tree and the page', () => {
	const help = screenOf(press(initialState(project, {columns: 100, rows: 80}), '?'));
	const named = new Set(help.split('\n').flatMap(line => line.slice(0, 20).trim().split(' ')));
	const keys = keymap.filter(({modes}) => modes.includes('tree') || modes.includes('page')).flatMap(({keys}) => keys);
	expect(keys.filter(each => !named.has(each))).toEqual([]);
});

test('the arrows pass over primitive types', () => {
	const start = at('m', projectFromSources({'a.ts': 'export class A { m(n: number, a: A) {} }'}));
	expect(press(start, '→', 'Enter').place.view).toMatchObject({kind: 'symbol', id: expect.stringMatching(/A$/)});
});

test('a link that is not to a web page is never handed to the browser', () => {
	const link = {name: 'Odd', url: 'file:///tmp/notes.txt'};
	const state = press(reduce(at('Toy'), {type: 'unopened', link, cause: 'gone'}), 'o');
	expect(state.effect).toBeUndefined();
	expect(state.notice).toMatch(/^Only http and https/);
});
