import {type Api, oncePerApi} from '../model/api.js';
import {atOnce, inSlices, type Steps, shared} from '../model/steps.js';
import {findByDescription, type IndexedDescription, indexDescriptions} from './by-description.js';
import {NameIndex} from './name-index.js';
import {findByName} from './names/by-name.js';
import {type Interpretation, interpretationsOf} from './names/interpretations.js';
import {findTypos} from './names/typos.js';
import {parseQuery, type Query} from './query.js';
import {resultOf, type SearchResult} from './result.js';
import {findBySignature} from './signatures/by-signature.js';
import {type InferredTypes, SignatureIndex} from './signatures/signature-index.js';
import {tier} from './text/match-name.js';
import {wordsOf} from './text/search-text.js';
import {type Hit, TopHits} from './top-hits.js';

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
	readonly #names: () => Steps<NameIndex>;
	#signatures: () => Steps<SignatureIndex>;
	readonly #descriptions: () => Steps<IndexedDescription[]>;

	constructor(api: Api) {
		this.#api = api;
		this.#names = shared(NameIndex.of(api));
		this.#signatures = shared(this.#indexWith(names => SignatureIndex.of(names, new Map())));
		this.#descriptions = shared(this.#indexWith(indexDescriptions));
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

	/** The names that someone who typed this one may have meant. Descriptions and scattered letters do not count. */
	nearest(name: string, limit: number): SearchResult[] {
		const hits = atOnce(this.#hitsFor(parseQuery(name), {limit}, true));
		return hits.filter(({cost, entry}) => cost - entry.baseCost < tier.scattered).map(hit => resultOf(this.#api, hit));
	}

	/** Makes the indexes that `quick` needs, between other events, so that no keystroke has to. */
	async warmUp(): Promise<void> {
		const index = await inSlices(this.#names());
		await inSlices(index.splitWords());
		await inSlices(this.#signatures());
	}

	/** From now on, a search by signature also finds these results and values, whose types are not written. */
	useInferredTypes(inferred: InferredTypes): void {
		this.#signatures = shared(this.#indexWith(names => SignatureIndex.of(names, inferred)));
	}

	*#indexWith<Index>(make: (index: NameIndex) => Steps<Index>): Steps<Index> {
		return yield* make(yield* this.#names());
	}

	*#find(query: Query, options: SearchOptions, isThorough: boolean): Steps<SearchResult[]> {
		const hits = yield* this.#hitsFor(query, options, isThorough);
		return hits.map(hit => resultOf(this.#api, hit));
	}

	*#hitsFor(query: Query, {limit = 20, includePrivate = true}: SearchOptions, isThorough: boolean): Steps<Hit[]> {
		const {text, signature, filter} = query;
		if (limit < 1 || (text === '' && !filter)) return [];
		const index = yield* this.#names();
		const hits = new TopHits(limit, entry => (includePrivate || !entry.isHidden) && (filter?.(entry.symbol) ?? true));
		if (signature) {
			findBySignature(this.#api, yield* this.#signatures(), signature, hits);
		} else if (text === '') {
			for (const entry of index.entries) hits.add(entry, 0);
		} else {
			const interpretations = interpretationsOf(text, filter !== undefined);
			yield* findByName(index, interpretations, hits);
			if (isThorough) yield* this.#findLoosely(text, interpretations, hits);
		}
		return hits.best();
	}

	*#findLoosely(text: string, interpretations: Interpretation[], hits: TopHits): Steps {
		const index = yield* this.#names();
		if (!hits.hasRoomAt(tier.typo)) return;
		const meant = interpretations.filter(interpretation => interpretation.penalty === 0);
		for (const term of meant.flatMap(({owner, name}) => (owner ? [owner, name] : name))) {
			yield* findTypos(term, index.names);
		}
		yield* findByName(index, meant, hits);
		const isAnsweredPath = !text.includes(' ') && meant.some(({owner}) => owner) && hits.lowestCost < tier.description;
		if (isAnsweredPath || !hits.hasRoomAt(tier.description)) return;
		const descriptions = yield* this.#descriptions();
		yield* findByDescription(descriptions, text, hits);
		// A name that was guessed wrongly, as `fromLatLon` for `fromLonLat`, may still have the right words.
		if (hits.best().length === 0) yield* findByDescription(descriptions, wordsOf(text).join(' '), hits);
	}
}

/** The search of this project, made once. */
export const searchFor: (api: Api) => Search = oncePerApi(api => new Search(api));
