import type {TaskResult} from '../../checker/process/messages.js';
import type {FileStamps} from '../../checker/programs/file-stamps.js';
import {CacheFolder} from '../cache/cache-folder.js';
import {digestOf} from '../cache/digest.js';

/** A result that can be told from a stale one. */
export type StampedResult = Required<TaskResult>;

/** What follows `key` and a tab at the start of a line. */
function lineAfter(data: Buffer, key: string): string | undefined {
	const start = data.indexOf(`\n${key}\t`);
	return start < 0 ? undefined : data.toString('utf8', start + key.length + 2, data.indexOf('\n', start + 1));
}

/**
 * One input's results, in memory and on disk. They are spread over 16 files, so that one page reads little even after a
 * whole manual was written. A file has a line for each result, `key ⇥ digest ⇥ outcome`, and one for each program,
 * `digest ⇥ paths`. A line is found by its start, and no other is parsed.
 */
export class AnswerCache {
	readonly #name: string;
	readonly #folder: CacheFolder | undefined;
	readonly #results = new Map<string, StampedResult>();
	readonly #stamps = new Map<string, FileStamps>();
	readonly #files = new Map<string, Buffer | undefined>();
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
			const old =
				this.#dataOf(file)
					?.toString()
					.match(/^[\da-f]+(?=\t[\da-f]+\t)/gm) ?? [];
			const lines = new Set<string>();
			for (const key of [...old, ...unsaved.filter(each => this.#fileFor(each) === file)]) {
				const result = this.get(key);
				if (!result || !isCurrent(result.stamps)) continue;
				lines.add(`${key}\t${result.stamps.digest}\t${result.json}`).add(stampsLineOf(result.stamps));
			}
			if (lines.size > 0) this.#folder.write(file, Buffer.from(`\n${[...lines].join('\n')}\n`));
		}
	}

	#fileFor(key: string): string {
		return `${digestOf(this.#name + key[0])}.types`;
	}

	#dataOf(file: string): Buffer | undefined {
		if (!this.#files.has(file)) this.#files.set(file, this.#folder?.read(file));
		return this.#files.get(file);
	}

	#read(key: string): StampedResult | undefined {
		const data = this.#dataOf(this.#fileFor(key));
		const [digest, json] = (data && lineAfter(data, key)?.split('\t')) ?? [];
		if (!data || !digest || !json) return undefined;
		const stamps = this.#stamps.get(digest) ?? {digest, paths: JSON.parse(lineAfter(data, digest) ?? '[]')};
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
