import path from 'node:path';
import type {CheckerInput} from '../../checker/process/messages.js';
import {isSourceName} from '../../input/files/file-names.js';
import {filtersFor} from '../../input/files/filters.js';
import {Walk} from '../../input/files/walk.js';
import {packageOf} from '../../model/packages/import-paths.js';
import {inSlices} from '../../model/steps.js';
import {loadRecords} from '../load-record.js';
import type {Project} from '../project.js';

/** Whether TypeScript can read the file. A component such as `Gauge.vue` is not for it. */
export const isCheckable = (file: string): boolean => isSourceName(file) && /\.[cm]?[jt]sx?$/.test(file);

/** What the checker is told of a project. For a package it does not depend on how much has been read. */
export function checkerInputOf(project: Project): CheckerInput {
	const {root} = project;
	const info = packageOf(project.api);
	const main = info?.openedAs === 'package' ? info.importPaths[0] : undefined;
	if (main) return {root, entry: path.resolve(root, main.file), files: []};
	const own = project.files.filter(isCheckable);
	const files = own.map(file => path.resolve(root, file));
	if (loadRecords.has(project)) return {root, files};
	return {root, files, texts: Object.fromEntries(own.map((file, index) => [files[index], project.readSource(file)]))};
}

/** The same with all the project's own code: its tests and its tools' configurations too. */
export async function checkerInputForUses(project: Project): Promise<CheckerInput> {
	const {root, texts} = checkerInputOf(project);
	const read = project.files.map(file => path.resolve(root, file));
	const options = loadRecords.get(project)?.options;
	if (!options) return {root, texts, files: read.filter(isCheckable)};
	const skippedFor = (reason: string): string[] =>
		project.skipped.filter(each => each.reason === reason).map(each => path.resolve(root, each.path));
	const files = [...read, ...skippedFor('tool configuration')];
	const filters = filtersFor(root, {exclude: options.exclude});
	for (const tests of skippedFor('tests')) {
		files.push(
			...(isSourceName(tests) ? [tests] : (await inSlices(new Walk(tests, filters, {keepTests: true}).run())).files),
		);
	}
	return {root, files: files.filter(isCheckable)};
}
