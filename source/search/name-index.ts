import type {Api} from '../model/api.js';
import {canShareName, isTypeOnly} from '../model/exports.js';
import {addTo} from '../model/grouping.js';
import {inheritedMembersOf} from '../model/inheritance.js';
import {eachInSteps, type Steps} from '../model/steps.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isPrivate} from '../model/traits.js';
import {baseCostOf, countMentions, isExportedAs} from './base-cost.js';
import {fold} from './text/fold.js';
import type {SearchTerm} from './text/match-name.js';
import {type SearchText, searchTextOf, wordStartsOf} from './text/search-text.js';

/** A symbol under one of its names: its own, or one that it is exported as. */
export type IndexedSymbol = {
	symbol: ApiSymbol;
	name: IndexedName;
	baseCost: number;
	/** Whether it, or something that it is a part of, is private. */
	isHidden: boolean;
	/** A type and a value of one name share a page, and so one result. This is the first of the two. */
	page: ApiSymbol;
};

/** One distinct name, with the symbols that have it and those among them that have members. */
export type IndexedName = SearchText & {entries: IndexedSymbol[]; owners: IndexedOwner[]};

/** A symbol with members or exports. */
export type IndexedOwner = {entry: IndexedSymbol; members: IndexedSymbol[]};

/** A member that an owner gets from the ancestor `distance` steps away. */
export type Inherited = {entry: IndexedSymbol; distance: number};

/** Keeps equal costs in the model's order. */
const tieBreak = 1e-7;
const namesInBatch = 1024;

/** Whether a file would only repeat the result for what it is named after, or has nothing in it. */
function isRedundantFile(api: Api, symbol: ApiSymbol): boolean {
	if (!symbol.isFile) return false;
	const stem = symbol.file.slice(symbol.file.lastIndexOf('/') + 1).replace(/\..*/, '');
	const contents = api.childrenOf(symbol);
	return contents.length === 0 ? symbol.description === '' : contents.some(child => child.name === stem);
}

/** A type and a value of one name have one owner, so the earlier is the last so far to be indexed under that name. */
function pageOf(symbol: ApiSymbol, {entries}: IndexedName): ApiSymbol {
	const other = canShareName(symbol) ? entries.findLast(each => canShareName(each.symbol))?.symbol : undefined;
	return other?.parent === symbol.parent && isTypeOnly(other) !== isTypeOnly(symbol) ? other : symbol;
}

/** A project's symbols by name. Many symbols share a name, which is then matched only once. */
export class NameIndex {
	readonly api: Api;
	readonly names: IndexedName[] = [];
	readonly #namesByText = new Map<string, IndexedName>();
	readonly #namesByFirstLetter = new Map<string, IndexedName[]>();
	/** The `letters` of each of `names`, in an array of their own, which is many times quicker to scan. */
	readonly #letters: number[] = [];
	readonly #entries = new Map<ApiSymbol, IndexedSymbol>();
	readonly #owners = new Map<ApiSymbol, IndexedOwner>();
	readonly #inherited = new Map<IndexedOwner, Inherited[]>();
	readonly #contexts = new Map<string, string>();
	readonly #mentions: Map<string, number>;

	private constructor(api: Api, mentions: Map<string, number>) {
		this.api = api;
		this.#mentions = mentions;
	}

