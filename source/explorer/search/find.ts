import {searchFor} from '../../search/search.js';
import {inferTypesFor} from '../../search/signatures/inferred-types.js';
import {ignoreIfAborted} from '../effects/aborts.js';
import type {State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {dependencyPartOf, maxResults, searchOptionsOf} from './results.js';

/** Does the slow part of a search between keys: typos and descriptions, or the dependencies one by one. */
export async function finishSearch(
	state: State,
	query: string,
	dispatch: Dispatch,
	signal: AbortSignal,
): Promise<void> {
	const part = dependencyPartOf(state, query);
	if (part === undefined) {
		const {project} = state.place;
		const search = async (): Promise<void> => {
			const results = await searchFor(project.api).withTypos(query, {...searchOptionsOf(state.showsPrivate), signal});
			dispatch({type: 'found', query, found: {kind: 'symbols', results}});
		};
		await search();
		// A search by signature also finds results that are left to inference, once the checker has given them.
		if (query.includes('->')) void inferTypesFor(project, query).then(search).catch(ignoreIfAborted(signal));
		return;
	}
	const {searchDependencies} = await import('../../search/dependencies/dependency-search.js');
	const report = (results: Awaited<ReturnType<typeof searchDependencies>>): void => {
		if (!signal.aborted) dispatch({type: 'found', query, found: {kind: 'exports', ...results}});
	};
	report(await searchDependencies(state.home, part, {limit: maxResults, signal, onPartial: report}));
}
