import {Api} from '../../model/api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {IndexedExport} from '../../project/dependencies/export-index.js';
import type {Dependency} from '../../project/dependencies/list.js';

/** An export, and the dependency that has it. */
export type DependencyExport = IndexedExport & {dependency: Dependency};

/** The exports of several packages as one small model, so that the ordinary search can rank them together. */
export class ExportModel {
	readonly #symbols: ApiSymbol[] = [];
	readonly #exports = new Map<ApiSymbol, DependencyExport>();
	#api: Api | undefined;

	/** The model as it now stands. */
	get api(): Api {
		this.#api ??= new Api({format: 1, symbols: [...this.#symbols], diagnostics: []});
		return this.#api;
	}

	/** Adds a package. A symbol's file is its import path, so that `zod string` narrows a search. */
	add(dependency: Dependency, exports: IndexedExport[]): void {
		const owners = new Map<string, string>();
		const byDepth = exports.toSorted((a, b) => a.label.split('.').length - b.label.split('.').length);
		for (const each of byDepth) {
			const {label, specifier, kind, summary, modifiers} = each;
			const dot = label.lastIndexOf('.');
			const parent = owners.get(`${specifier} ${label.slice(0, Math.max(dot, 0))}`) ?? null;
			const id = String(this.#symbols.length);
			const name = parent === null ? label : label.slice(dot + 1);
			const symbol = {id, name, kind, parent, file: specifier, line: 1, description: summary, modifiers, tags: []};
			owners.set(`${specifier} ${label}`, id);
			this.#symbols.push(symbol);
			this.#exports.set(symbol, {...each, dependency});
		}
		this.#api = undefined;
	}

	/** The export that a symbol of this model stands for. */
	exportOf(symbol: ApiSymbol): DependencyExport | undefined {
		return this.#exports.get(symbol);
	}
}
