import type {FileFacts} from '../declarations/facts.js';
import {importResolverFor} from '../input/imports/import-resolver.js';
import {atOnce} from '../model/steps.js';
import type {LoadRecord} from './load-record.js';
import {createProject} from './loading/create-project.js';
import {docsOnDisk, includeDocs} from './loading/included-docs.js';
import {link} from './loading/link.js';
import type {Project} from './project.js';

/** The project that a folder would be if its files had these facts. No source file is read. */
export function relink({found: input}: LoadRecord, facts: FileFacts[]): Project {
	const files = facts.map(each => each.file);
	const linked = atOnce(link(input, facts, {resolveImport: importResolverFor(input.root, files, input.configs)}));
	includeDocs(linked, docsOnDisk(input.root, input.packageFolder ?? input.root));
	return createProject(input, files, linked);
}
