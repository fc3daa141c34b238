import {peekStats} from '../text/read-file.js';
import type {ConfigFiles} from './config-files.js';
import {ImportSteps} from './import-steps.js';
import {type ImportTarget, manifestRulesFor} from './manifest-rules.js';
import {codeFilesFor, firstFound, isRelative, type Locate, typesFilesFor, withSuffixes} from './module-files.js';
import type {ImportOptions} from './tsconfig.js';

export type {ImportTarget};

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
		const steps = this.#steps;
		const options = steps.tsconfigs.governing(fromFile) ?? {};
		const search = {locate: this.#locator(target, options), rules: steps.rulesFor(fromFile, target, options)};
		const local = firstFound(steps.pathsOf(specifier, fromFile, options), each => steps.atPath(each, search));
		if (local || isRelative(specifier)) return local;
		const installed = steps.inPackages(specifier, fromFile, search);
		return installed && this.#configs.realPath(installed);
	}

	/** The file behind a subpath, such as `.` or `./cors`, of the package in a folder. `@types` is not consulted. */
	resolveEntry(packageFolder: string, subpath: string, target: ImportTarget): string | undefined {
		const search = {locate: this.#locator(target, {}), rules: manifestRulesFor(target, 'import', {})};
		return this.#steps.inPackage(packageFolder, subpath, search);
	}

	#locator(target: ImportTarget, {moduleSuffixes}: ImportOptions): Locate {
		const candidatesFor = target === 'types' ? typesFilesFor : codeFilesFor;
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
