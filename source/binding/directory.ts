import {modulePrefix} from '../comments/namepath.js';
import {addTo} from '../model/grouping.js';
import {isScope, isType} from '../model/traits.js';
import type {NamePath} from '../syntax/file-syntax.js';
import {type Entity, isEntity, type Referent} from './entity.js';
import {walkFrom} from './members.js';
import type {Names} from './names.js';
import {isTopLevel, type Part, type Unit} from './scope.js';

type Placer = {names: Names; entityOf(part: Part): Entity | undefined};

/** Whether every file can use the name without importing it. */
const isGlobal = (part: Part): boolean =>
	isTopLevel(part) && !part.scope.outer && (part.scope.facts.system === 'script' || part.draft.reach !== undefined);

/** The spellings of a file in `module:geometry/shapes`: its path without the extension, and each tail of that. */
function moduleNamesOf(file: string): string[] {
	const steps = file.replace(/(?:\/index)?(?:\.d)?\.[^./]+$/i, '').split('/');
	return steps.map((_, index) => steps.slice(index).join('/'));
}

/** Finds what a name means beyond its file: a global, a module, or anything in the project that has that name. */
export class Directory {
	readonly #units: Unit[];
	readonly #placer: Placer;
	readonly #roots: Map<string, Entity[]>;
	readonly #globals = new Map<string, Part[]>();
	readonly #declared = new Map<string, Part[]>();
	readonly #ambient = new Map<string, Part>();
	readonly #inGlobalBlocks = new Map<string, Part>();
	#files: Map<string, Part[]> | undefined;

	constructor(units: Unit[], placer: Placer, roots: Map<string, Entity[]>) {
		this.#units = units;
		this.#placer = placer;
		this.#roots = roots;
		for (const {facts, top} of units) if (facts.globalName) addTo(this.#globals, facts.globalName, top.holder);
		for (const part of units.flatMap(unit => unit.parts)) {
			const {draft} = part;
			if (draft.kind === 'module') {
				if (draft.endLine !== undefined && !draft.name.startsWith('.')) this.#ambient.set(draft.name, part);
			} else if (isType(draft) || isScope(draft) || isTopLevel(part)) {
				addTo(this.#declared, draft.name, part);
				const {draft: block} = part.scope.holder;
				if (block.name === 'global' && block.reach === 'root' && isTopLevel(part))
					this.#inGlobalBlocks.set(draft.name, part);
				if (isGlobal(part)) addTo(this.#globals, draft.name, part);
			}
		}
	}

	/** The `declare module` of this name. Node's modules go by their names with and without `node:`. */
	ambientModule(specifier: string): Entity | undefined {
		const part = this.#ambient.get(specifier) ?? this.#ambient.get(specifier.replace(/^node:/, ''));
		return part && this.#placer.entityOf(part);
	}

	/** What a `declare global` declares under this name. A script's namesake is one with it. */
	inGlobalBlock(name: string): Entity | undefined {
		const part = this.#inGlobalBlocks.get(name);
		return part && this.#placer.entityOf(part);
	}

	/** What a path names from the top or, failing that, from anywhere. After `globalThis`, only a global will do. */
	find(path: NamePath): Referent[] {
		if (path[0] === 'globalThis') return this.findGlobal(path.slice(1));
		const absolute = this.findAbsolute(path);
		return absolute.length > 0 ? absolute : this.findByName(path);
	}

	/** What a path names if it starts at a global. */
	findGlobal(path: NamePath): Referent[] {
		return this.#walk(path, name => [
			...(this.#roots.get(name) ?? []).filter(root => root.kind !== 'module' && !root.isImplied),
			...(this.#roots.get('global') ?? []).flatMap(root => root.childrenNamed(name)),
			...this.#entitiesOf(this.#globals.get(name)),
		]);
	}

	/** What a path names if it starts at a global or at a module's name. */
	findAbsolute(path: NamePath): Referent[] {
		const [first = '', ...rest] = path;
		if (first.startsWith(modulePrefix)) {
			return this.#walk([first.slice(modulePrefix.length), ...rest], name => this.#modulesNamed(name));
		}
		const global = this.findGlobal(path);
		if (global.length > 0) return global;
		// A module often has its main class's name, and then the name alone means the class.
		const isBare = path.length === 1 && this.#declared.has(first);
		return isBare ? [] : this.#walk(path, name => this.#roots.get(name) ?? []);
	}

	/** What a path names if it starts at a type, a namespace or a top-level name in any file. */
	findByName(path: NamePath): Referent[] {
		return this.#walk(path, name => this.#entitiesOf(this.#declared.get(name)));
	}

	#walk(path: NamePath, named: (name: string) => readonly Entity[]): Referent[] {
		const distinct = (name: string): Entity[] => [...new Set(named(name))];
		return walkFrom(path, distinct, (entity, rest) => this.#placer.names.walk(entity, rest));
	}

	#entitiesOf(parts: Part[] = []): Entity[] {
		return parts.map(part => this.#placer.entityOf(part)).filter(isEntity);
	}

	#modulesNamed(name: string): Entity[] {
		const named = this.#roots.get(name)?.filter(root => root.kind === 'module') ?? [];
		if (named.length > 0) return named;
		if (!this.#files) {
			this.#files = new Map();
			for (const {facts, top} of this.#units) {
				for (const spelling of moduleNamesOf(facts.file)) addTo(this.#files, spelling, top.holder);
			}
		}
		return this.#entitiesOf(this.#files.get(name));
	}
}
