/** A handler for a rejected task. It lets an abort pass, and rethrows any other error, which ends the program. */
export const ignoreIfAborted =
	(signal: AbortSignal) =>
	(error: unknown): void => {
		if (!signal.aborted) throw error;
	};
