import {constants} from 'node:os';
import type {Action} from '../reducer.js';
import type {Size} from '../state/state.js';
import {decode, patienceFor} from './keys.js';
import {type Frame, Screen} from './screen.js';

/** Who hears from the terminal. */
export type TerminalListener = {
	/** Keys, clicks and new sizes, in the batches in which they came. */
	onActions(actions: Action[]): void;
	/** A signal came, or the terminal went away. */
	onEnd(exitCode: number): void;
};

type Subscription = [source: NodeJS.EventEmitter, event: string, listener: (text: string) => void];

const {stdin, stdout} = process;
const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const ignore = (): void => {};

/** The terminal's size. One that reports none, such as a serial line, is taken to be of the classic size. */
export const terminalSize = (): Size => ({columns: stdout.columns || 80, rows: stdout.rows || 24});

/** The user's terminal, in raw mode and on the alternate screen while open. However the process ends, it is restored. */
export class Terminal {
	readonly #listener: TerminalListener;
	readonly #screen: Screen;
	#subscriptions: Subscription[] = [];
	#unfinished = '';
	#timer: NodeJS.Timeout | undefined;

	constructor(listener: TerminalListener, hasMouse: boolean) {
		this.#listener = listener;
		this.#screen = new Screen(text => stdout.write(text), hasMouse);
		const onGone = (): void => listener.onEnd(128 + constants.signals.SIGHUP);
		stdin.setEncoding('utf8').on('end', onGone).on('error', onGone);
		stdout.on('error', onGone);
	}

	get #isOpen(): boolean {
		return this.#subscriptions.length > 0;
	}

	/** Takes the terminal over, and asks for a first frame by reporting its size. */
	open(): void {
		this.#subscriptions = [
			[stdin, 'data', text => this.#read(text, false)],
			[stdout, 'resize', () => this.redraw()],
			[process, 'SIGTSTP', () => this.suspend(process.pid)],
			[process, 'exit', () => this.close()],
			// This comes before the error is printed, which would be lost on the alternate screen.
			[process, 'uncaughtExceptionMonitor', () => this.close()],
			...endingSignals.map((name): Subscription => {
				return [process, name, () => this.#listener.onEnd(128 + constants.signals[name])];
			}),
		];
		for (const [source, event, listener] of this.#subscriptions) source.on(event, listener);
		stdin.setRawMode(true).resume();
		this.#screen.enter();
		this.redraw();
	}

	/** Puts the terminal back as it was. */
	close(): void {
		if (!this.#isOpen) return;
		clearTimeout(this.#timer);
		for (const [source, event, listener] of this.#subscriptions.splice(0)) source.off(event, listener);
		this.#screen.leave();
		stdin.setRawMode(false).pause();
	}

	/** Shows a frame, unless another program has the terminal. */
	show(frame: Frame): void {
		if (this.#isOpen) this.#screen.show(frame);
	}

	/** Has every row drawn again, at the size that the terminal now has. */
	redraw(): void {
		this.#screen.forget();
		this.#listener.onActions([{type: 'resize', size: terminalSize()}]);
	}

	/** Hands the terminal to another program for a while. */
	async lend<Result>(borrow: () => Promise<Result>): Promise<Result> {
		this.close();
		// Ctrl-c is then meant for that program, though both get the signal.
		process.on('SIGINT', ignore);
		try {
			return await borrow();
		} finally {
			process.off('SIGINT', ignore);
			this.open();
		}
	}

	/** Stops until the shell's `fg`. By default the whole job stops, so that the shell notices under `npm start` too. */
	suspend(pid = 0): void {
		if (process.platform === 'win32') return;
		this.close();
		process.kill(pid, 'SIGTSTP');
		// The size may have changed meanwhile, and a stopped job is not told.
		process.kill(process.pid, 'SIGWINCH');
		this.open();
	}

	#read(text: string, isFinal: boolean): void {
		clearTimeout(this.#timer);
		const {inputs, rest} = decode(this.#unfinished + text, isFinal);
		this.#unfinished = rest;
		// After long work a timer comes before the input that arrived meanwhile; the immediate lets that input go first.
		const giveUp = (): void => void setImmediate(() => this.#unfinished === rest && this.#read('', true));
		if (rest !== '') this.#timer = setTimeout(giveUp, patienceFor(rest));
		if (inputs.length > 0) this.#listener.onActions(inputs);
	}
}
