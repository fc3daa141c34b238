import {spawnSync} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import {folderWith} from './folder.js';

/** The built program. `npm test` builds it first. */
export const cliFile = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** The environment of a run: no colour settings from outside, and a cache of its own unless `env` names one. */
export function environmentWith(env: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
	const {NO_COLOR: _noColour, FORCE_COLOR: _forceColour, ...inherited} = process.env;
	return {...inherited, DOCWALK_CACHE_DIR: folderWith(), ...env};
}

/** Runs the built program in a folder, with its output piped. */
export function docwalk(cwd: string, args: string[] = [], env: NodeJS.ProcessEnv = {}) {
	const options = {cwd, env: environmentWith(env), encoding: 'utf8', maxBuffer: 2 ** 30} as const;
	const {stdout, stderr, status} = spawnSync(process.execPath, [cliFile, ...args], options);
	return {stdout, stderr, status};
}
