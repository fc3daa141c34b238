import {checkPlugin} from '../annotations/check-plugin.js';
import type {Plugin} from '../annotations/plugin.js';
import {projectFromSources, type SourceOptions} from '../project/from-sources.js';
import {loadProject} from '../project/load.js';
import type {LoadOptions, Project} from '../project/project.js';

const pluginsByProject = new WeakMap<Project, Plugin[]>();

/** The plugins that a project was loaded with. */
export const pluginsOf = (project: Project): Plugin[] => pluginsByProject.get(project) ?? [];

function checked(plugins: Plugin[] = []): Plugin[] {
	for (const plugin of plugins) checkPlugin(plugin);
	return [...plugins];
}

/** Reads folders, files and installed packages. Rejects with a `UsageError` when there is nothing to read. */
export async function load(input: string | string[], options: LoadOptions = {}): Promise<Project> {
	const plugins = checked(options.plugins);
	const project = await loadProject([input].flat(), {...options, plugins});
	pluginsByProject.set(project, plugins);
	return project;
}

/** Makes a project from texts by path, without touching the disk. */
export function fromSources(sources: Record<string, string>, options: SourceOptions = {}): Project {
	const plugins = checked(options.plugins);
	for (const [file, text] of Object.entries(sources)) {
		if (typeof text !== 'string') throw new TypeError(`the source of "${file}" must be a string`);
	}
	const project = projectFromSources(sources, {...options, plugins});
	pluginsByProject.set(project, plugins);
	return project;
}
