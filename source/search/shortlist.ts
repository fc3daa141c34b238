import type {ApiSymbol} from '../model/symbol.js';
import type {Entry} from './catalogue.js';
import type {Reading} from './readings.js';

/** A match, and how it came about. */
export type Hit = {
	entry: Entry;
	/** Lower is better. */
	cost: number;
	/** Absent on a match by signature or description. */
	reading?: Reading;
	/** The owner that the query named. */
	owner?: Entry;
};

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
	offer(entry: Entry, matchCost: number, reading?: Reading, owner?: Entry): void {
		const cost = matchCost + entry.standing;
		if (cost >= this.ceiling || !this.#admits(entry)) return;
		const earlier = this.#hits.get(entry.symbol);
		if (earlier && earlier.cost <= cost) return;
		this.lowestCost = Math.min(this.lowestCost, cost);
		this.#hits.set(entry.symbol, {entry, cost, reading, owner});
		if (this.#hits.size >= 2 * this.#limit) this.best();
	}

	/** Whether a hit of this cost would be among the best. */
	hasRoomAt(cost: number): boolean {
		this.best();
		return cost < this.ceiling;
	}

	/** The hits in order. Drops the rest, and lowers the ceiling. */
	best(): Hit[] {
		const best = [...this.#hits.values()].sort((a, b) => a.cost - b.cost).slice(0, this.#limit);
		this.#hits = new Map(best.map(hit => [hit.entry.symbol, hit]));
		this.ceiling = best[this.#limit - 1]?.cost ?? this.ceiling;
		return best;
	}
}
