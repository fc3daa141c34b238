import {setTimeout} from 'node:timers/promises';
import {type DependencyList, useEffect} from 'react';
import {ignoreIfAborted} from '../effects/aborts.js';

/** Longer than the gap between the repeats of a held key, so that no work starts for the rows that it passes. */
export const keyPauseMs = 70;

/**
 * An effect that is asynchronous. Its signal aborts when the dependencies change; any other error ends the program.
 * @param delayMs How long the dependencies must stay the same before the task starts.
 */
export function useTask(
	task: (signal: AbortSignal) => Promise<unknown>,
	dependencies: DependencyList,
	delayMs = 0,
): void {
	useEffect(() => {
		const controller = new AbortController();
		const {signal} = controller;
		const run = delayMs > 0 ? setTimeout(delayMs, signal, {signal}).then(task) : task(signal);
		run.catch(ignoreIfAborted(signal));
		return () => controller.abort();
	}, dependencies);
}
