import {getSystemErrorMap} from 'node:util';

/** Why something failed, in a few words: `permission denied`, without Node's code, call and path. */
export function causeOf(error: unknown): string {
	if (!(error instanceof Error)) return String(error);
	const {errno} = error as NodeJS.ErrnoException;
	return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
