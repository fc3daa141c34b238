import {addAbortListener} from 'node:events';
import {setImmediate} from 'node:timers/promises';

/** About half a frame. */
const sliceMilliseconds = 10;

/** Shares the thread with the event loop, which takes keys, draws progress, and is when tree-sitter frees its trees. */
export class Pacer {
	readonly #signal: AbortSignal | undefined;
	#sliceEnd = performance.now() + sliceMilliseconds;

	constructor(signal?: AbortSignal) {
		this.#signal = signal;
	}

	/** Whether it is time to `pause`. */
	get isDue(): boolean {
		return performance.now() > this.#sliceEnd;
	}

	/** Lets the event loop turn. Rejects if the work has been called off. */
	async pause(): Promise<void> {
		await setImmediate();
		this.#signal?.throwIfAborted();
		this.#sliceEnd = performance.now() + sliceMilliseconds;
	}

	/** Waits for work that is done elsewhere. Rejects as soon as it is called off. */
	waitFor(work: Promise<void>): Promise<void> {
		const signal = this.#signal;
		if (!signal) return work;
		return new Promise((resolve, reject) => {
			const listener = addAbortListener(signal, () => reject(signal.reason));
			work.then(resolve, reject).finally(() => listener[Symbol.dispose]());
		});
	}
}
