import chalk from 'chalk';
import {render} from 'ink';
import {runInBackground} from '../checker/process/checker-process.js';
import {UsageError} from '../model/usage-error.js';
import {App} from './components/app.js';
import type {ProjectSource} from './hooks/use-project.js';
import {Store} from './store.js';
import {KeyQueue} from './terminal/key-queue.js';
import {Terminal, terminalSize} from './terminal/terminal.js';

/** What to explore, and how. */
export type ExploreOptions = ProjectSource & {mouse: boolean};

const otherWays = 'use --show, --search or --formatter';

function checkTerminal(): void {
	if (!process.stdin.isTTY) throw new UsageError(`the explorer needs a terminal on standard input; ${otherWays}`);
	if (process.env.TERM === 'dumb') throw new UsageError(`the explorer cannot draw with TERM=dumb; ${otherWays}`);
}

/** Runs the explorer until the user leaves, restores the terminal, and gives the exit code. */
export async function explore({mouse, ...source}: ExploreOptions): Promise<number> {
	checkTerminal();
	// Ink would drop every style where it guesses that there is no colour, as under CI=true, and the cursor with them.
	chalk.level = 1;
	runInBackground();
	const keys = new KeyQueue();
	let exitCode = 0;
	const terminal = new Terminal(mouse, code => {
		exitCode = code;
		terminal.close();
		ink.unmount();
	});
	terminal.open();
	const ink = render(<App source={source} store={new Store(terminalSize(), keys)} terminal={terminal} />, {
		stdin: keys as unknown as NodeJS.ReadStream,
		interactive: true,
		incrementalRendering: true,
		maxFps: 250,
		exitOnCtrlC: false,
		patchConsole: false,
		isScreenReaderEnabled: false,
	});
	await ink.waitUntilExit().finally(() => terminal.close());
	return exitCode;
}
