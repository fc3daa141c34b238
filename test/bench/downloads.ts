import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Peers, inputs and the benchmark's own cache live here, outside the checkout. */
export const benchFolder = process.env.DOCWALK_BENCH_DIR ?? path.join(os.tmpdir(), 'docwalk-bench');

/** The versions that are measured. */
export const versions = {
	three: '0.180.0',
	phaser: '3.90.0',
	effect: '4.2.1',
	'playwright-core': '1.66.1',
	zod: '4.6.7',
	deno: '2.9.6',
	jsdoc: '4.0.5',
};

const nodeVersion = '24.21.0';

/** What the application of the benchmark depends on. */
const applicationDependencies = {
	axios: '1.22.0',
	chalk: '5.6.2',
	commander: '14.0.3',
	'date-fns': '4.4.0',
	dayjs: '1.11.23',
	express: '5.3.0',
	'@types/express': '5.0.6',
	'@types/node': '22.20.8',
	fastify: '5.12.10',
	hono: '4.13.27',
	react: '19.3.1',
	'@types/react': '19.3.4',
	'@tanstack/react-query': '5.108.9',
	vue: '3.5.48',
	zod: versions.zod,
};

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

function install(folder: string, dependencies: Record<string, string>): void {
	fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({name: 'app', private: true, dependencies}));
	const options = ['--no-audit', '--no-fund', '--ignore-scripts', '--legacy-peer-deps'];
	execFileSync('npm', ['install', ...options], {cwd: folder, stdio: ['ignore', 'ignore', 'inherit']});
}

/** The folder of a package from npm, fetched when first needed. */
export function installed(name: string, version: string): string {
	const project = madeOnce(`${name}@${version}`.replace('/', '+'), folder => install(folder, {[name]: version}));
	return path.join(project, 'node_modules', name);
}

/** An application with one small source file, and with or without a dozen popular dependencies. */
export function application({hasDependencies}: {hasDependencies: boolean}): string {
	return madeOnce(hasDependencies ? 'application' : 'application-alone', folder => {
		install(folder, hasDependencies ? applicationDependencies : {});
		fs.writeFileSync(path.join(folder, 'index.js'), '/** Starts the server. */\nexport function serve(port) {}\n');
	});
}

/** The Node that the targets are set for, from the package that npm's `node` package would install. */
export function nodeProgram(): string {
	const isWindows = process.platform === 'win32';
	const build = installed(`node-${isWindows ? 'win' : process.platform}-${process.arch}`, nodeVersion);
	return path.join(build, 'bin', isWindows ? 'node.exe' : 'node');
}

/** The folder of a peer or an input, in the version that is measured. */
export const downloaded = (name: keyof typeof versions): string => installed(name, versions[name]);

/** A folder from which the package can be opened by its name. */
export const projectWith = (name: keyof typeof versions): string => path.join(downloaded(name), '../..');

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