	/** Indexes every symbol. */
	static *of(api: Api): Steps<NameIndex> {
		const index = new NameIndex(api, yield* countMentions(api));
		yield* eachInSteps(api.symbols, symbol => index.#addSymbol(symbol));
		yield* eachInSteps(api.symbols, symbol => index.#addExports(symbol));
		return index;
	}

	/** Each symbol under its own name. */
	get entries(): Iterable<IndexedSymbol> {
		return this.#entries.values();
	}

	entryOf(symbol: ApiSymbol): IndexedSymbol | undefined {
		return this.#entries.get(symbol);
	}

	/** Splits every name into words, which the first keystrokes would otherwise have to do. */
	*splitWords(): Steps {
		yield* eachInSteps(this.names, wordStartsOf);
	}

	/** The names that begin with the term's first letter. */
	namesStartingAs({folded}: SearchText): IndexedName[] {
		return this.#namesByFirstLetter.get(folded.charAt(0)) ?? [];
	}

	/** In batches: the names that have all of the term's letters, and those that it may be a misspelling of. */
	*namesThatMayMatch({letters, typos}: SearchTerm): Generator<IndexedName[]> {
		let batch: IndexedName[] = [];
		for (let index = 0; index < this.#letters.length; index++) {
			if ((letters & ~(this.#letters[index] ?? 0)) !== 0) continue;
			if (batch.push(this.names[index] as IndexedName) < namesInBatch) continue;
			yield batch;
			batch = [];
		}
		yield batch;
		const misspelt = [...(typos?.keys() ?? [])].filter(name => (letters & ~name.letters) !== 0);
		if (misspelt.length > 0) yield misspelt.flatMap(name => this.#namesByText.get(name.text) ?? []);
	}

	/** The folded names of the entry's owners, and of their file. */
	contextOf({symbol}: IndexedSymbol): string {
		if (symbol.parent === null) return fold(symbol.file);
		const known = this.#contexts.get(symbol.parent);
		if (known !== undefined) return known;
		const owners = this.api.pathOf(symbol).slice(0, -1);
		const context = fold([...owners.map(owner => owner.name), owners.at(-1)?.file].join(' '));
		this.#contexts.set(symbol.parent, context);
		return context;
	}

	/** The classes and interfaces that these properties and variables have as their types. */
	typesOf(values: IndexedSymbol[]): IndexedOwner[] {
		const links = values.flatMap(({symbol}) => symbol.type?.links ?? []);
		const types = new Set(links.flatMap(link => this.api.targetOf(link) ?? []));
		return [...types].flatMap(type => this.#owners.get(type) ?? []);
	}

	/** The members that the owner inherits. */
	inheritedBy(owner: IndexedOwner): Inherited[] {
		const inherited =
			this.#inherited.get(owner) ??
			inheritedMembersOf(this.api, owner.entry.symbol).flatMap(({members}, index) =>
				members.flatMap(member => this.#entries.get(member) ?? []).map(entry => ({entry, distance: index + 1})),
			);
		this.#inherited.set(owner, inherited);
		return inherited;
	}

	#nameFor(text: string): IndexedName {
		const known = this.#namesByText.get(text);
		if (known) return known;
		const {folded, letters, wordStarts} = searchTextOf(text);
		const name = {text, folded, letters, wordStarts, entries: [], owners: []};
		this.#namesByText.set(text, name);
		this.names.push(name);
		this.#letters.push(letters);
		addTo(this.#namesByFirstLetter, folded.charAt(0), name);
		return name;
	}

	#ownerFor(symbol: ApiSymbol | undefined): IndexedOwner | undefined {
		const entry = symbol && this.#entries.get(symbol);
		if (!entry) return undefined;
		const known = this.#owners.get(entry.symbol);
		if (known) return known;
		const owner = {entry, members: []};
		this.#owners.set(entry.symbol, owner);
		entry.name.owners.push(owner);
		return owner;
	}

	#entryFor(symbol: ApiSymbol, text: string): IndexedSymbol {
		const name = this.#nameFor(text);
		const baseCost = baseCostOf(this.api, symbol, text, this.#mentions) + this.#entries.size * tieBreak;
		return {symbol, name, baseCost, isHidden: this.api.pathOf(symbol).some(isPrivate), page: pageOf(symbol, name)};
	}

	#addSymbol(symbol: ApiSymbol): void {
		const entry = this.#entryFor(symbol, symbol.name);
		this.#entries.set(symbol, entry);
		if (!isRedundantFile(this.api, symbol) || isExportedAs(this.api, symbol, symbol.name))
			entry.name.entries.push(entry);
		this.#ownerFor(this.api.parentOf(symbol))?.members.push(entry);
		if (symbol.extends || symbol.implements || symbol.exports) this.#ownerFor(symbol);
	}

	#addExports(scope: ApiSymbol): void {
		for (const {name, target} of scope.exports ?? []) {
			const symbol = this.api.get(target);
			const entry = symbol && this.#entries.get(symbol);
			if (!entry || name === 'default') continue;
			const isRenamed = name !== symbol.name;
			const member = isRenamed ? this.#aliasFor(entry, name) : entry;
			if (isRenamed || symbol.parent !== scope.id) this.#ownerFor(scope)?.members.push(member);
		}
	}

	/** The symbol under a name that it is exported as. Its members are found under that name too: `z.object`. */
	#aliasFor({symbol, page}: IndexedSymbol, text: string): IndexedSymbol {
		const known = this.#nameFor(text).entries.find(each => each.symbol === symbol);
		if (known) return known;
		const alias = {...this.#entryFor(symbol, text), page};
		const members = this.#owners.get(symbol)?.members;
		alias.name.entries.push(alias);
		if (members) alias.name.owners.push({entry: alias, members});
		return alias;
	}
}
