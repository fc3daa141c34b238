import {setFlagsFromString} from 'node:v8';
import {UsageError} from '../model/usage-error.js';
import type {Progress, Project} from '../project/project.js';
import {Session} from './session.js';

/** What to explore, and how. */
export type ExploreOptions = {
	load(onProgress?: (progress: Progress) => void, signal?: AbortSignal): Promise<Project>;
	/** The name of the symbol to start at. */
	at?: string;
	mouse: boolean;
};

const otherWays = 'use --show, --search or --formatter';

function checkTerminal(): void {
	if (!process.stdin.isTTY) throw new UsageError(`the explorer needs a terminal on standard input; ${otherWays}`);
	if (process.env.TERM === 'dumb') throw new UsageError(`the explorer cannot draw with TERM=dumb; ${otherWays}`);
}

/** V8 lets garbage grow to three times what is alive. That suits a load, but not a program that stays open for hours. */
const keepHeapSmall = (): void => setFlagsFromString('--heap-growing-percent=50');

/** Runs the explorer until the user leaves, and gives the exit code. The terminal is restored before it settles. */
export async function explore({load, at, mouse}: ExploreOptions): Promise<number> {
	checkTerminal();
	const loading = new AbortController();
	let session: Session | undefined;
	try {
		return await new Promise((resolve, reject) => {
			const started = new Session(mouse, resolve);
			session = started;
			started.terminal.open();
			load(progress => started.showProgress(progress), loading.signal)
				.then(project => started.start(project, at))
				.then(keepHeapSmall)
				.catch(reject);
		});
	} finally {
		session?.close();
		loading.abort();
	}
}
