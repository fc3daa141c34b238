import {UsageError} from '../model/usage-error.js';
import type {Project} from '../project/project.js';
import type {ExpressionMember} from '../search/expressions/members-of.js';

/**
 * What an editor would offer after an expression and a dot, such as `z.string()`. Rejects with a `UsageError` that says
 * why, if the expression means nothing or the type checker fails.
 */
export async function membersOf(project: Project, expression: string): Promise<ExpressionMember[]> {
	if (typeof project?.api?.childrenOf !== 'function' || typeof expression !== 'string') {
		throw new UsageError('membersOf takes a project and an expression, such as "z.string()"');
	}
	const members = await import('../search/expressions/members-of.js');
	return members.membersOf(project, expression);
}
