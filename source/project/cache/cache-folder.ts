import fs from 'node:fs';
import path from 'node:path';
import {crc32} from 'node:zlib';
import envPaths from 'env-paths';
import {replaceFile} from './replace-file.js';

/** The most that the cache holds, in bytes. The least recently used files go first. */
const maxCacheBytes = 256 * 1024 * 1024;
const maxCacheFiles = 1000;

/** The folder may be shared with other things, so only files named like this are ever removed. */
const ownFile = /^[\da-f]{40}\.(?:digests|exports|facts|index|model|npm|types)(?:\..+\.tmp)?$/;

/** An entry that is a folder holds a file of this name with its size, because measuring it on each trim would be slow. */
const sizeFileName = 'size';

/** The folders that this process reads from. They count toward the limit, but it never removes them. */
const foldersInUse = new Set<string>();

const checksumOf = (data: Buffer): string => `${crc32(data).toString(16).padStart(8, '0')}\n`;
const checksumLength = 9;

/** What another user has put in a shared folder is not trusted. */
const isOwn = ({uid}: fs.Stats): boolean => !process.getuid || uid === process.getuid();

function readOwn(file: string): Buffer | undefined {
	const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
	try {
		return isOwn(fs.fstatSync(descriptor)) ? fs.readFileSync(descriptor) : undefined;
	} finally {
		fs.closeSync(descriptor);
	}
}

/** Files that can be lost or damaged at any time. Reading and writing never throw: a failure only costs time. */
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

	/** Where an entry of this name is kept. Absent if there is no cache folder. */
	pathOf(name: string): string | undefined {
		return this.#folder && path.join(this.#folder, name);
	}

	/** Marks a folder entry as in use, and returns the time at which it was added. Nothing if it is not there. */
	useFolder(name: string): number | undefined {
		const folder = this.pathOf(name);
		const stats = folder && attempt(() => fs.statSync(path.join(folder, sizeFileName)));
		if (!folder || !stats || !isOwn(stats)) return undefined;
		foldersInUse.add(folder);
		attempt(() => fs.utimesSync(folder, new Date(), new Date()));
		return stats.mtimeMs;
	}

	/** Renames a finished draft in the cache folder to the entry of this name. Unlike the other methods, it may throw. */
	addFolder(name: string, draft: string): void {
		const folder = path.join(path.dirname(draft), name);
		const files = fs.readdirSync(draft, {recursive: true, encoding: 'utf8'}).map(each => path.join(draft, each));
		const size = files.reduce((total, file) => total + fs.lstatSync(file).size, 0);
		fs.writeFileSync(path.join(draft, sizeFileName), String(size));
		removeEntry(folder);
		fs.renameSync(draft, folder);
		foldersInUse.add(folder);
		attempt(() => this.#trim(path.dirname(folder)));
	}

	#trim(folder: string): void {
		const names = fs.readdirSync(folder).filter(name => ownFile.test(name));
		const entries = names.flatMap(name => attempt(() => measure(path.join(folder, name))) ?? []);
		let total = 0;
		for (const [index, {file, size}] of entries.sort((a, b) => b.used - a.used).entries()) {
			total += size;
			const isOver = total > this.#limit || index >= maxCacheFiles;
			if (isAbandoned(file) || (isOver && !foldersInUse.has(file) && !file.endsWith('.tmp'))) removeEntry(file);
		}
	}
}

function measure(file: string): {file: string; size: number; used: number} {
	const stats = fs.statSync(file);
	const recorded = stats.isDirectory() && attempt(() => fs.readFileSync(path.join(file, sizeFileName), 'utf8'));
	return {file, size: Number(recorded) || stats.size, used: foldersInUse.has(file) ? Date.now() : stats.mtimeMs};
}

/** Whether it is a draft whose process has ended. A draft's name has the process id after the entry's name. */
function isAbandoned(file: string): boolean {
	if (!file.endsWith('.tmp')) return false;
	const pid = Number(/\.(\d+)-\w*\.tmp$/.exec(file)?.[1]);
	return !attempt(() => process.kill(pid, 0));
}

/** A folder loses its size file first, so that one which is half removed is never taken for whole. */
function removeEntry(file: string): void {
	attempt(() => fs.rmSync(path.join(file, sizeFileName)));
	fs.rmSync(file, {recursive: true, force: true});
}

function attempt<Result>(action: () => Result): Result | undefined {
	try {
		return action();
	} catch {
		return undefined;
	}
}
