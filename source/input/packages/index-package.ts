import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {commonFolderOf} from '../common-folder.js';
import {isInside, relativePath, stemOf} from '../files/file-names.js';
import {filtersFor} from '../files/filters.js';
import {findInFolder} from '../files/folder.js';
import {isWellDocumented} from '../files/text-heuristics.js';
import {type EntryPoints, entryPointsOf, type SubpathRequest, specifierOf} from './entry-points.js';
import type {ModuleScanner} from './graph/module-scanner.js';
import {implementationOf} from './implementation.js';
import type {EntryPoint, PackageIndex} from './package-index.js';
import {PackageModules} from './package-modules.js';

/** An entry that imports more files than this is not taken for a bundle and its chunks. */
const maxFilesInBundle = 20;

/** All of a JavaScript package's `src` counts, since nothing imports a file of `@typedef`s. */
function* looseSources(
	{installed, subpath}: SubpathRequest,
	{form, entryPoints: [main]}: EntryPoints,
): Steps<string[]> {
	const folder = installed.sourceFolders().find(each => main && isInside(each, main.file));
	if (!folder || subpath !== '.' || form.kind !== 'code') return [];
	return (yield* findInFolder(folder, filtersFor(folder, {}))).files;
}

/** With no `exports` and no types, files that no entry imports are import paths too, if they are many and documented. */
function* documentedDeepImports(
	{installed, subpath, tools}: SubpathRequest,
	{form, entryPoints}: EntryPoints,
): Steps<EntryPoint[]> {
	const isOpen = subpath === '.' && installed.manifest.exports === undefined;
	if (!isOpen || form.kind !== 'code' || installed.sourceFolders().length > 0) return [];
	const reached = yield* tools.scanner.closureOf(
		entryPoints.map(({file}) => file),
		form.follow,
	);
	if (reached.size <= maxFilesInBundle) return [];
	const stems = new Set([...reached].map(stemOf));
	const {files} = yield* findInFolder(installed.folder, filtersFor(installed.folder, {}));
	const others = files.filter(file => !stems.has(stemOf(file)));
	const specifierFor = (file: string): string => specifierOf(installed, `./${relativePath(installed.folder, file)}`);
	return isWellDocumented(others) ? others.map(file => ({specifier: specifierFor(file), file})) : [];
}

/** The `declare module` blocks of a package's global files are import paths too. `node:fs` stands for `fs`. */
function ambientEntryPoints(files: string[], known: EntryPoint[], scanner: ModuleScanner): EntryPoint[] {
	const scripts = files.filter(file => !scanner.scan(file).isModule);
	const declared = new Map(scripts.flatMap(file => scanner.scan(file).blocks.map(([name]) => [name, file])));
	const taken = new Set(known.map(({specifier}) => specifier));
	const isNew = (name: string): boolean => !taken.has(name) && !declared.has(`node:${name}`) && !/^\.|\*/.test(name);
	return [...declared].filter(([name]) => isNew(name)).map(([specifier, file]) => ({specifier, file}));
}

/** Finds a package's entry points and the files behind them. Nothing if it has no entry point. */
export function* indexPackage(wanted: SubpathRequest): Steps<PackageIndex | undefined> {
	const {installed, subpath, tools} = wanted;
	const {scanner, lister} = tools;
	const found = yield* entryPointsOf(wanted);
	const listed = [...found.entryPoints, ...(yield* documentedDeepImports(wanted, found))];
	if (!listed[0]) return undefined;

	const modules = new PackageModules({installed, form: found.form}, tools);
	const files = yield* modules.collect([...listed.map(({file}) => file), ...(yield* looseSources(wanted, found))]);
	const ownFiles = subpath === '.' ? [...files].filter(file => installed.folderOf(file)) : [];
	const entryPoints = [...listed, ...ambientEntryPoints(ownFiles, listed, scanner)];
	const code = found.form.kind === 'types' ? yield* implementationOf(installed, listed, files, tools) : [];

	const root = commonFolderOf(modules.foldersBehind(listed[0].file)) ?? installed.folder;
	const relative = (file: string): string => relativePath(root, file);
	const {version, description} = installed.manifest;
	const places = modules.folders.flatMap(folder => [path.dirname(folder), folder, path.join(folder, 'package.json')]);
	return {
		root,
		homeFolder: installed.folder,
		manifest: {version, description},
		entryPoints: entryPoints.map(each => ({...each, file: relative(each.file)})),
		modules: yield* scanner.nodesOf(root, files, modules.resolve),
		implementation: code.map(([file, names]) => [relative(file), names]),
		skipped: found.skipped.map(each => ({...each, path: relative(each.path)})),
		dependsOn: [...new Set([...scanner.files, ...code.map(([file]) => file), ...lister.folders, ...places])],
	};
}
