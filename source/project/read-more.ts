import type {Need} from '../model/packages/import-paths.js';
import {runStages} from './load.js';
import {loadRecords} from './load-record.js';
import {readPackage} from './loading/stages.js';
import type {LoadOptions, Project} from './project.js';

/**
 * A snapshot of the project that holds what is needed, and all that this one does, under the same ids. It is the very
 * same object if nothing was missing. The work is done in slices, between keys.
 */
export async function readMore(
	project: Project,
	need: Need,
	options: Pick<LoadOptions, 'onProgress' | 'signal'> = {},
): Promise<Project> {
	const record = loadRecords.get(project);
	if (!record?.reader) return project;
	const request = {...record, need, options: {...record.options, onProgress: undefined, ...options}};
	return runStages(readPackage(record.reader, record, request), options.signal);
}
