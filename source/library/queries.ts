// The engine's queries as the library promises them: each checks its first argument and returns a list of its own.
import type {Api} from '../model/api.js';
import * as inheritance from '../model/inheritance.js';
import * as references from '../model/references.js';
import type {ApiSymbol} from '../model/symbol.js';
import {UsageError} from '../model/usage-error.js';
import {lookUp as symbolsNamed} from '../search/look-up.js';
import {type SearchOptions, type SearchResult, searchFor} from '../search/search.js';

type Query<Result> = (api: Api, symbol: ApiSymbol) => Result[];

/** Not `instanceof`: a plugin may import another copy of docwalk than the one that runs it. */
function checked(api: Api): Api {
	if (typeof api?.childrenOf !== 'function') throw new UsageError("a query takes a project's `api` first");
	return api;
}

const published =
	<Result>(query: Query<Result>): Query<Result> =>
	(api, symbol) => {
		if (typeof symbol?.id !== 'string') throw new UsageError('a query takes a symbol, such as one that `lookUp` gives');
		return [...query(checked(api), symbol)];
	};

/** Every symbol that `Shape`, `Shape.area`, `Shape#area` or an id can mean. */
export const lookUp = (api: Api, name: string): ApiSymbol[] => symbolsNamed(checked(api), name);

/** The best matches for a query in the explorer's search syntax, the best first. */
export const search = (api: Api, query: string, options: SearchOptions = {}): SearchResult[] =>
	searchFor(checked(api)).complete(query, options);

/** What a type directly extends or mixes in, then what it implements. */
export const basesOf: Query<ApiSymbol> = published(inheritance.basesOf);

/** Every type above this one: the classes and mixins nearest first, then the interfaces. */
export const ancestorsOf: Query<ApiSymbol> = published(inheritance.ancestorsOf);

/** The types that directly extend, mix in or implement this one. */
export const subclassesOf: Query<ApiSymbol> = published(inheritance.subclassesOf);

/** Every type below this one, nearest first. */
export const descendantsOf: Query<ApiSymbol> = published(inheritance.descendantsOf);

/** The members that a type gets and does not redeclare, grouped by where they come from. */
export const inheritedMembersOf: Query<inheritance.InheritedGroup> = published(inheritance.inheritedMembersOf);

/** The members that this one directly overrides or implements. */
export const overriddenMembersOf: Query<ApiSymbol> = published(inheritance.overriddenMembersOf);

/** The members that directly override or implement this one. */
export const overridersOf: Query<ApiSymbol> = published(inheritance.overridersOf);

/** Who returns, accepts, holds, throws, fires, uses or links to a symbol. Empty groups are left out. */
export const referencesTo: Query<references.ReferenceGroup> = published(references.referencesTo);
