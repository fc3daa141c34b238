import {addAbortListener} from 'node:events';
import {setImmediate} from 'node:timers/promises';

/** Work that can be paused: it yields every so often, and returns its result. */
export type Steps<Result = void> = Generator<void, Result, void>;

const itemsInStep = 256;

/** Calls `visit` with each item, with a chance to pause after every few hundred. */
export function* eachInSteps<Item>(items: Iterable<Item>, visit: (item: Item) => void): Steps {
	let count = 0;
	for (const item of items) {
		visit(item);
		if (++count % itemsInStep === 0) yield;
	}
}

/** Does the work in one go. */
export function atOnce<Result>(steps: Steps<Result>): Result {
	for (;;) {
		const step = steps.next();
		if (step.done) return step.value;
	}
}

/** Splits long work into time slices. Between them the event loop takes keys, draws, and frees syntax trees. */
export class Pacer {
	readonly #signal: AbortSignal | undefined;
	readonly #sliceMs: number;
	#sliceEnd: number;

	/** @param sliceMs The default is about half a frame. */
	constructor(signal?: AbortSignal, sliceMs = 10) {
		this.#signal = signal;
		this.#sliceMs = sliceMs;
		this.#sliceEnd = performance.now() + sliceMs;
	}

	/** Whether the slice is used up, so that it is time to `pause`. */
	get isDue(): boolean {
		return performance.now() > this.#sliceEnd;
	}

	/** Lets the event loop run, and starts a new slice. Rejects once aborted. */
	async pause(): Promise<void> {
		await setImmediate();
		this.#signal?.throwIfAborted();
		this.#sliceEnd = performance.now() + this.#sliceMs;
	}

	/** Waits for work that is done elsewhere. Rejects as soon as it is aborted. */
	waitFor(work: Promise<void>): Promise<void> {
		const signal = this.#signal;
		if (!signal) return work;
		return new Promise((resolve, reject) => {
			const listener = addAbortListener(signal, () => reject(signal.reason));
			work.then(resolve, reject).finally(() => listener[Symbol.dispose]());
		});
	}
}

/** Short enough that a key pressed meanwhile is not felt to wait. */
const backgroundSliceMs = 3;

/** Does the work a few milliseconds at a time, so that keys are handled in between. Rejects once aborted. */
export async function inSlices<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
	const pacer = new Pacer(signal, backgroundSliceMs);
	await pacer.pause();
	for (;;) {
		const step = steps.next();
		if (step.done) return step.value;
		if (pacer.isDue) await pacer.pause();
	}
}

/** Work that is done only once. Each caller carries on from where the last one paused. */
export function shared<Result>(steps: Steps<Result>): () => Steps<Result> {
	let step: IteratorResult<void, Result> | undefined;
	return function* () {
		for (;;) {
			if (!step?.done) step = steps.next();
			if (step.done) return step.value;
			yield;
		}
	};
}
