import {setImmediate} from 'node:timers/promises';

/** Work that can be paused: it yields every so often, and returns its result. */
export type Steps<Result = void> = Generator<void, Result, void>;

const sliceMilliseconds = 3;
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

/** Does the work a few milliseconds at a time, so that keys are handled in between. Rejects once aborted. */
export async function inSlices<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
	for (;;) {
		await setImmediate();
		signal?.throwIfAborted();
		const deadline = performance.now() + sliceMilliseconds;
		do {
			const step = steps.next();
			if (step.done) return step.value;
		} while (performance.now() < deadline);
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
