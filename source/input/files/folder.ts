import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {sourceFolders} from '../imports/source-of-output.js';
import type {FoundFiles, Skipped} from '../input.js';
import {buildOutputIn} from './build-output.js';
import {foldersUpFrom, isInside} from './file-names.js';
import {redundantVariants} from './file-variants.js';
import type {Filters} from './filters.js';
import {isMinified} from './minified.js';
import {reasonToSkip} from './skip-rules.js';
import {Walk} from './walk.js';

/** Leaves out some files or folders, unless that would leave nothing to read. */
export function without(found: FoundFiles, skipped: Skipped[]): FoundFiles {
	if (skipped.length === 0) return found;
	const paths = new Set(skipped.map(each => each.path));
	const isKept = (file: string): boolean => ![...foldersUpFrom(file)].some(each => paths.has(each));
	const files = found.files.filter(isKept);
	if (files.length === 0) return found;
	return {...found, files, folders: found.folders.filter(isKept), skipped: [...found.skipped, ...skipped]};
}

/** The same reason for each of some paths. */
export const because = (reason: string, paths: string[]): Skipped[] => paths.map(each => ({path: each, reason}));

/** Tests are skipped, unless the folder itself is one of tests, or the pattern matches nothing else. */
function* walkFrom(root: string, filters: Filters): Steps<Walk> {
	const keepTests = reasonToSkip(path.basename(root), true, 'root') === 'tests';
	const walk = yield* new Walk(root, filters, {keepTests}).run();
	if (keepTests || !filters.hasPattern || walk.files.some(filters.matchesPattern)) return walk;
	return yield* new Walk(root, filters, {keepTests: true}).run();
}

/** The source files in a folder that make up its API, each once. */
export function* findInFolder(root: string, filters: Filters): Steps<FoundFiles> {
	const {files, folders, packages, skipped, diagnostics} = yield* walkFrom(root, filters);
	let found: FoundFiles = {root, files, folders, manifestFolders: packages, skipped, diagnostics};
	const output: string[] = [];
	// A `src` folder marks something that is built, even where there is no `package.json`.
	const built = folders.filter(folder => folder !== root && sourceFolders.includes(path.basename(folder)));
	for (const folder of new Set([root, ...packages, ...built.map(each => path.dirname(each))])) {
		if (!output.some(each => isInside(each, folder))) output.push(...buildOutputIn(folder, files));
		yield;
	}
	found = without(found, because('build output', output));
	found = without(found, because('minified', found.files.filter(isMinified)));
	yield;
	return without(found, redundantVariants(found.files, packages));
}
