import type {Input} from '../../input/input.js';
import type {Steps} from '../../model/steps.js';
import {fingerprintOf} from '../../plugins/plugin-file.js';
import type {Linked} from '../loading/link.js';
import type {InternalLoadOptions} from '../project.js';
import {CacheFolder} from './cache-folder.js';
import {CacheStore} from './cache-store.js';
import {digestOf} from './digest.js';
import {packModel, unpackModel} from './packed-model.js';

/** The build script puts a digest of docwalk's sources here. Unbuilt sources share nothing with other runs. */
export const buildId = process.env.DOCWALK_BUILD_ID ?? `${process.pid} ${Date.now()}`;

/** The last model that a project's files made. */
class ModelStore {
	readonly #name: string;
	readonly #folder: CacheFolder;

	constructor(name: string, folder: CacheFolder) {
		this.#name = name;
		this.#folder = folder;
	}

	/** The cached model, if its inputs had this fingerprint. */
	get<Stored extends Linked = Linked>(fingerprint: string, isLazy?: boolean): Stored | undefined {
		const stored = this.#folder.read(this.#name);
		if (stored?.toString('latin1', 0, fingerprint.length) !== fingerprint) return undefined;
		return unpackModel(stored.subarray(fingerprint.length), isLazy) as Stored;
	}

	*set(fingerprint: string, linked: Linked): Steps {
		this.#folder.write(this.#name, Buffer.concat([Buffer.from(fingerprint), yield* packModel(linked)]));
	}
}

/** What is remembered of one project: the digests of its files, their facts, and the model that they last made. */
export type Cache = {digests: CacheStore; facts: CacheStore; model?: ModelStore};

/** A cache that lasts as long as the process. */
export const memoryCache = (): Cache => ({digests: new CacheStore(''), facts: new CacheStore('')});

/** The project's cache on disk. There is none with a plugin that came from no file, since it could do anything. */
export function diskCache(input: Input, options: InternalLoadOptions): Cache | undefined {
	const {cache = true, dialect = 'auto', plugins = [], pattern, exclude = []} = options;
	const fingerprints = plugins.map(fingerprintOf);
	if (!cache || options.keepPairs || fingerprints.includes(undefined)) return undefined;
	const selection = [
		input.root,
		input.manifest?.name,
		input.entryPoints?.[0],
		input.index ? [] : (input.folders[0] ?? input.files),
		String(pattern),
		exclude,
	];
	const name = digestOf(JSON.stringify([buildId, dialect, fingerprints, selection]));
	const folder = new CacheFolder();
	// Plugins' visitors run on every load, as their authors expect.
	const model = plugins.length === 0 ? new ModelStore(`${name}.model`, folder) : undefined;
	return {digests: new CacheStore(`${name}.digests`, folder), facts: new CacheStore(`${name}.facts`, folder), model};
}
