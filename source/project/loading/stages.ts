import path from 'node:path';
import {findInput} from '../../input/find-input.js';
import {readConfigsAround} from '../../input/imports/import-resolver.js';
import type {Input} from '../../input/input.js';
import {type Cache, diskCache, memoryCache} from '../cache/cache.js';
import {digestOf} from '../cache/digest.js';
import {diskIndexCache} from '../cache/index-cache.js';
import {type LoadRecord, type LoadRequest, loadRecords} from '../load-record.js';
import {PackageReader} from '../packages/package-reader.js';
import type {Snapshot} from '../packages/read-snapshot.js';
import type {LoadOptions, Project} from '../project.js';
import {startCheckerEarly} from '../types/start-early.js';
import {createProject} from './create-project.js';
import {FactsReader, type Loading} from './facts-reader.js';
import {docsOnDisk, includeDocs} from './included-docs.js';
import {linker} from './late-linker.js';
import type {Linked} from './link.js';
import {addImportDiagnostics} from './unresolved-imports.js';

/** Covers all that a model depends on, besides the options. */
const fingerprintOf = (input: Input, factsReader: FactsReader): string =>
	digestOf(
		JSON.stringify([
			factsReader.fingerprint,
			factsReader.problems,
			input.diagnostics,
			input.entryPoints,
			input.packageFolders,
			input.workspace,
			input.configs.contents(),
		]),
	);

function* readAndLink(input: Input, factsReader: FactsReader, options: LoadOptions): Loading<Linked> {
	const {readFolder} = yield* linker();
	return yield* readFolder(input, factsReader, options);
}

function* throughCache(
	input: Input,
	factsReader: FactsReader,
	{options, isLazy}: LoadRequest,
	cache: Cache,
): Loading<Linked> {
	yield* factsReader.takeDigests();
	cache.digests.save();
	// The fingerprint must cover the configuration that imports are resolved with.
	readConfigsAround(input.root, input.files, input.configs);
	const cached = cache.model?.get(fingerprintOf(input, factsReader), isLazy);
	if (cached) return cached;
	const linked = yield* readAndLink(input, factsReader, options);
	yield;
	cache.facts.save();
	yield;
	if (cache.model) yield* cache.model.set(fingerprintOf(input, factsReader), linked);
	return linked;
}

/** Includes the documents that a model names, makes its project, and records where that came from. */
function projectOf(linked: Linked, files: string[], record: Omit<LoadRecord, 'includedDocs'>): Project {
	const {root, packageFolder = root} = record.found;
	const read = docsOnDisk(root, packageFolder);
	const includedDocs: string[] = [];
	includeDocs(linked, file => {
		includedDocs.push(path.resolve(root, file));
		return read(file);
	});
	addImportDiagnostics(linked.model, root, linked.unresolvedImports ?? []);
	const project = createProject(record.found, files, linked);
	loadRecords.set(project, {...record, includedDocs});
	return project;
}

/** The project of each snapshot, so that a read that finds nothing missing gives the same one again. */
const projects = new WeakMap<Snapshot, Project>();

/** Reads what a request needs of an installed package. */
export function* readPackage(
	reader: PackageReader,
	record: Omit<LoadRecord, 'includedDocs'>,
	{need, options}: LoadRequest,
): Loading<Project> {
	const snapshot = yield* reader.read(need ?? {kind: 'everything'}, options);
	const known = projects.get(snapshot);
	if (known) return known;
	const isWhole = reader.isWhole(snapshot);
	const project = projectOf(snapshot, snapshot.files, {...record, reader: isWhole ? undefined : reader});
	if (!isWhole) project.isPartial = true;
	projects.set(snapshot, project);

	return project;
}

/**
 * A whole load, from finding the files to the project. The caller decides how to parse and when to pause.
 * @param fallback Serves where there is no cache on disk.
 */
export function* stagesOf(request: LoadRequest, fallback?: Cache): Loading<Project> {
	const {options, need, isLazy} = request;
	const startedAt = Date.now();
	options.onProgress?.({stage: 'finding', done: 0, total: 0});
	const indexCache = options.cache === false ? undefined : diskIndexCache();
	const search = {...options, onUncachedEntry: request.willShowPage ? startCheckerEarly : undefined};
	const input = Array.isArray(request.input) ? yield* findInput(request.input, search, indexCache) : request.input;
	const cache = diskCache(input, options) ?? fallback;
	const record = {...request, found: input, startedAt};
	if (input.index) {
		// A package that is read in parts is bound several times, and parsed once.
		const reader = new PackageReader(input, input.index, cache ?? (need && memoryCache()), isLazy);
		return yield* readPackage(reader, {...record, fingerprint: input.index.stamp ?? String(startedAt)}, request);
	}
	const factsReader = new FactsReader(input, options, cache);
	const linked = yield* cache
		? throughCache(input, factsReader, request, cache)
		: readAndLink(input, factsReader, options);
	return projectOf(linked, factsReader.files, {...record, fingerprint: fingerprintOf(input, factsReader)});
}
