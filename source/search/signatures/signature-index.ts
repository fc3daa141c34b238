import type {Api} from '../../model/api.js';
import {addTo} from '../../model/grouping.js';
import {headOf, inheritedMembersOf, maxAncestors} from '../../model/inheritance.js';
import {eachInSteps, type Steps} from '../../model/steps.js';
import type {ApiSymbol, Signature, Type} from '../../model/symbol.js';
import {isMember, isStatic, isType} from '../../model/traits.js';
import type {IndexedSymbol, NameIndex} from '../name-index.js';
import {fold} from '../text/fold.js';
import {type SearchText, searchTextOf} from '../text/search-text.js';
import {AliasExpander, namesIn, type TypeArguments, typeArgumentsOf} from './type-names.js';

/** A type, as the folded names that are written in it and those that its aliases stand for. */
export type TypeKeys = {written: string[]; aliased: string[]};

/** Something that a call takes. The owner of a method is one too. */
export type CallInput = {type: TypeKeys; role: 'owner' | 'required' | 'optional'};

/** One signature. A property is one that takes its owner and gives its type. */
export type Callable = {entry: IndexedSymbol; inputs: CallInput[]; output: TypeKeys; isCall: boolean; note?: string};

/** The types that the checker worked out for results and values that have none written. */
export type InferredTypes = ReadonlyMap<ApiSymbol, string>;

/** Where a signature is seen from: the type that has the member, and what its type parameters are there. */
type Viewpoint = {owner?: ApiSymbol; typeArguments?: TypeArguments; note?: string};

const isConstructor = (symbol: ApiSymbol): boolean => symbol.kind === 'constructor';

const typesOfSignature = ({params, returns}: Signature): (Type | undefined)[] => [
	returns?.type,
	...params.map(param => param.type),
];

/** The type arguments that a type passes up to each of its generic ancestors. */
function argumentsByAncestor(api: Api, type: ApiSymbol): Map<ApiSymbol, TypeArguments> {
	const found = new Map<ApiSymbol, TypeArguments>([[type, new Map()]]);
	for (const [each, outer] of found) {
		for (const clause of found.size < maxAncestors ? (each.extends ?? []) : []) {
			const base = api.get(headOf(clause)?.target);
			if (base && !found.has(base)) found.set(base, typeArgumentsOf(clause, base, outer));
		}
	}
	return found;
}

/** Every signature of a project, by the names of the types in it. */
export class SignatureIndex {
	readonly byInput = new Map<string, Callable[]>();
	readonly byOutput = new Map<string, Callable[]>();
	/** The names of all types in the signatures, each with the project's own types of that name. */
	readonly types = new Map<string, {name: SearchText; symbols: ApiSymbol[]}>();
	readonly #api: Api;
	readonly #inferred: InferredTypes;
	readonly #aliases: AliasExpander;
	readonly #namesByText = new Map<string, string[]>();
	readonly #keysByName = new Map<string, string>();

	private constructor(api: Api, inferred: InferredTypes) {
		this.#api = api;
		this.#inferred = inferred;
		this.#aliases = new AliasExpander(api);
	}

