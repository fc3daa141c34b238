import path from 'node:path';
import type {FileFacts, ReadOptions} from '../../declarations/facts.js';
import type {Input} from '../../input/input.js';
import {unreadable} from '../../input/text/read-file.js';
import type {Steps} from '../../model/steps.js';
import type {Diagnostic} from '../../model/symbol.js';
import {UsageError} from '../../model/usage-error.js';
import type {Cache} from '../cache/cache.js';
import {digestOf} from '../cache/digest.js';
import {digestOfFile} from '../cache/file-digest.js';
import type {Batch, Parsed} from '../parsing/batch.js';
import type {InternalLoadOptions} from '../project.js';
import {tagAliasesIn} from './tag-aliases.js';

/** Steps that may yield a batch to parse, or a promise to wait for, before the next step is taken. */
export type Loading<Result> = Generator<Batch | Promise<void> | void, Result, void>;

const keyOf = (file: string, digest: string, {tagAliases}: ReadOptions): string =>
	digestOf(JSON.stringify([file, digest, tagAliases]));

/** Gets the facts of an input's files, from the cache where it can. */
export class FactsReader {
	readonly #input: Input;
	readonly #options: InternalLoadOptions;
	readonly #cache: Cache | undefined;
	readonly #digests = new Map<string, string>();
	readonly #problems = new Map<string, Diagnostic>();

	constructor(input: Input, options: InternalLoadOptions, cache?: Cache) {
		this.#input = input;
		this.#options = options;
		this.#cache = cache;
	}

	/** The files that have been read so far without fault. */
	get files(): string[] {
		return this.#input.files.filter(file => !this.#problems.has(file));
	}

	/** Why each of the others could not be read. */
	get problems(): Diagnostic[] {
		return this.#input.files.flatMap(file => this.#problems.get(file) ?? []);
	}

	/** Changes whenever a file does. Call `takeDigests` or `facts` first. */
	get fingerprint(): string {
		return digestOf(this.#input.files.map(file => `${file}\0${this.#digests.get(file)}\0`).join(''));
	}

	/** Takes each file's digest. */
	*takeDigests(): Steps {
		for (const file of this.#input.files) {
			try {
				this.#digests.set(file, digestOfFile(path.join(this.#input.root, file), this.#cache?.digests));
			} catch (error) {
				this.#problems.set(file, unreadable(file, error));
			}
			yield;
		}
	}

	/** The facts of every readable file; it throws if there is none. An `@alias annotation` holds in all files, so one causes a second pass. */
	*facts(): Loading<FileFacts[]> {
		const {dialect, plugins, keepPairs} = this.#options;
		const facts = yield* this.#readAll({dialect, plugins, keepPairs});
		const [problem] = this.problems;
		if (facts.length === 0 && problem) throw new UsageError(`${problem.file}: ${problem.message}`);
		const tagAliases = tagAliasesIn(facts);
		return tagAliases.length === 0 ? facts : yield* this.#readAll({dialect, plugins, keepPairs, tagAliases});
	}

	*#readAll(options: ReadOptions): Loading<FileFacts[]> {
		const {files} = this;
		const facts = new Map<string, FileFacts>();
		let done = 0;
		const finish = (file: string, json?: string): void => {
			if (json) facts.set(file, JSON.parse(json));
			this.#options.onProgress?.({stage: 'reading', done: ++done, total: files.length});
		};
		for (const file of files) {
			const digest = this.#digests.get(file);
			const json = digest && this.#cache?.facts.get(keyOf(file, digest, options));
			if (json) finish(file, json);
			yield;
		}
		const missing = files.filter(file => !facts.has(file));
		const accept = (parsed: Parsed): void => finish(parsed.file, this.#record(parsed, options));
		if (missing.length > 0) yield {root: this.#input.root, files: missing, options, accept};
		return files.flatMap(file => facts.get(file) ?? []);
	}

	/** The digest is taken afresh, because the file may have changed since `takeDigests`. */
	#record(parsed: Parsed, options: ReadOptions): string | undefined {
		if ('problem' in parsed) {
			this.#problems.set(parsed.file, parsed.problem);
			this.#digests.delete(parsed.file);
			return undefined;
		}
		this.#digests.set(parsed.file, parsed.digest);
		this.#cache?.facts.set(keyOf(parsed.file, parsed.digest, options), parsed.json);
		return parsed.json;
	}
}
