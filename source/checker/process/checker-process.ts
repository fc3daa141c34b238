import {type ChildProcess, fork} from 'node:child_process';
import {createRequire} from 'node:module';
import os from 'node:os';
import path from 'node:path';
import type {Failure} from '../answer.js';
import type {FileStamps} from '../programs/file-stamps.js';
import {maxMegabytes, maxSeconds, megabytesOf} from './limits.js';
import type {TaskBatch, TaskResult, WorkerMessage} from './messages.js';

type Listener = {onResult(id: number, result: TaskResult): void; onFailure(failure: Failure): void};

const checkIntervalMs = 250;

function workerEnvironment(): NodeJS.ProcessEnv {
	// These would load other code into the worker, slow its start, or make TypeScript's client write a file.
	const {NODE_OPTIONS, NODE_EXTRA_CA_CERTS: _certificates, TS_API_TIMING_DIR: _timing, ...rest} = process.env;
	// Go collects garbage harder as it nears GOMEMLIMIT, so that only memory in use passes the limit.
	const go = {GOGC: '400', GOMEMLIMIT: `${Math.ceil(maxMegabytes() / 2)}MiB`};
	return {...rest, ...go, NODE_OPTIONS: process.versions.pnp ? NODE_OPTIONS : undefined};
}

/** A larger step would starve the checker while docwalk reads in the background. */
const priorityStep = 3;

let isInBackground = false;

/** From now on the checker gets the processor after docwalk itself, so that its threads do not delay keys. */
export function runInBackground(): void {
	isInBackground = true;
}

/** The server inherits the worker's priority. */
function lowerPriority({pid}: ChildProcess): void {
	try {
		if (pid) os.setPriority(pid, Math.min(os.getPriority() + priorityStep, os.constants.priority.PRIORITY_LOW));
	} catch {
		// The worker has ended already, or the system does not allow it. It only costs speed.
	}
}

/** One run of the worker and its server, held to the limits. It keeps docwalk alive only while it is busy. */
export class CheckerProcess {
	readonly #worker: ChildProcess;
	readonly #listener: Listener;
	readonly #stamps = new Map<string | undefined, FileStamps>();
	#serverPid: number | undefined;
	#watchdog: NodeJS.Timeout | undefined;
	#checksWithoutResult = 0;
	#isStopped = false;

	/** Throws if the worker's file is missing. */
	constructor(listener: Listener) {
		const file = createRequire(import.meta.url).resolve('#checker');
		this.#listener = listener;
		this.#worker = fork(file, {
			cwd: path.dirname(file),
			env: workerEnvironment(),
			// Most of what the worker makes is soon dropped, so a larger young generation saves much collecting.
			execArgv: ['--max-semi-space-size=32'],
			serialization: 'advanced',
			stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
		});
		if (isInBackground) lowerPriority(this.#worker);
		this.#worker.on('message', (message: WorkerMessage) => this.#receive(message));
		this.#worker.on('error', error => this.#fail('unavailable', `the type checker cannot start: ${error.message}`));
		this.#worker.on('exit', (code, signal) => {
			// A worker that was killed could not end its server.
			if (signal) this.#killServer();
			this.#fail('crashed', `the type checker stopped (${signal ?? `exit code ${code}`})`);
		});
		this.#worker.unref();
		this.#worker.channel?.unref();
	}

	/** Hands over work. Until `rest` is called, a batch with tasks counts against the limits. */
	send(batch: TaskBatch): void {
		// A channel that has closed is reported by the worker's exit.
		if (this.#worker.connected) this.#worker.send(batch, () => {});
		if (batch.tasks.length === 0) return;
		this.#checksWithoutResult = 0;
		this.#watchdog ??= setInterval(() => this.#checkLimits(), checkIntervalMs);
	}

	/** Says that no result is awaited any more. */
	rest(): void {
		clearInterval(this.#watchdog);
		this.#watchdog = undefined;
	}

	/** Ends both processes. The listener hears nothing more. */
	stop(): void {
		if (this.#isStopped) return;
		this.#isStopped = true;
		this.rest();
		// Until the server's id is known, only the worker can end it, which it does when the channel closes.
		if (this.#serverPid) this.#worker.kill('SIGKILL');
		else if (this.#worker.connected) this.#worker.disconnect();
		this.#killServer();
	}

	#killServer(): void {
		try {
			if (this.#serverPid) process.kill(this.#serverPid, 'SIGKILL');
		} catch {
			// It has ended already.
		}
		this.#serverPid = undefined;
	}

	#receive(message: WorkerMessage): void {
		if (this.#isStopped) return;
		if (message.kind === 'started') this.#serverPid = message.pid;
		else if (message.kind === 'stamps') this.#stamps.set(message.stamps.digest, message.stamps);
		else if (message.kind === 'failed') this.#fail(message.failure.cause, message.failure.reason);
		else {
			this.#checksWithoutResult = 0;
			this.#listener.onResult(message.id, {json: message.json, stamps: this.#stamps.get(message.digest)});
		}
	}

	/** Time is counted in checks, so that a suspended docwalk or a sleeping machine does not use it up. */
	async #checkLimits(): Promise<void> {
		if (++this.#checksWithoutResult * checkIntervalMs > maxSeconds() * 1000) {
			this.#fail('time', `the type checker took more than ${maxSeconds()} s`);
		} else if (this.#serverPid && (await megabytesOf(this.#serverPid)) > maxMegabytes()) {
			this.#fail('memory', `the type checker needed more than ${maxMegabytes()} MB of memory`);
		}
	}

	#fail(cause: Failure['cause'], reason: string): void {
		if (this.#isStopped) return;
		this.stop();
		this.#listener.onFailure({cause, reason});
	}
}
