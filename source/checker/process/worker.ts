// The process between docwalk and TypeScript's native server. It keeps the decoding of syntax trees off docwalk's
// thread. It is a process rather than a thread because a busy server does not notice that its parent was killed:
// this one does, and ends the server.
import type {ChildProcess} from 'node:child_process';
import {subscribe} from 'node:diagnostics_channel';
import {API} from 'typescript/async';
import type {Failure} from '../answer.js';
import {Programs} from '../programs/programs.js';
import {runTask} from '../run-task.js';
import type {TaskBatch, WorkerMessage} from './messages.js';
import {serverPath} from './server-path.js';

const sentDigests = new Set<string>();
let server: ChildProcess | undefined;
let hasServerEnded = false;

function send(message: WorkerMessage): void {
	// A request to a server that has died fails with a broken pipe. Its exit, which follows, gives the real reason.
	if (server?.stdin?.errored && !hasServerEnded) return;
	// The callback swallows the error of a channel that has just closed.
	process.send?.(message, () => {});
}

const fail = (cause: Failure['cause'], reason: string): void => send({kind: 'failed', failure: {cause, reason}});

const failToStart = (error: Error): void => fail('unavailable', `the type checker cannot start: ${error.message}`);

/** TypeScript's client does not expose the server's process, but Node announces every child. */
function watchServer(child: ChildProcess): void {
	server = child;
	child.once('spawn', () => send({kind: 'started', pid: child.pid as number}));
	child.once('error', error => {
		hasServerEnded = true;
		failToStart(error);
	});
	child.once('exit', (code, signal) => {
		hasServerEnded = true;
		fail('crashed', `the type checker stopped (${signal ?? `exit code ${code}`})`);
	});
}

async function runBatch(programs: Programs, batch: TaskBatch): Promise<void> {
	const programFor = await programs.prepare(batch);
	const runs = batch.tasks.map(async task => {
		const {outcome, stamps} = await runTask(task, batch.input, programFor);
		if (stamps && !sentDigests.has(stamps.digest)) send({kind: 'stamps', stamps});
		if (stamps) sentDigests.add(stamps.digest);
		send({kind: 'result', id: task.id, json: JSON.stringify(outcome), digest: stamps?.digest});
	});
	await Promise.all(runs);
}

async function connect(): Promise<Programs> {
	return new Programs(new API({cwd: process.cwd(), tsserverPath: await serverPath()}));
}

subscribe('child_process', message => watchServer((message as {process: ChildProcess}).process));
process.on('exit', () => server?.kill('SIGKILL'));
for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, () => process.exit());

const connected = connect().catch(failToStart);
let lastBatch: Promise<unknown> = connected;
process.on('message', (batch: TaskBatch) => {
	lastBatch = lastBatch
		.then(() => connected)
		.then(programs => programs && runBatch(programs, batch))
		.catch(error => fail('crashed', `the type checker failed: ${String(error.message).split('\n', 1)}`));
});
