import {exportsRoot, type Import, type NamePath, wholeModule} from '../syntax/file-syntax.js';
import {type Entity, type External, isEntity, type Referent} from './entity.js';
import {walkMembers} from './members.js';
import type {Location, Report} from './report.js';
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

/** All that a module exports, and the other packages that it exports all of. */
export type ExportTable = {named: Map<string, Meaning[]>; packages: string[]};

/** How many imports, exports and aliases one name may pass through. */
export const longestChain = 200;

/** How many links may be tried for one name, dead ends included. */
const mostEffort = 5000;

const isRelative = (specifier: string): boolean => /^(?:\.\.?(?:\/|$)|\/)/.test(specifier);

function externalAt(module: string, path: NamePath): External {
	return {module, name: path.filter(step => step !== wholeModule && step !== 'prototype').join('.')};
}

/** Follows names as the language does: through scopes, imports, exports and aliases. */
export class Names {
	readonly #ground: Ground;
	readonly #report: Report;
	readonly #tables = new Map<Entity, ExportTable>();
	/** The links of the chain being followed, each with the rest of the path that it was taken for. */
	readonly #chain: {link: Meaning | Part; rest: string}[] = [];
	#effort = 0;

	constructor(ground: Ground, report: Report) {
		this.#ground = ground;
		this.#report = report;
	}

	/** What a path means in a scope. Nothing if its first name is unknown there; an empty list if it leads nowhere. */
	find(from: Scope, path: NamePath): Referent[] | undefined {
		const [first = '', ...rest] = path;
		for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
			const holder = first === exportsRoot || scope.outer ? this.#ground.entityOf(scope.holder) : undefined;
			if (holder && !scope.outer) return this.walk(holder, [wholeModule, ...rest]);
			// In `import Shape = Shape.Shape` and `var area = area`, the second name is an outer one.
			const meanings = scope.names.get(first)?.filter(each => !this.#isUnderway(each));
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
		return this.#once(meaning, rest, () => this.#findInCode(meaning.scope, [...meaning.path, ...rest]));
	}

	/** What an alias is another name for, and then the rest of a path. */
	followAlias(alias: Part, rest: NamePath = []): Referent[] {
		const path = [...(alias.draft.aliasOf ?? []), ...rest];
		return this.#once(alias, rest, () => {
			const found = this.#findInCode(alias.scope, path);
			return found.length === 0 && alias.draft.isPathWritten ? this.#ground.findAnywhere(path) : found;
		});
	}

	/** A module's or a namespace's exports, with `export *` expanded. Its own come first. */
	exportsOf(module: Entity): ExportTable {
		const known = this.#tables.get(module);
		if (known) return known;
		const table: ExportTable = {named: new Map(), packages: []};
		this.#tables.set(module, table);
		const sources = new Set([module]);
		for (const source of sources) {
			for (const [name, meanings] of this.#ownExportsOf(source)) {
				const isPassedOn = source === module || (name !== 'default' && name !== wholeModule);
				if (isPassedOn && !table.named.has(name)) table.named.set(name, meanings);
			}
			for (const {at, referent} of this.#starsOf(source)) {
				if (referent === module && source === module) continue;
				if (referent === module) this.#reportStarCycle(at, module);
				if (isEntity(referent)) sources.add(referent);
				else table.packages.push(referent.module);
			}
		}
		return table;
	}

	/** Forgets what was worked out while the tree was still growing. */
	reset(): void {
		this.#tables.clear();
	}

	#findInCode(scope: Scope, path: NamePath): Referent[] {
		return this.find(scope, path) ?? this.#ground.findAnywhere(['globalThis', ...path]);
	}

	#ownExportsOf(source: Entity): Map<string, Meaning[]> {
		const [only, second] = source.bodies;
		if (only && !second) return only.exports;
		const exports = new Map<string, Meaning[]>();
		// What `module.exports = {...shapes}` spreads is an object, whose members are what it has to give.
		const members = only ? [] : source.children.filter(child => !child.isInstance).flatMap(child => child.parts);
		for (const part of members) exports.set(part.draft.name, [{scope: part.scope, part}]);
		for (const [name, meanings] of source.bodies.flatMap(body => [...body.exports])) {
			exports.set(name, [...(exports.get(name) ?? []), ...meanings]);
		}
		return exports;
	}

	#starsOf(source: Entity): {at: Location; referent: Referent}[] {
		return source.bodies.flatMap(scope => {
			const starred = scope.stars.map(({path, line}) => ({line, referents: this.find(scope, path) ?? []}));
			const forwarded = scope.forwarded.map(({from, line}) => ({
				line,
				referents: this.#ground.modulesFor(scope, from),
			}));
			return [...starred, ...forwarded].flatMap(({line, referents}) =>
				referents.map(referent => ({at: {file: scope.facts.file, line}, referent})),
			);
		});
	}

	#walkExports(module: Entity, path: NamePath): Referent[] {
		const [name = '', ...rest] = path;
		const exported = (key: string, steps: NamePath): Referent[] => {
			// Most names are the module's own, and are found without expanding its stars.
			const own = module.bodies.length === 1 ? module.bodies[0]?.exports.get(key) : undefined;
			const meanings =
				own ?? (key === wholeModule && module.isFile ? undefined : this.exportsOf(module).named.get(key));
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
		return this.exportsOf(module)
			.packages.slice(0, 1)
			.map(from => externalAt(from, path));
	}

	/** After `shop = new Shop()`, `shop.cart` is `Shop#cart`. */
	#walkInstance({parts: [part]}: Entity, path: NamePath): Referent[] {
		const type = part?.draft.valueType;
		if (!part || !type) return [];
		return this.#once(part, path, () => this.find(part.scope, [...type.split('.'), 'prototype', ...path]) ?? []);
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

	#isUnderway(meaning: Meaning): boolean {
		const link = 'part' in meaning ? meaning.part : meaning;
		return this.#chain.some(each => each.link === link);
	}

	/** Takes one link of a chain, unless the chain has come back to it. */
	#once(link: Meaning | Part, path: NamePath, follow: () => Referent[]): Referent[] {
		const rest = path.join('.');
		this.#effort = this.#chain.length === 0 ? 0 : this.#effort + 1;
		const isCycle = this.#chain.some(each => each.link === link && each.rest === rest);
		if (isCycle || this.#chain.length >= longestChain || this.#effort > mostEffort) {
			this.#reportChain(link, isCycle);
			return [];
		}
		this.#chain.push({link, rest});
		const found = follow();
		this.#chain.pop();
		return found;
	}

	#reportChain(link: Meaning | Part, isCycle: boolean): void {
		if (!('path' in link)) return;
		const name = link.path.at(-1);
		const what = name === wholeModule ? 'the module' : `"${name}"`;
		const at = {file: link.scope.facts.file, line: link.line ?? 1};
		if (isCycle) this.#report.warn(at, 'export-cycle', `${what} is re-exported in a cycle, and declared nowhere`);
		else
			this.#report.warn(at, 'too-deep', `${what} is passed on through more than ${longestChain} imports and exports`);
	}

	#reportStarCycle(at: Location, module: Entity): void {
		const message = `"export *" leads back to ${module.isFile ? module.founder.scope.facts.file : module.name}, in a cycle`;
		this.#report.add({...at, severity: 'info', code: 'export-cycle', message});
	}
}
