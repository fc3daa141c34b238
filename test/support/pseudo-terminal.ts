import {type IPty, spawn} from '@lydell/node-pty';
import unicode from '@xterm/addon-unicode11';
import xterm, {type IBufferCell, type Terminal} from '@xterm/headless';

/** Where and how to run a program. */
export type TerminalOptions = {cwd: string; env: NodeJS.ProcessEnv; columns?: number; rows?: number};

/** What a terminal sends for the keys that are not characters. */
export const keys = {
	up: '\u001B[A',
	down: '\u001B[B',
	right: '\u001B[C',
	left: '\u001B[D',
	enter: '\r',
	escape: '\u001B',
	tab: '\t',
	backspace: '\u007F',
	control: (letter: string) => String.fromCharCode(letter.charCodeAt(0) - 96),
};

const defaultTimeoutMs = 40_000;

/** A program in a real pseudo-terminal, and the screen that a terminal emulator makes of its output. */
export class PseudoTerminal {
	readonly emulator: Terminal;
	readonly process: IPty;
	/** Settles with the exit code as a shell would give it, once all output is on the screen. */
	readonly exited: Promise<number>;
	/** Every byte that the program has written. */
	output = '';
	readonly #onChange = new Set<() => void>();

	constructor(program: string, args: string[], {cwd, env, columns = 80, rows = 24}: TerminalOptions) {
		this.emulator = new xterm.Terminal({cols: columns, rows, allowProposedApi: true});
		this.emulator.loadAddon(new unicode.Unicode11Addon());
		this.emulator.unicode.activeVersion = '11';
		this.process = spawn(program, args, {cwd, env, cols: columns, rows, name: env.TERM});
		this.process.onData(data => {
			this.output += data;
			this.emulator.write(data, () => {
				// As in a real terminal, half a frame is never shown.
				if (!this.emulator.modes.synchronizedOutputMode) for (const check of this.#onChange) check();
			});
		});
		this.exited = new Promise(resolve => {
			this.process.onExit(({exitCode, signal}) =>
				this.emulator.write('', () => resolve(signal ? 128 + signal : exitCode)),
			);
		});
	}

	/** The cells of one visible row. */
	cellsOf(row: number): IBufferCell[] {
		const {active} = this.emulator.buffer;
		const line = active.getLine(active.baseY + row);
		return Array.from({length: this.emulator.cols}, (_, column) => line?.getCell(column) ?? []).flat();
	}

	/** The visible rows as text. */
	get lines(): string[] {
		return Array.from({length: this.emulator.rows}, (_, row) =>
			this.cellsOf(row)
				.map(cell => cell.getChars() || ' '.repeat(cell.getWidth()))
				.join('')
				.replaceAll('\u00A0', ' ')
				.trimEnd(),
		);
	}

	/** The visible screen as text. */
	get screen(): string {
		return this.lines.join('\n');
	}

	/** Sends keys, all in one write. */
	type(...typed: string[]): void {
		this.process.write(typed.join(''));
	}

	resize(columns: number, rows: number): void {
		this.emulator.resize(columns, rows);
		this.process.resize(columns, rows);
	}

	/** Waits until the screen holds a text, matches a pattern or passes a test. Rejects with the screen if it never does. */
	waitFor(wanted: string | RegExp | (() => unknown), timeoutMs = defaultTimeoutMs): Promise<void> {
		const isMet = (): unknown => {
			if (typeof wanted === 'function') return wanted();
			return typeof wanted === 'string' ? this.screen.includes(wanted) : wanted.test(this.screen);
		};
		return new Promise((resolve, reject) => {
			const timer = setTimeout(() => reject(new Error(`Never saw ${wanted} on:\n${this.screen}`)), timeoutMs).unref();
			const check = (): void => {
				if (!isMet()) return;
				clearTimeout(timer);
				this.#onChange.delete(check);
				resolve();
			};
			this.#onChange.add(check);
			if (!this.emulator.modes.synchronizedOutputMode) check();
		});
	}
}
