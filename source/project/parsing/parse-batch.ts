import os from 'node:os';
import path from 'node:path';
import {peekStats} from '../../input/text/read-file.js';
import type {Pacer} from '../../model/steps.js';
import {Claims} from '../claims.js';
import type {Batch} from '../reading.js';
import {Workers} from './workers.js';

/** A thread takes about as long to start and warm up as this many bytes take to parse. */
const bytesPerWorker = 1024 * 1024;
const maxWorkers = 7;

/** A larger file would hold up the main thread, so it is left to a worker where there is one. */
const largestForMainThread = 256 * 1024;

const mainThread = -2;

/** Plugins are functions, which cannot be sent to another thread. */
function workerCountFor({options}: Batch, bytes: number): number {
	if (options.plugins?.length) return 0;
	const asked = Number.parseInt(process.env.DOCWALK_WORKERS ?? '', 10);
	if (asked >= 0) return Math.min(asked, maxWorkers);
	const spareCores = Math.max(os.availableParallelism() - 1, 1);
	return Math.min(Math.floor(bytes / bytesPerWorker), spareCores, maxWorkers);
}

/** Parses a batch: workers from the largest file down, and this thread from the smallest up, until they meet. */
export async function parseBatch(batch: Batch, pacer: Pacer): Promise<void> {
	const {root, options} = batch;
	const sized = batch.files.map(file => ({file, size: peekStats(path.join(root, file))?.size ?? 0}));
	const jobs = sized.sort((a, b) => b.size - a.size).map((job, index) => ({...job, index}));
	const bytes = sized.reduce((sum, {size}) => sum + size, 0);
	const claims = Claims.for(jobs.length);
	let left = jobs.length;
	let finish = (): void => {};
	const finished = new Promise<void>(resolve => {
		finish = resolve;
	});
	const accept: Batch['accept'] = parsed => {
		batch.accept(parsed);
		if (--left === 0) finish();
	};

	async function parseHere(largest: number): Promise<void> {
		// Loaded late, so that the workers start first.
		const {parseFile} = await import('./parse-file.js');
		for (const {file, size, index} of jobs.toReversed()) {
			if (size > largest || !claims.take(index, mainThread)) continue;
			accept(parseFile(root, file, options));
			if (pacer.isDue) await pacer.pause();
		}
	}

	const workers = new Workers({root, options, accept, files: jobs.map(job => job.file)}, claims);
	try {
		const ended = workers.run(workerCountFor(batch, bytes));
		await parseHere(largestForMainThread);
		await pacer.waitFor(Promise.race([finished, ended]));
		// What is left now, no worker could be started for.
		await parseHere(Infinity);
	} finally {
		workers.release();
	}
}
