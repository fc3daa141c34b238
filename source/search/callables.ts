import type {Api} from '../model/api.js';
import {addTo} from '../model/grouping.js';
import {eachInSteps, type Steps} from '../model/steps.js';
import type {ApiSymbol, Param, Signature, Type} from '../model/symbol.js';
import {isMember, isStatic, isType} from '../model/traits.js';
import type {Catalogue, Entry} from './catalogue.js';
import {fold} from './fold.js';
import {type Spelling, spellingOf} from './spelling.js';

/** A type, as the folded names in it: `array` and `mesh` for `Mesh[]`. */
export type Shape = string[];

/** Something that a call takes. The owner of a method is one too. */
export type Input = {shape: Shape; role: 'owner' | 'required' | 'optional'};

/** One signature. A property is one that takes its owner and gives its type. */
export type Callable = {entry: Entry; inputs: Input[]; output: Shape; isCall: boolean};

/** Every signature of a project, by the names of the types in it. */
export type Callables = {
	byInput: Map<string, Callable[]>;
	byOutput: Map<string, Callable[]>;
	/** The names of all types in them, and the project's own types of each name. */
	types: Map<string, {spelling: Spelling; symbols: ApiSymbol[]}>;
	/** The aliases that a type is one choice of: `pathlike` under `string`. */
	aliases: Map<string, string[]>;
};

