import {causeOf} from '../../input/text/causes.js';
import type {Need} from '../../model/packages/import-paths.js';
import {noteSnapshot} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {readMore} from '../../project/read-more.js';
import type {Dispatch} from '../store.js';

/** Reads more of a package, and hands the larger snapshot to the reducer. If that fails, the footer says why. */
export async function read(project: Project, need: Need, dispatch: Dispatch, signal: AbortSignal): Promise<Project> {
	if (!project.isPartial) return project;
	try {
		const larger = await readMore(project, need, {signal});
		if (larger === project) return project;
		noteSnapshot(larger);
		dispatch({type: 'read', project: larger});
		return larger;
	} catch (error) {
		signal.throwIfAborted();
		dispatch({type: 'notice', notice: `Cannot read the rest of ${project.name}: ${causeOf(error)}.`});
		return project;
	}
}
