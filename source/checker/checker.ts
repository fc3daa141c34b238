import type {Failure} from './answer.js';
import {CheckerProcess} from './process/checker-process.js';
import type {CheckerInput, CheckerTask, TaskResult} from './process/messages.js';

type Job = {
	id: number;
	input: CheckerInput;
	task: CheckerTask;
	resolve(result: TaskResult): void;
	/** Set once it was in a batch that failed. Sent alone, it shows whether it was the cause. */
	isSuspect?: boolean;
};

const maxBatchSize = 100;
/** After so many failures with no answer between them, whatever still waits is given up too. */
const maxFailuresInRow = 3;
const idleMs = 5 * 60_000;

/** The queue of questions for the checker's process, which it starts when needed and again after a failure. */
class Checker {
	#process: CheckerProcess | undefined;
	#waiting: Job[] = [];
	readonly #running = new Map<number, Job>();
	#lastId = 0;
	#failuresInRow = 0;
	#idleTimer: NodeJS.Timeout | undefined;

	/** Never rejects. Tasks that are given in one turn of the event loop are sent together. */
	run(input: CheckerInput, task: CheckerTask): Promise<TaskResult> {
		return new Promise(resolve => {
			if (this.#waiting.length === 0) setImmediate(() => this.#sendNext());
			this.#waiting.push({id: ++this.#lastId, input, task, resolve});
		});
	}

	/** Starts on an input's program before there is a question. This alone keeps no process alive. */
	prepare(input: CheckerInput): void {
		this.#started()?.send({input, tasks: []});
	}

	/** Ends the process if nothing waits for it. The next task starts another. */
	stop(): void {
		if (this.#running.size + this.#waiting.length > 0) return;
		this.#process?.stop();
		this.#process = undefined;
	}

	#started(): CheckerProcess | undefined {
		try {
			this.#process ??= new CheckerProcess({
				onResult: (id, result) => this.#finish(id, result),
				onFailure: failure => this.#recover(failure),
			});
		} catch (error) {
			const [cause] = (error as Error).message.split('\n');
			this.#recover({cause: 'unavailable', reason: `the type checker cannot start: ${cause}`});
		}
		return this.#process;
	}

	/** The newest go first: in the explorer, they are for the page that is on the screen. */
	#takeBatch(): Job[] {
		const newest = this.#waiting.at(-1);
		const belongs = (job: Job): boolean =>
			job === newest || (job.input === newest?.input && !job.isSuspect && !newest.isSuspect);
		const recent = this.#waiting.splice(-maxBatchSize);
		this.#waiting.push(...recent.filter(job => !belongs(job)));
		return recent.filter(belongs);
	}

	#sendNext(): void {
		if (this.#running.size > 0) return;
		clearTimeout(this.#idleTimer);
		const jobs = this.#takeBatch();
		for (const job of jobs) this.#running.set(job.id, job);
		if (jobs[0]) {
			this.#started()?.send({input: jobs[0].input, tasks: jobs.map(({id, task}) => ({id, ...task}))});
			return;
		}
		this.#failuresInRow = 0;
		this.#process?.rest();
		this.#idleTimer = setTimeout(() => this.stop(), idleMs).unref();
	}

	#finish(id: number, result: TaskResult): void {
		this.#running.get(id)?.resolve(result);
		this.#running.delete(id);
		this.#failuresInRow = 0;
		this.#sendNext();
	}

	#recover(failure: Failure): void {
		const interrupted = [...this.#running.values()];
		this.#process = undefined;
		this.#running.clear();
		const givesUp = failure.cause === 'unavailable' || ++this.#failuresInRow > maxFailuresInRow;
		if (givesUp || interrupted.length === 1) {
			const failed = givesUp ? [...interrupted, ...this.#waiting.splice(0)] : interrupted;
			for (const job of failed) job.resolve({json: JSON.stringify({failure})});
		} else {
			this.#waiting.push(...interrupted.map(job => ({...job, isSuspect: true})));
		}
		this.#sendNext();
	}
}

/** One checker serves every project, so that a dependency's files are parsed once. */
export const checker = new Checker();
