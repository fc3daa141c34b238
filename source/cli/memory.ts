import {getHeapSpaceStatistics, getHeapStatistics} from 'node:v8';
import {UsageError} from '../model/usage-error.js';

const checkMilliseconds = 20;

/** V8 collects garbage ever more often as the heap fills, so this much in use is mostly alive. */
const fullShare = 0.8;

const megabyte = 2 ** 20;

/** The room for lasting objects. V8's own figure adds the room for young ones, which matters where the heap is small. */
function heapLimit(): number {
	const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
	const asked = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
	return Number(asked) * megabyte || getHeapStatistics().heap_size_limit;
}

function checkHeap(limit: number, guard: AbortController): void {
	const lasting = getHeapSpaceStatistics().filter(space => !space.space_name.startsWith('new_'));
	if (lasting.reduce((sum, space) => sum + space.space_used_size, 0) < limit * fullShare) return;
	const advice = `read a part of it, or set NODE_OPTIONS=--max-old-space-size=${Math.round((limit / megabyte) * 2)}`;
	guard.abort(new UsageError(`the input does not fit in memory; ${advice}`));
}

/** Aborts a load just before it fills the heap, which would end the process with a crash and a broken terminal. */
export async function withinMemory<Result>(
	load: (signal: AbortSignal) => Promise<Result>,
	signal?: AbortSignal,
): Promise<Result> {
	const guard = new AbortController();
	const timer = setInterval(checkHeap, checkMilliseconds, heapLimit(), guard);
	try {
		return await load(signal ? AbortSignal.any([signal, guard.signal]) : guard.signal);
	} finally {
		clearInterval(timer);
	}
}
