import {bindInSteps} from '../../binding/bind.js';
import type {FileFacts} from '../../declarations/facts.js';
import {stringIn} from '../../input/imports/config-files.js';
import type {Input} from '../../input/input.js';
import type {ModuleGraph} from '../../input/packages/graph/module-graph.js';
import {Api} from '../../model/api.js';
import type {Need} from '../../model/packages/import-paths.js';
import type {Steps} from '../../model/steps.js';
import type {Diagnostic} from '../../model/symbol.js';
import type {Cache} from '../cache/cache.js';
import {keepFacts} from '../kept-facts.js';
import {FactsReader, type Loading} from '../loading/facts-reader.js';
import {type Linked, linkedFrom} from '../loading/link.js';
import type {LoadOptions} from '../project.js';
import {likelyFilesFor} from './likely-files.js';
import {namesIn} from './needed-files.js';
import {installedPackageInfo} from './package-info.js';
import {addSourceComments} from './source-comments.js';

/** The model of some of a package's files. `requested` holds those of the implementation, and unreadable ones too. */
export type Snapshot = Linked & {files: string[]; requested: string[]};

/** An installed package, and how to read it. `allFiles` holds those of its implementation too. */
export type PackageJob = {input: Input; graph: ModuleGraph; allFiles: Set<string>; options: LoadOptions; cache?: Cache};

/** In a partial model, an unresolved name may be declared in a file that is not read yet. */
const needsWholeModel = /^(?:unresolved|ambiguous)-/;

/** @param read The files that were asked for, unless that is all of them. */
function* linkPackage(
	{input, graph, options}: PackageJob,
	facts: FileFacts[],
	problems: Diagnostic[],
	read?: Set<string>,
): Steps<Linked> {
	const isDeclaring = ({file}: {file: string}): boolean => graph.get(file) !== undefined;
	const declaring = facts.filter(isDeclaring);
	const bound = yield* bindInSteps(declaring, {
		resolveImport: (file, specifier) => graph.resolve(file, specifier),
		plugins: options.plugins,
		packageName: stringIn(input.manifest?.name),
		diagnostics: [...input.diagnostics, ...problems.filter(isDeclaring)],
	});
	keepFacts(declaring, bound);
	const {model} = bound;
	if (read) model.diagnostics = model.diagnostics.filter(({code}) => !needsWholeModel.test(code));
	const implementation = facts.filter(each => !isDeclaring(each));
	yield* addSourceComments(new Api(model), implementation, new Map(input.index?.implementation));
	yield;
	const info = installedPackageInfo(input, graph, bound, read);
	yield;
	return linkedFrom(model, info.importPaths, info);
}

/** Parses and binds some files of a package. For a name, it adds those that its page is likely to need. */
export function* readSnapshot(job: PackageJob, requested: Set<string>, need?: Need): Loading<Snapshot> {
	const {input, graph, allFiles, options, cache} = job;
	const factsReader = new FactsReader({...input, files: [...requested].sort()}, options, cache);
	if (cache) yield* factsReader.takeDigests();
	const facts = yield* factsReader.facts();
	const likely = need?.kind === 'name' ? likelyFilesFor(namesIn(need.name).at(-1) ?? '', facts, graph) : [];
	const more = likely.filter(file => allFiles.has(file) && !requested.has(file));
	if (more.length > 0) return yield* readSnapshot(job, new Set([...requested, ...more]));
	options.onProgress?.({stage: 'linking', done: facts.length, total: facts.length});
	yield;
	const linked = yield* linkPackage(
		job,
		facts,
		factsReader.problems,
		requested.size < allFiles.size ? requested : undefined,
	);
	return {...linked, files: factsReader.files, requested: [...requested]};
}
