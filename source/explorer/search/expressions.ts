// Expressions in the search. Their first name may be the project's, or that of a dependency: `axios.`, `dep: z.string().`.
import {localNameFor} from '../../model/packages/import-lines.js';
import {type Dependency, dependenciesOf} from '../../project/dependencies/list.js';
import {loadedProjects} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {completionsOf} from '../../search/expressions/completions.js';
import type {PendingQuestion} from '../state/state.js';
import {type Choice, choiceOfCompletion} from './choice.js';

/** What can follow the last dot of a query. */
export type ExpressionResults = {
	choices: Choice[];
	/** The question that the rows come from, and whether it is still to be answered. */
	asked?: PendingQuestion;
	isPending?: boolean;
	message?: string;
};

/** Whether the query can only be an expression, like `z.` or `z.string().em`. `z.str` is also a name to search for. */
export const isOnlyExpression = (query: string): boolean => /\.\s*$|\)\??\./.test(query);

/** The first name of an expression that has a dot. */
export const firstNameOf = (query: string): string | undefined =>
	/^[\s(]*(?:(?:new|await)\s+)*([\p{ID_Continue}$]+)(?=[(<?.]).*\./u.exec(query)?.[1];

/** The dependency that people import under the expression's first name, such as `dayjs` or `React`. */
export function dependencyNamedIn(home: Project, query: string): Dependency | undefined {
	const first = firstNameOf(query)?.toLowerCase();
	const {workspace, packages} = dependenciesOf(home);
	return [...workspace, ...packages].find(({name, folder}) => folder && localNameFor(name).toLowerCase() === first);
}

/** The packages that have been opened, the latest first. */
export const openPackages = (): Project[] => [...loadedProjects().packages.values()].reverse();

/**
 * The completions in the first of the projects that knows the expression's first name.
 * @param prefix What stays before the expression when a name is completed.
 */
export function expressionResults(projects: Project[], query: string, prefix = ''): ExpressionResults | undefined {
	const typed = /[^.]*$/.exec(query)?.[0].replace(/[()\s]+$/, '') ?? '';
	for (const project of projects) {
		const {completions, question, pending, message} = completionsOf(project, query) ?? {};
		if (!completions) continue;
		const choices = completions.map(each => ({
			...choiceOfCompletion(each, typed, project),
			completion: prefix + each.text,
		}));
		return {choices, message, asked: question && {project, question}, isPending: pending !== undefined};
	}
	return undefined;
}
