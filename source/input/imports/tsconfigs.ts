import path from 'node:path';
import {isSourceName, withSlashes} from '../files/file-names.js';
import type {ConfigFiles} from './config-files.js';
import {createFilesMatcher} from './lazy-libraries.cjs';
import {firstFound} from './module-files.js';
import {readTsconfig, type Tsconfig} from './tsconfig.js';

type FileTest = (file: string) => boolean;

function fileTestOf({file, files, include, exclude, outDir}: Tsconfig): FileTest {
	const lists = {
		files: files?.map(withSlashes),
		include: include?.map(withSlashes),
		exclude: exclude?.map(withSlashes),
	};
	// Unless it is told whether case counts, the library finds out by writing a file.
	const matcher = createFilesMatcher({path: file, config: {...lists, compilerOptions: {allowJs: true, outDir}}}, false);
	// The library knows only TypeScript's extensions, so a component counts where a `.ts` file beside it would.
	return each => matcher(each.replace(/\.(?:vue|svelte)$/i, '.ts')) !== undefined;
}

/** Finds the tsconfig that governs a file, as an editor does. */
export class Tsconfigs {
	readonly #configs: ConfigFiles;
	readonly #byFile = new Map<string, Tsconfig | undefined>();
	readonly #byFolder = new Map<string, Tsconfig[]>();
	readonly #fileTests = new Map<Tsconfig, FileTest>();

	constructor(configs: ConfigFiles) {
		this.#configs = configs;
	}

	/** Every tsconfig that has been read. */
	get all(): Tsconfig[] {
		return [...this.#byFile.values()].filter(each => each !== undefined);
	}

	/** Those that may govern a folder's files: the nearest, the projects that it refers to, then the next one up. */
	around(folder: string): Tsconfig[] {
		const known = this.#byFolder.get(folder);
		if (known) return known;
		const parent = path.dirname(folder);
		// An installed package is not governed by the project that installed it.
		const outer = parent === folder || path.basename(folder) === 'node_modules' ? [] : this.around(parent);
		const own = firstFound(['tsconfig.json', 'jsconfig.json'], name => this.#at(path.join(folder, name)));
		const all = own ? [...new Set([...this.#withReferences(own), ...outer])] : outer;
		this.#byFolder.set(folder, all);
		return all;
	}

	/** The first tsconfig around a file that includes it, or else the nearest. */
	governing(file: string): Tsconfig | undefined {
		const candidates = this.around(path.dirname(file));
		if (candidates.length < 2 || !isSourceName(file)) return candidates[0];
		return candidates.find(tsconfig => this.#includes(tsconfig, file)) ?? candidates[0];
	}

	#at(file: string): Tsconfig | undefined {
		if (!this.#byFile.has(file)) this.#byFile.set(file, readTsconfig(this.#configs, file));
		return this.#byFile.get(file);
	}

	#withReferences(first: Tsconfig): Set<Tsconfig> {
		const all = new Set([first]);
		for (const {references} of all) {
			for (const referenced of references.flatMap(file => this.#at(file) ?? [])) all.add(referenced);
		}
		return all;
	}

	#includes(tsconfig: Tsconfig, file: string): boolean {
		const test = this.#fileTests.get(tsconfig) ?? fileTestOf(tsconfig);
		this.#fileTests.set(tsconfig, test);
		return test(file);
	}
}
