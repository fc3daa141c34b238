import fs from 'node:fs';
import path from 'node:path';
import type {FoundFiles} from '../input.js';
import {installedFolder} from '../packages/installed.js';
import {peekStats} from '../text/read-file.js';
import type {Config, ConfigFiles} from './config-files.js';
import {nodeTypeFilesIn} from './node-modules.js';

/** Each is a project of its own, so that `Promise` does not wait for the DOM, which is four times the size. */
const libraries = [
	{name: 'JavaScript built-ins', files: /^lib\.(?:es|decorators)(?!.*\.full\.).*\.d\.ts$/},
	{name: 'Web built-ins', files: /^lib\.dom\..*d\.ts$/},
];

/** From version 7 the declarations come with the native program, in a package for each platform. */
function libraryFolderFrom(folder: string): string | undefined {
	const typescript = installedFolder('typescript', folder);
	if (!typescript) return undefined;
	const native = installedFolder(`@typescript/typescript-${process.platform}-${process.arch}`, typescript);
	const candidates = [typescript, native].flatMap(each => (each ? path.join(each, 'lib') : []));
	return candidates.find(each => peekStats(path.join(each, 'lib.es5.d.ts')));
}

function libraryOf(root: string, manifest: Config, files: string[]): FoundFiles {
	return {root, manifest, files, folders: [], skipped: [], diagnostics: []};
}

function typeScriptLibraries(folder: string, configs: ConfigFiles): FoundFiles[] {
	const root = libraryFolderFrom(folder);
	if (!root) return [];
	const {version} = configs.manifestIn(path.dirname(root)) ?? {};
	const names = fs.readdirSync(root);
	const filesMatching = (pattern: RegExp): string[] =>
		names.filter(each => pattern.test(each)).map(each => path.join(root, each));
	return libraries.map(({name, files}) => libraryOf(root, {name, version}, filesMatching(files)));
}

/** The declarations of the globals that code in a folder gets: the language's, the web's, then Node's. */
export function findBuiltIns(folder: string, configs: ConfigFiles): FoundFiles[] {
	const node = installedFolder('@types/node', folder);
	const manifest = {...(node && configs.manifestIn(node)), name: '@types/node'};
	return [...typeScriptLibraries(folder, configs), ...(node ? [libraryOf(node, manifest, nodeTypeFilesIn(node))] : [])];
}
