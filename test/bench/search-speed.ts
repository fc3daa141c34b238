import Fuse from 'fuse.js';
import {loadProject} from '../../source/project/load.js';
import {Search} from '../../source/search/search.js';
import {percentile, type Row} from './figures.js';
import {tenfoldSources} from './tenfold.js';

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
	clearImmediate(timer);
	return Math.max(longest, performance.now() - last);
}

/**
 * Each keystroke of some queries over ten times three.js, beside plain fuse.js over the same distinct names. The work
 * between two keys is making the indexes, and the pass for typos and descriptions.
 */
export async function* searchSpeedRows(): AsyncIterable<Row> {
	const {api} = await loadProject([tenfoldSources()], {cache: false});
	const search = new Search(api);
	const pauses = [await longestPauseIn(() => search.warmUp())];
	const times: number[] = [];
	for (const typed of keystrokes) {
		times.push(timeOf(() => search.quick(typed, {limit})));
		pauses.push(await longestPauseIn(() => search.withTypos(typed, {limit})));
	}

	const fuse = new Fuse([...new Set(api.symbols.map(symbol => symbol.name))]);
	const fuseTimes = keystrokes.map(typed => timeOf(() => fuse.search(typed, {limit})));
	const against = {unit: 'ms', peer: 'plain fuse.js', theirs: percentile(fuseTimes, 0.95), target: 0.1} as const;
	yield {...against, work: 'ten times, a search keystroke, 95th percentile', ours: percentile(times, 0.95)};
	yield {
		...against,
		work: 'ten times, a key kept waiting by the typo pass, 95th percentile',
		ours: percentile(pauses, 0.95),
	};
}
