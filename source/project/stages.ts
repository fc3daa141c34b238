import path from 'node:path';
import {findInput} from '../input/find-input.js';
import {importResolverFor, readConfigsAround} from '../input/imports/import-resolver.js';
import type {Input} from '../input/input.js';
import {UsageError} from '../model/usage-error.js';
import {type Cache, diskCache, memoryCache} from './cache/cache.js';
import {digestOf} from './cache/digest.js';
import {diskIndexCache} from './cache/index-cache.js';
import {describe} from './describe.js';
import {docsOnDisk, includeDocs} from './included-docs.js';
import {type Linked, link} from './linking.js';
import {type Origin, origins, type Request} from './origin.js';
import {PackageReader, type Snapshot} from './packages/package-reader.js';
import type {LoadOptions, Project} from './project.js';
import {type Loading, Reading} from './reading.js';
import {startCheckerEarly} from './types/start-early.js';
import {addImportDiagnostics, unresolvedImportsIn} from './unresolved-imports.js';

/** Covers all that a model depends on, besides the options. */
const fingerprintOf = (input: Input, reading: Reading): string =>
	digestOf(
		JSON.stringify([
			reading.fingerprint,
			reading.problems,
			input.diagnostics,
			input.entryPoints,
			input.packageFolders,
			input.workspace,
			input.configs.contents(),
		]),
	);

function* readAndLink(input: Input, reading: Reading, options: LoadOptions): Loading<Linked> {
	const {root, configs} = input;
	const facts = yield* reading.facts();
	const [problem] = reading.problems;
	if (facts.length === 0 && problem) throw new UsageError(`${problem.file}: ${problem.message}`);
	options.onProgress?.({stage: 'linking', done: facts.length, total: facts.length});
	yield;
	const resolveImport = importResolverFor(root, reading.files, configs);
	const diagnostics = [...input.diagnostics, ...reading.problems, ...configs.diagnostics(root)];
	const linked = yield* link(input, facts, {resolveImport, plugins: options.plugins, diagnostics});
	return {...linked, unresolvedImports: unresolvedImportsIn(facts, resolveImport)};
}

function* throughCache(input: Input, reading: Reading, {options, isLazy}: Request, cache: Cache): Loading<Linked> {
	yield* reading.survey();
	cache.digests.save();
	// The fingerprint must cover the configuration that imports are resolved with.
	readConfigsAround(input.root, input.files, input.configs);
	const remembered = cache.model?.get(fingerprintOf(input, reading), isLazy);
	if (remembered) return remembered;
	const linked = yield* readAndLink(input, reading, options);
	yield;
	cache.facts.save();
	yield;
	if (cache.model) yield* cache.model.set(fingerprintOf(input, reading), linked);
	return linked;
}

/** Includes the documents that a model names, makes its project, and records where that came from. */
function projectOf(linked: Linked, files: string[], origin: Omit<Origin, 'includedDocs'>): Project {
	const {root, packageFolder = root} = origin.found;
	const read = docsOnDisk(root, packageFolder);
	const includedDocs: string[] = [];
	includeDocs(linked, file => {
		includedDocs.push(path.resolve(root, file));
		return read(file);
	});
	addImportDiagnostics(linked.model, root, linked.unresolvedImports ?? []);
	const project = describe(origin.found, files, linked);
	origins.set(project, {...origin, includedDocs});
	return project;
}

/** The project of each snapshot, so that a read that finds nothing missing gives the same one again. */
const projects = new WeakMap<Snapshot, Project>();

/** Reads what a request needs of an installed package. */
export function* readPackage(
	reader: PackageReader,
	origin: Omit<Origin, 'includedDocs'>,
	{need, options}: Request,
): Loading<Project> {
	const snapshot = yield* reader.read(need ?? {kind: 'everything'}, options);
	const known = projects.get(snapshot);
	if (known) return known;
	const isWhole = reader.isWhole(snapshot);
	const project = projectOf(snapshot, snapshot.files, {...origin, reader: isWhole ? undefined : reader});
	if (!isWhole) project.isPartial = true;
	projects.set(snapshot, project);

	return project;
}

/**
 * A whole load, from finding the files to the project. The caller decides how to parse and when to pause.
 * @param fallback Serves where there is no cache on disk.
 */
export function* stagesOf(request: Request, fallback?: Cache): Loading<Project> {
	const {options, need, isLazy} = request;
	const startedAt = Date.now();
	options.onProgress?.({stage: 'finding', done: 0, total: 0});
	const indexCache = options.cache === false ? undefined : diskIndexCache();
	const search = {...options, onUncachedEntry: request.willShowPage ? startCheckerEarly : undefined};
	const input = Array.isArray(request.input) ? yield* findInput(request.input, search, indexCache) : request.input;
	const cache = diskCache(input, options) ?? fallback;
	const origin = {...request, found: input, startedAt};
	if (input.index) {
		// A package that is read in parts is bound several times, and parsed once.
		const reader = new PackageReader(input, input.index, cache ?? (need && memoryCache()), isLazy);
		return yield* readPackage(reader, {...origin, fingerprint: input.index.stamp ?? String(startedAt)}, request);
	}
	const reading = new Reading(input, options, cache);
	const linked = yield* cache ? throughCache(input, reading, request, cache) : readAndLink(input, reading, options);
	return projectOf(linked, reading.files, {...origin, fingerprint: fingerprintOf(input, reading)});
}
