import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Peers, inputs and the benchmark's own cache live here, outside the checkout. */
export const benchFolder = process.env.DOCWALK_BENCH_DIR ?? path.join(os.tmpdir(), 'docwalk-bench');

/** The versions that are measured. */
export const versions = {three: '0.180.0', phaser: '3.90.0', deno: '2.9.6', jsdoc: '4.0.5'};

/** A folder that is filled once. An interrupted attempt leaves nothing under its name. */
export function madeOnce(name: string, fill: (folder: string) => void): string {
	const folder = path.join(benchFolder, name);
	if (fs.existsSync(folder)) return folder;
	console.error(`Preparing ${name}…`);
	fs.mkdirSync(benchFolder, {recursive: true});
	const draft = fs.mkdtempSync(path.join(benchFolder, 'draft-'));
	fill(draft);
	fs.renameSync(draft, folder);
	return folder;
}

/** The folder of a package from npm, fetched when first needed. */
export function installed(name: string, version: string): string {
	const spec = `${name}@${version}`;
	const project = madeOnce(spec.replace('/', '+'), folder => {
		fs.writeFileSync(path.join(folder, 'package.json'), '{}');
		const options = ['--no-audit', '--no-fund', '--ignore-scripts'];
		execFileSync('npm', ['install', spec, ...options], {cwd: folder, stdio: ['ignore', 'ignore', 'inherit']});
	});
	return path.join(project, 'node_modules', name);
}

/** The folder of a peer or an input, in the version that is measured. */
export const downloaded = (name: keyof typeof versions): string => installed(name, versions[name]);

/** The `src` folder of an input package, copied out of `node_modules`, which the peers treat specially. */
export const sourcesOf = (name: 'three' | 'phaser'): string =>
	madeOnce(`${name}-${versions[name]}-src`, folder => {
		fs.cpSync(path.join(downloaded(name), 'src'), folder, {recursive: true});
	});

/** The native program itself: the `deno` package's own command would add a start of Node to its time. */
export function denoProgram(): string {
	const builds = path.join(downloaded('deno'), '../@deno');
	const [build = ''] = fs.readdirSync(builds);
	const program = path.join(builds, build, process.platform === 'win32' ? 'deno.exe' : 'deno');
	fs.chmodSync(program, 0o755);
	return program;
}
