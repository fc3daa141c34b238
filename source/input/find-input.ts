import fs from 'node:fs';
import path from 'node:path';
import type {Steps} from '../model/steps.js';
import {UsageError} from '../model/usage-error.js';
import {commonFolderOf} from './common-folder.js';
import {repeatsOfMainFile} from './files/build-output.js';
import {isUnsupportedComponentName, relativePath} from './files/file-names.js';
import {type FilterOptions, filtersFor} from './files/filters.js';
import {findInFolder, without} from './files/folder.js';
import {unsupportedComponent} from './files/skip-rules.js';
import {ConfigFiles} from './imports/config-files.js';
import {plugAndPlayProblem} from './imports/plug-and-play.js';
import {sourceFolders} from './imports/source-of-output.js';
import type {FoundFiles, Input} from './input.js';
import {findPackage, type PackageSearch} from './packages/find-package.js';
import {namesEntryPoints} from './packages/folder-entry-points.js';
import {whyNotFound} from './packages/not-found.js';
import type {IndexCache} from './packages/package-index.js';
import {causeOf} from './text/causes.js';
import {hasInstalledDependency} from './workspace/dependencies.js';
import {workspacePackagesIn} from './workspace/workspace.js';

/** Applies `pattern` and `exclude` last, so that they only ever take files away. */
function narrowed(found: FoundFiles, options: FilterOptions): FoundFiles {
	const {isExcluded, matchesPattern} = filtersFor(found.root, options);
	const excluded = found.files.filter(isExcluded).map(file => ({path: file, reason: 'excluded'}));
	return {
		...found,
		files: found.files.filter(file => matchesPattern(file) && !isExcluded(file)),
		skipped: [...found.skipped, ...excluded],
		diagnostics: found.diagnostics.filter(({file}) => !isExcluded(file)),
	};
}

/** A folder that is a package, or a package's sources, takes its name. */
function withManifest(found: FoundFiles, configs: ConfigFiles): FoundFiles {
	const isPart = [...sourceFolders, 'lib'].includes(path.basename(found.root)) && !configs.manifestIn(found.root);
	const folder = isPart ? path.dirname(found.root) : found.root;
	const manifest = configs.manifestIn(folder);
	if (!manifest) return found;
	if (isPart) return {...found, manifest, packageFolder: folder};
	const pieces = repeatsOfMainFile(folder, found.files, configs);
	return {...without(found, pieces), manifest, packageFolder: folder, packageFolders: [folder]};
}

/** The packages of a monorepo are known by name, and those that can be imported get their entry points. */
function withWorkspace(found: FoundFiles, configs: ConfigFiles): FoundFiles {
	const members = workspacePackagesIn(found.root, found.manifestFolders ?? [], configs);
	const workspace = members.filter(({folder}) => found.files.some(file => file.startsWith(folder + path.sep)));
	if (workspace.length === 0) return found;
	const importable = workspace.map(({folder}) => folder).filter(folder => namesEntryPoints(configs.manifestIn(folder)));
	return {...found, workspace, packageFolders: [...(found.packageFolders ?? []), ...importable]};
}

function statsOf(given: string, file: string): fs.Stats | undefined {
	try {
		return fs.statSync(file);
	} catch (error) {
		if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
		throw new UsageError(`${given}: ${causeOf(error)}`);
	}
}

function findFile(file: string): FoundFiles {
	const empty = {root: path.dirname(file), files: [], folders: [], skipped: [], diagnostics: []};
	if (isUnsupportedComponentName(file)) return {...empty, skipped: [{path: file, reason: unsupportedComponent}]};
	return {...empty, files: [file]};
}

function* findOne(given: string, search: PackageSearch): Steps<FoundFiles> {
	const file = path.resolve(search.cwd, given);
	const stats = statsOf(given, file);
	if (stats?.isDirectory()) {
		const found = yield* findInFolder(file, filtersFor(file, search));
		return withWorkspace(narrowed(withManifest(found, search.configs), search), search.configs);
	}
	if (stats) return findFile(file);
	const found = yield* findPackage(given, search);
	if (!found) throw new UsageError(`${given}: ${whyNotFound(given, search)}`);
	return narrowed(found, search);
}

/** Merges what was found for each argument. The result takes its name and manifest from `main`, if given. */
export function combine(finds: FoundFiles[], main: FoundFiles | undefined, configs: ConfigFiles): Input {
	const root = commonFolderOf(finds.map(found => found.root));
	if (!root) throw new UsageError('the paths must be on one drive');
	const relative = (file: string): string => relativePath(root, file) || '.';
	const files = new Set(finds.flatMap(found => found.files).map(relative));
	const skipped = finds.flatMap(found => found.skipped).map(each => ({...each, path: relative(each.path)}));
	return {
		root,
		configs,
		manifest: main ? main.manifest : configs.manifestIn(root),
		packageFolder: main?.packageFolder,
		index: main?.index,
		workspace: main?.workspace,
		packageFolders: finds.flatMap(found => found.packageFolders ?? []),
		files: [...files].sort(),
		entryPoints: finds.flatMap(found => found.entryPoints ?? []).map(each => ({...each, file: relative(each.file)})),
		folders: finds.flatMap(found => found.folders),
		skipped: skipped.filter(each => !files.has(each.path)),
		diagnostics: finds.flatMap(found => found.diagnostics).map(each => ({...each, file: relative(each.file)})),
	};
}

/** The error for an input with no source files, with the likely cause. */
function nothingToRead(
	names: string[],
	{skipped, diagnostics: [problem]}: Input,
	{pattern}: FilterOptions,
): UsageError {
	const reasons = [...new Set(skipped.map(each => each.reason))].join(', ');
	const matching = pattern ? ` that match ${pattern}` : '';
	const why = problem ? ` (${problem.file}: ${problem.message})` : reasons && ` (skipped: ${reasons})`;
	return new UsageError(`${names.join(', ')}: no JavaScript or TypeScript source files${matching}${why}`);
}

/** Turns paths and package names into the files to read. Throws a `UsageError` if there is nothing to explore. */
export function* findInput(
	inputs: string[],
	options: FilterOptions & Pick<PackageSearch, 'onUncachedEntry'>,
	indexCache?: IndexCache,
): Steps<Input> {
	const configs = new ConfigFiles();
	const search = {...options, cwd: path.resolve(options.cwd ?? '.'), configs, indexCache};
	const names = inputs.length > 0 ? [...new Set(inputs)] : ['.'];
	const finds: FoundFiles[] = [];
	for (const name of names) finds.push(yield* findOne(name, search));
	const input = combine(finds, names.length === 1 ? finds[0] : undefined, configs);
	if (input.files.length > 0) return input;
	// An application with no code yet is still a place from which to explore its dependencies.
	const isWholeFolder = input.packageFolders?.includes(input.root) && !options.pattern && !options.exclude?.length;
	if (isWholeFolder && hasInstalledDependency(input.root, configs)) return input;
	const problem = isWholeFolder && plugAndPlayProblem(input.root);
	throw problem ? new UsageError(`${names.join(', ')}: ${problem}`) : nothingToRead(names, input, options);
}
