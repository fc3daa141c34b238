import {type Api, oncePerApi} from '../model/api.js';
import {atOnce, inSlices, type Steps, shared} from '../model/steps.js';
import {findByDescription, type Passage, passagesOf} from './by-description.js';
import {findByName} from './by-name.js';
import {findBySignature} from './by-signature.js';
import {type Callables, callablesOf} from './callables.js';
import {Catalogue} from './catalogue.js';
import {tier} from './match-name.js';
import {parseQuery, type Query} from './query.js';
import {type Reading, readingsOf} from './readings.js';
import {resultOf, type SearchResult} from './result.js';
import {Shortlist} from './shortlist.js';
import {wordsOf} from './spelling.js';
import {findTypos} from './typos.js';

export type {SearchResult};

/** What to return. */
export type SearchOptions = {
	/** Default: 20. */
	limit?: number;
	/** Whether private symbols, and the members of private owners, are found too. Default: true. */
	includePrivate?: boolean;
};

/** Searches one project. Each index is made when a query first needs it. */
export class Search {
	readonly #api: Api;
	readonly #catalogue: () => Steps<Catalogue>;
	readonly #callables: () => Steps<Callables>;
	readonly #passages: () => Steps<Passage[]>;

	constructor(api: Api) {
		this.#api = api;
		this.#catalogue = shared(Catalogue.of(api));
		this.#callables = shared(this.#indexWith(callablesOf));
		this.#passages = shared(this.#indexWith(passagesOf));
	}

	/** Matches of names and signatures: quick enough for every keystroke. */
	quick(query: string, options: SearchOptions = {}): SearchResult[] {
		return atOnce(this.#find(parseQuery(query), options, false));
	}

	/** What `quick` finds, with misspelt names and words in descriptions too. */
	complete(query: string, options: SearchOptions = {}): SearchResult[] {
		return atOnce(this.#find(parseQuery(query), options, true));
	}

	/** What `complete` finds, worked out between other events. Rejects once the signal is aborted. */
	withTypos(query: string, options: SearchOptions & {signal?: AbortSignal} = {}): Promise<SearchResult[]> {
		return inSlices(this.#find(parseQuery(query), options, true), options.signal);
	}

	/** Makes the indexes that `quick` needs, between other events, so that no keystroke has to. */
	async warmUp(): Promise<void> {
		const catalogue = await inSlices(this.#catalogue());
		await inSlices(catalogue.splitWords());
		await inSlices(this.#callables());
	}

	*#indexWith<Index>(make: (catalogue: Catalogue) => Steps<Index>): Steps<Index> {
		return yield* make(yield* this.#catalogue());
	}

	*#find(query: Query, {limit = 20, includePrivate = true}: SearchOptions, isThorough: boolean): Steps<SearchResult[]> {
		const {text, signature, filter} = query;
		if (limit < 1 || (text === '' && !filter)) return [];
		const catalogue = yield* this.#catalogue();
		const shortlist = new Shortlist(
			limit,
			entry => (includePrivate || !entry.isHidden) && (filter?.(entry.symbol) ?? true),
		);
		if (signature) {
			findBySignature(this.#api, yield* this.#callables(), signature, shortlist);
		} else if (text === '') {
			for (const entry of catalogue.entries) shortlist.offer(entry, 0);
		} else {
			const readings = readingsOf(text, filter !== undefined);
			yield* findByName(catalogue, readings, shortlist);
			if (isThorough) yield* this.#findFurther(text, readings, shortlist);
		}
		return shortlist.best().map(hit => resultOf(this.#api, hit));
	}

	*#findFurther(text: string, readings: Reading[], shortlist: Shortlist): Steps {
		const catalogue = yield* this.#catalogue();
		if (!shortlist.hasRoomAt(tier.typo)) return;
		const meant = readings.filter(reading => reading.penalty === 0);
		for (const term of meant.flatMap(({owner, name}) => (owner ? [owner, name] : name))) {
			yield* findTypos(term, catalogue.names);
		}
		yield* findByName(catalogue, meant, shortlist);
		const isAnsweredPath =
			!text.includes(' ') && meant.some(({owner}) => owner) && shortlist.lowestCost < tier.description;
		if (isAnsweredPath || !shortlist.hasRoomAt(tier.description)) return;
		const passages = yield* this.#passages();
		yield* findByDescription(passages, text, shortlist);
		// A name that was guessed wrongly, as `fromLatLon` for `fromLonLat`, may still have the right words.
		if (shortlist.best().length === 0) yield* findByDescription(passages, wordsOf(text).join(' '), shortlist);
	}
}

/** The search of this project, made once. */
export const searchFor: (api: Api) => Search = oncePerApi(api => new Search(api));
