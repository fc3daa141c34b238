import type {FileFacts} from '../declarations/facts.js';
import type {ApiSymbol} from '../model/symbol.js';
import {projectFromSources} from '../project/from-sources.js';
import {type KeptFacts, keptFacts} from '../project/kept-facts.js';
import {loadRecords} from '../project/load-record.js';
import type {Project} from '../project/project.js';

/** A project with its files' comments and declarations as they were written. The older APIs are views of this. */
export type PairedProject = {
	project: Project;
	facts: FileFacts[];
	/** The symbol that a file's draft became. */
	symbolOf(file: string, draft: number | undefined): ApiSymbol | undefined;
};

/** For a project that was loaded without `keepPairs`, such as one that a script gives to `format`. */
function readAgain(project: Project): KeptFacts {
	const sources = Object.fromEntries(project.files.map(file => [file, project.readSource(file)]));
	const {dialect, plugins} = loadRecords.get(project)?.options ?? {};
	const {api} = projectFromSources(sources, {cwd: project.root, dialect, plugins, keepPairs: true});
	return keptFacts.get(api.model) as KeptFacts;
}

/** The pairs of a project, which should have been loaded with `keepPairs`. */
export function withPairs(project: Project): PairedProject {
	const {facts, symbolIdOf} = keptFacts.get(project.api.model) ?? readAgain(project);
	const symbolOf: PairedProject['symbolOf'] = (file, draft) =>
		draft === undefined ? undefined : project.api.get(symbolIdOf(file, draft));
	return {project, facts, symbolOf};
}
