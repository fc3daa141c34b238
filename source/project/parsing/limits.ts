// Which thread may parse which file.
import os from 'node:os';
import {getHeapStatistics} from 'node:v8';

/** A thread takes about as long to start and warm up as this many bytes take to parse. */
const bytesPerWorker = 1024 * 1024;
const maxWorkers = 7;

/** A larger file would hold up the event loop for long enough to be felt. */
const maxUnnoticedBytes = 128 * 1024;

/** The same limit while the user is typing, when even a short pause shows. */
const maxBytesWhileTyping = 16 * 1024;

/** Code that is nothing but short declarations needs up to this many bytes of heap for each of its own. */
const heapPerByte = 400;

let mayBlock = false;
let backgroundLoads = 0;

/** For a process that only waits for the result: lets its main thread take a share of the large files too. */
export function allowBlocking(): void {
	mayBlock = true;
}

/** Runs a load that goes on while the user types. Meanwhile, all but small files are left to a worker. */
export async function inBackground<Result>(load: () => Promise<Result>): Promise<Result> {
	backgroundLoads++;
	try {
		return await load();
	} finally {
		backgroundLoads--;
	}
}

/** The largest file that cannot fill the heap. A larger one goes to a worker, where that would cost only the file. */
export const maxSafeBytes = (): number => getHeapStatistics().heap_size_limit / heapPerByte;

/** The largest file that the main thread parses while there is a worker. */
export function maxMainThreadBytes(): number {
	if (mayBlock) return maxSafeBytes();
	return Math.min(maxSafeBytes(), backgroundLoads > 0 ? maxBytesWhileTyping : maxUnnoticedBytes);
}

/** How many workers are worth starting for files of these sizes, the largest first. */
export function workerCountFor(sizes: number[]): number {
	const asked = Number.parseInt(process.env.DOCWALK_WORKERS ?? '', 10);
	if (asked >= 0) return Math.min(asked, maxWorkers, sizes.length);
	const bytes = sizes.reduce((sum, size) => sum + size, 0);
	const hasLargeFile = (sizes[0] ?? 0) > maxMainThreadBytes();
	const wanted = Math.max(Math.floor(bytes / bytesPerWorker), Number(hasLargeFile));
	return Math.min(wanted, Math.max(os.availableParallelism() - 1, 1), maxWorkers, sizes.length);
}
