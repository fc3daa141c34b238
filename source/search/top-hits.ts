import type {ApiSymbol} from '../model/symbol.js';
import type {IndexedSymbol} from './name-index.js';
import type {Interpretation} from './names/interpretations.js';

/** How a match came about. */
type MatchDetails = {
	/** On a match by name. */
	interpretation?: Interpretation;
	/** The owner that the query named. */
	owner?: IndexedSymbol;
	/** On a match by description: the starts of the words that were looked for. */
	stems?: string[];
	/** On a match by signature: why it fits, where its own signature does not show that. */
	note?: string;
};

/** A match. A lower cost is better. */
export type Hit = MatchDetails & {entry: IndexedSymbol; cost: number};

/** The best few hits so far, one for each page. */
export class TopHits {
	/** A hit that costs this much cannot be among the best, so there is no need to look for one. */
	cutoff = Number.POSITIVE_INFINITY;
	/** The cost of the best hit so far. */
	lowestCost = Number.POSITIVE_INFINITY;
	readonly #limit: number;
	readonly #admits: (entry: IndexedSymbol) => boolean;
	#hits = new Map<ApiSymbol, Hit>();

	constructor(limit: number, admits: (entry: IndexedSymbol) => boolean) {
		this.#limit = limit;
		this.#admits = admits;
	}

	/** Adds a match. The entry's base cost is added to its cost. */
	add(entry: IndexedSymbol, matchCost: number, details?: MatchDetails): void {
		const cost = matchCost + entry.baseCost;
		if (cost >= this.cutoff || !this.#admits(entry)) return;
		const earlier = this.#hits.get(entry.page);
		if (earlier && earlier.cost <= cost) return;
		this.lowestCost = Math.min(this.lowestCost, cost);
		this.#hits.set(entry.page, {entry, cost, ...details});
		if (this.#hits.size >= 2 * this.#limit) this.best();
	}

	/** Whether a hit of this cost would be among the best. */
	hasRoomAt(cost: number): boolean {
		this.best();
		return cost < this.cutoff;
	}

	/** Takes out the hits that cost this much or more, which makes room for others. */
	dropFrom(cost: number): void {
		this.#hits = new Map([...this.#hits].filter(([, hit]) => hit.cost < cost));
		if (this.#hits.size < this.#limit) this.cutoff = Number.POSITIVE_INFINITY;
	}

	/** The hits in order. Drops the rest, and lowers the cutoff. */
	best(): Hit[] {
		const best = [...this.#hits.values()].sort((a, b) => a.cost - b.cost).slice(0, this.#limit);
		this.#hits = new Map(best.map(hit => [hit.entry.page, hit]));
		this.cutoff = best[this.#limit - 1]?.cost ?? this.cutoff;
		return best;
	}
}
