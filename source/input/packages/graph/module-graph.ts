import {addTo} from '../../../model/grouping.js';
import {once} from '../../../model/once.js';
import type {ImportedName, ModuleScan} from './module-scan.js';

/** A scanned file, with the file of the graph that each of its specifiers leads to. */
export type ModuleNode = Omit<ModuleScan, 'specifiers' | 'docComments'> & {
	targets: [specifier: string, file: string][];
	bytes: number;
};

/** A top-level name in a file. `*` is the whole module. */
export type Declared = {file: string; name: string};

/** Where a name is declared, and the files that pass it on along the way. */
export type Route = Declared & {through: string[]};

const whole = '*';

/** Which file imports and exports what, as far as a scan can tell. */
export class ModuleGraph {
	readonly #nodes: ReadonlyMap<string, ModuleNode>;
	readonly #targets = new Map<string, Map<string, string>>();

	constructor(nodes: ReadonlyMap<string, ModuleNode>) {
		this.#nodes = nodes;
	}

	get(file: string): ModuleNode | undefined {
		return this.#nodes.get(file);
	}

	entries(): Iterable<[string, ModuleNode]> {
		return this.#nodes;
	}

	/** The file that an import leads to, if that is in the graph. */
	resolve(file: string, specifier: string): string | undefined {
		const targets = this.#targets.get(file) ?? new Map(this.get(file)?.targets);
		this.#targets.set(file, targets);
		return targets.get(specifier);
	}

	/** The files and all that they import, directly or not. */
	closureOf(files: Iterable<string>): Set<string> {
		const reached = new Set(files);
		for (const file of reached) for (const [, next] of this.get(file)?.targets ?? []) reached.add(next);
		return reached;
	}

	/** The file, and those that it reaches through `export *`, directly or not. */
	starredBy(file: string): Set<string> {
		const reached = new Set([file]);
		for (const each of reached) {
			for (const [name, specifier] of this.get(each)?.reexports ?? []) {
				const next = name === whole && this.resolve(each, specifier);
				if (next) reached.add(next);
			}
		}
		return reached;
	}

	/** The names that a file exports. */
	exportNamesOf(file: string): Set<string> {
		const nodes = [...this.starredBy(file)].flatMap(each => this.get(each) ?? []);
		const names = nodes.flatMap(node => [...node.exports, ...node.reexports.map(([name]) => name)]);
		return new Set(names.filter(name => name !== whole));
	}

	/** Where a file's export comes from. With `export =`, any name may be a member of what is assigned. */
	findExport(file: string, name: string, seen = new Set<string>()): Route[] {
		const node = this.get(file);
		if (!node || seen.has(`${file}\0${name}`)) return [];
		seen.add(`${file}\0${name}`);
		if (name === whole) return [{file, name, through: []}];
		const passedOn = node.reexports.flatMap(([exported, specifier, imported]) => {
			const isAll = exported === whole || (node.isAssigned && exported === 'default' && imported === whole);
			if (exported !== name && !isAll) return [];
			const target = this.resolve(file, specifier);
			if (!target) return exported === name ? {file, name, through: []} : [];
			const routes = this.findExport(target, exported === name ? imported : name, seen);
			return routes.map(route => ({...route, through: [file, ...route.through]}));
		});
		const isOwn = node.isAssigned || node.exports.includes(name) || (!node.isModule && node.declares.includes(name));
		return isOwn ? [{file, name, through: []}, ...passedOn] : passedOn;
	}

	/** Follows the rest of a dotted name through `export * as` namespaces. Other steps are members, and end the walk. */
	descend(route: Route, [step, ...rest]: string[]): Route[] {
		const inner = step && route.name === whole ? this.findExport(route.file, step) : [];
		if (inner.length === 0) return [route];
		return inner.flatMap(next => this.descend({...next, through: [...route.through, ...next.through]}, rest));
	}

	/** What a dotted name means in a file: an import, or a declaration of its own. Empty if it is neither. */
	findLocal(file: string, [first = '', ...rest]: string[]): Route[] {
		const node = this.get(file);
		const imported = (node?.imports ?? []).flatMap(([local, specifier, name]) => {
			const target = local === first && this.resolve(file, specifier);
			return target ? this.findExport(target, name).flatMap(route => this.descend(route, rest)) : [];
		});
		return node?.declares.includes(first) ? [{file, name: first, through: []}, ...imported] : imported;
	}

	/** The files that declare a name, at any depth. */
	filesDeclaring(name: string): readonly string[] {
		return this.#byDeclaredName().get(name) ?? [];
	}

	/** The re-exports from a file, each with the file that re-exports. */
	reexportsOf(file: string): readonly {file: string; binding: ImportedName}[] {
		return this.#byReexportedFile().get(file) ?? [];
	}

	/** The declarations that extend or implement something of this name, whichever file that is from. */
	subtypesNamed(name: string): readonly Declared[] {
		return this.#byBaseName().get(name) ?? [];
	}

	readonly #byDeclaredName = once(() => {
		const files = new Map<string, string[]>();
		for (const [file, node] of this.#nodes) for (const name of node.declares) addTo(files, name, file);
		return files;
	});

	readonly #byReexportedFile = once(() => {
		const reexports = new Map<string | undefined, {file: string; binding: ImportedName}[]>();
		for (const [file, node] of this.#nodes) {
			for (const binding of node.reexports) addTo(reexports, this.resolve(file, binding[1]), {file, binding});
		}
		return reexports;
	});

	readonly #byBaseName = once(() => {
		const subtypes = new Map<string, Declared[]>();
		for (const [file, {bases, imports}] of this.#nodes) {
			for (const [name, base] of bases) {
				const imported = imports.find(([local]) => local === base)?.[2];
				addTo(subtypes, imported ?? base.slice(base.lastIndexOf('.') + 1), {file, name});
				if (imported === 'default') addTo(subtypes, base, {file, name});
			}
		}
		return subtypes;
	});
}
