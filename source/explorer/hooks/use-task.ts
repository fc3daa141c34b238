import {type DependencyList, useEffect} from 'react';

/** An effect that is asynchronous. Its signal aborts when the dependencies change; any other error ends the program. */
export function useTask(task: (signal: AbortSignal) => Promise<unknown>, dependencies: DependencyList): void {
	useEffect(() => {
		const controller = new AbortController();
		task(controller.signal).catch(error => {
			if (!controller.signal.aborted) throw error;
		});
		return () => controller.abort();
	}, dependencies);
}
