import {isBuiltin} from 'node:module';
import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {UsageError} from '../../model/usage-error.js';
import {type FilterOptions, filtersFor} from '../files/filters.js';
import {findInFolder} from '../files/folder.js';
import type {ConfigFiles} from '../imports/config-files.js';
import type {Found} from '../input.js';
import {peekStats} from '../text/read-file.js';
import {installedFolder, typesPackageOf} from './installed.js';
import {splitSpecifier} from './manifest.js';
import {bestFormOf, declarationsOf} from './package-forms.js';
import {reexportsOf} from './resemblance.js';

/** Where to look for a package, and how to narrow it. */
export type PackageSearch = FilterOptions & {
	cwd: string;
	configs: ConfigFiles;
	/** Takes a package's declarations however sparely they are documented, since some types exist only there. */
	prefersDeclarations?: boolean;
};

const isPackageName = (specifier: string): boolean => /^(?:@[\w.-]+\/)?\w[\w.-]*(?:\/|$)/.test(specifier);

/** `node:fs` is the `declare module` in `@types/node/fs.d.ts`, with `fs/promises`, which it exports. */
function findNodeModule(specifier: string, {cwd, configs}: PackageSearch): Found {
	const name = specifier.replace(/^node:/, '');
	const root = installedFolder('@types/node', cwd);
	if (!root) throw new UsageError(`${specifier}: needs @types/node, which is not installed here`);
	const files = [`${name}.d.ts`, `${name}/promises.d.ts`].map(each => path.join(root, each)).filter(peekStats);
	if (files.length === 0) throw new UsageError(`${specifier}: @types/node has no such module`);
	const manifest = {...configs.manifestIn(root), name: `node:${name}`, description: undefined};
	const entryFiles = files.slice(0, 1);
	return {root, manifest, files, entryFiles, entryModule: name, folders: [], skipped: [], diagnostics: []};
}

/** The best-documented form of an installed package or one of its subpaths, or nothing if it is not installed. */
function* findAlone(specifier: string, search: PackageSearch): Steps<Found | undefined> {
	if (specifier.startsWith('node:')) return findNodeModule(specifier, search);
	if (!isPackageName(specifier)) return undefined;
	const {cwd, configs} = search;
	const {name, subpath} = splitSpecifier(specifier);
	const [folder, typesFolder] = [name, typesPackageOf(name)].map(each => installedFolder(each, cwd));
	const home = folder ?? typesFolder;
	if (!home) return isBuiltin(specifier) ? findNodeModule(specifier, search) : undefined;

	const filters = filtersFor(home, search);
	const wanted = {folder: home, typesFolder: folder && typesFolder, subpath, configs};
	const form = search.prefersDeclarations ? declarationsOf(wanted) : yield* bestFormOf(wanted, filters);
	const manifest = {...configs.manifestIn(home), name: path.posix.join(name, subpath)};
	if (form) return {...form, manifest, entryModule: manifest.name.replace(/^@types\//, '')};

	const inner = path.join(home, subpath);
	return peekStats(inner)?.isDirectory() ? {...(yield* findInFolder(inner, filters)), manifest} : undefined;
}

/** `vue` and `@vue/reactivity` are of one family, and so are `d3` and `d3-array`. */
const familyOf = (specifier: string): string => specifier.replace(/^@/, '').split(/[/-]/, 1).join();

/** The packages that an entry file is a facade for: those that it re-exports whole, and relatives that it picks from. */
function partsBehind(entryFile: string, specifier: string): string[] {
	return reexportsOf(entryFile)
		.filter(({module, isWhole}) => isWhole || familyOf(module) === familyOf(specifier))
		.map(({module}) => module)
		.filter(module => !isBuiltin(module) && !module.startsWith('node:'));
}

/**
 * A package, then the packages behind it, since a facade such as `export * from '@scope/core'` has nothing to show by
 * itself. Empty if the package is not installed.
 */
export function* findPackage(specifier: string, search: PackageSearch): Steps<Found[]> {
	const main = yield* findAlone(specifier, search);
	if (!main) return [];
	const byRoot = new Map([[main.root, main]]);
	for (const {root, entryFiles} of byRoot.values()) {
		for (const name of new Set(entryFiles.slice(0, 1).flatMap(file => partsBehind(file, specifier)))) {
			const found = yield* findAlone(name, {...search, cwd: root});
			if (found && !byRoot.has(found.root)) byRoot.set(found.root, found);
		}
	}
	return [...byRoot.values()].map(found => (found === main ? found : {...found, entryFiles: []}));
}
