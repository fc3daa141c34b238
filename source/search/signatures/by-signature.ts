import {outerIndexes, tokenize} from '../../comments/types/tokens.js';
import type {Api} from '../../model/api.js';
import {ancestorsOf, descendantsOf} from '../../model/inheritance.js';
import type {Query} from '../query.js';
import {fold} from '../text/fold.js';
import {costOf, tier} from '../text/match-name.js';
import {searchTextOf} from '../text/search-text.js';
import type {TopHits} from '../top-hits.js';
import type {Callable, CallInput, SignatureIndex, TypeKeys} from './signature-index.js';
import {namesIn} from './type-names.js';

/** The type names that may stand for one name in the query, and the cost of each. */
type Substitutes = Map<string, number>;

/** A type in the query: `Promise<Mesh>` has two names, and both must fit. */
type QueryType = Substitutes[];

const cost = {
	relative: 400,
	perRelative: 10,
	perGuess: 150,
	/** For a name that only an alias stands for. */
	alias: 130,
	/** For each name in a type besides those asked for, as in a union. */
	otherName: 60,
	ownerAsInput: 50,
	unused: {required: 120, optional: 8, owner: 20},
	/** `Vector3#add` gives a Vector3, but only to someone who has one. */
	needsItsOwnResult: 200,
	notACall: 150,
	inherited: 30,
};

const noMatch = Number.POSITIVE_INFINITY;
const maxGuesses = 8;
const maxInputs = 5;

/** The type of exactly this name, or else those that it may be short for. */
function typesNamed(name: string, {types, byInput, byOutput}: SignatureIndex): string[] {
	if (types.has(fold(name))) return [fold(name)];
	const term = {...searchTextOf(name), typos: undefined};
	const matches: {key: string; cost: number}[] = [];
	for (const [key, {name: candidate}] of types) {
		const matchCost = costOf(term, candidate, tier.typo);
		if (matchCost === noMatch) continue;
		const uses = (byInput.get(key)?.length ?? 0) + (byOutput.get(key)?.length ?? 0);
		matches.push({key, cost: matchCost - 10 * Math.log2(1 + uses)});
	}
	matches.sort((a, b) => a.cost - b.cost);
	return matches.slice(0, maxGuesses).map(match => match.key);
}

function substitutesFor(api: Api, index: SignatureIndex, name: string, relativesOf: typeof ancestorsOf): Substitutes {
	const substitutes: Substitutes = new Map();
	const allow = (key: string, extra: number): unknown =>
		substitutes.set(key, Math.min(extra, substitutes.get(key) ?? noMatch));
	for (const [rank, key] of typesNamed(name, index).entries()) {
		allow(key, rank * cost.perGuess);
		for (const symbol of index.types.get(key)?.symbols ?? []) {
			for (const [distance, relative] of relativesOf(api, symbol).entries()) {
				allow(fold(relative.name), rank * cost.perGuess + cost.relative + Math.min(distance, 20) * cost.perRelative);
			}
		}
	}
	return substitutes;
}

/** Splits `Ray, Map<string, Mesh> number` at the commas and spaces that are outside brackets. */
function splitTypes(text: string): string[] {
	const tokens = tokenize(text);
	const starts = outerIndexes(tokens).flatMap(index => {
		const [previous, token] = [tokens[index - 1], tokens[index]];
		return token && (previous?.end !== token.start || previous.text === ',') ? token.start : [];
	});
	return starts.map((start, index) => text.slice(start, starts[index + 1]));
}

function typeCost(wanted: QueryType, {written, aliased}: TypeKeys): number {
	let total = Math.min(Math.max(written.length - wanted.length, 0), 4) * cost.otherName;
	for (const substitutes of wanted) {
		let lowest = noMatch;
		for (const key of written) lowest = Math.min(lowest, substitutes.get(key) ?? noMatch);
		for (const key of aliased) lowest = Math.min(lowest, (substitutes.get(key) ?? noMatch) + cost.alias);
		total += lowest;
	}
	return total;
}

/** The cheapest way to give each wanted type an input of its own. */
function inputsCost([wanted, ...others]: QueryType[], inputs: CallInput[]): number {
	if (!wanted) return inputs.reduce((total, input) => total + cost.unused[input.role], 0);
	const tried = new Set<string>();
	let lowest = noMatch;
	for (const [index, {type, role}] of inputs.entries()) {
		const own = typeCost(wanted, type) + (role === 'owner' ? cost.ownerAsInput : 0);
		// Inputs of equal types are tried only once, or a function of sixteen numbers would take too long.
		if (own >= lowest || tried.has(role + type.written)) continue;
		tried.add(role + type.written);
		lowest = Math.min(lowest, own + inputsCost(others, inputs.toSpliced(index, 1)));
	}
	return lowest;
}

function callableCost(callable: Callable, inputs: QueryType[], output: QueryType): number {
	const outputCost = output.length > 0 ? typeCost(output, callable.output) : 0;
	if (outputCost === noMatch || inputs.length > callable.inputs.length) return noMatch;
	const [first] = callable.inputs;
	const isCircular = inputs.length === 0 && first?.role === 'owner' && typeCost(output, first.type) < noMatch;
	const extras =
		(callable.isCall ? 0 : cost.notACall) +
		(callable.note ? cost.inherited : 0) +
		(isCircular ? cost.needsItsOwnResult : 0);
	return outputCost + extras + inputsCost(inputs, callable.inputs);
}

/** The signatures that have the rarest of the names asked for. */
function candidatesFor(inputs: QueryType[], output: QueryType, {byInput, byOutput}: SignatureIndex): Callable[] {
	const listsIn = (byKey: typeof byInput) => (substitutes: Substitutes) =>
		[...substitutes.keys()].map(key => byKey.get(key) ?? []);
	const sizeOf = (lists: Callable[][]): number => lists.reduce((size, list) => size + list.length, 0);
	const choices = [...inputs.flat().map(listsIn(byInput)), ...output.map(listsIn(byOutput))];
	return choices.sort((a, b) => sizeOf(a) - sizeOf(b))[0]?.flat() ?? [];
}

/** Adds what takes the inputs, or their bases, and gives the output, or a subclass of it. */
export function findBySignature(
	api: Api,
	index: SignatureIndex,
	signature: NonNullable<Query['signature']>,
	hits: TopHits,
): void {
	const queryTypeOf = (text: string, relativesOf: typeof ancestorsOf): QueryType =>
		namesIn(text).map(name => substitutesFor(api, index, name, relativesOf));
	const inputs = splitTypes(signature.inputs)
		.map(text => queryTypeOf(text, ancestorsOf))
		.filter(wanted => wanted.length > 0)
		.slice(0, maxInputs);
	const output = queryTypeOf(signature.output, descendantsOf);
	for (const callable of candidatesFor(inputs, output, index)) {
		hits.add(callable.entry, callableCost(callable, inputs, output), callable.note ? {note: callable.note} : undefined);
	}
}
