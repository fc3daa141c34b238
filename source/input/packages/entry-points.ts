import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {isSourceName, stemOf} from '../files/file-names.js';
import type {Skipped} from '../input.js';
import type {InstalledPackage, PackageTools} from './installed-package.js';
import {internalFileTest} from './internal-files.js';
import {chooseForm, type PackageForm} from './package-form.js';
import type {EntryPoint} from './package-index.js';
import {type Subpath, subpathsIn} from './subpaths.js';

/** The form that a package is read in, and its entry points. Every path is absolute. */
export type EntryPoints = {form: PackageForm; entryPoints: EntryPoint[]; skipped: Skipped[]};

/** What is wanted of a package: `.` for all of it, or one subpath. */
export type SubpathRequest = {
	installed: InstalledPackage;
	subpath: string;
	tools: PackageTools;
	/** Called with the main file as soon as that is known. */
	onEntry?: (file: string) => void;
};

/** The specifier for a subpath of a package. */
export const specifierOf = ({name}: InstalledPackage, subpath: string): string => name + subpath.slice(1);

function subpathsOf({installed, tools}: SubpathRequest): Subpath[] {
	// What the package itself does not export cannot be imported, whatever its `@types` package holds.
	const folders = installed.manifest.exports === undefined ? installed.folders : [installed.folder];
	const all = folders.flatMap(folder => subpathsIn(folder, tools.configs.manifestIn(folder) ?? {}, tools.lister));
	return [...new Map(all.toReversed().map(each => [each.subpath, each])).values()].reverse();
}

/** One entry point for each file that a subpath names in several spellings, such as `a`, `a.js` and `a.cjs`. */
function withoutRespellings(entryPoints: EntryPoint[]): EntryPoint[] {
	const plainName = ({specifier}: EntryPoint): string => stemOf(specifier).replace(/\/index$/, '');
	const shortestFirst = entryPoints.toSorted((a, b) => a.specifier.length - b.specifier.length);
	const kept = new Map(shortestFirst.toReversed().map(each => [`${plainName(each)}\0${stemOf(each.file)}`, each]));
	const isKept = new Set(kept.values());
	return entryPoints.filter(each => each.isMain || isKept.has(each));
}

/** The entry points of a whole package: the main one, then those that `package.json` lists, then the rest by name. */
function* allEntryPoints(wanted: SubpathRequest): Steps<EntryPoints> {
	const {installed, tools} = wanted;
	const subpaths = subpathsOf(wanted);
	const hasMain = (installed.typesFileOf('.') ?? installed.codeFileOf('.')) !== undefined;
	const first = hasMain ? '.' : subpaths.find(({subpath}) => installed.typesFileOf(subpath))?.subpath;
	const form = yield* chooseForm(installed, first ?? '.', tools);
	const main = form.fileOf('.');
	if (main) wanted.onEntry?.(main);
	const isInternal = internalFileTest(installed, tools, form);
	const entryPoints: EntryPoint[] = main ? [{specifier: installed.name, file: main, isMain: true}] : [];
	const skipped: Skipped[] = [];
	for (const {subpath, isListed} of subpaths) {
		const specifier = specifierOf(installed, subpath);
		const file = form.fileOf(subpath);
		const untyped = !file && isListed ? installed.codeFileOf(subpath) : undefined;
		if (untyped) skipped.push({path: untyped, reason: `no types; open it as ${specifier}`});
		else if (file && isSourceName(file) && (isListed || !(yield* isInternal(subpath, file)))) {
			entryPoints.push({specifier, file});
		}
		yield;
	}
	return {form, entryPoints: withoutRespellings(entryPoints), skipped};
}

/** The entry points of a package, or the one that a subpath names. Empty if there is no such thing. */
export function* entryPointsOf(wanted: SubpathRequest): Steps<EntryPoints> {
	const {installed, subpath, tools} = wanted;
	if (subpath === '.') return yield* allEntryPoints(wanted);
	const form = yield* chooseForm(installed, subpath, tools);
	// A file that `exports` hides can still be opened by its path.
	const file = form.fileOf(subpath) ?? installed.fileNamed(path.normalize(subpath));
	if (file) wanted.onEntry?.(file);
	return {
		form,
		entryPoints: file ? [{specifier: specifierOf(installed, subpath), file, isMain: true}] : [],
		skipped: [],
	};
}
