import type {Project} from '../../project/project.js';
import {watchProject} from '../../project/watch.js';
import {searchFor} from '../../search/search.js';
import type {Action} from '../reducer.js';
import {projectSearchOf, searchOptionsOf} from '../state/choices.js';
import type {State} from '../state/state.js';

type Dispatch = (action: Action) => void;

/** Reports each new reading of the project's files. Returns a function that ends the watch. */
export function followChanges(first: Project, dispatch: Dispatch): () => void {
	let previous = first;
	return watchProject(first, project => {
		dispatch({type: 'reloaded', previous, project});
		previous = project;
	});
}

/** Does the slow parts of searching between keys: the indexes first, then typos and descriptions for each query. */
export class BackgroundSearch {
	readonly #dispatch: Dispatch;
	#project: Project | undefined;
	#running: {query: string; stop: AbortController} | undefined;

	constructor(dispatch: Dispatch) {
		this.#dispatch = dispatch;
	}

	/** Starts what the state calls for, and stops what it no longer does. */
	follow(state: State): void {
		const {place} = state;
		const prompt = projectSearchOf(state);
		const search = searchFor(place.project.api);
		const query = prompt && !prompt.found && !state.progress ? prompt.query : undefined;
		const isNewProject = place.project !== this.#project;
		this.#project = place.project;
		if (isNewProject) void search.warmUp();
		if (!isNewProject && query === this.#running?.query) return;

		this.#running?.stop.abort();
		this.#running = query === undefined ? undefined : {query, stop: new AbortController()};
		if (query === undefined) return;
		const signal = this.#running?.stop.signal;
		search.withTypos(query, {...searchOptionsOf(state), signal}).then(
			results => this.#dispatch({type: 'found', query, results}),
			error => {
				if (!signal?.aborted) throw error;
			},
		);
	}
}
