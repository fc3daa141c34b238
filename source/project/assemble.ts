import path from 'node:path';
import type {FileFacts} from '../annotations/facts.js';
import {bind} from '../binding/bind.js';
import {stringIn} from '../input/config-files.js';
import {importResolverFor} from '../input/import-resolver.js';
import type {Input} from '../input/input.js';
import {readText} from '../input/read-file.js';
import {Api} from '../model/api.js';
import type {LoadOptions, Project} from './project.js';

/** Binds the files' facts and describes the result. */
export function assemble(input: Input, facts: FileFacts[], {plugins}: LoadOptions): Project {
	const {root, manifest, configs} = input;
	const files = facts.map(each => each.file);
	const resolveImport = importResolverFor(root, files, configs);
	const diagnostics = [...input.diagnostics, ...configs.diagnostics(root)];
	const {model, moduleOf} = bind(facts, {resolveImport, plugins, diagnostics});
	return {
		name: stringIn(manifest?.name) ?? path.basename(root),
		version: stringIn(manifest?.version),
		description: stringIn(manifest?.description),
		root,
		files,
		skipped: input.skipped,
		entries: input.entryFiles.flatMap(file => moduleOf.get(file) ?? []),
		api: new Api(model),
		readSource: file => readText(path.join(root, file)),
	};
}
