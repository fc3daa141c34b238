import path from 'node:path';
import {peekStats, unreadable} from '../../input/text/read-file.js';
import type {Pacer} from '../../model/steps.js';
import {fileOf} from '../../plugins/plugin-file.js';
import type {Batch, Parsed} from './batch.js';
import {Claims} from './claims.js';
import {maxMainThreadBytes, maxSafeBytes, workerCountFor} from './limits.js';
import {runInWorker, type WorkerJob} from './workers.js';

const mainThread = -2;

/** One batch being parsed. Every thread takes the largest file that is left, so that all finish at about the same time. */
class BatchRun {
	readonly #batch: Batch;
	readonly #files: {file: string; size: number}[];
	readonly #claims: Claims;
	readonly #pending: Set<string>;
	readonly #finished = new AbortController();

	constructor(batch: Batch) {
		const sizeOf = (file: string): number => peekStats(path.join(batch.root, file))?.size ?? 0;
		this.#batch = batch;
		this.#files = batch.files.map(file => ({file, size: sizeOf(file)})).sort((a, b) => b.size - a.size);
		this.#claims = Claims.for(batch.files.length);
		this.#pending = new Set(batch.files);
	}

	async run(pacer: Pacer): Promise<void> {
		// Plugins run on this thread, except on a file that might fill its heap.
		const hasPlugins = Boolean(this.#batch.options.plugins?.length);
		const maxHere = hasPlugins ? maxSafeBytes() : maxMainThreadBytes();
		const shared = this.#files.filter(({size}) => !hasPlugins || size > maxHere);
		const files = shared.map(({file}) => file);
		const length = workerCountFor(shared.map(({size}) => size));
		const workers = Promise.all(Array.from({length}, (_, index) => this.#parseInWorker(files, index + 1)));
		try {
			await this.#parseHere(pacer, (index, size) => size <= maxHere && this.#claims.take(index, mainThread));
			await pacer.waitFor(workers.then(() => {}));
			// What is left was too large to share, but no worker could parse it.
			await this.#parseHere(pacer, () => true);
		} finally {
			this.#claims.close();
			this.#finished.abort();
		}
	}

	async #parseHere(pacer: Pacer, take: (index: number, size: number) => boolean): Promise<void> {
		// Loaded late, so that the workers start first.
		const {parseFile} = await import('./parse-file.js');
		for (const [index, {file, size}] of this.#files.entries()) {
			if (!this.#pending.has(file) || !take(index, size)) continue;
			this.#accept(parseFile(this.#batch.root, file, this.#batch.options));
			if (pacer.isDue) await pacer.pause();
		}
	}

	/** Keeps a worker going until no file is left. A file that kills it costs only itself. */
	async #parseInWorker(files: string[], thread: number): Promise<void> {
		const {plugins = [], ...options} = this.#batch.options;
		const pluginFiles = plugins.flatMap(plugin => fileOf(plugin) ?? []);
		const job: WorkerJob = {root: this.#batch.root, files, options, pluginFiles, slots: this.#claims.slots, thread};
		const answered = new Set<string>();
		const accept = (parsed: Parsed): void => {
			answered.add(parsed.file);
			// A worker cannot load a plugin that came from no file. Then it has only shown that the file fits in memory.
			if (pluginFiles.length === plugins.length) this.#accept(parsed);
		};
		while (!this.#finished.signal.aborted) {
			const failure = await runInWorker(job, accept, this.#finished.signal);
			const lost = files.find((file, index) => this.#claims.isHeldBy(index, thread) && !answered.has(file));
			// Any other failure is not the file's. The main thread parses it, and reports the failure if it recurs.
			if (lost === undefined || (failure as NodeJS.ErrnoException)?.code !== 'ERR_WORKER_OUT_OF_MEMORY') return;
			answered.add(lost);
			this.#accept({file: lost, problem: unreadable(lost, 'parsing it ran out of memory')});
		}
	}

	#accept(parsed: Parsed): void {
		this.#pending.delete(parsed.file);
		this.#batch.accept(parsed);
		if (this.#pending.size === 0) this.#finished.abort();
	}
}

/** Parses a batch on this thread, and on workers where there is enough to share. */
export const parseBatch = (batch: Batch, pacer: Pacer): Promise<void> => new BatchRun(batch).run(pacer);
