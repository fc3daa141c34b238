import fs from 'node:fs';
import path from 'node:path';
import type {RawCompilerOptions} from 'typescript/async';
import {
	type API,
	JsxEmit,
	ModuleKind,
	ModuleResolutionKind,
	type ParsedCommandLine,
	ScriptTarget,
} from 'typescript/async';
import {foldersUpFrom} from '../../input/files/file-names.js';

/** A `tsconfig.json` or `jsconfig.json`, as far as it could be read. */
export type Config = {file: string; options: RawCompilerOptions; files: Set<string>; references: string[]};

const modernResolutions = [ModuleResolutionKind.Node16, ModuleResolutionKind.NodeNext, ModuleResolutionKind.Bundler];

/** TypeScript 7 has dropped `baseUrl`, which many projects still rely on. `paths` can say the same. */
function pathsOf({baseUrl, paths}: RawCompilerOptions & {baseUrl?: string}): RawCompilerOptions['paths'] {
	if (!baseUrl) return paths;
	const patterns = Object.entries({'*': ['*'], ...paths});
	return Object.fromEntries(patterns.map(([from, to]) => [from, to?.map(each => path.resolve(baseUrl, each))]));
}

/** A project's options, brought up to date, with JavaScript let in and with nothing that writes or logs. */
export function compilerOptionsFrom(written: RawCompilerOptions = {}): RawCompilerOptions {
	const isModern = written.moduleResolution
		? modernResolutions.includes(written.moduleResolution)
		: (written.module ?? 0) >= ModuleKind.Node16;
	const modules = isModern ? {} : {module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler};
	const output = {noEmit: true, traceResolution: false, generateTrace: undefined, generateCpuProfile: undefined};
	return {
		jsx: JsxEmit.Preserve,
		types: ['node'],
		libReplacement: false,
		...written,
		...modules,
		...output,
		paths: pathsOf(written),
		target: ScriptTarget.ESNext,
		allowJs: true,
		noResolve: false,
		plugins: undefined,
	};
}

function configFrom(file: string, parsed: ParsedCommandLine | undefined): Config {
	const references = (parsed?.projectReferences ?? []).map(each =>
		each.path.endsWith('.json') ? each.path : path.join(each.path, 'tsconfig.json'),
	);
	const files = new Set(parsed?.fileNames.map(name => path.resolve(name)));
	return {file, options: parsed?.options ?? {}, files, references};
}

/** Finds the configuration that each file falls under, and reads each one once. */
export class Configs {
	readonly #api: API;
	readonly #read = new Map<string, Promise<Config>>();
	readonly #nearest = new Map<string, string | undefined>();

	constructor(api: API) {
		this.#api = api;
	}

	/** Every configuration that was looked at. */
	get files(): string[] {
		return [...this.#read.keys()];
	}

	/** As in an editor: the nearest one, or the one among its `references` that includes the file. */
	async configFor(file: string): Promise<Config | undefined> {
		const nearest = this.#nearestTo(path.dirname(file));
		if (!nearest) return undefined;
		const candidates = new Set([nearest]);
		for (const candidate of candidates) {
			const config = await this.#configAt(candidate);
			if (config.files.has(file)) return config;
			for (const reference of config.references) candidates.add(reference);
		}
		return this.#configAt(nearest);
	}

	#nearestTo(start: string): string | undefined {
		if (this.#nearest.has(start)) return this.#nearest.get(start);
		let found: string | undefined;
		for (const folder of foldersUpFrom(start)) {
			if (found || path.basename(folder) === 'node_modules') break;
			found = ['tsconfig.json', 'jsconfig.json'].map(name => path.join(folder, name)).find(isFile);
		}
		this.#nearest.set(start, found);
		return found;
	}

	#configAt(file: string): Promise<Config> {
		const parse = (): Promise<ParsedCommandLine | undefined> => this.#api.parseConfigFile(file).catch(() => undefined);
		const config = this.#read.get(file) ?? parse().then(parsed => configFrom(file, parsed));
		this.#read.set(file, config);
		return config;
	}
}

function isFile(file: string): boolean {
	return fs.existsSync(file) && fs.statSync(file).isFile();
}
