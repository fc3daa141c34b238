import type {TaskResult} from '../../checker/process/messages.js';
import type {FileStamps} from '../../checker/programs/file-stamps.js';
import {CacheFolder} from '../cache/cache-folder.js';
import {digestOf} from '../cache/digest.js';

/** A result that can be told from a stale one. */
export type StampedResult = Required<TaskResult>;

/** A file's lines by what stands before their first tab. They are not decoded until they are wanted. */
function linesIn(data: Buffer = Buffer.alloc(0)): Map<string, Buffer> {
	const lines = new Map<string, Buffer>();
	for (let start = 0, end = data.indexOf('\n'); end >= 0; start = end + 1, end = data.indexOf('\n', start)) {
		const tab = data.indexOf('\t', start);
		lines.set(data.toString('latin1', start, tab), data.subarray(tab + 1, end));
	}
	return lines;
}

/**
 * One input's results, in memory and on disk. They are spread over 16 files, so that one page reads little even after a
 * whole manual was written. A file has a line for each result, `key ⇥ digest ⇥ outcome`, and one for each program,
 * `digest ⇥ paths`.
 */
export class AnswerCache {
	readonly #name: string;
	readonly #folder: CacheFolder | undefined;
	readonly #results = new Map<string, StampedResult>();
	readonly #stamps = new Map<string, FileStamps>();
	readonly #files = new Map<string, Map<string, Buffer>>();
	#unsaved: string[] = [];

	/** `name` stands for the input and for this build of docwalk. */
	constructor(name: string, usesDisk: boolean) {
		this.#name = name;
		this.#folder = usesDisk ? new CacheFolder() : undefined;
	}

	/** The last result under a hexadecimal key, which may be stale. */
	get(key: string): StampedResult | undefined {
		return this.#results.get(key) ?? this.#read(key);
	}

	/** Keeps a result in memory until `save`. */
	set(key: string, result: StampedResult): void {
		this.#results.set(key, result);
		this.#unsaved.push(key);
	}

	/** Adds the new results to the files, and drops the lines of programs that are no longer current. */
	save(isCurrent: (stamps: FileStamps) => boolean): void {
		const unsaved = this.#unsaved.splice(0);
		if (!this.#folder) return;
		for (const file of new Set(unsaved.map(key => this.#fileFor(key)))) {
			this.#files.delete(file);
			const old = this.#linesOf(file).keys();
			const lines = new Set<string>();
			for (const key of [...old, ...unsaved.filter(each => this.#fileFor(each) === file)]) {
				const result = this.get(key);
				if (!result || !isCurrent(result.stamps)) continue;
				lines.add(`${key}\t${result.stamps.digest}\t${result.json}`).add(stampsLineOf(result.stamps));
			}
			if (lines.size > 0) this.#folder.write(file, Buffer.from(`${[...lines].join('\n')}\n`));
		}
	}

	#fileFor(key: string): string {
		return `${digestOf(this.#name + key[0])}.types`;
	}

	#linesOf(file: string): Map<string, Buffer> {
		const lines = this.#files.get(file) ?? linesIn(this.#folder?.read(file));
		this.#files.set(file, lines);
		return lines;
	}

	#read(key: string): StampedResult | undefined {
		const lines = this.#linesOf(this.#fileFor(key));
		const [digest, json] = lines.get(key)?.toString().split('\t') ?? [];
		if (!digest || !json) return undefined;
		const stamps = this.#stamps.get(digest) ?? {digest, paths: JSON.parse(lines.get(digest)?.toString() ?? '[]')};
		this.#stamps.set(digest, stamps);
		return {json, stamps};
	}
}

const stampsLines = new WeakMap<FileStamps, string>();

function stampsLineOf(stamps: FileStamps): string {
	const line = stampsLines.get(stamps) ?? `${stamps.digest}\t${JSON.stringify(stamps.paths)}`;
	stampsLines.set(stamps, line);
	return line;
}
