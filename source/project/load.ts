import {Pacer} from '../model/steps.js';
import type {Cache} from './cache/cache.js';
import type {LoadRequest} from './load-record.js';
import type {Loading} from './loading/facts-reader.js';
import {stagesOf} from './loading/stages.js';
import type {LoadOptions, Project} from './project.js';

/** Runs stages in short slices, with workers where there is much to parse. */
export async function runStages(stages: Loading<Project>, signal?: AbortSignal): Promise<Project> {
	signal?.throwIfAborted();
	const pacer = new Pacer(signal);
	for (;;) {
		const step = stages.next();
		if (step.done) return step.value;
		if (step.value instanceof Promise) await step.value;
		// A warm start has no batch, and so never loads the parser.
		else if (step.value) await (await import('./parsing/parse-batch.js')).parseBatch(step.value, pacer);
		if (pacer.isDue) await pacer.pause();
	}
}

/** Loads what a request asks for. `fallback` serves where there is no cache on disk. */
export const runLoad = (request: LoadRequest, fallback?: Cache): Promise<Project> =>
	runStages(stagesOf(request, fallback), request.options.signal);

/** Reads folders, files and installed packages. Rejects with a `UsageError` when there is nothing to read. */
export const loadProject = (inputs: string[], options: LoadOptions = {}): Promise<Project> =>
	runLoad({input: inputs, options});
