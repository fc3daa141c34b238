import {Pacer} from '../model/steps.js';
import type {Cache} from './cache/cache.js';
import type {Request} from './origin.js';
import type {LoadOptions, Project} from './project.js';
import {stagesOf} from './stages.js';

/** Runs a load in short slices, with workers where there is much to parse. */
export async function runLoad(request: Request, fallback?: Cache): Promise<Project> {
	const {signal} = request.options;
	signal?.throwIfAborted();
	const pacer = new Pacer(signal);
	const stages = stagesOf(request, fallback);
	for (;;) {
		const step = stages.next();
		if (step.done) return step.value;
		// A warm start has no batch, and so never loads the parser.
		if (step.value) await (await import('./parsing/parse-batch.js')).parseBatch(step.value, pacer);
		if (pacer.isDue) await pacer.pause();
	}
}

/** Reads folders, files and installed packages. Rejects with a `UsageError` when there is nothing to read. */
export const loadProject = (inputs: string[], options: LoadOptions = {}): Promise<Project> =>
	runLoad({input: inputs, options});
