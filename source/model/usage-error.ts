/** A wrong call, or nothing to read. The command line prints the message as one line and exits with 2. */
export class UsageError extends Error {
	override name = 'UsageError';
}
