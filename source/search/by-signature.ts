import type {Api} from '../model/api.js';
import {ancestorsOf, descendantsOf} from '../model/inheritance.js';
import {type Callable, type Callables, type Input, namesInType, type Shape} from './callables.js';
import {fold} from './fold.js';
import {costOf, tier} from './match-name.js';
import type {Query} from './query.js';
import type {Shortlist} from './shortlist.js';
import {spellingOf} from './spelling.js';

/** The type names that may stand for one typed name, and the cost of each. */
type Fits = Map<string, number>;

/** A typed type: `Promise<Mesh>` has two names, and both must fit. */
type Wanted = Fits[];

const cost = {
	relative: 400,
	perRelative: 10,
	perGuess: 150,
	/** For being one choice of the alias that is taken. */
	alias: 130,
	/** For each name in a type besides those asked for, as in a union. */
	otherName: 60,
	ownerAsInput: 50,
	unused: {required: 120, optional: 8, owner: 20},
	/** `Vector3#add` gives a Vector3, but only to someone who has one. */
	needsItsOwnResult: 200,
	notACall: 150,
};

const none = Number.POSITIVE_INFINITY;
const mostGuesses = 8;
const mostInputs = 5;

/** The type of exactly this name, or else those that it may be short for. */
function typesCalled(name: string, {types, byInput, byOutput}: Callables): string[] {
	if (types.has(fold(name))) return [fold(name)];
	const term = {...spellingOf(name), typos: undefined};
	const matches: {key: string; cost: number}[] = [];
	for (const [key, {spelling}] of types) {
		const matchCost = costOf(term, spelling, tier.typo);
		if (matchCost === none) continue;
		const uses = (byInput.get(key)?.length ?? 0) + (byOutput.get(key)?.length ?? 0);
		matches.push({key, cost: matchCost - 10 * Math.log2(1 + uses)});
	}
	matches.sort((a, b) => a.cost - b.cost);
	return matches.slice(0, mostGuesses).map(match => match.key);
}

function fitsOf(api: Api, callables: Callables, name: string, relativesOf: typeof ancestorsOf): Fits {
	const fits: Fits = new Map();
	const allow = (key: string, price: number): unknown => fits.set(key, Math.min(price, fits.get(key) ?? none));
	for (const [rank, key] of typesCalled(name, callables).entries()) {
		allow(key, rank * cost.perGuess);
		for (const symbol of callables.types.get(key)?.symbols ?? []) {
			for (const [distance, relative] of relativesOf(api, symbol).entries()) {
				allow(fold(relative.name), rank * cost.perGuess + cost.relative + Math.min(distance, 20) * cost.perRelative);
			}
		}
	}
	for (const [key, price] of [...fits]) {
		for (const alias of callables.aliases.get(key) ?? []) allow(alias, price + cost.alias);
	}
	return fits;
}

/** Splits at the commas and spaces that are outside `<>`. */
function splitTypes(text: string): string[] {
	const types = [''];
	let depth = 0;
	for (const character of text) {
		depth += Number(character === '<') - Number(character === '>');
		if (depth <= 0 && /[\s,]/.test(character)) types.push('');
		else types[types.length - 1] += character;
	}
	return types;
}

function shapeCost(wanted: Wanted, shape: Shape): number {
	let total = Math.min(Math.max(shape.length - wanted.length, 0), 4) * cost.otherName;
	for (const fits of wanted) total += shape.reduce((lowest, key) => Math.min(lowest, fits.get(key) ?? none), none);
	return total;
}

/** The cheapest way to give each wanted type an input of its own. */
function inputsCost([wanted, ...others]: Wanted[], inputs: Input[]): number {
	if (!wanted) return inputs.reduce((total, input) => total + cost.unused[input.role], 0);
	const tried = new Set<string>();
	let lowest = none;
	for (const [index, {shape, role}] of inputs.entries()) {
		const own = shapeCost(wanted, shape) + (role === 'owner' ? cost.ownerAsInput : 0);
		// Sixteen numbers in a row are one choice, not sixteen.
		if (own >= lowest || tried.has(role + shape)) continue;
		tried.add(role + shape);
		lowest = Math.min(lowest, own + inputsCost(others, inputs.toSpliced(index, 1)));
	}
	return lowest;
}

function callableCost(callable: Callable, inputs: Wanted[], output: Wanted): number {
	const outputCost = output.length > 0 ? shapeCost(output, callable.output) : 0;
	if (outputCost === none || inputs.length > callable.inputs.length) return none;
	const [first] = callable.inputs;
	const isCircular = inputs.length === 0 && first?.role === 'owner' && shapeCost(output, first.shape) < none;
	const extras = (callable.isCall ? 0 : cost.notACall) + (isCircular ? cost.needsItsOwnResult : 0);
	return outputCost + extras + inputsCost(inputs, callable.inputs);
}

/** The callables that hold the rarest of the names asked for. */
function candidatesFor(inputs: Wanted[], output: Wanted, {byInput, byOutput}: Callables): Callable[] {
	const listsIn = (index: typeof byInput) => (fits: Fits) => [...fits.keys()].map(key => index.get(key) ?? []);
	const sizeOf = (lists: Callable[][]): number => lists.reduce((size, list) => size + list.length, 0);
	const choices = [...inputs.flat().map(listsIn(byInput)), ...output.map(listsIn(byOutput))];
	return choices.sort((a, b) => sizeOf(a) - sizeOf(b))[0]?.flat() ?? [];
}

/** Offers what takes the inputs, or their bases, and gives the output, or a subclass of it. */
export function findBySignature(
	api: Api,
	callables: Callables,
	signature: NonNullable<Query['signature']>,
	shortlist: Shortlist,
): void {
	const wantedIn = (text: string, relativesOf: typeof ancestorsOf): Wanted =>
		namesInType(text).map(name => fitsOf(api, callables, name, relativesOf));
	const inputs = splitTypes(signature.inputs)
		.map(text => wantedIn(text, ancestorsOf))
		.filter(wanted => wanted.length > 0)
		.slice(0, mostInputs);
	const output = wantedIn(signature.output, descendantsOf);
	for (const callable of candidatesFor(inputs, output, callables)) {
		shortlist.offer(callable.entry, callableCost(callable, inputs, output));
	}
}
