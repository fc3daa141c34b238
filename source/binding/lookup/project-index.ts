import {modulePrefix} from '../../comments/namepath.js';
import {addTo} from '../../model/grouping.js';
import {isScope, isType} from '../../model/traits.js';
import type {NamePath} from '../../syntax/file-syntax.js';
import {type Entity, isEntity, type Referent} from '../entity.js';
import {isTopLevel, type ScopedDraft, type ScopedFile} from '../scope.js';
import {walkFrom} from './members.js';
import type {PathResolver} from './path-resolver.js';

/** What the index asks of the tree. */
export type IndexHost = {
	paths: PathResolver;
	entityOf(draft: ScopedDraft): Entity | undefined;
	/** The modules and namespaces of this name at the top of the tree. Files are not among them. */
	rootsNamed(name: string): readonly Entity[];
};

/** Whether every file can use the name without importing it. */
const isGlobal = (draft: ScopedDraft): boolean =>
	isTopLevel(draft) && !draft.scope.outer && (draft.scope.facts.system === 'script' || draft.reach !== undefined);

function isInGlobalBlock(draft: ScopedDraft): boolean {
	const {name, reach} = draft.scope.container;
	return name === 'global' && reach === 'root' && isTopLevel(draft);
}

/**
 * The ways to write a file in `module:geometry/shapes`: its path without the extension, and each suffix of that, such
 * as `shapes`.
 */
function moduleNamesOf(file: string): string[] {
	const steps = file.replace(/(?:\/index)?(?:\.d)?\.[^./]+$/i, '').split('/');
	return steps.map((_, index) => steps.slice(index).join('/'));
}

/** Finds what a name means beyond its file: a global, a module, or anything in the project that has that name. */
export class ProjectIndex {
	readonly #files: ScopedFile[];
	readonly #host: IndexHost;
	readonly #globals = new Map<string, ScopedDraft[]>();
	/** Every type, namespace and top-level name. */
	readonly #declared = new Map<string, ScopedDraft[]>();
	readonly #ambientModules = new Map<string, ScopedDraft>();
	readonly #inGlobalBlocks = new Map<string, ScopedDraft>();
	#filesByModuleName: Map<string, ScopedDraft[]> | undefined;

	constructor(files: ScopedFile[], host: IndexHost) {
		this.#files = files;
		this.#host = host;
		for (const {facts, top} of files) if (facts.globalName) addTo(this.#globals, facts.globalName, top.container);
		for (const {drafts} of files) for (const draft of drafts) this.#add(draft);
	}

	/** The `declare module` of this name. Node's modules go by their names with and without `node:`. */
	ambientModule(specifier: string): Entity | undefined {
		if (this.#ambientModules.size === 0) return undefined;
		const draft = this.#ambientModules.get(specifier) ?? this.#ambientModules.get(specifier.replace(/^node:/, ''));
		return draft && this.#host.entityOf(draft);
	}

	/** What a `declare global` declares under this name. */
	inGlobalBlock(name: string): Entity | undefined {
		const draft = this.#inGlobalBlocks.get(name);
		return draft && this.#host.entityOf(draft);
	}

	/** Resolves a path from a global or a module, or else from a name in any file. After `globalThis`, only a global. */
	find(path: NamePath): Referent[] {
		if (path[0] === 'globalThis') return this.findGlobal(path.slice(1));
		const absolute = this.#findAbsolute(path);
		return absolute.length > 0 ? absolute : this.#walk(path, name => this.#entitiesOf(this.#declared.get(name)));
	}

	/** Resolves a path that starts at a global. */
	findGlobal(path: NamePath): Referent[] {
		return this.#walk(path, name => [
			...this.#host.rootsNamed(name).filter(root => root.kind !== 'module' && !root.isImplied),
			...this.#host.rootsNamed('global').flatMap(root => root.childrenNamed(name)),
			...this.#entitiesOf(this.#globals.get(name)),
		]);
	}

	#add(draft: ScopedDraft): void {
		const {name} = draft;
		if (draft.kind === 'module') {
			if (draft.endLine !== undefined && !name.startsWith('.')) this.#ambientModules.set(name, draft);
		} else if (isType(draft) || isScope(draft) || isTopLevel(draft)) {
			addTo(this.#declared, name, draft);
			if (isInGlobalBlock(draft)) this.#inGlobalBlocks.set(name, draft);
			if (isGlobal(draft)) addTo(this.#globals, name, draft);
		}
	}

	#findAbsolute(path: NamePath): Referent[] {
		const [first = '', ...rest] = path;
		if (first.startsWith(modulePrefix)) {
			return this.#walk([first.slice(modulePrefix.length), ...rest], name => this.#modulesNamed(name));
		}
		const global = this.findGlobal(path);
		if (global.length > 0) return global;
		// A module often has its main class's name, and then the name alone means the class.
		const isDeclared = path.length === 1 && this.#declared.has(first);
		return isDeclared ? [] : this.#walk(path, name => this.#host.rootsNamed(name));
	}

	#walk(path: NamePath, named: (name: string) => readonly Entity[]): Referent[] {
		const distinct = (name: string): Entity[] => [...new Set(named(name))];
		return walkFrom(path, distinct, (entity, rest) => this.#host.paths.walk(entity, rest));
	}

	#entitiesOf(drafts: ScopedDraft[] = []): Entity[] {
		return drafts.map(draft => this.#host.entityOf(draft)).filter(isEntity);
	}

	#modulesNamed(name: string): Entity[] {
		const named = this.#host.rootsNamed(name).filter(root => root.kind === 'module');
		if (named.length > 0) return named;
		if (!this.#filesByModuleName) {
			this.#filesByModuleName = new Map();
			for (const {facts, top} of this.#files) {
				for (const each of moduleNamesOf(facts.file)) addTo(this.#filesByModuleName, each, top.container);
			}
		}
		return this.#entitiesOf(this.#filesByModuleName.get(name));
	}
}
