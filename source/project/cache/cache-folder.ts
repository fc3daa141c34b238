import fs from 'node:fs';
import path from 'node:path';
import {crc32} from 'node:zlib';
import envPaths from 'env-paths';
import {replaceFile} from './replace-file.js';

/** The most that the cache holds, in bytes. The least recently used files go first. */
const maxCacheBytes = 256 * 1024 * 1024;
const maxCacheFiles = 1000;

/** The folder may be shared with other things, so only files named like this are ever removed. */
const ownFile = /^[\da-f]{40}\.(?:digests|exports|facts|index|model|types)(?:\..+\.tmp)?$/;

const checksumOf = (data: Buffer): string => `${crc32(data).toString(16).padStart(8, '0')}\n`;
const checksumLength = 9;

/** Some of the files are bytecode, which will run, so what another user has put in a shared folder is not taken. */
function readOwn(file: string): Buffer | undefined {
	const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
	try {
		const isOwn = !process.getuid || fs.fstatSync(descriptor).uid === process.getuid();
		return isOwn ? fs.readFileSync(descriptor) : undefined;
	} finally {
		fs.closeSync(descriptor);
	}
}

/** Files that can be lost or damaged at any time. Nothing here throws: a cache that fails only costs time. */
export class CacheFolder {
	/** Absent for a user who has no home folder. */
	readonly #folder: string | undefined;
	readonly #limit: number;

	constructor(folder = process.env.DOCWALK_CACHE_DIR, limit = maxCacheBytes) {
		this.#folder = attempt(() => path.resolve(folder || envPaths('docwalk', {suffix: ''}).cache));
		this.#limit = limit;
	}

	/** What was written under this name, if it is still there and whole. */
	read(name: string): Buffer | undefined {
		if (!this.#folder) return undefined;
		const file = path.join(this.#folder, name);
		const stored = attempt(() => readOwn(file));
		const data = stored?.subarray(checksumLength);
		if (!data || stored?.toString('latin1', 0, checksumLength) !== checksumOf(data)) return undefined;
		attempt(() => fs.utimesSync(file, new Date(), new Date()));
		return data;
	}

	/** Replaces a file in one step, so that a reader sees the old or the new. Gives up on one that could never fit. */
	write(name: string, data: Buffer): void {
		const folder = this.#folder;
		if (!folder || data.length > this.#limit / 2) return;
		attempt(() => {
			fs.mkdirSync(folder, {recursive: true, mode: 0o700});
			replaceFile(path.join(folder, name), [checksumOf(data), data], 0o600);
			this.#trim(folder);
		});
	}

	#trim(folder: string): void {
		const names = fs.readdirSync(folder).filter(name => ownFile.test(name));
		const files = names.flatMap(name => {
			const file = path.join(folder, name);
			const stats = attempt(() => fs.statSync(file));
			return stats ? {file, size: stats.size, used: stats.mtimeMs} : [];
		});
		let total = 0;
		for (const [index, {file, size}] of files.sort((a, b) => b.used - a.used).entries()) {
			total += size;
			if (total > this.#limit || index >= maxCacheFiles) fs.rmSync(file, {force: true});
		}
	}
}

function attempt<Result>(action: () => Result): Result | undefined {
	try {
		return action();
	} catch {
		return undefined;
	}
}
