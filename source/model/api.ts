import {groupBy} from './grouping.js';
import type {ApiSymbol, Link, Model} from './symbol.js';
import {isMember, isStatic} from './traits.js';

/** What the inheritance queries read: one project's `Api`, or an `ApiGroup` of several packages. */
export type SymbolGraph = {
	readonly symbols: readonly ApiSymbol[];
	parentOf(symbol: ApiSymbol): ApiSymbol | undefined;
	childrenOf(symbol: ApiSymbol): readonly ApiSymbol[];
	/** The symbol that a link in `from` leads to. */
	targetOf(link: Link, from: ApiSymbol): ApiSymbol | undefined;
};

/** A model with its symbols indexed by id and by owner. The other queries take one of these. */
export class Api implements SymbolGraph {
	readonly model: Model;
	readonly #byId = new Map<string, ApiSymbol>();
	#byParent: Map<string | null, ApiSymbol[]> | undefined;

	constructor(model: Model) {
		this.model = model;
		for (const symbol of model.symbols) this.#byId.set(symbol.id, symbol);
	}

	/** Every symbol, parents before their children. */
	get symbols(): readonly ApiSymbol[] {
		return this.model.symbols;
	}

	/** The symbol with this id. */
	get(id: string | null | undefined): ApiSymbol | undefined {
		return id ? this.#byId.get(id) : undefined;
	}

	/** The symbol that a link leads to, if that is in this model. */
	targetOf(link: Link): ApiSymbol | undefined {
		return this.get(link.target);
	}

	/** The symbol's owner. */
	parentOf(symbol: ApiSymbol): ApiSymbol | undefined {
		return this.get(symbol.parent);
	}

	/** What the symbol itself declares, in source order; for `null`, the symbols with no owner. */
	childrenOf(symbol: ApiSymbol | null): readonly ApiSymbol[] {
		this.#byParent ??= groupBy(this.model.symbols, child => child.parent);
		return this.#byParent.get(symbol?.id ?? null) ?? [];
	}

	/** The symbol's owners from the outermost in, then the symbol. */
	pathOf(symbol: ApiSymbol): ApiSymbol[] {
		const path = [symbol];
		for (let owner = this.parentOf(symbol); owner; owner = this.parentOf(owner)) path.unshift(owner);
		return path;
	}

	/** The name that people use: `Mesh`, `Mesh#raycast`, `MathUtils.clamp`. Modules are left out. */
	labelOf(symbol: ApiSymbol): string {
		const owner = this.parentOf(symbol);
		return owner && owner.kind !== 'module' ? owner.name + separatorBefore(symbol) + symbol.name : symbol.name;
	}
}

/** What stands between an owner's name and this symbol's: `#` for an instance member, otherwise `.`. */
export function separatorBefore(symbol: Pick<ApiSymbol, 'kind' | 'modifiers'>): '#' | '.' {
	return isMember(symbol) && !isStatic(symbol) ? '#' : '.';
}

/** Wraps the making of an index so that it happens once for each `Api`, and only when first needed. */
export function oncePerApi<Index extends object, Graph extends SymbolGraph = Api>(
	make: (api: Graph) => Index,
): (api: Graph) => Index {
	const made = new WeakMap<Graph, Index>();
	return api => {
		const index = made.get(api) ?? make(api);
		made.set(api, index);
		return index;
	};
}
