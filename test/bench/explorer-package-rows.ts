import fs from 'node:fs';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {keys} from '../support/pseudo-terminal.js';
import {timeRow} from './command-rows.js';
import {application, projectWith} from './downloads.js';
import {Session, small} from './explorer-session.js';
import {percentile, type Row} from './figures.js';
import {cliFile, environment, inTurns, type Program} from './programs.js';

const readingTimeoutMs = 300_000;

const isReading = ({terminal}: Session): boolean => terminal.screen.includes('still reading');
const isChecking = ({terminal}: Session): boolean => terminal.screen.includes('working out types');

/** Starts the explorer, and waits for its tree and first page. */
async function started(cwd: string, args: string[]): Promise<Session> {
	const session = new Session([cliFile, ...args], small, cwd);
	await session.terminal.waitFor('↑↓ move');
	return session;
}

/** From the start of the process until the first page is drawn and a key has moved the cursor. */
function firstKey(cwd: string, ...args: string[]): Program {
	return async () => {
		const start = performance.now();
		const session = await started(cwd, args);
		await session.press('j', '›');
		const run = {ms: performance.now() - start, megabytes: session.megabytes};
		await session.end();
		return run;
	};
}

/** Leaves the explorer open until it has read, and so cached, everything. */
async function fillCache(cwd: string, ...args: string[]): Promise<void> {
	const session = await started(cwd, args);
	await session.terminal.waitFor(() => !isReading(session), readingTimeoutMs);
	await session.end();
}

/** The explorer's start on a large package with no cache, and in an application with and without dependencies. */
export async function* firstPageRows(): AsyncIterable<Row> {
	const cwd = projectWith('effect');
	await fillCache(cwd, 'effect');
	const {cold, warm} = await inTurns(7, {cold: firstKey(cwd, 'effect', '--no-cache'), warm: firstKey(cwd, 'effect')});
	yield timeRow('no cache, the explorer on effect, until it takes keys', cold, 'the same when warm', warm, 2);

	const [full, alone] = [application({hasDependencies: true}), application({hasDependencies: false})];
	for (const folder of [full, alone]) await fillCache(folder);
	const runs = await inTurns(15, {full: firstKey(full), alone: firstKey(alone)});
	yield timeRow("the explorer's start with 15 dependencies", runs.full, 'the start without them', runs.alone, 1.1);
}

/** Scrolls down and up at the pace of a held key, for as long as `goesOn` says. Gives each key's time. */
async function scroll(session: Session, goesOn: (count: number) => boolean): Promise<number[]> {
	const samples: number[] = [];
	while (goesOn(samples.length) || samples.length % 2 === 1) {
		await setTimeout(30);
		samples.push(await session.press(samples.length % 2 === 0 ? 'j' : 'k'));
	}
	return samples;
}

/** Removes the checker's answers from the cache, and leaves the models. */
function forgetAnswers(): void {
	const cache = environment.DOCWALK_CACHE_DIR;
	const files = fs.existsSync(cache) ? fs.readdirSync(cache, {recursive: true, encoding: 'utf8'}) : [];
	for (const file of files) if (file.endsWith('.types')) fs.rmSync(path.join(cache, file));
}

/** The same keys on one page of effect: as it is written, and then while the checker works it out. */
export async function* checkerKeyRows(): AsyncIterable<Row> {
	const [idle, busy]: [number[], number[]] = [[], []];
	for (let round = 0; round < 6; round++) {
		forgetAnswers();
		const session = await started(projectWith('effect'), ['effect']);
		await session.terminal.waitFor(() => !isReading(session), readingTimeoutMs);
		session.terminal.type('w/Effect.map', keys.enter);
		await session.terminal.waitFor(/› map +\+written/);
		// The first keys are slow while their code is compiled, and the search's indexes are built.
		await scroll(session, count => count < 100);
		idle.push(...(await scroll(session, count => count < 40)));
		await session.press('w', 'working out types');
		await setTimeout(70);
		busy.push(...(await scroll(session, () => isChecking(session))));
		await session.end();
	}
	const [ours, theirs] = [percentile(busy, 0.95), percentile(idle, 0.95)];
	const work = 'a key while the checker works, 95th percentile';
	yield {work, unit: 'ms', ours, peer: 'a key while it does not', theirs, target: 1.5};
}
