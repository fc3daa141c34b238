import {searchFor} from '../../search/search.js';
import {projectSearchOf, searchOptionsOf} from '../state/choices.js';
import type {State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {useTask} from './use-task.js';

/** Does the slow parts of searching between keys: the indexes first, then typos and descriptions for each query. */
export function useSearch(state: State, dispatch: Dispatch): void {
	const {api} = state.place.project;
	const prompt = projectSearchOf(state);
	const query = prompt && !prompt.found && !state.progress ? prompt.query : undefined;

	useTask(() => searchFor(api).warmUp(), [api]);
	useTask(
		async signal => {
			if (query === undefined) return;
			const results = await searchFor(api).withTypos(query, {...searchOptionsOf(state), signal});
			dispatch({type: 'found', query, results});
		},
		[api, query],
	);
}
