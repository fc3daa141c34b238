import {searchFor} from '../../search/search.js';
import {projectSearchOf} from '../search/choices.js';
import {finishSearch} from '../search/find.js';
import type {State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {useTask} from './use-task.js';

/** Builds the search's indexes, and finishes each query, between keys. */
export function useSearch(state: State, dispatch: Dispatch): void {
	const {api} = state.place.project;
	const query = state.progress ? undefined : projectSearchOf(state)?.query;
	useTask(() => searchFor(api).warmUp(), [api], 300);
	useTask(
		async signal => query === undefined || finishSearch(state, query, dispatch, signal),
		[api, state.home, query],
	);
}
