import {Worker} from 'node:worker_threads';
import type {ReadOptions} from '../../declarations/facts.js';
import {unreadable} from '../../input/text/read-file.js';
import type {Claims} from '../claims.js';
import type {Batch, Parsed} from '../reading.js';

/** What a worker is given. `files` are in the order of `slots`. */
export type WorkerJob = {root: string; files: string[]; options: ReadOptions; slots: Int32Array; thread: number};

/** Threads that parse a batch's files. */
export class Workers {
	readonly #batch: Batch;
	readonly #claims: Claims;
	readonly #delivered = new Set<string>();
	readonly #running = new Set<Worker>();

	constructor(batch: Batch, claims: Claims) {
		this.#batch = batch;
		this.#claims = claims;
	}

	/** Runs threads until no file is left. A file that kills its thread costs only itself. */
	async run(count: number): Promise<void> {
		await Promise.all(Array.from({length: count}, (_, index) => this.#keepRunning(index + 1)));
	}

	/** Stops waiting for the threads. They are not terminated, which is unsafe while native code runs. */
	release(): void {
		this.#claims.close();
		for (const worker of this.#running) worker.removeAllListeners('message').unref();
	}

	async #keepRunning(thread: number): Promise<void> {
		const failure = await this.#runOnce(thread);
		const {files} = this.#batch;
		const lost = files.find((file, index) => this.#claims.isHeldBy(index, thread) && !this.#delivered.has(file));
		if (lost === undefined) return;
		const isOutOfMemory = (failure as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
		const cause = isOutOfMemory ? 'parsing it ran out of memory' : (failure ?? 'its thread stopped');
		this.#deliver({file: lost, problem: unreadable(lost, cause)});
		await this.#keepRunning(thread);
	}

	/** Resolves when the thread has ended, with the error that ended it, if any. */
	#runOnce(thread: number): Promise<unknown> {
		const {root, files, options} = this.#batch;
		const workerData: WorkerJob = {root, files, options, slots: this.#claims.slots, thread};
		return new Promise(resolve => {
			const worker = new Worker(new URL('worker.js', import.meta.url), {workerData, execArgv: []});
			let failure: unknown;
			this.#running.add(worker);
			worker.on('message', (parsed: Parsed) => this.#deliver(parsed));
			worker.on('error', error => {
				failure = error;
			});
			worker.on('exit', () => resolve(failure));
		}).catch(refusal => refusal);
	}

	#deliver(parsed: Parsed): void {
		this.#delivered.add(parsed.file);
		this.#batch.accept(parsed);
	}
}
