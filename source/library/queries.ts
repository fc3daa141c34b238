// The engine's queries as the library promises them: each checks its first argument and returns a list of its own.
import type {Api} from '../model/api.js';
import type {InheritedGroup} from '../model/inheritance.js';
import * as inheritance from '../model/inheritance.js';
import type {ReferenceGroup} from '../model/references.js';
import * as references from '../model/references.js';
import type {ApiSymbol} from '../model/symbol.js';
import {UsageError} from '../model/usage-error.js';
import {lookUpAll} from '../search/look-up.js';
import {type SearchOptions, type SearchResult, searchFor} from '../search/search.js';

/** Not `instanceof`: a plugin may import another copy of docwalk than the one that runs it. */
function checked(api: Api): Api {
	if (typeof api?.childrenOf !== 'function') throw new UsageError("a query takes a project's `api` first");
	return api;
}

function ask<Result>(query: (api: Api, symbol: ApiSymbol) => Result[], api: Api, symbol: ApiSymbol): Result[] {
	if (typeof symbol?.id !== 'string') throw new UsageError('a query takes a symbol, such as one that `lookUp` gives');
	return [...query(checked(api), symbol)];
}

/** Every symbol that `Shape`, `Shape.area`, `Shape#area` or an id can mean, the likeliest first. */
export function lookUp(api: Api, name: string): ApiSymbol[] {
	return lookUpAll(checked(api), name);
}

/** The best matches for a query in the explorer's search syntax, the best first. */
export function search(api: Api, query: string, options: SearchOptions = {}): SearchResult[] {
	return searchFor(checked(api)).complete(query, options);
}

/** What a type directly extends or mixes in, then what it implements. */
export function basesOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	return ask(inheritance.basesOf, api, type);
}

/** Every type above this one: the classes and mixins nearest first, then the interfaces. */
export function ancestorsOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	return ask(inheritance.ancestorsOf, api, type);
}

/** The types that directly extend, mix in or implement this one. */
export function subclassesOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	return ask(inheritance.subclassesOf, api, type);
}

/** Every type below this one, nearest first. */
export function descendantsOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	return ask(inheritance.descendantsOf, api, type);
}

/** The members that a type gets and does not redeclare, grouped by where they come from. */
export function inheritedMembersOf(api: Api, type: ApiSymbol): InheritedGroup[] {
	return ask(inheritance.inheritedMembersOf, api, type);
}

/** The members that this one directly overrides or implements. */
export function overriddenMembersOf(api: Api, member: ApiSymbol): ApiSymbol[] {
	return ask(inheritance.overriddenMembersOf, api, member);
}

/** The members that directly override or implement this one. */
export function overridersOf(api: Api, member: ApiSymbol): ApiSymbol[] {
	return ask(inheritance.overridersOf, api, member);
}

/** Who returns, accepts, holds, throws, fires, uses or links to a symbol. Empty groups are left out. */
export function referencesTo(api: Api, symbol: ApiSymbol): ReferenceGroup[] {
	return ask(references.referencesTo, api, symbol);
}
