import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {stripVTControlCharacters} from 'node:util';
import {buildSync} from 'esbuild';
import {PseudoTerminal} from '../support/pseudo-terminal.js';
import {benchFolder} from './downloads.js';
import {cliFile, environment} from './programs.js';

/** A terminal's size in characters. */
export type Size = {columns: number; rows: number};

/** The two sizes that are measured. */
export const small: Size = {columns: 80, rows: 24};
export const large: Size = {columns: 160, rows: 50};

/** Both docwalk and Ink end each frame by letting the terminal show it. */
const frameEnd = '\u001B[?2026l';
const timeoutMs = 20_000;

/** A Node program in a pseudo-terminal, whose answers to keys are timed. */
export class Session {
	readonly terminal: PseudoTerminal;

	readonly isExplorer: boolean;

	constructor(args: string[], size: Size, cwd = benchFolder) {
		this.isExplorer = args[0] === cliFile;
		const env = {...environment, TERM: 'xterm-256color', FORCE_COLOR: '1', NO_COLOR: ''};
		this.terminal = new PseudoTerminal(process.execPath, args, {cwd, env, ...size});
	}

	/** Sends keys, and gives the milliseconds until the last byte of the next frame that holds `sign`. */
	press(keys: string, sign = ''): Promise<number> {
		return new Promise((resolve, reject) => {
			const started = performance.now();
			const timer = setTimeout(() => reject(new Error(`${keys} drew nothing on:\n${this.terminal.screen}`)), timeoutMs);
			let received = '';
			const listener = this.terminal.process.onData(data => {
				received += data;
				const frames = received.split(frameEnd).slice(0, -1);
				if (!frames.some(frame => stripVTControlCharacters(frame).includes(sign))) return;
				listener.dispose();
				clearTimeout(timer);
				resolve(performance.now() - started);
			});
			this.terminal.type(keys);
		});
	}

	/** The program's resident memory. */
	get megabytes(): number {
		const kibibytes = execFileSync('ps', ['-o', 'rss=', '-p', String(this.terminal.process.pid)], {encoding: 'utf8'});
		return (Number(kibibytes) * 1024) / 1e6;
	}

	/** Ends the program with Ctrl-c. */
	async end(): Promise<void> {
		this.terminal.type('\u0003');
		await this.terminal.exited;
	}
}

/** The explorer, once it has drawn the page of Mesh. */
export async function explorerAtMesh(folder: string, size: Size): Promise<Session> {
	const session = new Session([cliFile, folder, '--at', 'Mesh'], size);
	await session.terminal.waitFor('class Mesh extends');
	return session;
}

/** A bare Ink screen, bundled with production React as docwalk is, once it is drawn. */
export async function bareScreen(size: Size): Promise<Session> {
	const outfile = path.join(benchFolder, 'bare-screen.mjs');
	buildSync({
		entryPoints: [fileURLToPath(new URL('explorer-bare-screen.tsx', import.meta.url))],
		outfile,
		bundle: true,
		format: 'esm',
		platform: 'node',
		jsx: 'automatic',
		// Ink imports its developer tools only under DEV=true.
		alias: {'react-devtools-core': 'node:os'},
		define: {'process.env.NODE_ENV': '"production"'},
		banner: {js: "import {createRequire} from 'node:module'; const require = createRequire(import.meta.url);"},
	});
	const session = new Session([outfile], size);
	await session.terminal.waitFor(`row ${size.rows - 1} `);
	return session;
}
