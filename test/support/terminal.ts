import {onTestFinished} from 'vitest';
import {cliFile, environmentWith} from './cli.js';
import {PseudoTerminal, type TerminalOptions} from './pseudo-terminal.js';

export {keys} from './pseudo-terminal.js';

type Options = Partial<Omit<TerminalOptions, 'cwd'>>;

/** Keeps a test away from the developer's own editor, browser and clipboard. */
const desktop = /^(?:VISUAL|EDITOR|BROWSER|TMUX|DISPLAY|WAYLAND_DISPLAY|WSL_DISTRO_NAME)$/;

/** Runs any program in a pseudo-terminal until the current test ends. */
export function inTerminal(cwd: string, [program = '', ...args]: string[], options: Options = {}): PseudoTerminal {
	const inherited = Object.fromEntries(Object.entries(environmentWith()).filter(([name]) => !desktop.test(name)));
	const wanted = {...inherited, TERM: 'xterm-256color', SSH_CONNECTION: 'test', ...options.env};
	// node-pty would pass an unset variable on as the text "undefined".
	const env = Object.fromEntries(Object.entries(wanted).filter(([, value]) => value !== undefined));
	const terminal = new PseudoTerminal(program, args, {...options, cwd, env});
	let isRunning = true;
	void terminal.exited.then(() => {
		isRunning = false;
	});
	onTestFinished(async () => {
		if (isRunning) terminal.process.kill('SIGKILL');
		await terminal.exited;
	});
	return terminal;
}

/** Runs the built program in a pseudo-terminal until the current test ends. */
export function docwalkInTerminal(cwd: string, args: string[] = [], options: Options = {}): PseudoTerminal {
	return inTerminal(cwd, [process.execPath, cliFile, ...args], options);
}

/** Where a text first stands on the screen, counted from 0. The row must hold no wide characters before it. */
export function placeOf(terminal: PseudoTerminal, text: string): {column: number; row: number} {
	const row = terminal.lines.findIndex(line => line.includes(text));
	if (row < 0) throw new Error(`No "${text}" on:\n${terminal.screen}`);
	return {row, column: terminal.lines[row]?.indexOf(text) ?? 0};
}

/** The terminal's cell at the start of a text, to ask for its colour and attributes. */
export function cellOf(terminal: PseudoTerminal, text: string) {
	const {column, row} = placeOf(terminal, text);
	return terminal.cellsOf(row)[column];
}