/** The last name of each dotted path, but no key or parameter name, and `[]`. */
const typeNames =
	/(?<![\p{L}\p{N}\p{M}_$])[\p{L}_$][\p{L}\p{N}\p{M}_$]*(?![\p{L}\p{N}\p{M}_$]|\??:|[.#~][\p{L}_$])|\[\]/gu;
const emptyTypes = new Set(['null', 'undefined', 'readonly']);

/** The names in a type's text, as written. */
export const namesInType = (text: string): string[] =>
	(text.match(typeNames) ?? []).map(name => (name === '[]' ? 'Array' : name));

/** The outermost name of each choice in a union: `Mesh` and `Set` for `Mesh | Set<Light> | {size: number}`. */
function choicesIn(text: string): string[] {
	let [outer, depth] = ['', 0];
	for (const character of text.replace(/\b\w+\[\]/g, 'Array').replaceAll('=>', '?')) {
		if ('<({['.includes(character)) depth++;
		if (depth === 0) outer += character;
		if ('>)}]'.includes(character)) depth--;
	}
	// A function type or a conditional type is no union, whatever bars it has.
	if (outer.includes('?')) return [];
	return outer.split('|').flatMap(choice => (/^[\p{L}\p{N}_$.]+$/u.test(choice.trim()) ? namesInType(choice) : []));
}

const ownerOf = (api: Api, symbol: ApiSymbol): ApiSymbol | undefined => {
	const owner = isMember(symbol) ? api.parentOf(symbol) : undefined;
	return owner && isType(owner) ? owner : undefined;
};

class CallableCollector {
	readonly callables: Callables = {byInput: new Map(), byOutput: new Map(), types: new Map(), aliases: new Map()};
	readonly #api: Api;
	readonly #shapes = new Map<string, Shape>();

	constructor(api: Api) {
		this.#api = api;
	}

	add(entry: Entry): void {
		const {symbol} = entry;
		if (isType(symbol)) this.callables.types.get(this.#keyOf(symbol.name))?.symbols.push(symbol);
		if (symbol.kind === 'typedef' && !symbol.signatures) this.#addAlias(symbol);
		const owner = ownerOf(this.#api, symbol);
		const isInstanceMember = owner && !isStatic(symbol) && symbol.kind !== 'constructor';
		const self: Input[] = isInstanceMember ? [{shape: [this.#keyOf(owner.name)], role: 'owner'}] : [];
		for (const signature of this.#signaturesOf(symbol)) {
			const params = signature.params.filter(param => !param.name.includes('.'));
			const inputs = [...self, ...params.map(param => this.#inputOf(param, signature, owner))];
			this.#file({entry, inputs, output: this.#outputOf(symbol, signature, owner), isCall: true});
		}
		if (symbol.type && !symbol.signatures && symbol.kind !== 'typedef') {
			this.#file({entry, inputs: self, output: this.#shapeOf(symbol.type, owner), isCall: false});
		}
	}

	/** A class leaves its signatures to its constructor, and the type of a callback is nothing that can be called. */
	#signaturesOf(symbol: ApiSymbol): Signature[] {
		if (symbol.kind === 'typedef' || symbol.kind === 'interface' || symbol.kind === 'event') return [];
		if (symbol.kind === 'variable' && !symbol.signatures) return this.#functionTypeOf(symbol)?.signatures ?? [];
		const hasConstructor = symbol.kind === 'class' && this.#api.childrenOf(symbol).some(isConstructor);
		return hasConstructor ? [] : (symbol.signatures ?? []);
	}

	/** The `StatFn` of `const stat: StatFn`. */
	#functionTypeOf({type}: ApiSymbol): ApiSymbol | undefined {
		const named = type?.links[0]?.start === 0 ? this.#api.get(type.links[0].target) : undefined;
		return named?.kind === 'class' ? undefined : named;
	}

	#addAlias({name, type}: ApiSymbol): void {
		for (const choice of choicesIn(type?.text ?? ''))
			addTo(this.callables.aliases, this.#keyOf(choice), this.#keyOf(name));
	}

	/** A parameter of type `T extends Mesh` takes a `Mesh`. */
	#inputOf(param: Param, {typeParameters}: Signature, owner: ApiSymbol | undefined): Input {
		const type = typeParameters?.find(({name}) => name === param.type?.text)?.constraint ?? param.type;
		return {shape: this.#shapeOf(type, owner), role: param.optional || param.rest ? 'optional' : 'required'};
	}

	/** A result of type `T = Point` or `T extends Point` is a `Point`. */
	#outputOf(symbol: ApiSymbol, signature: Signature, owner: ApiSymbol | undefined): Shape {
		const made = isConstructor(symbol) ? owner : symbol.kind === 'class' ? symbol : undefined;
		if (made) return [this.#keyOf(made.name)];
		const type = signature.returns?.type;
		const generic = signature.typeParameters?.find(({name}) => name === type?.text);
		return this.#shapeOf(generic?.default ?? generic?.constraint ?? type, owner);
	}

	#shapeOf(type: Type | undefined, owner: ApiSymbol | undefined): Shape {
		if (!type) return [];
		const known = this.#shapes.get(type.text) ?? this.#readShape(type);
		this.#shapes.set(type.text, known);
		return owner && known.includes('this') ? known.map(key => (key === 'this' ? this.#keyOf(owner.name) : key)) : known;
	}

	#readShape({text}: Type): Shape {
		const names = namesInType(text).filter(name => !emptyTypes.has(name));
		return [...new Set(names.map(name => this.#keyOf(name)))];
	}

	#keyOf(name: string): string {
		const key = fold(name);
		if (!this.callables.types.has(key)) this.callables.types.set(key, {spelling: spellingOf(name), symbols: []});
		return key;
	}

	#file(callable: Callable): void {
		const {byInput, byOutput} = this.callables;
		for (const key of new Set(callable.inputs.flatMap(input => input.shape))) addTo(byInput, key, callable);
		for (const key of callable.output) addTo(byOutput, key, callable);
	}
}

const isConstructor = (symbol: ApiSymbol): boolean => symbol.kind === 'constructor';

/** Collects the signatures of every symbol. */
export function* callablesOf({api, entries}: Catalogue): Steps<Callables> {
	const collector = new CallableCollector(api);
	yield* eachInSteps(entries, entry => collector.add(entry));
	return collector.callables;
}
