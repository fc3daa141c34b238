import {posix} from 'node:path';
import {flatMap} from '../../model/grouping.js';
import {exportsRoot, type Import, type NamePath, wholeModule} from '../../syntax/file-syntax.js';
import {type Entity, type External, isEntity, type Referent} from '../entity.js';
import {locationOf, type Report} from '../report.js';
import type {Binding, Scope, ScopedDraft} from '../scope.js';
import {CycleGuard, maxChainLength} from './cycle-guard.js';
import {ExportTables, type StarExport} from './export-tables.js';
import {type Bases, walkMembers} from './members.js';

/** What the resolver asks of the tree. */
export type ResolverHost = {
	/** The draft's entity, or `undefined` while the draft is being placed. */
	entityOf(draft: ScopedDraft): Entity | undefined;
	/** The project's modules that an import may mean. */
	modulesFor(scope: Scope, specifier: string): Entity[];
	/** Whether an import leads to a file of the project that has not been read. */
	isUnread(scope: Scope, specifier: string): boolean;
	/** Resolves a path against the whole project, for a name that its file does not have. */
	findAnywhere(path: NamePath): Referent[];
};

const isRelative = (specifier: string): boolean => /^(?:\.\.?(?:\/|$)|\/)/.test(specifier);

/** Whether a relative import leads out of the opened folder, as to a sibling package of a workspace. */
function leavesProject({facts: {file}}: Scope, specifier: string): boolean {
	return !file.startsWith('../') && posix.join(posix.dirname(file), specifier).startsWith('../');
}

function externalAt(module: string, path: NamePath): External {
	return {module, name: path.filter(step => step !== wholeModule && step !== 'prototype').join('.')};
}

/** Resolves dotted names as the language does: through scopes, imports, exports and aliases. */
export class PathResolver {
	readonly exportTables: ExportTables;
	readonly #host: ResolverHost;
	readonly #guard: CycleGuard;
	#bases: Bases = new Map();

	constructor(host: ResolverHost, report: Report) {
		this.#host = host;
		this.#guard = new CycleGuard(report);
		this.exportTables = new ExportTables(scope => this.#starsIn(scope), report);
	}

	/** From now on, paths also reach inherited members. Bases are names too, so they are not known at the start. */
	useBases(bases: Bases): void {
		this.#bases = bases;
	}

	/** What a path means in a scope: `undefined` if its first name is unknown there, and `[]` if it leads nowhere. */
	find(from: Scope, path: NamePath): Referent[] | undefined {
		const first = path[0] ?? '';
		const rest = path.slice(1);
		for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
			const container = first === exportsRoot || scope.outer ? this.#host.entityOf(scope.container) : undefined;
			if (container && !scope.outer) return this.walk(container, [wholeModule, ...rest]);
			// In `import Shape = Shape.Shape` and `var area = area`, the second name is an outer one.
			const bindings = scope.names
				.get(first)
				?.filter(each => !this.#guard.isFollowing('draft' in each ? each.draft : each));
			if (bindings?.length) return flatMap(bindings, binding => this.follow(binding, rest));
			// Another block of the same namespace may declare it.
			const siblings = container?.childrenNamed(first);
			if (siblings?.length) return siblings.flatMap(entity => this.walk(entity, rest));
		}
		return undefined;
	}

	/** What a path names, starting from an entity. */
	walk(from: Entity, path: NamePath): Referent[] {
		if (path.length === 0) return [from];
		const exported = from.bodies.length > 0 || path[0] === wholeModule ? this.#walkExports(from, path) : [];
		if (exported.length > 0) return exported;
		const members = walkMembers(from, path, this.#bases, (member, rest) => this.walk(member, rest));
		if (members.length > 0) return members;
		if (from.alias) return this.followAlias(from.alias, path);
		return from.kind === 'module' ? this.#walkUnexported(from, path) : this.#walkInstance(from, path);
	}

	/** Resolves a binding, and then the rest of a path from there. */
	follow(binding: Binding, rest: NamePath): Referent[] {
		if ('draft' in binding) {
			const entity = this.#host.entityOf(binding.draft);
			return entity ? this.walk(entity, rest) : [];
		}
		if ('imported' in binding) return this.#followImport(binding.scope, binding.imported, rest);
		return this.#guard.through(binding, rest, () => this.#findInCode(binding.scope, [...binding.path, ...rest]));
	}

	/** Resolves what an alias is another name for, and then the rest of a path from there. */
	followAlias(alias: ScopedDraft, rest: NamePath = []): Referent[] {
		const path = [...(alias.aliasOf ?? []), ...rest];
		return this.#guard.through(alias, rest, () => {
			const found = this.#findInCode(alias.scope, path);
			return found.length === 0 && alias.isPathWritten ? this.#host.findAnywhere(path) : found;
		});
	}

