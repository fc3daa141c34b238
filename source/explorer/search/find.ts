// The slow parts of a search, which run between keys.

import {UsageError} from '../../model/usage-error.js';
import {openDependency} from '../../project/dependencies/open-packages.js';
import type {DependencyResults} from '../../search/dependencies/dependency-search.js';
import {parseQuery} from '../../search/query.js';
import {searchFor} from '../../search/search.js';
import {inferTypesFor} from '../../search/signatures/inferred-types.js';
import {ignoreIfAborted} from '../effects/aborts.js';
import type {State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {dependencyNamedIn, expressionResults, firstNameOf, isOnlyExpression} from './expressions.js';
import {dependencyPartOf, maxResults, searchOptionsOf} from './results.js';

type Search = {state: State; query: string; dispatch: Dispatch; signal: AbortSignal};

/** A package that cannot be read has no completions. Opening it from the tree says why. */
function ignoreUnreadable(error: unknown): void {
	if (!(error instanceof UsageError)) throw error;
}

/** Opens the dependency that an expression starts with, as in `dayjs().`, unless the project has that name itself. */
async function openNamedDependency({state, dispatch, signal}: Search, expression: string): Promise<boolean> {
	const dependency = dependencyNamedIn(state.home, expression);
	if (!dependency || expressionResults([state.place.project], expression)) return false;
	await openDependency(state.home, dependency, {need: {kind: 'name', name: expression}, signal}).catch(
		ignoreUnreadable,
	);
	dispatch({type: 'refresh'});
	return true;
}

async function searchProject(search: Search): Promise<void> {
	const {state, query, dispatch, signal} = search;
	const {project} = state.place;
	const findSymbols = async (): Promise<void> => {
		const results = await searchFor(project.api).withTypos(query, {...searchOptionsOf(state.showsPrivate), signal});
		dispatch({type: 'found', query, found: {kind: 'symbols', results}});
	};
	await openNamedDependency(search, query);
	await findSymbols();
	// A search by signature also finds results that are left to inference, once the checker has given them.
	if (parseQuery(query).signature) inferTypesFor(project, query).then(findSymbols).catch(ignoreIfAborted(signal));
}

async function searchExports(search: Search, part: string): Promise<void> {
	const {state, query, dispatch, signal} = search;
	const report = (results: DependencyResults): void => {
		if (!signal.aborted) dispatch({type: 'found', query, found: {kind: 'exports', ...results}});
	};
	const isExpression = isOnlyExpression(part);
	if ((await openNamedDependency(search, part)) && isExpression)
		return report({results: [], done: 1, total: 1, problems: []});

	const {openResult, searchDependencies} = await import('../../search/dependencies/dependency-search.js');
	const wanted = (isExpression && firstNameOf(part)) || part;
	const found = await searchDependencies(state.home, wanted, {limit: maxResults, signal, onPartial: report});
	const start = isExpression ? found.results.find(({label}) => label === wanted) : undefined;
	if (start) await openResult(state.home, start, {signal}).catch(ignoreUnreadable);
	report(found);
}

/** Finds misspelt names and words in descriptions, or else goes through the dependencies one by one. */
export function finishSearch(state: State, query: string, dispatch: Dispatch, signal: AbortSignal): Promise<void> {
	const part = dependencyPartOf(state, query);
	const search = {state, query, dispatch, signal};
	return part === undefined ? searchProject(search) : searchExports(search, part);
}
