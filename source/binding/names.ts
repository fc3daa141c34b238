import {exportsRoot, type Import, type NamePath, wholeModule} from '../syntax/file-syntax.js';
import {Chain, longestChain} from './chain.js';
import {type Entity, type External, isEntity, type Referent} from './entity.js';
import {ExportTables, type Star} from './export-tables.js';
import {walkMembers} from './members.js';
import type {Report} from './report.js';
import type {Meaning, Part, Scope} from './scope.js';

/** What following names needs of the tree. */
export type Ground = {
	/** Nothing while the part is being placed. */
	entityOf(part: Part): Entity | undefined;
	/** The project's modules that an import may mean. */
	modulesFor(scope: Scope, specifier: string): Entity[];
	/** What a path that a comment wrote names, when the file has no such name. */
	findAnywhere(path: NamePath): Referent[];
};

const isRelative = (specifier: string): boolean => /^(?:\.\.?(?:\/|$)|\/)/.test(specifier);

function externalAt(module: string, path: NamePath): External {
	return {module, name: path.filter(step => step !== wholeModule && step !== 'prototype').join('.')};
}

/** Follows names as the language does: through scopes, imports, exports and aliases. */
export class Names {
	readonly tables: ExportTables;
	readonly #ground: Ground;
	readonly #chain: Chain;

	constructor(ground: Ground, report: Report) {
		this.#ground = ground;
		this.#chain = new Chain(report);
		this.tables = new ExportTables(scope => this.#starsIn(scope), report);
	}

	/** What a path means in a scope. Nothing if its first name is unknown there; an empty list if it leads nowhere. */
	find(from: Scope, path: NamePath): Referent[] | undefined {
		const [first = '', ...rest] = path;
		for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
			const holder = first === exportsRoot || scope.outer ? this.#ground.entityOf(scope.holder) : undefined;
			if (holder && !scope.outer) return this.walk(holder, [wholeModule, ...rest]);
			// In `import Shape = Shape.Shape` and `var area = area`, the second name is an outer one.
			const meanings = scope.names.get(first)?.filter(each => !this.#chain.has('part' in each ? each.part : each));
			const shared = holder?.childrenNamed(first) ?? [];
			if (meanings?.length) return meanings.flatMap(meaning => this.follow(meaning, rest));
			if (shared.length > 0) return shared.flatMap(entity => this.walk(entity, rest));
		}
		return undefined;
	}

	/** What the rest of a path names, from an entity. */
	walk(from: Entity, path: NamePath): Referent[] {
		if (path.length === 0) return [from];
		const exported = from.bodies.length > 0 || path[0] === wholeModule ? this.#walkExports(from, path) : [];
		if (exported.length > 0) return exported;
		const members = walkMembers(from, path, (member, rest) => this.walk(member, rest));
		if (members.length > 0) return members;
		if (from.alias) return this.followAlias(from.alias, path);
		return from.kind === 'module' ? this.#walkUnexported(from, path) : this.#walkInstance(from, path);
	}

	/** What a name's meaning, and then the rest of a path, lead to. */
	follow(meaning: Meaning, rest: NamePath): Referent[] {
		if ('part' in meaning) {
			const entity = this.#ground.entityOf(meaning.part);
			return entity ? this.walk(entity, rest) : [];
		}
		if ('imported' in meaning) return this.#followImport(meaning.scope, meaning.imported, rest);
		return this.#chain.take(meaning, rest, () => this.#findInCode(meaning.scope, [...meaning.path, ...rest]));
	}

	/** What an alias is another name for, and then the rest of a path. */
	followAlias(alias: Part, rest: NamePath = []): Referent[] {
		const path = [...(alias.draft.aliasOf ?? []), ...rest];
		return this.#chain.take(alias, rest, () => {
			const found = this.#findInCode(alias.scope, path);
			return found.length === 0 && alias.draft.isPathWritten ? this.#ground.findAnywhere(path) : found;
		});
	}

	/** Where a chain of aliases ends, as far as it stays in the project. */
	originalOf(entity: Entity): Entity {
		const chain = new Set([entity]);
		let last = entity;
		for (last of chain) {
			const next = last.alias && this.followAlias(last.alias).find(isEntity);
			if (next && chain.size < longestChain) chain.add(next);
		}
		return last;
	}

	#starsIn(scope: Scope): Star[] {
		return [
			...scope.stars.map(({path, line}) => ({line, sources: this.find(scope, path) ?? []})),
			...scope.forwarded.map(({from, line}) => ({line, sources: this.#ground.modulesFor(scope, from)})),
		];
	}

	#findInCode(scope: Scope, path: NamePath): Referent[] {
		return this.find(scope, path) ?? this.#ground.findAnywhere(['globalThis', ...path]);
	}

	#walkExports(module: Entity, path: NamePath): Referent[] {
		const [name = '', ...rest] = path;
		const exported = (key: string, steps: NamePath): Referent[] => {
			// Most names are the module's own, and are found without expanding its stars.
			const own = module.bodies.length === 1 ? module.bodies[0]?.exports.get(key) : undefined;
			const meanings =
				own ?? (key === wholeModule && module.isFile ? undefined : this.tables.of(module).named.get(key));
			return meanings?.flatMap(meaning => this.follow(meaning, steps)) ?? [];
		};
		if (name === wholeModule) {
			const whole = rest.length === 0 ? exported(wholeModule, []) : [];
			return whole.length > 0 ? whole : this.walk(module, rest);
		}
		if (name === 'prototype') return [...exported(wholeModule, path), ...exported('default', path)];
		const named = exported(name, rest);
		return named.length > 0 ? named : exported(wholeModule, name === 'default' ? rest : path);
	}

	/** A typedef in a comment is exported by nothing, and a CommonJS module is its own default export. */
	#walkUnexported(module: Entity, path: NamePath): Referent[] {
		const [name = '', ...rest] = path;
		const declared = module.bodies.flatMap(body => body.names.get(name) ?? []).filter(each => 'part' in each);
		if (declared.length > 0) return declared.flatMap(meaning => this.follow(meaning, rest));
		if (name === 'default' && module.founder.scope.facts.system !== 'esm') return this.walk(module, rest);
		return this.tables
			.of(module)
			.packages.slice(0, 1)
			.map(from => externalAt(from, path));
	}

	/** After `shop = new Shop()`, `shop.cart` is `Shop#cart`. */
	#walkInstance({parts: [part]}: Entity, path: NamePath): Referent[] {
		const type = part?.draft.valueType;
		if (!part || !type) return [];
		return this.#chain.take(part, path, () => this.find(part.scope, [...type.split('.'), 'prototype', ...path]) ?? []);
	}

	#followImport(scope: Scope, {from, imported}: Import, rest: NamePath): Referent[] {
		const path = [...imported, ...rest];
		const modules = this.#ground.modulesFor(scope, from);
		for (const module of modules) {
			const found = this.walk(module, path);
			if (found.length > 0) return found;
		}
		return isRelative(from) || modules.some(module => module.isFile) ? [] : [externalAt(from, path)];
	}
}
