import {Worker} from 'node:worker_threads';
import type {ReadOptions} from '../../declarations/facts.js';
import type {Parsed} from './batch.js';

/** What a worker is asked to do. `files` are in the order of `slots`. Plugins are functions, so it loads their files. */
export type WorkerJob = {
	root: string;
	files: string[];
	options: Omit<ReadOptions, 'plugins'>;
	pluginFiles: string[];
	slots: Int32Array;
	thread: number;
};

/** A message to a worker. With no job, it is to stop. */
export type WorkerRequest = {id: number; job?: WorkerJob};

/** A message from a worker. With nothing parsed, the job is done. */
export type WorkerReply = {id: number; parsed?: Parsed};

type RunningJob = {accept(parsed: Parsed): void; end(failure?: unknown): void};

/** A package is read in several batches, so a worker that has warmed up waits this long for the next. */
const idleMilliseconds = 3000;

const threads = new Map<number, ParserThread>();

/** A worker that takes one job after another. It keeps the process alive only while it has one. */
class ParserThread {
	readonly #worker = new Worker(new URL('worker.js', import.meta.url), {execArgv: []});
	readonly #jobs = new Map<number, RunningJob>();
	readonly #retire: () => void;
	#lastId = 0;
	#idleTimer: NodeJS.Timeout | undefined;

	/** @param retire Called when it can take no more jobs. */
	constructor(retire: () => void) {
		this.#retire = retire;
		let failure: unknown = 'its thread stopped';
		this.#worker.on('message', ({id, parsed}: WorkerReply) =>
			parsed ? this.#jobs.get(id)?.accept(parsed) : this.#end(id),
		);
		this.#worker.on('error', error => {
			failure = error;
		});
		this.#worker.on('exit', () => {
			retire();
			for (const id of this.#jobs.keys()) this.#end(id, failure);
		});
	}

	run(job: WorkerJob, accept: RunningJob['accept'], signal: AbortSignal): Promise<unknown> {
		const id = ++this.#lastId;
		clearTimeout(this.#idleTimer);
		this.#worker.ref();
		this.#worker.postMessage({id, job} satisfies WorkerRequest);
		signal.addEventListener('abort', () => this.#end(id));
		return new Promise(end => this.#jobs.set(id, {accept, end}));
	}

	#end(id: number, failure?: unknown): void {
		this.#jobs.get(id)?.end(failure);
		if (!this.#jobs.delete(id) || this.#jobs.size > 0) return;
		this.#worker.unref();
		this.#idleTimer = setTimeout(() => this.#stop(), idleMilliseconds).unref();
	}

	/** It is asked rather than terminated, which is unsafe while native code runs. */
	#stop(): void {
		this.#retire();
		this.#worker.postMessage({id: 0} satisfies WorkerRequest);
	}
}

function threadFor(number: number): ParserThread {
	const thread: ParserThread =
		threads.get(number) ?? new ParserThread(() => threads.get(number) === thread && threads.delete(number));
	threads.set(number, thread);
	return thread;
}

/**
 * Runs a job on the worker of its number, which is started if need be. Resolves when the job is done or the signal
 * aborts; or, with the error, when the worker dies or cannot be started.
 */
export async function runInWorker(job: WorkerJob, accept: RunningJob['accept'], signal: AbortSignal): Promise<unknown> {
	try {
		return await threadFor(job.thread).run(job, accept, signal);
	} catch (error) {
		return error;
	}
}
