import path from 'node:path';
import {bindInSteps} from '../../binding/bind.js';
import {stringIn} from '../../input/imports/config-files.js';
import {isInstalledPath} from '../../input/imports/specifiers.js';
import type {Input} from '../../input/input.js';
import {ModuleGraph} from '../../input/packages/graph/module-graph.js';
import type {PackageIndex} from '../../input/packages/package-index.js';
import {Api} from '../../model/api.js';
import {once} from '../../model/once.js';
import type {Need} from '../../model/packages/import-paths.js';
import type {Steps} from '../../model/steps.js';
import {UsageError} from '../../model/usage-error.js';
import type {Cache} from '../cache/cache.js';
import {keepFacts} from '../kept-facts.js';
import {FactsReader, type Loading} from '../loading/facts-reader.js';
import {type Linked, linkedFrom} from '../loading/link.js';
import type {LoadOptions} from '../project.js';
import {likelyFilesFor} from './likely-files.js';
import {filesFor, namesIn} from './needed-files.js';
import {installedPackageInfo} from './package-info.js';
import {addSourceComments} from './source-comments.js';

/** The model of some of a package's files. `requested` holds those of the implementation, and unreadable ones too. */
export type Snapshot = Linked & {files: string[]; requested: string[]};

/** A package with less text than this is read whole at once, which costs less than choosing. */
const minBytesForParts = 200_000;

/** A name in a partial model may only seem to lead nowhere. */
const needsWholeModel = /^(?:unresolved|ambiguous)-/;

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
			made = yield* this.#readFiles(new Set([...(latest?.requested ?? []), ...wanted]), options, need);
			if (holdsAll(made, this.#latest?.requested ?? [])) this.#latest = made;
		}
	}

	#filesFor(need: Need, {plugins = []}: LoadOptions): Iterable<string> {
		const bytes = this.#index.modules.reduce((sum, [, node]) => sum + node.bytes, 0);
		// A plugin expects to see each symbol once.
		if (plugins.length > 0 || bytes < minBytesForParts || need.kind === 'everything') return this.#allFiles;
		const api = this.#latest && new Api(this.#latest.model);
		const files = filesFor(need, {index: this.#index, graph: this.#graph(), api});
		return files?.filter(file => this.#allFiles.has(file)) ?? this.#allFiles;
	}

	*#readFiles(requested: Set<string>, options: LoadOptions, need?: Need): Loading<Snapshot> {
		const input = this.#input;
		const graph = this.#graph();
		const factsReader = new FactsReader({...input, files: [...requested].sort()}, options, this.#cache);
		if (this.#cache) yield* factsReader.takeDigests();
		const facts = yield* factsReader.facts();
		const [problem] = factsReader.problems;
		if (facts.length === 0 && problem) throw new UsageError(`${problem.file}: ${problem.message}`);
		const likely = need?.kind === 'name' ? likelyFilesFor(namesIn(need.name).at(-1) ?? '', facts, graph) : [];
		const more = likely.filter(file => this.#allFiles.has(file) && !requested.has(file));
		if (more.length > 0) return yield* this.#readFiles(new Set([...requested, ...more]), options);
		options.onProgress?.({stage: 'linking', done: facts.length, total: facts.length});
		yield;

		const isDeclaring = ({file}: {file: string}): boolean => graph.get(file) !== undefined;
		const declaring = facts.filter(isDeclaring);
		const bound = yield* bindInSteps(declaring, {
			resolveImport: (file, specifier) => graph.resolve(file, specifier),
			plugins: options.plugins,
			packageName: stringIn(input.manifest?.name),
			diagnostics: [...input.diagnostics, ...factsReader.problems.filter(isDeclaring)],
		});
		keepFacts(declaring, bound);
		const {model} = bound;
		const isWhole = requested.size === this.#allFiles.size;
		if (!isWhole) model.diagnostics = model.diagnostics.filter(({code}) => !needsWholeModel.test(code));
		const implementation = facts.filter(each => !isDeclaring(each));
		yield* addSourceComments(new Api(model), implementation, new Map(this.#index.implementation));
		yield;
		const info = installedPackageInfo(input, graph, bound, isWhole ? undefined : requested);
		yield;
		return {...linkedFrom(model, info.importPaths, info), files: factsReader.files, requested: [...requested]};
	}

	*#save(snapshot: Snapshot): Steps {
		const {digests, facts, model} = this.#cache ?? {};
		const options = {keepsUnused: !this.isWhole(snapshot)};
		const {stamp, root} = this.#index;
		// What was installed is replaced rather than edited, so the facts of a whole model would never be used again.
		const isFinal = model && stamp && this.isWhole(snapshot) && isInstalledPath(root + path.sep);
		if (!isFinal) for (const store of [digests, facts]) store?.save(options);
		yield;
		if (model && stamp) yield* model.set(stamp, snapshot);
	}
}
