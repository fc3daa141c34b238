// What a query finds: symbols, what can follow a dot, or the exports of dependencies.

import {isSamePackage, peekDependency} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {dependencyQueryOf} from '../../search/dependencies/query.js';
import {type SearchOptions, type SearchResult, searchFor} from '../../search/search.js';
import {memoizeLast} from '../state/memoize-last.js';
import type {SearchPrompt, SlowResults, State} from '../state/state.js';
import {type Choice, choiceOfExport, choiceOfResult} from './choice.js';
import {
	dependencyNamedIn,
	type ExpressionResults,
	expressionResults,
	isOnlyExpression,
	openPackages,
} from './expressions.js';

/** The rows for a query so far. The message says why there are none, or why there may be more. */
export type Results = ExpressionResults;

/** Where a search looks: the package in view, and the user's own project. */
type Scope = {project: Project; home: Project; showsPrivate: boolean};

/** Beyond this many results, another letter is quicker than scrolling. */
export const maxResults = 100;

/** What the explorer asks of a search. */
export const searchOptionsOf = (includePrivate: boolean): SearchOptions => ({limit: maxResults, includePrivate});

/** What a query asks of the dependencies. Where the project has no code of its own, every query is for them. */
export const dependencyPartOf = ({place}: State, query: string): string | undefined =>
	dependencyQueryOf(query) ?? (place.project.api.symbols.length === 0 ? query.trim() : undefined);

function exportResults(project: Project, part: string, found: SlowResults | undefined): Results {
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

const idOf = ({target, project}: Choice): string | undefined =>
	'id' in target && target.id ? `${project.name} ${target.id}` : undefined;

/** Completions first. Where the search found the same symbol, its row is used, since that says whose member it is. */
function merge(completions: Choice[], searched: Choice[]): Choice[] {
	if (completions.length === 0) return searched;
	const byId = new Map(searched.map(choice => [idOf(choice), choice]));
	const first = completions.map(each => {
		const same = byId.get(idOf(each));
		return same ? {...same, target: each.target, completion: each.completion} : each;
	});
	const listed = new Set(completions.map(idOf));
	return [...first, ...searched.filter(choice => !listed.has(idOf(choice)))];
}

function dependencyResults({home}: Scope, query: string, part: string, found: SlowResults | undefined): Results {
	const expression = expressionResults(openPackages(), part, query.slice(0, query.lastIndexOf(part)));
	if (expression && isOnlyExpression(part)) return expression;
	const exports = exportResults(home, part, found);
	return {...expression, message: exports.message, choices: [...(expression?.choices ?? []), ...exports.choices]};
}

function projectResults({project, home, showsPrivate}: Scope, query: string, found: SlowResults | undefined): Results {
	const named = dependencyNamedIn(home, query);
	const dependency = named && peekDependency(named);
	const expression = expressionResults([project, home, ...(dependency ? [dependency] : [])], query);
	if (expression && isOnlyExpression(query)) return expression;
	const options = searchOptionsOf(showsPrivate);
	const results = found?.kind === 'symbols' ? found.results : searchFor(project.api).quick(query, options);
	const searched = withOwnCode(results, project, home, query, options);
	return {...expression, message: undefined, choices: merge(expression?.choices ?? [], searched)};
}

const scopeOf = memoizeLast((project: Project, home: Project, showsPrivate: boolean, _revision: object) => ({
	project,
	home,
	showsPrivate,
}));

const resultsIn = memoizeLast(
	(scope: Scope, query: string, part: string | undefined, found: SlowResults | undefined) =>
		part === undefined ? projectResults(scope, query, found) : dependencyResults(scope, query, part, found),
);

/** What the prompt has found so far. */
export function resultsOf(state: State, {query, found}: SearchPrompt): Results {
	if (state.progress) return {choices: []};
	const scope = scopeOf(state.place.project, state.home, state.showsPrivate, state.revision);
	return resultsIn(scope, query, dependencyPartOf(state, query), found);
}
