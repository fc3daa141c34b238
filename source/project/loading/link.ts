import {type BindOptions, bindInSteps} from '../../binding/bind.js';
import type {FileFacts} from '../../declarations/facts.js';
import {stringIn} from '../../input/imports/config-files.js';
import type {FileImport} from '../../input/imports/unresolved-imports.js';
import type {Input} from '../../input/input.js';
import type {ImportPath, PackageInfo} from '../../model/packages/import-paths.js';
import type {Steps} from '../../model/steps.js';
import type {Model} from '../../model/symbol.js';
import {keepFacts} from '../kept-facts.js';
import {folderImportPaths, folderPackageInfo} from '../packages/package-info.js';
import {type Inclusions, inclusionsIn} from './included-docs.js';

/** A model, the ids of its entry modules and the documents that it still has to include, as plain data. */
export type Linked = {
	model: Model;
	entries: string[];
	inclusions: Inclusions;
	/** The imports that led to none of the files. Each load looks for them on the disk. */
	unresolvedImports?: FileImport[];
};

/** Completes a bound model with what is known of its package. */
export function linkedFrom(model: Model, importPaths: ImportPath[], info: PackageInfo | undefined): Linked {
	const entries = [...new Set(importPaths.flatMap(({module}) => module ?? []))];
	return {model: info ? Object.assign(model, {package: info}) : model, entries, inclusions: inclusionsIn(model)};
}

/** Binds the facts of a folder's files. */
export function* link(input: Input, facts: FileFacts[], options: BindOptions): Steps<Linked> {
	const bound = yield* bindInSteps(facts, {...options, packageName: stringIn(input.manifest?.name)});
	keepFacts(facts, bound);
	const importPaths = folderImportPaths(input, facts, bound);
	return linkedFrom(bound.model, importPaths, folderPackageInfo(input, importPaths));
}
