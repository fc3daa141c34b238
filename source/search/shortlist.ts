import type {ApiSymbol} from '../model/symbol.js';
import type {Entry} from './catalogue.js';
import type {Reading} from './readings.js';

/** How a match came about. One by signature has none of these. */
type Grounds = {
	/** On a match by name. */
	reading?: Reading;
	/** The owner that the query named. */
	owner?: Entry;
	/** On a match by description: the starts of the words that were looked for. */
	stems?: string[];
};

/** A match. A lower cost is better. */
export type Hit = Grounds & {entry: Entry; cost: number};

/** The best few hits so far, each symbol once. */
export class Shortlist {
	/** A hit that costs this much can no longer get in, so the work to find one can be spared. */
	ceiling = Number.POSITIVE_INFINITY;
	/** The cost of the best hit so far. */
	lowestCost = Number.POSITIVE_INFINITY;
	readonly #limit: number;
	readonly #admits: (entry: Entry) => boolean;
	#hits = new Map<ApiSymbol, Hit>();

	constructor(limit: number, admits: (entry: Entry) => boolean) {
		this.#limit = limit;
		this.#admits = admits;
	}

	/** Offers a match. The entry's standing is added to its cost. */
	offer(entry: Entry, matchCost: number, grounds?: Grounds): void {
		const cost = matchCost + entry.standing;
		if (cost >= this.ceiling || !this.#admits(entry)) return;
		const earlier = this.#hits.get(entry.symbol);
		if (earlier && earlier.cost <= cost) return;
		this.lowestCost = Math.min(this.lowestCost, cost);
		this.#hits.set(entry.symbol, {entry, cost, ...grounds});
		if (this.#hits.size >= 2 * this.#limit) this.best();
	}

	/** Whether a hit of this cost would be among the best. */
	hasRoomAt(cost: number): boolean {
		this.best();
		return cost < this.ceiling;
	}

	/** Takes out the hits that cost this much or more, which makes room for others. */
	dropFrom(cost: number): void {
		this.#hits = new Map([...this.#hits].filter(([, hit]) => hit.cost < cost));
		if (this.#hits.size < this.#limit) this.ceiling = Number.POSITIVE_INFINITY;
	}

	/** The hits in order. Drops the rest, and lowers the ceiling. */
	best(): Hit[] {
		const best = [...this.#hits.values()].sort((a, b) => a.cost - b.cost).slice(0, this.#limit);
		this.#hits = new Map(best.map(hit => [hit.entry.symbol, hit]));
		this.ceiling = best[this.#limit - 1]?.cost ?? this.ceiling;
		return best;
	}
}