	/** Where a chain of aliases ends, as far as it stays in the project. */
	originalOf(entity: Entity): Entity {
		if (!entity.alias) return entity;
		const chain = new Set([entity]);
		let last = entity;
		for (last of chain) {
			const next = last.alias && this.followAlias(last.alias).find(isEntity);
			if (next && chain.size < maxChainLength) chain.add(next);
		}
		return last;
	}

	#starsIn(scope: Scope): StarExport[] {
		const starsOf = (line: number, sources: Referent[] = []): StarExport[] =>
			sources.map(source => ({at: locationOf({scope, line}), source}));
		return [
			...scope.stars.flatMap(({path, line}) => starsOf(line, this.find(scope, path))),
			...scope.forwardedModules.flatMap(({from, line}) => starsOf(line, this.#host.modulesFor(scope, from))),
		];
	}

	#findInCode(scope: Scope, path: NamePath): Referent[] {
		return this.find(scope, path) ?? this.#host.findAnywhere(path[0] === 'globalThis' ? path : ['globalThis', ...path]);
	}

	#followExport(module: Entity, name: string, rest: NamePath): Referent[] {
		// Most names are the module's own, and are found without expanding `export *`.
		const own = module.bodies.length === 1 ? module.bodies[0]?.exports.get(name) : undefined;
		const bindings = own ?? (name === wholeModule && module.isFile ? [] : this.exportTables.of(module).named.get(name));
		return bindings ? flatMap(bindings, binding => this.follow(binding, rest)) : [];
	}

	#walkExports(module: Entity, path: NamePath): Referent[] {
		const name = path[0] ?? '';
		const rest = path.slice(1);
		if (name === wholeModule) {
			const whole = rest.length === 0 ? this.#followExport(module, wholeModule, []) : [];
			return whole.length > 0 ? whole : this.walk(module, rest);
		}
		if (name === 'prototype') return [wholeModule, 'default'].flatMap(key => this.#followExport(module, key, path));
		const named = this.#followExport(module, name, rest);
		return named.length > 0 ? named : this.#followExport(module, wholeModule, name === 'default' ? rest : path);
	}

	/** A typedef in a comment can be imported though nothing exports it. A CommonJS module is its own default export. */
	#walkUnexported(module: Entity, path: NamePath): Referent[] {
		const [name = '', ...rest] = path;
		const declared = module.bodies.flatMap(body => body.names.get(name) ?? []).filter(each => 'draft' in each);
		if (declared.length > 0) return declared.flatMap(binding => this.follow(binding, rest));
		if (name === 'default' && module.firstDraft.scope.facts.system !== 'esm') return this.walk(module, rest);
		const [from] = this.exportTables.of(module).packages;
		return from === undefined ? [] : [externalAt(from, path)];
	}

	/** After `shop = new Shop()`, `shop.cart` is `Shop#cart`. */
	#walkInstance({drafts: [draft]}: Entity, path: NamePath): Referent[] {
		if (!draft?.valueType) return [];
		const memberPath = [...draft.valueType.split('.'), 'prototype', ...path];
		return this.#guard.through(draft, path, () => this.find(draft.scope, memberPath) ?? []);
	}

	#followImport(scope: Scope, {from, imported}: Import, rest: NamePath): Referent[] {
		const path = [...imported, ...rest];
		if (this.#host.isUnread(scope, from)) return [];
		const modules = this.#host.modulesFor(scope, from);
		for (const module of modules) {
			const found = this.walk(module, path);
			if (found.length > 0) return found;
		}
		const isLocal = modules.some(module => module.isFile) || (isRelative(from) && !leavesProject(scope, from));
		return isLocal ? [] : [externalAt(from, path)];
	}
}
