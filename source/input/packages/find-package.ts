import {isBuiltin} from 'node:module';
import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {UsageError} from '../../model/usage-error.js';
import {type FilterOptions, filtersFor} from '../files/filters.js';
import {findInFolder} from '../files/folder.js';
import type {ConfigFiles} from '../imports/config-files.js';
import {ModuleResolver} from '../imports/module-resolver.js';
import {splitSpecifier} from '../imports/specifiers.js';
import type {FoundFiles} from '../input.js';
import {peekStats} from '../text/read-file.js';
import {FileLister} from './file-lister.js';
import {ModuleScanner} from './graph/module-scanner.js';
import {indexNodeModule} from './index-node-module.js';
import {indexPackage} from './index-package.js';
import {installedFolder} from './installed.js';
import {InstalledPackage} from './installed-package.js';
import {namesPackage} from './package-form.js';
import type {IndexCache, PackageIndex} from './package-index.js';

/** Where to look for a package, and how to narrow it. */
export type PackageSearch = FilterOptions & {
	cwd: string;
	configs: ConfigFiles;
	indexCache?: IndexCache;
	/** Called with the main file of a package that is not in the cache, before the package is read. */
	onUncachedEntry?: (file: string) => void;
};

/** The files of an indexed package. */
function foundIn(index: PackageIndex): FoundFiles {
	const {root, manifest, homeFolder} = index;
	const absolute = (file: string): string => path.join(root, file);
	return {
		root,
		manifest,
		packageFolder: homeFolder,
		files: index.modules.map(([file]) => absolute(file)),
		entryPoints: index.entryPoints.map(each => ({...each, file: absolute(each.file)})),
		skipped: index.skipped.map(each => ({...each, path: absolute(each.path)})),
		folders: [],
		diagnostics: [],
		index,
	};
}

/** The cached index for a specifier whose package is in these folders, or else a new one. */
function* throughCache(
	key: (string | undefined)[],
	makeIndex: Steps<PackageIndex | undefined>,
	{indexCache}: PackageSearch,
): Steps<PackageIndex | undefined> {
	const cached = indexCache?.get(JSON.stringify(key));
	if (cached) return cached;
	const index = yield* makeIndex;
	return index && (indexCache?.set(JSON.stringify(key), index) ?? index);
}

/** An installed package, one of its subpaths or one of Node's modules. Nothing if it is not installed. */
export function* findPackage(specifier: string, search: PackageSearch): Steps<FoundFiles | undefined> {
	const {cwd, configs} = search;
	const tools = {
		configs,
		resolver: new ModuleResolver(configs),
		scanner: new ModuleScanner(),
		lister: new FileLister(),
	};
	const {name, subpath} = splitSpecifier(specifier);
	const installed = namesPackage(specifier) ? InstalledPackage.find(name, cwd, tools) : undefined;
	if (!installed) {
		if (!specifier.startsWith('node:') && !isBuiltin(specifier)) return undefined;
		const root = installedFolder('@types/node', cwd);
		if (!root) throw new UsageError(`${specifier}: needs @types/node, which is not installed here`);
		const index = yield* throughCache([specifier, root], indexNodeModule(specifier, root, tools), search);
		return index && foundIn(index);
	}

	const title = path.posix.join(name, subpath);
	const wanted = {installed, subpath, tools, onEntry: search.onUncachedEntry};
	const index = yield* throughCache([title, ...installed.folders], indexPackage(wanted), search);
	if (index) return foundIn({...index, manifest: {...index.manifest, name: title}});
	// A package with no entry point is read as a folder.
	const folder = path.join(installed.folder, subpath);
	if (!peekStats(folder)?.isDirectory()) return undefined;
	return {...(yield* findInFolder(folder, filtersFor(folder, search))), manifest: {...installed.manifest, name: title}};
}
