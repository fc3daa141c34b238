import fs from 'node:fs';
import type {Diagnostic} from '../../model/symbol.js';
import {causeOf} from './causes.js';
import {type Decoded, decode} from './decode.js';
import {maxFileBytes} from './limits.js';

/** Says why a file is not read. `code` is the diagnostic's. */
class UnreadableFileError extends Error {
	readonly code: string;

	constructor(code: string, message: string) {
		super(message);
		this.code = code;
	}
}

const megabytes = (bytes: number): number => Math.ceil((bytes / 1024 / 1024) * 10) / 10;

function checkReadable(stats: fs.Stats): void {
	if (!stats.isFile()) {
		const kind = stats.isFIFO() ? 'a named pipe' : stats.isDirectory() ? 'a folder' : 'a device or socket';
		throw new UnreadableFileError('not-a-file', `it is ${kind}, not a regular file`);
	}
	if (stats.size > maxFileBytes) {
		const message = `it is too large: ${megabytes(stats.size)} MB, and the limit is ${megabytes(maxFileBytes)} MB`;
		throw new UnreadableFileError('file-too-large', message);
	}
}

/** A regular file's bytes. Throws at once for a pipe, a device or a file past the limit. */
export function readBytes(file: string): Buffer {
	// Without O_NONBLOCK, opening a named pipe waits for a writer.
	const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
	try {
		checkReadable(fs.fstatSync(descriptor));
		return fs.readFileSync(descriptor);
	} finally {
		fs.closeSync(descriptor);
	}
}

/** Decodes a file's bytes. Throws for binary data. */
export function textOf(bytes: Buffer): Decoded {
	const decoded = decode(bytes);
	if (!decoded) throw new UnreadableFileError('binary-file', 'it is binary data, not text');
	return decoded;
}

/** A file's decoded text. Throws when it cannot be read. */
export const readText = (file: string): string => textOf(readBytes(file)).text;

/** A file's text, or nothing, for callers that only take a look and leave the reporting to the real reading. */
export function peekText(file: string): string | undefined {
	try {
		return readText(file);
	} catch {
		return undefined;
	}
}

/** What a path leads to, or nothing if it leads nowhere or may not be seen. */
export function peekStats(file: string): fs.Stats | undefined {
	try {
		return fs.statSync(file, {throwIfNoEntry: false});
	} catch {
		return undefined;
	}
}

/** The diagnostic for a file or folder whose reading threw. */
export function unreadable(file: string, error: unknown): Diagnostic {
	const code = error instanceof UnreadableFileError ? error.code : 'unreadable';
	return {file, line: 1, severity: 'error', code, message: `Cannot be read: ${causeOf(error)}`};
}

/** The diagnostic, if any, that says that a file's encoding was a guess. */
export function encodingNotes(file: string, {guess}: Decoded): Diagnostic[] {
	if (!guess) return [];
	const message = `The encoding is a guess: read as ${guess.encoding}. Save the file as UTF-8 to be sure`;
	return [{file, line: guess.line, severity: 'warning', code: 'guessed-encoding', message}];
}
