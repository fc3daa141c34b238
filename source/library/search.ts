import type {Api} from '../model/api.js';
import {type SearchOptions, type SearchResult, searchFor} from '../search/search.js';

/** The best matches for a query in the explorer's search syntax, the best first. */
export const search = (api: Api, query: string, options: SearchOptions = {}): SearchResult[] =>
	searchFor(api).complete(query, options);
