// Installs and builds whatever a fresh or changed checkout lacks. With --types the build must have declarations.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {buildId, stampFile} from './build-id.js';

const readJson = file => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined);

/** Standard output is left to the program that runs next, which may be piped. */
function runNode(message, ...args) {
	console.error(message);
	const {status} = spawnSync(process.execPath, args, {stdio: ['ignore', 2, 2]});
	if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
	const {dependencies, devDependencies} = readJson('package.json');
	const {packages} = readJson('package-lock.json');
	const folders = Object.keys({...dependencies, ...devDependencies}).map(name => `node_modules/${name}`);
	return folders.every(folder => readJson(`${folder}/package.json`)?.version === packages[folder].version);
}

const needsTypes = process.argv.includes('--types');

if (!isInstalled()) {
	// Every native part comes prebuilt, so no install script is needed; the build follows below. Ink's warning
	// about the version of Node does not hold for the bundle.
	const options = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
	runNode('Installing dependencies…', process.env.npm_execpath, 'ci', ...options);
}

const built = readJson(stampFile);
if (built?.id !== buildId() || (needsTypes && !built.withTypes)) {
	runNode('Building…', 'scripts/build.js', ...process.argv.slice(2));
}
