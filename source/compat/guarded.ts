import {causeOf} from '../input/text/causes.js';

/** `file:line`, for an error. The older APIs take sources that have no name. */
export const placeOf = (file: string, line?: number): string => (file || '(source)') + (line ? `:${line}` : '');

/** Runs a user's hook. The older APIs have no diagnostics, so a failure is rethrown with the hook and the place named. */
export function guarded<Result>(hook: string, place: string, run: () => Result): Result {
	try {
		return run();
	} catch (error) {
		throw new Error(`${place}: ${hook} failed: ${causeOf(error)}`, {cause: error});
	}
}
