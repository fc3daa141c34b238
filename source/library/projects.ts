import type {Plugin} from '../plugins/plugin.js';
import {projectFromSources, type SourceOptions} from '../project/from-sources.js';
import {loadProject} from '../project/load.js';
import type {LoadOptions, Project} from '../project/project.js';
import {checkedInputs, checkedOptions, checkedSources} from './arguments.js';

const pluginsByProject = new WeakMap<Project, Plugin[] | undefined>();

/** The plugins that a project was loaded with. */
export const pluginsOf = (project: Project): Plugin[] => pluginsByProject.get(project) ?? [];

/** Reads folders, files and installed packages. Rejects with a `UsageError` when there is nothing to read. */
export async function load(input: string | URL | (string | URL)[], options: LoadOptions = {}): Promise<Project> {
	const checked = checkedOptions(options);
	const project = await loadProject(checkedInputs(input), checked);
	pluginsByProject.set(project, checked.plugins);
	return project;
}

/** Makes a project from texts by path, without touching the disk. */
export function fromSources(sources: Record<string, string>, options: SourceOptions = {}): Project {
	const checked = checkedOptions(options);
	const project = projectFromSources(checkedSources(sources), checked);
	pluginsByProject.set(project, checked.plugins);
	return project;
}