	/** Indexes the signatures of every symbol. */
	static *of(names: NameIndex, inferred: InferredTypes): Steps<SignatureIndex> {
		const index = new SignatureIndex(names.api, inferred);
		yield* eachInSteps(names.entries, entry => index.#addSymbol(entry));
		for (const {symbol} of names.entries) {
			if (!symbol.extends) continue;
			index.#addInherited(symbol, names);
			yield;
		}
		return index;
	}

	#addSymbol(entry: IndexedSymbol): void {
		const {symbol} = entry;
		if (isType(symbol)) this.types.get(this.#keyOf(symbol.name))?.symbols.push(symbol);
		const parent = isMember(symbol) ? this.#api.parentOf(symbol) : undefined;
		this.#addCallables(entry, {owner: parent && isType(parent) ? parent : undefined});
	}

	/** After `EggBox extends Box<Egg>`, the inherited `take(): Item` is also a way to get an `Egg`. */
	#addInherited(owner: ApiSymbol, names: NameIndex): void {
		const byAncestor = argumentsByAncestor(this.#api, owner);
		if (![...byAncestor.values()].some(each => each.size > 0)) return;
		for (const {from, members} of inheritedMembersOf(this.#api, owner)) {
			const typeArguments = byAncestor.get(from);
			if (!typeArguments?.size) continue;
			const isChanged = (name: string): boolean => (typeArguments.get(name)?.join() ?? name) !== name;
			for (const member of members) {
				const types = [member.type, ...(member.signatures ?? []).flatMap(typesOfSignature)];
				const entry = types.some(type => this.#namesOf(type).some(isChanged)) && names.entryOf(member);
				if (entry) this.#addCallables(entry, {owner, typeArguments, note: `inherited by ${owner.name}`});
			}
		}
	}

	#addCallables(entry: IndexedSymbol, from: Viewpoint): void {
		const {symbol} = entry;
		// A callback's type cannot itself be called, and a class's signatures are indexed with its constructor.
		if (symbol.kind === 'typedef') return;
		const isCalled = symbol.kind !== 'interface' && symbol.kind !== 'event';
		const hasConstructor = symbol.kind === 'class' && this.#api.childrenOf(symbol).some(isConstructor);
		if (isCalled && !hasConstructor) for (const each of symbol.signatures ?? []) this.#addSignature(entry, each, from);
		const type = symbol.signatures ? undefined : (symbol.type ?? this.#inferredTypeOf(symbol));
		if (!type) return;
		this.#add({
			entry,
			inputs: this.#selfOf(symbol, from),
			output: this.#keysOf(type, from),
			isCall: false,
			note: from.note,
		});
		// `const stat: StatFn` has the signatures of `StatFn`.
		const named =
			type.links[0]?.start === 0 && symbol.kind === 'variable' ? this.#api.targetOf(type.links[0]) : undefined;
		if (!named?.signatures || named.kind === 'class') return;
		const typeArguments = typeArgumentsOf(type, named);
		for (const each of named.signatures) this.#addSignature(entry, each, {typeArguments});
	}

	#addSignature(entry: IndexedSymbol, {params, returns, typeParameters}: Signature, from: Viewpoint): void {
		const {symbol} = entry;
		// `T extends Mesh` takes a `Mesh`, and a result of type `T = Point` is a `Point`.
		const genericOf = (type: Type | undefined) => typeParameters?.find(({name}) => name === type?.text);
		const inputs = params
			.filter(param => !param.name.includes('.'))
			.map(
				({type, optional, rest}): CallInput => ({
					type: this.#keysOf(genericOf(type)?.constraint ?? type, from),
					role: optional || rest ? 'optional' : 'required',
				}),
			);
		const created = isConstructor(symbol) ? from.owner : symbol.kind === 'class' ? symbol : undefined;
		const result = returns?.type ?? this.#inferredTypeOf(symbol);
		const generic = genericOf(result);
		const output = created
			? this.#keysOfSymbol(created)
			: this.#keysOf(generic?.default ?? generic?.constraint ?? result, from);
		this.#add({entry, inputs: [...this.#selfOf(symbol, from), ...inputs], output, isCall: true, note: from.note});
	}

	#selfOf(symbol: ApiSymbol, {owner}: Viewpoint): CallInput[] {
		return owner && !isStatic(symbol) && !isConstructor(symbol)
			? [{type: this.#keysOfSymbol(owner), role: 'owner'}]
			: [];
	}

	#inferredTypeOf(symbol: ApiSymbol): Type | undefined {
		const text = this.#inferred.get(symbol);
		return text === undefined ? undefined : {text, links: []};
	}

	#namesOf(type: Type | undefined): string[] {
		if (!type) return [];
		const names = this.#namesByText.get(type.text) ?? namesIn(type.text);
		this.#namesByText.set(type.text, names);
		return names;
	}

	#keysOf(type: Type | undefined, {owner, typeArguments}: Viewpoint): TypeKeys {
		const names = this.#namesOf(type).flatMap(
			name => (name === 'this' ? owner?.name : typeArguments?.get(name)) ?? name,
		);
		const aliased = type?.links.length ? this.#aliases.namesBehind(type) : [];
		return {
			written: [...new Set(names.map(name => this.#keyOf(name)))],
			aliased: aliased.map(name => this.#keyOf(name)),
		};
	}

	#keysOfSymbol({name}: ApiSymbol): TypeKeys {
		return {written: [this.#keyOf(name)], aliased: []};
	}

	#keyOf(name: string): string {
		const known = this.#keysByName.get(name);
		if (known !== undefined) return known;
		const key = fold(name);
		this.#keysByName.set(name, key);
		if (!this.types.has(key)) this.types.set(key, {name: searchTextOf(name), symbols: []});
		return key;
	}

	#add(callable: Callable): void {
		const {inputs, output} = callable;
		for (const key of new Set(inputs.flatMap(({type}) => [...type.written, ...type.aliased])))
			addTo(this.byInput, key, callable);
		for (const key of new Set([...output.written, ...output.aliased])) addTo(this.byOutput, key, callable);
	}
}
