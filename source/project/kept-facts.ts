import type {Bound} from '../binding/bind.js';
import type {FileFacts} from '../declarations/facts.js';
import type {Model} from '../model/symbol.js';

/** The facts that a model was bound from, with their comments and pairs, and the symbol that each draft became. */
export type KeptFacts = Pick<Bound, 'symbolIdOf'> & {facts: FileFacts[]};

/** Filled for a load with `keepPairs`. Kept beside the models rather than in them, because `Model` is public. */
export const keptFacts = new WeakMap<Model, KeptFacts>();

/** Keeps a model's facts, if they were read with `keepPairs`. */
export function keepFacts(facts: FileFacts[], {model, symbolIdOf}: Bound): void {
	if (facts.every(each => each.pairs)) keptFacts.set(model, {facts, symbolIdOf});
}
