import fs from 'node:fs';
import path from 'node:path';
import type {ConfigFiles} from '../imports/config-files.js';
import type {Found} from '../input.js';
import {peekStats} from '../text/read-file.js';
import {installedFolder} from './installed.js';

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

/** The `lib.*.d.ts` files of the TypeScript that code in a folder would get: the language's, then the web's. */
export function findBuiltIns(folder: string, configs: ConfigFiles): Found[] {
	const root = libraryFolderFrom(folder);
	if (!root) return [];
	const {version} = configs.manifestIn(path.dirname(root)) ?? {};
	const names = fs.readdirSync(root);
	return libraries.map(({name, files}) => ({
		root,
		manifest: {name, version},
		files: names.filter(each => files.test(each)).map(each => path.join(root, each)),
		entryFiles: [],
		folders: [],
		skipped: [],
		diagnostics: [],
	}));
}
