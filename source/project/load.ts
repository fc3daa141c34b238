import {loadProjectSync} from './load-sync.js';
import type {LoadOptions, Project} from './project.js';

/** Reads folders, files and installed packages. */
export async function loadProject(inputs: string[], options: LoadOptions = {}): Promise<Project> {
	return loadProjectSync(inputs, options);
}
