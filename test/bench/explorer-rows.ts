import {setTimeout} from 'node:timers/promises';
import {timeRow, warmed} from './command-rows.js';
import {sourcesOf} from './downloads.js';
import {bareScreen, explorerAtMesh, large, type Session, type Size, small} from './explorer-session.js';
import {type Kind, type Press, tourOf} from './explorer-tour.js';
import {percentile, type Row} from './figures.js';
import {denoDoc, docwalk, inTurns, type Program} from './programs.js';
import {tenfoldSources} from './tenfold.js';

/** The pace of a key that is held down. */
const keyMilliseconds = 30;

/** The explorer on a folder that is in the cache. */
async function warmExplorer(folder: string, size: Size): Promise<Session> {
	await warmed(docwalk(folder, '--show', 'Mesh'));
	return explorerAtMesh(folder, size);
}

/** Sends each key of a tour to both programs in turn. Gives, for a kind of key, the 95th percentile of each. */
async function sideBySide(ours: Session, theirs: Session): Promise<(kind: Kind) => {ours: number; theirs: number}> {
	const samples: (Press & {ours: number; theirs: number})[] = [];
	const paced = async (session: Session, {key, sign}: Press): Promise<number> => {
		await setTimeout(keyMilliseconds);
		return session.press(key, session.isExplorer ? sign : '');
	};
	for (const press of tourOf(20)) {
		samples.push({...press, ours: await paced(ours, press), theirs: await paced(theirs, press)});
	}
	await Promise.all([ours.end(), theirs.end()]);
	return kind => {
		const slowOf = (side: 'ours' | 'theirs'): number =>
			percentile(
				samples.flatMap(sample => (sample.kind === kind ? sample[side] : [])),
				0.95,
			);
		return {ours: slowOf('ours'), theirs: slowOf('theirs')};
	};
}

/** From the start of the process to the page on the screen. */
export async function* startRows(): AsyncIterable<Row> {
	const start: Program = async () => {
		const started = performance.now();
		const session = await explorerAtMesh(sourcesOf('three'), small);
		const run = {ms: performance.now() - started, megabytes: session.megabytes};
		await session.end();
		return run;
	};
	await warmed(docwalk(sourcesOf('three'), '--show', 'Mesh'));
	const {ours, deno} = await inTurns(9, {ours: start, deno: await warmed(denoDoc())});
	yield timeRow('warm `--at Mesh`, until its page is drawn', ours, 'deno doc', deno, 0.5);
}

/** From a key to its repaint, beside a bare Ink screen. */
export async function* keyRows(): AsyncIterable<Row> {
	for (const size of [small, large]) {
		const slowest = await sideBySide(await warmExplorer(sourcesOf('three'), size), await bareScreen(size));
		const row = {unit: 'ms', peer: 'a bare Ink screen', target: 2} as const;
		const where = `${size.columns}×${size.rows}, 95th percentile`;
		yield {...row, work: `a movement key at ${where}`, ...slowest('move')};
		yield {...row, work: `a jump at ${where}`, ...slowest('jump')};
	}
}

/** The same keys on ten times three.js, beside three.js. */
export async function* tenfoldKeyRows(): AsyncIterable<Row> {
	const [ten, one] = [await warmExplorer(tenfoldSources(), small), await warmExplorer(sourcesOf('three'), small)];
	const slowest = await sideBySide(ten, one);
	const row = {unit: 'ms', peer: 'docwalk on three.js'} as const;
	// The aim is "no slower". Equal work gives a ratio on either side of 1, so a tenth is allowed for noise.
	yield {...row, work: 'ten times, a movement key, 95th percentile', ...slowest('move'), target: 1.1};
	yield {...row, work: 'ten times, a jump, 95th percentile', ...slowest('jump')};
	yield {...row, work: 'ten times, a letter of a search to its repaint, 95th percentile', ...slowest('search')};
}

/** Memory has levelled off if the second half of a long session needs no more than a tenth above the first. */
export async function* longSessionRows(): AsyncIterable<Row> {
	const session = await warmExplorer(sourcesOf('three'), small);
	const tour = tourOf(300).slice(0, 10_000);
	const samples: number[] = [];
	for (const [index, {key, sign}] of tour.entries()) {
		await session.press(key, sign);
		if (index % 100 === 99) samples.push(session.megabytes);
	}
	await session.end();
	const half = samples.length / 2;
	const [theirs, ours] = [Math.max(...samples.slice(0, half)), Math.max(...samples.slice(half))];
	const work = `peak memory in the second half of ${tour.length.toLocaleString('en')} keys`;
	yield {work, unit: 'MB', ours, peer: 'the first half', theirs, target: 1.1};
}
