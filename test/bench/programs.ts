import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {benchFolder, denoProgram, downloaded, sourcesOf} from './downloads.js';
import {median} from './figures.js';

/** One run's wall-clock time and peak memory. Memory is known only for Node programs. */
export type Run = {ms: number; megabytes: number};

/** Something to measure. */
export type Program = () => Run | Promise<Run>;

const here = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** The built docwalk. */
export const cliFile = here('../../dist/cli.js');

/** Keeps every cache in the benchmark's folder, and deno off the network. */
export const environment = {
	...process.env,
	DOCWALK_CACHE_DIR: path.join(benchFolder, 'docwalk-cache'),
	DENO_DIR: path.join(benchFolder, 'deno-cache'),
	DENO_NO_UPDATE_CHECK: '1',
	NODE_OPTIONS: '',
	// Node would parse the certificates at every start, whatever the program.
	NODE_EXTRA_CA_CERTS: '',
};

/** Times a command from its start to its exit, with its output read through a pipe. */
function timed(command: string, args: string[], cwd = benchFolder): Run {
	const started = performance.now();
	const {status, output} = spawnSync(command, args, {
		cwd,
		env: environment,
		stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
		maxBuffer: 2 ** 31,
	});
	const ms = performance.now() - started;
	const [, stdout, stderr, memory] = output;
	// jsdoc exits with 1 when a comment has a type that it cannot parse, but prints its result all the same.
	if (!stdout?.length || status === null || status > 1) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
	return {ms, megabytes: Number(String(memory)) / 1e6};
}

const timedNode = (args: string[], cwd?: string): Run =>
	timed(process.execPath, ['--require', here('peak-memory.cjs'), ...args], cwd);

/** docwalk with these arguments, run in a folder. */
export function docwalkIn(cwd: string, ...args: string[]): Program {
	return () => timedNode([cliFile, ...args], cwd);
}

/** docwalk with these arguments. */
export const docwalk = (...args: string[]): Program => docwalkIn(benchFolder, ...args);

/** `jsdoc -X -r` on a folder. */
export function jsdoc(folder: string): Program {
	const script = path.join(downloaded('jsdoc'), 'jsdoc.js');
	return () => timedNode([script, '-X', '-r', folder]);
}

/** `deno doc --json` on the two entry points of three.js. */
export function denoDoc(): Program {
	const entries = ['Three.js', 'Three.WebGPU.js'].map(file => path.join(sourcesOf('three'), file));
	const program = denoProgram();
	return () => timed(program, ['doc', '--json', ...entries]);
}

/** `deno doc --filter` on a package's entry declarations. */
export function denoDocOf(symbol: string, declarations: string, cwd: string): Program {
	const program = denoProgram();
	return () => timed(program, ['doc', '--filter', symbol, declarations], cwd);
}

/** The medians of some programs. They take turns, so that a busy spell of the machine falls on all of them. */
export async function inTurns<Name extends string>(
	rounds: number,
	programs: Record<Name, Program>,
): Promise<Record<Name, Run>> {
	const series = Object.entries<Program>(programs).map(([name, program]) => ({name, program, runs: [] as Run[]}));
	for (let round = 0; round < rounds; round++) {
		for (const {program, runs} of series) runs.push(await program());
	}
	const mediansOf = (runs: Run[]): Run => ({
		ms: median(runs.map(run => run.ms)),
		megabytes: median(runs.map(run => run.megabytes)),
	});
	return Object.fromEntries(series.map(({name, runs}) => [name, mediansOf(runs)])) as Record<Name, Run>;
}
