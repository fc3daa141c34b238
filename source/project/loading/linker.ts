// All that a load needs only when the cache has no model for it. `late-linker.ts` loads this.
import {importResolverFor} from '../../input/imports/import-resolver.js';
import type {Input} from '../../input/input.js';
import type {LoadOptions} from '../project.js';
import type {FactsReader, Loading} from './facts-reader.js';
import {type Linked, link} from './link.js';
import {unresolvedImportsIn} from './unresolved-imports.js';

export {readSnapshot} from '../packages/read-snapshot.js';

/** Parses and binds all the files of a folder. */
export function* readFolder(input: Input, factsReader: FactsReader, options: LoadOptions): Loading<Linked> {
	const {root, configs} = input;
	const facts = yield* factsReader.facts();
	options.onProgress?.({stage: 'linking', done: facts.length, total: facts.length});
	yield;
	const resolveImport = importResolverFor(root, factsReader.files, configs);
	const diagnostics = [...input.diagnostics, ...factsReader.problems, ...configs.diagnostics(root)];
	const linked = yield* link(input, facts, {resolveImport, plugins: options.plugins, diagnostics});
	return {...linked, unresolvedImports: unresolvedImportsIn(facts, resolveImport)};
}
