import type {Declared, ModuleGraph, Route} from './module-graph.js';

/** A growing set of the files that some part of a package cannot be understood without. */
export class FileSelection {
	readonly files = new Set<string>();
	/** The names of the declarations that the files were added for. */
	readonly names = new Set<string>();
	readonly #graph: ModuleGraph;
	readonly #done = new Set<string>();

	constructor(graph: ModuleGraph) {
		this.#graph = graph;
	}

	/** Adds a file, with those that it includes by reference. */
	addFile(file: string): void {
		const node = this.#graph.get(file);
		if (!node || this.files.has(file)) return;
		this.files.add(file);
		for (const specifier of node.attached) this.addFile(this.#graph.resolve(file, specifier) ?? '');
	}

	/** Adds the files along some routes, with what the names at their ends extend or stand for. */
	addRoutes(routes: Route[]): void {
		for (const route of routes) {
			for (const file of route.through) this.addFile(file);
			this.addDeclaration(route);
		}
	}

	/** Adds a declaration's file, the files that add to it from outside, and its bases and originals. */
	addDeclaration({file, name}: Declared): void {
		if (!this.#isNew('declaration', file, name)) return;
		this.names.add(name);
		this.addFile(file);
		for (const other of this.#graph.filesDeclaring(name))
			if (this.#addsToOthers(other)) this.#addAugmenting(other, name);
		this.#addDependencies(file, name, 'bases');
		this.#addDependencies(file, name, 'aliases');
	}

	/**
	 * Adds what a dotted name means in a file. A name that the file does not know may be declared anywhere, though only
	 * a global can hide a built-in.
	 */
	addMention(file: string, path: string[], isBuiltIn = false): void {
		const [name = ''] = path;
		if (!this.#isNew('mention', file, path.join('.'))) return;
		const routes = this.#graph.findLocal(file, path);
		this.addRoutes(routes);
		if (routes.length > 0 || this.#graph.get(file)?.imports.some(([local]) => local === name)) return;
		for (const other of this.#graph.filesDeclaring(name)) {
			if (!isBuiltIn || this.#addsToOthers(other)) this.addDeclaration({file: other, name});
		}
	}

	/** Adds what `import('specifier').a.b` means in a file. */
	addImported(file: string, specifier: string, [name, ...rest]: string[]): void {
		const routes = this.#graph.findExport(this.#graph.resolve(file, specifier) ?? '', name || '*');
		this.addRoutes(routes.flatMap(route => this.#graph.descend(route, rest)));
	}

	/** Adds the files that declare a file's exports. Its `export * as` namespaces are left for later, unless asked for. */
	addExports(file: string, {withNamespaces = false} = {}): void {
		if (!this.#isNew('exports', file, String(withNamespaces))) return;
		for (const starred of this.#graph.starredBy(file)) {
			this.addFile(starred);
			const {reexports = [], aliases = [], exports = [], isAssigned} = this.#graph.get(starred) ?? {};
			for (const [name, specifier, imported] of reexports) {
				const target = this.#graph.resolve(starred, specifier);
				if (!target || name === '*') continue;
				if (imported === '*' && (isAssigned || this.#graph.get(target)?.isAssigned)) this.addExports(target);
				for (const route of this.#graph.findExport(target, imported)) this.#addExported(route, withNamespaces);
			}
			for (const [name] of aliases) if (exports.includes(name)) this.#addDependencies(starred, name, 'aliases');
		}
	}

	/** Adds the exports of an `export * as name`. */
	addNamespace({file, name}: Declared): void {
		const routes = this.#graph.findExport(file, name).filter(route => route.name === '*');
		for (const route of routes) this.addExports(route.file, {withNamespaces: true});
	}

	/** Adds the files that export a declaration again, directly or not. */
	addExporters({file, name}: Declared): void {
		if (!this.#isNew('exporters', file, name)) return;
		this.addFile(file);
		for (const {file: exporter, binding} of this.#graph.reexportsOf(file)) {
			const [exported, , imported] = binding;
			if (exported === '*') this.addExporters({file: exporter, name});
			else if (imported === '*' || imported === name) this.addExporters({file: exporter, name: exported});
		}
	}

	/** Adds the files that may extend or implement a declaration, directly or not. */
	addSubtypes(base: Declared): void {
		if (!this.#isNew('subtypes', base.file, base.name)) return;
		for (const subtype of this.#graph.subtypesNamed(base.name)) {
			if (!this.#mayExtend(subtype, base)) continue;
			this.addDeclaration(subtype);
			this.addSubtypes(subtype);
		}
	}

	/** False only where the base that it names is known to be a namesake in another file. */
	#mayExtend({file, name}: Declared, base: Declared): boolean {
		const bases = this.#graph.get(file)?.bases.filter(([declared]) => declared === name) ?? [];
		const routes = bases.flatMap(([, path]) => this.#graph.findLocal(file, path.split('.')));
		const namesakes = routes.filter(route => route.name === base.name);
		return namesakes.length === 0 || namesakes.some(route => route.file === base.file);
	}

	#addExported({file, name, through}: Route, withNamespaces: boolean): void {
		for (const each of through) this.addFile(each);
		if (name === '*' && !withNamespaces) return;
		this.addFile(file);
		this.#addDependencies(file, name, 'aliases');
	}

	#addDependencies(file: string, name: string, kind: 'bases' | 'aliases'): void {
		for (const [declared, on] of this.#graph.get(file)?.[kind] ?? []) {
			if (declared === name && this.#isNew(kind, file, on)) this.addRoutes(this.#graph.findLocal(file, on.split('.')));
		}
	}

	#addsToOthers(file: string): boolean {
		const node = this.#graph.get(file);
		return node !== undefined && (!node.isModule || node.hasGlobalBlock || node.blocks.length > 0);
	}

	/** A `declare module` block merges with its namesake only if the module that it names has been read too. */
	#addAugmenting(file: string, name: string): void {
		this.addDeclaration({file, name});
		for (const [specifier] of this.#graph.get(file)?.blocks ?? []) {
			this.addRoutes(this.#graph.findExport(this.#graph.resolve(file, specifier) ?? '', name));
		}
	}

	#isNew(...key: string[]): boolean {
		const size = this.#done.size;
		return this.#done.add(key.join('\0')).size > size;
	}
}
