import type {Api} from '../model/api.js';
import {addTo} from '../model/grouping.js';
import {inheritedMembersOf} from '../model/inheritance.js';
import {eachInSteps, type Steps} from '../model/steps.js';
import type {ApiSymbol} from '../model/symbol.js';
import {fold} from './fold.js';
import type {Term} from './match-name.js';
import {type Spelling, spellingOf, wordStartsOf} from './spelling.js';
import {countMentions, isHidden, standingOf} from './standing.js';

/** A symbol under one of its names: its own, or one that it is exported as. */
export type Entry = {symbol: ApiSymbol; name: Name; standing: number; isHidden: boolean};

/** One distinct name, and all that is called by it. */
export type Name = {spelling: Spelling; entries: Entry[]; owners: Owner[]};

/** A symbol with members or exports. */
export type Owner = {entry: Entry; members: Entry[]};

/** A member that an owner gets from the ancestor `distance` steps away. */
export type Inherited = {entry: Entry; distance: number};

/** Keeps equal costs in the model's order. */
const tieBreak = 1e-7;
const namesInBatch = 1024;

/** A project's symbols, arranged for searching. Many symbols share a name, which is then matched only once. */
export class Catalogue {
	readonly api: Api;
	readonly #names = new Map<string, Name>();
	readonly #entries = new Map<ApiSymbol, Entry>();
	readonly #owners = new Map<ApiSymbol, Owner>();
	readonly #inherited = new Map<Owner, Inherited[]>();
	readonly #places = new Map<string, string>();
	readonly names: Name[] = [];
	readonly #byFirstLetter = new Map<string, Name[]>();
	/** The `letters` of each of `names`, side by side, where a scan is many times quicker. */
	readonly #letters: number[] = [];

	private constructor(api: Api) {
		this.api = api;
	}

	/** Catalogues every symbol. */
	static *of(api: Api): Steps<Catalogue> {
		const catalogue = new Catalogue(api);
		const mentions = yield* countMentions(api);
		yield* eachInSteps(api.symbols, symbol => catalogue.#addSymbol(symbol, standingOf(api, symbol, mentions)));
		yield* eachInSteps(api.symbols, symbol => catalogue.#addExports(symbol));
		return catalogue;
	}

	/** Each symbol under its own name. */
	get entries(): Iterable<Entry> {
		return this.#entries.values();
	}

	/** Does ahead of time what the first keystrokes would otherwise do. */
	*splitWords(): Steps {
		yield* eachInSteps(this.names, name => wordStartsOf(name.spelling));
	}

	/** The names that begin with the term's first letter. */
	namesStartingAs({folded}: Spelling): Name[] {
		return this.#byFirstLetter.get(folded.charAt(0)) ?? [];
	}

	/** In batches: the names that have all of the term's letters, and those that it may be a misspelling of. */
	*namesThatMayMatch({letters, typos}: Term): Generator<Name[]> {
		let batch: Name[] = [];
		for (let index = 0; index < this.#letters.length; index++) {
			if ((letters & ~(this.#letters[index] ?? 0)) !== 0) continue;
			if (batch.push(this.names[index] as Name) < namesInBatch) continue;
			yield batch;
			batch = [];
		}
		yield batch;
		const misspelt = [...(typos?.keys() ?? [])].filter(name => (letters & ~name.letters) !== 0);
		if (misspelt.length > 0) yield misspelt.flatMap(name => this.#names.get(name.text) ?? []);
	}

	/** The folded names of the entry's owners, and of their file. */
	placeOf({symbol}: Entry): string {
		if (symbol.parent === null) return fold(symbol.file);
		const known = this.#places.get(symbol.parent);
		if (known !== undefined) return known;
		const owners = this.api.pathOf(symbol).slice(0, -1);
		const place = fold([...owners.map(owner => owner.name), owners.at(-1)?.file].join(' '));
		this.#places.set(symbol.parent, place);
		return place;
	}

	/** The classes and interfaces that these properties and variables are of. */
	typesOf(values: Entry[]): Owner[] {
		const links = values.flatMap(({symbol}) => symbol.type?.links ?? []);
		const types = new Set(links.flatMap(link => this.api.get(link.target) ?? []));
		return [...types].flatMap(type => this.#owners.get(type) ?? []);
	}

	/** The members that the owner inherits. */
	inheritedBy(owner: Owner): Inherited[] {
		const inherited =
			this.#inherited.get(owner) ??
			inheritedMembersOf(this.api, owner.entry.symbol).flatMap(({members}, index) =>
				members.flatMap(member => this.#entries.get(member) ?? []).map(entry => ({entry, distance: index + 1})),
			);
		this.#inherited.set(owner, inherited);
		return inherited;
	}

	#nameFor(text: string): Name {
		const known = this.#names.get(text);
		if (known) return known;
		const name = {spelling: spellingOf(text), entries: [], owners: []};
		this.#names.set(text, name);
		this.names.push(name);
		this.#letters.push(name.spelling.letters);
		addTo(this.#byFirstLetter, name.spelling.folded.charAt(0), name);
		return name;
	}

	#ownerFor(symbol: ApiSymbol | undefined): Owner | undefined {
		const entry = symbol && this.#entries.get(symbol);
		if (!entry) return undefined;
		const known = this.#owners.get(entry.symbol);
		if (known) return known;
		const owner = {entry, members: []};
		this.#owners.set(entry.symbol, owner);
		entry.name.owners.push(owner);
		return owner;
	}

	/** A file that is named after something in it would only repeat that result, and one with nothing in it is none. */
	#isEcho(symbol: ApiSymbol): boolean {
		if (!symbol.isFile) return false;
		const stem = symbol.file.slice(symbol.file.lastIndexOf('/') + 1).replace(/\..*/, '');
		const contents = this.api.childrenOf(symbol);
		return contents.length === 0 ? symbol.description === '' : contents.some(child => child.name === stem);
	}

	#addSymbol(symbol: ApiSymbol, standing: number): void {
		const name = this.#nameFor(symbol.name);
		const entry = {symbol, name, standing, isHidden: isHidden(this.api, symbol)};
		entry.standing += this.#entries.size * tieBreak;
		this.#entries.set(symbol, entry);
		if (!this.#isEcho(symbol)) name.entries.push(entry);
		this.#ownerFor(this.api.parentOf(symbol))?.members.push(entry);
		if (symbol.extends || symbol.implements) this.#ownerFor(symbol);
	}

	#addExports(scope: ApiSymbol): void {
		for (const exported of scope.exports ?? []) {
			const symbol = this.api.get(exported.target);
			const entry = symbol && this.#entries.get(symbol);
			if (!entry || exported.name === 'default') continue;
			const isRenamed = exported.name !== symbol.name;
			const member = isRenamed ? this.#aliasFor(entry, exported.name) : entry;
			if (isRenamed || symbol.parent !== scope.id) this.#ownerFor(scope)?.members.push(member);
		}
	}

	#aliasFor(entry: Entry, text: string): Entry {
		const name = this.#nameFor(text);
		const known = name.entries.find(each => each.symbol === entry.symbol);
		if (known) return known;
		const alias = {...entry, name};
		name.entries.push(alias);
		return alias;
	}
}
