import path from 'node:path';
import {groupBy} from '../../model/grouping.js';
import {once} from '../../model/once.js';
import type {ConfigFiles} from '../imports/config-files.js';
import {ProjectResolver} from '../imports/project-resolver.js';
import {isOutputName, sourceFolders} from '../imports/source-of-output.js';
import type {Skipped} from '../input.js';
import {peekStats} from '../text/read-file.js';
import {isDeclarationName, isHandWritten, stemOf} from './file-names.js';
import {isGenerated} from './file-variants.js';

import {clearlyBetter, documentationIn, mostlyAmong, namesIn, pathsMentionedIn, sampleOf} from './text-heuristics.js';

/** A folder or a file directly inside a package, with the source files that it stands for. */
type Part = {name: string; path: string; files: string[]; names(): Set<string>; documentation(): number};

/** A loose file smaller than this is not taken for a bundle. */
const minBundleBytes = 20_000;
const minLooseFiles = 20;

const holdsSources = ({name}: Part): boolean => sourceFolders.includes(name) || name === 'lib';

function partAt(place: string, files: string[]): Part {
	const [names, documentation] = [once(() => namesIn(sampleOf(files))), once(() => documentationIn(files))];
	return {name: path.basename(place), path: place, files, names, documentation};
}

function partsOf(folder: string, files: string[]): Part[] {
	const prefix = path.join(folder, path.sep);
	const inside = files.filter(file => file.startsWith(prefix));
	const byName = groupBy(inside, file => file.slice(prefix.length).split(path.sep, 1).join());
	return [...byName].map(([name, own]) => partAt(prefix + name, own));
}

const isLarge = (file: string): boolean => (peekStats(file)?.size ?? 0) > minBundleBytes;

/** The parts that were compiled straight into the package: `a/b.js`, where there is a `src/a/b.ts`. */
function compiledAmong(folder: string, parts: Part[]): Part[] {
	const sources = parts.filter(part => sourceFolders.includes(part.name));
	const outputOf = (part: Part, file: string): string => stemOf(folder + file.slice(part.path.length));
	const stems = new Set(sources.flatMap(part => part.files.filter(isHandWritten).map(file => outputOf(part, file))));
	if (stems.size === 0) return [];
	return parts.filter(part => !part.files.some(isHandWritten) && mostlyAmong(new Set(part.files.map(stemOf)), stems));
}

/** Whether a part has an output folder's name, or is a loose file that could be a bundle rather than a typed module. */
function mayBeOutput(part: Part, hasSources: boolean): boolean {
	if (part.files.some(isHandWritten)) return false;
	// With code in it, a folder of this name is about the library's own types.
	if (/^types$/i.test(part.name) && !part.files.every(isDeclarationName)) return false;
	if (part.files[0] !== part.path) return isOutputName(part.name);
	if (!hasSources || !(isDeclarationName(part.name) || isLarge(part.path))) return false;
	return !isGenerated(`${stemOf(part.path)}.d.ts`);
}

/** The large files of code in a part. Declarations are never among them, because a folder of those is kept or skipped whole. */
function possibleBundlesIn(part: Part): Part[] {
	const large = part.files.filter(file => !isDeclarationName(file) && isLarge(file));
	return large.map(file => partAt(file, [file]));
}

/** The parts that are not skipped as build output. The names that they declare are gathered on first use. */
class KeptParts {
	readonly #parts: Part[];
	readonly #names = new Set<string>();
	#gathered = 0;

	constructor(parts: Part[]) {
		this.#parts = parts;
	}

	get hasSources(): boolean {
		return this.#parts.some(holdsSources);
	}

	add(part: Part): void {
		this.#parts.push(part);
	}

	/** Whether a part declares the same names as the parts that are kept. */
	isRepeatedBy(part: Part): boolean {
		const files = this.#parts.flatMap(each => each.files);
		if (part.name === 'dist' && this.hasSources) return true;
		// A `lib` folder is the sources, unless there is something that it could have been built from.
		if (part.name === 'lib' && !this.hasSources && !files.some(isHandWritten)) return false;
		for (const name of namesIn(files.slice(this.#gathered))) this.#names.add(name);
		this.#gathered = files.length;
		if (this.#names.size === 0 || !mostlyAmong(part.names(), this.#names)) return false;
		// Declarations written by hand can be where the documentation is.
		const mayBeHandWritten = part.files.every(isDeclarationName);
		return !mayBeHandWritten || part.documentation() <= documentationIn(files) * clearlyBetter;
	}
}

/** Of several forms of the same code, `lib` is the likeliest to be written by hand; failing that, the best documented. */
function likeliestOriginal(candidates: Part[]): Part | undefined {
	if (candidates.length < 2) return candidates[0];
	const rated = candidates.map(part => ({part, rating: part.name === 'lib' ? Infinity : part.documentation()}));
	return rated.reduce((best, each) => (each.rating > best.rating ? each : best)).part;
}

/**
 * The folders and bundles directly inside a package that repeat its other files. If the package holds nothing but
 * build output, one form of that is kept.
 */
export function buildOutputIn(folder: string, files: string[]): string[] {
	const all = partsOf(folder, files);
	const compiled = new Set(compiledAmong(folder, all));
	const parts = all.filter(part => !compiled.has(part));
	const hasSources = parts.some(holdsSources);
	const candidates = parts.filter(part => mayBeOutput(part, hasSources));
	const kept = new KeptParts(parts.filter(part => !candidates.includes(part)));
	const repeats = (part: Part): boolean => kept.isRepeatedBy(part);
	const output = [...compiled].map(part => part.path);
	for (let open = candidates; open.length > 0; ) {
		const repeated = open.filter(repeats);
		const rest = open.filter(part => !repeated.includes(part));
		const next = likeliestOriginal(rest);
		output.push(...repeated.map(part => part.path));
		if (!next) break;
		const bundles = kept.hasSources ? possibleBundlesIn(next).filter(repeats) : [];
		output.push(...bundles.map(part => part.path));
		kept.add(next);
		output.push(...buildOutputIn(next.path, next.files));
		open = rest.filter(part => part !== next);
	}
	return output;
}

/**
 * What repeats a package's main file, when that holds the whole library and there are no sources: some packages also
 * ship each function as a module of its own.
 */
export function repeatsOfMainFile(folder: string, files: string[], configs: ConfigFiles): Skipped[] {
	const parts = partsOf(folder, files);
	const isLoose = (part: Part): boolean => part.files[0] === part.path;
	if (parts.some(holdsSources) || parts.filter(isLoose).length <= minLooseFiles) return [];
	const resolver = new ProjectResolver(files, configs);
	const mainFile = resolver.resolveEntry(folder, '.');
	if (!mainFile || !isLarge(mainFile)) return [];
	if (pathsMentionedIn(mainFile).some(each => (resolver.resolve(each, mainFile) ?? mainFile) !== mainFile)) return [];
	const others = parts.filter(part => !part.files.includes(mainFile));
	const loose = others.filter(isLoose).map(part => part.path);
	if (!mostlyAmong(namesIn(sampleOf(loose)), namesIn([mainFile]))) return [];
	return others.map(part => ({path: part.path, reason: `repeats ${path.basename(mainFile)}`}));
}
