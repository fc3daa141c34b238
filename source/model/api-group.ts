import type {Api, SymbolGraph} from './api.js';
import type {ApiSymbol, Link} from './symbol.js';

/** Finds the symbol that a link into another package leads to, among the packages loaded. `api` holds `from`. */
export type ResolveExternal = (from: ApiSymbol, link: Link, api: Api) => ApiSymbol | undefined;

/**
 * Several packages seen as one, so that the inheritance queries cross from each into the others. Ids are unique only
 * within a package: ask `apiOf` where a result belongs. Make a new group when another package is loaded.
 */
export class ApiGroup implements SymbolGraph {
	readonly apis: readonly Api[];
	readonly #resolveExternal: ResolveExternal;

	constructor(apis: readonly Api[], resolveExternal: ResolveExternal) {
		this.apis = apis;
		this.#resolveExternal = resolveExternal;
	}

	get symbols(): readonly ApiSymbol[] {
		return this.apis.flatMap(api => api.symbols);
	}

	/** The package that declares the symbol. */
	apiOf(symbol: ApiSymbol): Api | undefined {
		return this.apis.find(api => api.get(symbol.id) === symbol);
	}

	parentOf(symbol: ApiSymbol): ApiSymbol | undefined {
		return this.apiOf(symbol)?.parentOf(symbol);
	}

	childrenOf(symbol: ApiSymbol): readonly ApiSymbol[] {
		return this.apiOf(symbol)?.childrenOf(symbol) ?? [];
	}

	targetOf(link: Link, from: ApiSymbol): ApiSymbol | undefined {
		const api = this.apiOf(from);
		return api && link.external ? this.#resolveExternal(from, link, api) : api?.targetOf(link);
	}
}
