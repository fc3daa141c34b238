// Node 20 compiles a program's modules afresh at every start, which is an eighth of a warm one. So the build wraps each
// chunk of the command as a script, and V8's bytecode for those is kept in the cache.
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import v8 from 'node:v8';
import {Script} from 'node:vm';
import {CacheFolder} from '../project/cache-folder.js';
import {digestOf} from '../project/digest.js';
import {setOptimiser} from './optimiser.js';

/** Stands in for `import` inside a chunk. */
type Load = (specifier: string) => Promise<unknown>;

/** What a chunk's script evaluates to. It resolves to the chunk's exports. */
type Chunk = (load: Load, meta: ImportMeta) => Promise<unknown>;

/**
 * Bytecode covers only the functions that have run, so each kind of call has its own. The name depends on this very
 * installation, so that no file that came with a checkout can have it.
 */
function cacheNameFor(launcher: string, argv: string[]): string {
	const {env, execArgv, versions, arch, stdout} = process;
	const {ino, ctimeMs} = fs.statSync(new URL(launcher));
	const engine = [versions.v8, arch, execArgv, env.NODE_OPTIONS];
	const options = argv.flatMap(word => /^--?[a-z-]+/.exec(word) ?? []).sort();
	return `${digestOf(JSON.stringify([process.env.DOCWALK_BUILD_ID, ino, ctimeMs, engine, options, stdout.isTTY]))}.code`;
}

/** Runs the command's chunks, from their bytecode where the cache has it. */
export class CompiledCode {
	readonly #meta: ImportMeta;
	readonly #name: string;
	readonly #folder: CacheFolder | undefined;
	readonly #bytecode: Map<string, Buffer>;
	readonly #modules = new Map<string, Promise<unknown>>();
	readonly #unsaved = new Map<string, Script>();

	/** @param meta Of a module in `dist`. The chunks get it as their own. */
	constructor(meta: ImportMeta, argv: string[]) {
		this.#meta = meta;
		this.#name = cacheNameFor(meta.url, argv);
		this.#folder = argv.includes('--no-cache') ? undefined : new CacheFolder();
		const stored = this.#folder?.read(this.#name);
		this.#bytecode = stored ? v8.deserialize(stored) : new Map();
	}

	/** The exports of a chunk, or of any other module, such as a plugin. */
	readonly load: Load = specifier => {
		if (!specifier.startsWith('./')) return import(specifier);
		const loading = this.#modules.get(specifier) ?? this.#run(specifier);
		this.#modules.set(specifier, loading);
		return loading;
	};

	/** Adds the bytecode of the chunks that had none. */
	save(): void {
		if (!this.#folder || this.#unsaved.size === 0) return;
		// V8 takes bytecode only under the settings that it was saved under, and a start has the usual ones.
		setOptimiser('usual');
		for (const [specifier, script] of this.#unsaved) this.#bytecode.set(specifier, script.createCachedData());
		this.#folder.write(this.#name, v8.serialize(this.#bytecode));
	}

	#run(specifier: string): Promise<unknown> {
		const filename = fileURLToPath(new URL(`command/${specifier}`, this.#meta.url));
		const cachedData = this.#bytecode.get(specifier);
		const script = new Script(fs.readFileSync(filename, 'utf8'), {filename, cachedData});
		if (!cachedData) this.#unsaved.set(specifier, script);
		const chunk: Chunk = script.runInThisContext();
		return chunk(this.load, this.#meta);
	}
}
