import {findInput} from '../input/find-input.js';
import {importResolverFor, readConfigsAround} from '../input/imports/import-resolver.js';
import type {Input} from '../input/input.js';
import {UsageError} from '../model/usage-error.js';
import {type Cache, diskCache} from './cache/cache.js';
import {digestOf} from './cache/digest.js';
import {describe} from './describe.js';
import {docsOnDisk, includeDocs} from './included-docs.js';
import {type Linked, link} from './linking.js';
import {origins, type Request} from './origin.js';
import type {LoadOptions, Project} from './project.js';
import {type Loading, Reading} from './reading.js';

/** Covers all that a model depends on, besides the options. */
const fingerprintOf = (input: Input, reading: Reading): string =>
	digestOf(
		JSON.stringify([
			reading.fingerprint,
			reading.problems,
			input.diagnostics,
			input.entryFiles,
			input.entryModule,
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
	return yield* link(input, facts, {resolveImport, plugins: options.plugins, diagnostics});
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

/**
 * A whole load, from finding the files to the project. The caller decides how to parse and when to pause.
 * @param fallback Serves where there is no cache on disk.
 */
export function* stagesOf(request: Request, fallback?: Cache): Loading<Project> {
	const {options} = request;
	const startedAt = Date.now();
	options.onProgress?.({stage: 'finding', done: 0, total: 0});
	const input = Array.isArray(request.input) ? yield* findInput(request.input, options) : request.input;
	const cache = diskCache(input, options) ?? fallback;
	const reading = new Reading(input, options, cache);
	const linked = yield* cache ? throughCache(input, reading, request, cache) : readAndLink(input, reading, options);
	includeDocs(linked, docsOnDisk(input.root, input.packageFolder ?? input.root));
	const project = describe(input, reading.files, linked);
	origins.set(project, {...request, found: input, startedAt, fingerprint: fingerprintOf(input, reading)});
	return project;
}
