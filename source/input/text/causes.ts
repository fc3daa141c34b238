import {getSystemErrorMap} from 'node:util';

/** An error's cause in a few words, such as `permission denied`, without Node's error code, system call and path. */
export function causeOf(error: unknown): string {
	if (!(error instanceof Error)) return String(error);
	const {errno} = error as NodeJS.ErrnoException;
	return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
