// What a query finds: symbols, what can follow a dot, or the exports of dependencies.
import type {Question} from '../../checker/question.js';
import {subjectOf} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import {dependencyQueryOf} from '../../search/dependencies/query.js';
import {completionsOf} from '../../search/expressions/completions.js';
import {type SearchOptions, type SearchResult, searchFor} from '../../search/search.js';
import {memoizeLast} from '../state/memoize-last.js';
import {type Found, isSamePackage, type SearchPrompt, type State} from '../state/state.js';
import {type Choice, choiceOfCompletion, choiceOfExport, choiceOfResult} from './choice.js';

/** The rows for a query so far. */
export type Results = {
	choices: Choice[];
	/** What the checker has yet to answer. */
	pending?: Question;
	/** Why there are no rows, or why there may be more. */
	message?: string;
};

/** Beyond this many results, another letter is quicker than scrolling. */
export const maxResults = 100;

/** What the explorer asks of a search. */
export const searchOptionsOf = (includePrivate: boolean): SearchOptions => ({limit: maxResults, includePrivate});

/** What a query asks of the dependencies. Where the project has no code of its own, every query is for them. */
export const dependencyPartOf = ({place}: State, query: string): string | undefined =>
	dependencyQueryOf(query) ?? (place.project.api.symbols.length === 0 ? query.trim() : undefined);

/** Whether only the checker can make sense of the query, as of `z.string().em`. Plain names are also searched for. */
const isOnlyExpression = (query: string): boolean => /\.\s*$|\)\??\./.test(query);

function dependencyResults(project: Project, part: string, found: Found | undefined): Results {
	if (found?.kind !== 'exports') return {choices: [], message: 'Searching the dependencies…'};
	const {results, done, total, reading, problems} = found;
	const choices = results.map(result => choiceOfExport(result, project));
	if (reading) return {choices, message: `Reading ${reading}… ${done} of ${total} packages searched`};
	if (total === 0) return {choices, message: 'This project has no installed dependencies.'};
	if (part === '') return {choices: [], message: `Type a name to search the exports of ${total} packages.`};
	return {choices, message: problems[0] && `Not searched: ${problems.join('; ')}`};
}

/** In a dependency the user's own code is searched too. Its rows come last, unless only they have the very name. */
function withOwnCode(results: SearchResult[], project: Project, home: Project, query: string, options: SearchOptions) {
	const choices = results.map(result => choiceOfResult(result, project));
	if (isSamePackage(project, home)) return choices;
	const own = searchFor(home.api).quick(query, options);
	const isExact = ({symbol, label}: SearchResult): boolean => [symbol.name, label].includes(query.trim());
	const ownChoices = own.map(result => choiceOfResult(result, home, true));
	return own.some(isExact) && !results.some(isExact) ? [...ownChoices, ...choices] : [...choices, ...ownChoices];
}

const idOf = ({target}: Choice): string | undefined => (target.kind === 'export' ? undefined : subjectOf(target));

/** Completions first. Where the search found the same symbol, its row is used, since that says whose member it is. */
function merge(completions: Choice[], searched: Choice[]): Choice[] {
	if (completions.length === 0) return searched;
	const byId = new Map(searched.filter(({needsPlace}) => !needsPlace).map(choice => [idOf(choice), choice]));
	const first = completions.map(each => {
		const same = byId.get(idOf(each));
		return same ? {...same, target: each.target, completion: each.completion} : each;
	});
	const listed = new Set(completions.map(idOf));
	return [...first, ...searched.filter(choice => !listed.has(idOf(choice)))];
}

const projectResults = memoizeLast(
	(
		project: Project,
		home: Project,
		query: string,
		found: Found | undefined,
		showsPrivate: boolean,
		_revision: object,
	): Results => {
		const {completions, pending, message} = completionsOf(project, query) ?? {};
		const typed = /[^.]*$/.exec(query)?.[0].replace(/[()\s]+$/, '') ?? '';
		const listed = (completions ?? []).map(completion => choiceOfCompletion(completion, typed, project));
		if (completions && isOnlyExpression(query)) return {choices: listed, pending, message};
		const options = searchOptionsOf(showsPrivate);
		const results = found?.kind === 'symbols' ? found.results : searchFor(project.api).quick(query, options);
		return {choices: merge(listed, withOwnCode(results, project, home, query, options)), pending};
	},
);

const exportResults = memoizeLast(dependencyResults);

/** What the prompt has found so far. */
export function resultsOf(state: State, {query, found}: SearchPrompt): Results {
	if (state.progress) return {choices: []};
	const part = dependencyPartOf(state, query);
	if (part !== undefined) return exportResults(state.home, part, found);
	return projectResults(state.place.project, state.home, query, found, state.showsPrivate, state.revision);
}
