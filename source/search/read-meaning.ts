import type {LoadOptions, Project} from '../project/project.js';
import {readMore} from '../project/read-more.js';
import {type Meaning, meaningOf} from './expressions/meaning.js';

/** What typed text means, and the snapshot of the project in which it was found. */
export type FoundMeaning = {project: Project; meaning: Meaning};

/**
 * Finds what a name, an id or an expression means in a project that may be read only in part. It reads what the name
 * needs, and everything only if that leaves it unknown or ambiguous.
 */
export async function readMeaning(
	partial: Project,
	typed: string,
	options: Pick<LoadOptions, 'onProgress' | 'signal'> = {},
): Promise<FoundMeaning> {
	const project = await readMore(partial, {kind: 'name', name: typed}, options);
	const meaning = await meaningOf(project, typed);
	if (meaning.kind === 'symbol' || meaning.kind === 'expression' || !project.isPartial) return {project, meaning};
	const whole = await readMore(project, {kind: 'everything'}, options);
	return {project: whole, meaning: await meaningOf(whole, typed)};
}
