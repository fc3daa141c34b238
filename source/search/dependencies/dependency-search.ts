import {causeOf} from '../../input/text/causes.js';
import {UsageError} from '../../model/usage-error.js';
import {cachedExportsOf, indexExportsOf} from '../../project/dependencies/export-index.js';
import type {Destination} from '../../project/dependencies/external.js';
import {type Dependency, dependenciesOf} from '../../project/dependencies/list.js';
import {type OpenOptions, openDependency} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {searchFor} from '../search.js';
import {type DependencyExport, ExportModel} from './export-model.js';

/** An export that a query found. `matched` has the indexes in `label` of the characters that matched. */
export type DependencyResult = DependencyExport & {matched: number[]; note?: string};

/** The best matches among the packages that have been indexed so far. */
export type DependencyResults = {
	results: DependencyResult[];
	/** How many packages have been searched, and how many there are. */
	done: number;
	total: number;
	/** The package that is being read now. Absent once the results are whole. */
	reading?: string;
	/** A line for each package that could not be read. */
	problems: string[];
};

/** How to search the dependencies. */
export type DependencySearchOptions = {
	/** Default: 20. */
	limit?: number;
	signal?: AbortSignal;
	/** Called with the results so far, before each package that has to be read. */
	onPartial?: (results: DependencyResults) => void;
};

/** Searches the exports of some packages. Each is indexed when a search first needs it. */
class DependencySearch {
	readonly #project: Project;
	readonly #model = new ExportModel();
	readonly #total: number;
	readonly #unindexed: Dependency[] = [];
	readonly #problems: string[] = [];
	#indexing: Promise<void> | undefined;

	constructor(project: Project, dependencies: Dependency[]) {
		this.#project = project;
		this.#total = dependencies.length;
		for (const dependency of dependencies) {
			const exports = cachedExportsOf(project, dependency);
			if (exports) this.#model.add(dependency, exports);
			else this.#unindexed.push(dependency);
		}
	}

	async search(query: string, options: DependencySearchOptions): Promise<DependencyResults> {
		while (this.#unindexed.length > 0) {
			if (options.onPartial) options.onPartial(await this.#searchIndexed(query, options));
			await this.#indexNext();
			options.signal?.throwIfAborted();
		}
		return this.#searchIndexed(query, options);
	}

	/** One package at a time, shared by all searches. A search that is aborted by the next key does not waste it. */
	async #indexNext(): Promise<void> {
		const [dependency] = this.#unindexed;
		if (!dependency) return;
		this.#indexing ??= indexExportsOf(this.#project, dependency)
			.then(
				exports => this.#model.add(dependency, exports),
				error => void this.#problems.push(`${dependency.name}: ${causeOf(error)}`),
			)
			.finally(() => {
				this.#unindexed.shift();
				this.#indexing = undefined;
			});
		return this.#indexing;
	}

	async #searchIndexed(query: string, {limit = 20, signal}: DependencySearchOptions): Promise<DependencyResults> {
		const progress = {
			done: this.#total - this.#unindexed.length,
			total: this.#total,
			reading: this.#unindexed[0]?.name,
		};
		// The import paths match too, and are left out.
		const found = await searchFor(this.#model.api).withTypos(query, {limit: limit * 3, signal});
		const results = found.flatMap(({symbol, label, matched, note}) => {
			const exported = this.#model.exportOf(symbol);
			if (!exported) return [];
			const shift = exported.label.length - label.length;
			return {...exported, matched: matched.map(index => index + shift), note};
		});
		return {...progress, results: results.slice(0, limit), problems: [...this.#problems]};
	}
}

/** By the packages that they cover, so that a reload of the project keeps its search. */
const searches = new Map<string, DependencySearch>();

/**
 * Searches the exports of a project's direct dependencies and of the other packages of its workspace. The first time,
 * each package is read in short slices; after that its list of exports comes from the cache. Rejects once aborted.
 */
export function searchDependencies(
	project: Project,
	query: string,
	options: DependencySearchOptions = {},
): Promise<DependencyResults> {
	const {workspace, packages} = dependenciesOf(project);
	const dependencies = [...workspace, ...packages].filter(({folder}) => folder);
	const key = JSON.stringify([project.root, dependencies]);
	const search = searches.get(key) ?? new DependencySearch(project, dependencies);
	searches.set(key, search);
	return search.search(query, options);
}

/** Opens the package of a result, and finds the symbol there. */
export async function openResult(
	from: Project,
	result: DependencyResult,
	options: OpenOptions = {},
): Promise<Destination> {
	const {dependency, specifier, label, id} = result;
	for (const need of [{kind: 'import-path', specifier}, {kind: 'name', name: label}, {kind: 'everything'}] as const) {
		const project = await openDependency(from, dependency, {...options, need});
		const symbol = project.api.get(id);
		if (symbol) return {project, symbol};
	}
	throw new UsageError(`${specifier} no longer exports ${label}`);
}
