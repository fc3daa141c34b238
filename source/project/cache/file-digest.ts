import {peekStats, readBytes, textOf} from '../../input/text/read-file.js';
import type {CacheStore} from './cache-store.js';
import {digestOf} from './digest.js';

/** Longer than the coarsest tick of any file system's clock. */
const clockTickMs = 3000;

/**
 * A stamp that changes whenever the file does, since no program can reset the change time. A file that was changed just now has
 * none, because a second change could fall in the same tick.
 */
export function signatureOf(file: string, now = Date.now()): string | undefined {
	const stats = peekStats(file);
	if (!stats) return `${encodeURI(file)}:missing`;
	if (Math.max(stats.ctimeMs, stats.mtimeMs) > now - clockTickMs) return undefined;
	return `${encodeURI(file)}:${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
}

/** The digest of a file's bytes, without reading them if it is known. Throws for a file that cannot be read as text. */
export function digestOfFile(file: string, known?: CacheStore): string {
	const signature = signatureOf(file);
	const remembered = signature && known?.get(signature);
	if (remembered) return remembered;
	const bytes = readBytes(file);
	// Binary data shows at once by its NULs, and is ruled out here so that a warm start need not parse.
	if (bytes.includes(0)) textOf(bytes);
	const digest = digestOf(bytes);
	if (signature) known?.set(signature, digest);
	return digest;
}
