import {Api} from '../../model/api.js';
import type {ImportPath} from '../../model/packages/import-paths.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {IndexedExport} from '../../project/dependencies/export-index.js';
import type {Dependency} from '../../project/dependencies/list.js';

/** An export, and the dependency that has it. */
export type DependencyExport = IndexedExport & {dependency: Dependency};

const depthOf = ({label}: IndexedExport): number => label.split('.').length;

/**
 * The exports of several packages as one small model, so that the ordinary search can rank them together. Each import
 * path is a module there, so `zod string` narrows a search as `Mesh raycast` does, and a main entry's exports go first.
 */
export class ExportModel {
	readonly #symbols: ApiSymbol[] = [];
	readonly #importPaths: ImportPath[] = [];
	readonly #exports = new Map<ApiSymbol, DependencyExport>();
	#api: Api | undefined;

	/** The model as it now stands. */
	get api(): Api {
		this.#api ??= new Api({
			format: 1,
			symbols: [...this.#symbols],
			diagnostics: [],
			package: {name: '', openedAs: 'folder', importPaths: [...this.#importPaths]},
		});
		return this.#api;
	}

	/** Adds a package's exports. */
	add(dependency: Dependency, exports: IndexedExport[]): void {
		const ids = new Map<string, string>();
		for (const each of exports.toSorted((a, b) => depthOf(a) - depthOf(b))) {
			const {label, specifier, kind, summary: description, modifiers} = each;
			const module = ids.get(specifier) ?? this.#addImportPath(specifier, specifier === dependency.name);
			const dot = label.lastIndexOf('.');
			const namespace = dot > 0 ? ids.get(`${specifier} ${label.slice(0, dot)}`) : undefined;
			const name = namespace ? label.slice(dot + 1) : label;
			const symbol = this.#addSymbol({
				name,
				kind,
				parent: namespace ?? module,
				file: specifier,
				description,
				modifiers,
			});
			ids.set(specifier, module).set(`${specifier} ${label}`, symbol.id);
			this.#exports.set(symbol, {...each, dependency});
		}
		this.#api = undefined;
	}

	/** The export that a symbol of this model stands for. An import path's module stands for none. */
	exportOf(symbol: ApiSymbol): DependencyExport | undefined {
		return this.#exports.get(symbol);
	}

	#addImportPath(specifier: string, isMain: boolean): string {
		const fields = {name: specifier, parent: null, file: specifier, description: '', modifiers: []};
		const {id} = this.#addSymbol({...fields, kind: 'module'});
		this.#importPaths.push({specifier, file: specifier, module: id, isMain: isMain || undefined});
		return id;
	}

	#addSymbol(fields: Omit<ApiSymbol, 'id' | 'line' | 'tags'>): ApiSymbol {
		const symbol = {...fields, id: String(this.#symbols.length), line: 1, tags: []};
		this.#symbols.push(symbol);
		return symbol;
	}
}
