import {peekStats} from '../text/read-file.js';
import type {ConfigFiles} from './config-files.js';
import {ImportSteps} from './import-steps.js';
import {type ImportTarget, manifestRulesFor} from './manifest-rules.js';
import {
	anyFilesFor,
	codeFilesFor,
	firstFound,
	isRelative,
	type Locate,
	typesFilesFor,
	withSuffixes,
} from './module-files.js';
import type {ImportOptions} from './tsconfig.js';

export type {ImportTarget};

/** Gives the files that a path may stand for, best first. */
type Candidates = (file: string) => string[];

const candidatesOf: Record<ImportTarget, Candidates> = {types: typesFilesFor, code: codeFilesFor};

/** The extensions that Node or a common bundler lets an import leave out, besides those of source files. */
const otherExtensions = ['.json', '.node', '.vue', '.coffee'];

/**
 * Resolves imports on the disk. For `types` the answer is TypeScript's, and is always a TypeScript file; for `code` it
 * is Node's. Every path is absolute, and a file in a package is given by its real path. What it learns is kept, so make
 * a new one for each load.
 */
export class ModuleResolver {
	readonly #configs: ConfigFiles;
	readonly #steps: ImportSteps;
	readonly #kinds = new Map<string, 'file' | 'folder' | undefined>();

	constructor(configs: ConfigFiles) {
		this.#configs = configs;
		const manifestIn = (folder: string) => configs.manifestIn(folder);
		this.#steps = new ImportSteps({manifestIn, isFolder: folder => this.#kindOf(folder) === 'folder'}, configs);
	}

	/** The file that an import in `fromFile` leads to. That file need not exist. Node's own modules have no file. */
	resolve(specifier: string, fromFile: string, target: ImportTarget): string | undefined {
		return this.#find(specifier, fromFile, target, candidatesOf[target]);
	}

	/** Whether an import leads to a file of any kind, such as a style sheet. */
	exists(specifier: string, fromFile: string): boolean {
		const candidatesFor = (file: string): string[] => [
			...anyFilesFor(file),
			...typesFilesFor(file),
			...otherExtensions.map(each => file + each),
		];
		return (['types', 'code'] as const).some(target => this.#find(specifier, fromFile, target, candidatesFor));
	}

	/** The file behind a subpath, such as `.` or `./cors`, of the package in a folder. `@types` is not consulted. */
	resolveEntry(packageFolder: string, subpath: string, target: ImportTarget): string | undefined {
		const locate = this.#locator(candidatesOf[target], {});
		return this.#steps.inPackage(packageFolder, subpath, {locate, rules: manifestRulesFor(target, 'import', {})});
	}

	#find(specifier: string, fromFile: string, target: ImportTarget, candidatesFor: Candidates): string | undefined {
		const steps = this.#steps;
		const options = steps.tsconfigs.governing(fromFile) ?? {};
		const search = {locate: this.#locator(candidatesFor, options), rules: steps.rulesFor(fromFile, target, options)};
		const local = firstFound(steps.pathsOf(specifier, fromFile, options), each => steps.atPath(each, search));
		if (local || isRelative(specifier)) return local;
		const installed = steps.inPackages(specifier, fromFile, search);
		return installed && this.#configs.realPath(installed);
	}

	#locator(candidatesFor: Candidates, {moduleSuffixes}: ImportOptions): Locate {
		return file => withSuffixes(candidatesFor(file), moduleSuffixes).find(each => this.#kindOf(each) === 'file');
	}

	#kindOf(file: string): 'file' | 'folder' | undefined {
		if (!this.#kinds.has(file)) {
			const stats = peekStats(file);
			this.#kinds.set(file, stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined);
		}
		return this.#kinds.get(file);
	}
}
