import Fuse from 'fuse.js';
import {Api} from '../../source/model/api.js';
import type {Project} from '../../source/project/project.js';
import {Search} from '../../source/search/search.js';

/** One of each way to search. Each is typed a letter at a time. */
const queries = [
	'PerspectiveCamera',
	'gwp',
	'perspcam',
	'setFromQuaternoin',
	'vector3 cross',
	'SkinnedMesh.lookAt',
	'method:slerp',
	'field of view',
	'Matrix4 -> Quaternion',
];
const keystrokes = queries.flatMap(query => Array.from(query, (_, index) => query.slice(0, index + 1)));
/** As many as the explorer asks for. */
const limit = 100;

function percentile95(times: number[]): number {
	return times.toSorted((a, b) => a - b)[Math.ceil(times.length * 0.95) - 1] ?? 0;
}

function timeOf(work: () => unknown): number {
	const start = performance.now();
	work();
	return performance.now() - start;
}

/** The longest that the work keeps the event loop, and so a key, waiting. */
async function longestPauseIn(work: () => Promise<unknown>): Promise<number> {
	let [last, longest] = [performance.now(), 0];
	const tick = (): void => {
		longest = Math.max(longest, performance.now() - last);
		last = performance.now();
		timer = setImmediate(tick);
	};
	let timer = setImmediate(tick);
	await work();
	tick();
	clearImmediate(timer);
	return longest;
}

/**
 * Times each keystroke of some queries over three.js or a multiple of it, beside plain fuse.js over the same distinct
 * names. `longestPause` covers the work between keys: making the indexes, and the pass for typos and descriptions.
 */
export async function searchSpeed(project: Pick<Project, 'api'>) {
	const api = new Api(project.api.model);
	const search = new Search(api);
	const pauses = [await longestPauseIn(() => search.warmUp())];
	const times: number[] = [];
	for (const typed of keystrokes) {
		times.push(timeOf(() => search.quick(typed, {limit})));
		pauses.push(await longestPauseIn(() => search.withTypos(typed, {limit})));
	}

	const names = [...new Set(api.symbols.map(symbol => symbol.name))];
	const fuse = new Fuse(names);
	const fuseP95 = percentile95(keystrokes.map(typed => timeOf(() => fuse.search(typed, {limit}))));
	const p95 = percentile95(times);
	return {
		names: names.length,
		keystrokes: keystrokes.length,
		p95,
		fuseP95,
		ratio: p95 / fuseP95,
		longestPause: Math.max(...pauses),
	};
}
