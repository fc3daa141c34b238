import {constants} from 'node:os';
import type {AppProps} from 'ink';
import type {Size} from '../state/state.js';

type Subscription = [source: NodeJS.EventEmitter, event: string, listener: () => void];

/** What the terminal needs from the Ink application. */
export type TerminalHost = Pick<AppProps, 'suspendTerminal'> & {onResize(size: Size): void};

const {stdin, stdout} = process;
const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const ignore = (): void => {};

const csi = '\u001B[';
const mode = {wrap: 7, cursor: 25, clicks: 1000, sgrMouse: 1006, alternateScreen: 1049};
const set = (...modes: number[]): string => modes.map(each => `${csi}?${each}h`).join('');
const reset = (...modes: number[]): string => modes.map(each => `${csi}?${each}l`).join('');
const eraseScreen = `${csi}H${csi}J`;

/** The size to draw at. On Windows the last row stays empty, or Ink would clear the screen for every frame. */
export const terminalSize = (): Size => ({
	columns: stdout.columns || 80,
	rows: Math.max(1, (stdout.rows || 24) - Number(process.platform === 'win32')),
});

/**
 * The alternate screen, the mouse and signals. However the process ends, the terminal is restored.
 *
 * When a full-height frame shrinks or is unmounted, Ink clears the terminal, and the user's scrollback with it. It does
 * not while it is suspended, so it is suspended for every resize and before it exits.
 */
export class Terminal {
	host: TerminalHost | undefined;
	readonly #modes: number[];
	readonly #onEnd: (exitCode: number) => void;
	#subscriptions: Subscription[] = [];
	#suspension: ReturnType<typeof suspend> | undefined;

	/** @param onEnd Called when a signal arrives or the terminal goes away. */
	constructor(hasMouse: boolean, onEnd: (exitCode: number) => void) {
		this.#modes = [mode.alternateScreen, ...(hasMouse ? [mode.clicks, mode.sgrMouse] : [])];
		this.#onEnd = onEnd;
		const onGone = (): void => onEnd(128 + constants.signals.SIGHUP);
		stdin.on('end', onGone).on('error', onGone);
		stdout.on('error', onGone);
	}

	/** Takes the screen. Wrapping is turned off, so that a character wider than expected spoils only its own row. */
	open(): void {
		this.#subscriptions = [
			[stdout, 'resize', () => void this.redraw()],
			[process, 'SIGTSTP', () => this.stopJob(process.pid)],
			[process, 'exit', () => this.close()],
			// This comes before the error is printed, which would be lost on the alternate screen.
			[process, 'uncaughtExceptionMonitor', () => this.close()],
			...endingSignals.map((name): Subscription => [process, name, () => this.#onEnd(128 + constants.signals[name])]),
		];
		// Ahead of Ink's own listeners.
		for (const [source, event, listener] of this.#subscriptions) source.prependListener(event, listener);
		stdout.write(set(...this.#modes) + reset(mode.wrap) + eraseScreen);
	}

	/** Stops Ink from drawing, and puts the terminal back as it was. */
	close(): void {
		if (this.#subscriptions.length === 0) return;
		for (const [source, event, listener] of this.#subscriptions.splice(0)) source.off(event, listener);
		this.#suspension ??= suspend(this.host);
		stdout.write(set(mode.cursor, mode.wrap) + reset(...this.#modes.toReversed()));
	}

	/** Draws every row again, at the size that the terminal now has. */
	async redraw(): Promise<void> {
		this.#suspension ??= suspend(this.host);
		const suspension = this.#suspension;
		this.host?.onResize(terminalSize());
		const resume = await suspension;
		if (this.#suspension !== suspension || this.#subscriptions.length === 0) return;
		this.#suspension = undefined;
		stdout.write(eraseScreen);
		await resume?.();
	}

	/** Hands the terminal to another program until `run` has finished. */
	async handOver<Result>(run: () => Promise<Result>): Promise<Result> {
		// Ctrl-c is then meant for that program, though both get the signal.
		process.on('SIGINT', ignore);
		this.close();
		try {
			return await run();
		} finally {
			this.open();
			process.off('SIGINT', ignore);
			await this.redraw();
		}
	}

	/** Stops until the shell's `fg`. By default the whole job stops, so that the shell notices under `npm start` too. */
	stopJob(pid = 0): void {
		if (process.platform === 'win32') return;
		void this.handOver(async () => {
			process.kill(pid, 'SIGTSTP');
			// The size may have changed meanwhile, and a stopped job is not told.
			process.kill(process.pid, 'SIGWINCH');
		});
	}
}

/** Suspends Ink at once, and gives the function that resumes it. */
async function suspend(host: TerminalHost | undefined): Promise<(() => Promise<void>) | undefined> {
	// This fails only where the terminal has gone, and then there is nothing left to draw on.
	return (await host?.suspendTerminal().catch(ignore))?.resume;
}
