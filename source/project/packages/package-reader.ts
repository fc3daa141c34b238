import path from 'node:path';
import {isInstalledPath} from '../../input/imports/specifiers.js';
import type {Input} from '../../input/input.js';
import {ModuleGraph} from '../../input/packages/graph/module-graph.js';
import type {PackageIndex} from '../../input/packages/package-index.js';
import {Api} from '../../model/api.js';
import {once} from '../../model/once.js';
import type {Need} from '../../model/packages/import-paths.js';
import type {Steps} from '../../model/steps.js';
import type {Cache} from '../cache/cache.js';
import type {Loading} from '../loading/facts-reader.js';
import {linker} from '../loading/late-linker.js';
import type {LoadOptions} from '../project.js';
import {filesFor} from './needed-files.js';
import type {Snapshot} from './read-snapshot.js';

/** A package with less text than this is read whole at once, which costs less than choosing. */
const minBytesForParts = 200_000;

const holdsAll = ({requested}: Snapshot, files: Iterable<string>): boolean => {
	const held = new Set(requested);
	return [...files].every(file => held.has(file));
};

/** Reads an installed package a part at a time. Each snapshot holds all that the one before it did. */
export class PackageReader {
	readonly #input: Input;
	readonly #index: PackageIndex;
	readonly #cache: Cache | undefined;
	readonly #graph = once(() => new ModuleGraph(new Map(this.#index.modules)));
	readonly #allFiles: Set<string>;
	#latest: Snapshot | undefined;

	/** @param isLazy Whether a cached model may leave its details unparsed. */
	constructor(input: Input, index: PackageIndex, cache: Cache | undefined, isLazy?: boolean) {
		this.#input = input;
		this.#index = index;
		this.#cache = cache;
		this.#allFiles = new Set([...input.files, ...index.implementation.map(([file]) => file)]);
		this.#latest = index.stamp ? cache?.model?.get<Snapshot>(index.stamp, isLazy) : undefined;
	}

	/** Whether there is nothing left to read beyond this snapshot. */
	isWhole({requested}: Snapshot): boolean {
		return requested.length === this.#allFiles.size;
	}

	/** The latest snapshot, made larger if it lacks what is needed. Several reads may be under way at once. */
	*read(need: Need, options: LoadOptions): Loading<Snapshot> {
		let made: Snapshot | undefined;
		for (;;) {
			const latest = this.#latest;
			const wanted = latest && this.isWhole(latest) ? [] : this.#filesFor(need, options);
			if (latest && holdsAll(latest, wanted)) {
				if (made === latest) yield* this.#save(latest);
				return latest;
			}
			const job = {input: this.#input, graph: this.#graph(), allFiles: this.#allFiles, options, cache: this.#cache};
			const {readSnapshot} = yield* linker();
			made = yield* readSnapshot(job, new Set([...(latest?.requested ?? []), ...wanted]), need);
			if (holdsAll(made, this.#latest?.requested ?? [])) this.#latest = made;
		}
	}

	#filesFor(need: Need, {plugins = []}: LoadOptions): Iterable<string> {
		const bytes = this.#index.modules.reduce((sum, [, node]) => sum + node.bytes, 0);
		// A plugin expects to see each symbol once.
		const isWholeBetter = plugins.length > 0 || bytes < minBytesForParts || this.#index.isReadWhole;
		if (isWholeBetter || need.kind === 'everything') return this.#allFiles;
		const api = this.#latest && new Api(this.#latest.model);
		const files = filesFor(need, {index: this.#index, graph: this.#graph(), api});
		return files?.filter(file => this.#allFiles.has(file)) ?? this.#allFiles;
	}

	*#save(snapshot: Snapshot): Steps {
		const {digests, facts, model} = this.#cache ?? {};
		const options = {keepsUnused: !this.isWhole(snapshot)};
		const {stamp, root} = this.#index;
		// An installed package changes only as a whole, so once its full model is cached, each file's facts are not needed.
		const isFinal = model && stamp && this.isWhole(snapshot) && isInstalledPath(root + path.sep);
		if (!isFinal) for (const store of [digests, facts]) store?.save(options);
		yield;
		if (model && stamp) yield* model.set(stamp, snapshot);
	}
}
