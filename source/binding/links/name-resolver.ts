import {parseNamepath} from '../../comments/namepath.js';
import type {TypeName} from '../../comments/types/type-names.js';
import {isMember, isType} from '../../model/traits.js';
import {type NamePath, wholeModule} from '../../syntax/file-syntax.js';
import {type Entity, isEntity, type Referent} from '../entity.js';
import type {Bases} from '../lookup/members.js';
import type {Scope} from '../scope.js';
import type {Selection} from '../selection/select-symbols.js';
import {isInternal} from '../selection/visibility.js';
import type {Tree} from '../tree/tree.js';
import {builtInUrl, primitiveUrl} from './built-ins.js';
import {type Expected, isAcceptable, isExpected, likeliestOf, nearestOf, preferring} from './candidates.js';

/** Where a name is written: in which symbol's comment or code, and in which scope. */
export type Site = {entity: Entity; scope: Scope};

/** What a name leads to. Several referents mean that it is ambiguous; none, and no `url`, that it is unresolved. */
export type Resolution = {referents: Referent[]; url?: string; cause?: string};

const isTypeScript = ({facts}: Scope): boolean => /\.[cm]?tsx?$/i.test(facts.file);

/** Resolves the names in types and links: in their file, then in the symbols around them, then in the whole project. */
export class NameResolver {
	readonly #tree: Tree;
	readonly #selection: Selection;
	readonly #bases: Bases;
	readonly #typeAliases: Map<string, string>;
	readonly #foundAnywhere = new Map<string, Referent[]>();
	#recent: {owner: Entity | undefined; scope: Scope; types: Map<string, Resolution>} | undefined;

	constructor(tree: Tree, selection: Selection, bases: Bases) {
		this.#tree = tree;
		this.#selection = selection;
		this.#bases = bases;
		this.#typeAliases = new Map([...tree.files.values()].flatMap(({facts}) => facts.typeAliases));
		tree.paths.useBases(bases);
	}

	/** What a name in a type means. */
	resolveType({name: written, from, isValue}: TypeName, site: Site): Resolution {
		const name = this.#typeAliases.get(written) ?? written;
		const expected = isValue ? 'value' : 'type';
		if (from !== undefined) {
			const imported = {local: name, from, imported: name === from ? [wholeModule] : parseNamepath(name)};
			const found = this.#tree.paths.follow({scope: site.scope, imported}, []);
			return {referents: this.narrow(found, expected).slice(0, 1)};
		}
		const url = primitiveUrl(name);
		if (url && !site.scope.names.has(name)) return {referents: [], url};
		return isValue ? this.#resolve(name, site, expected) : this.#resolveTypeOnce(name, site);
	}

	/** What the name in a link means. `#member` is a member of the class that the link is in. */
	resolveLink(name: string, site: Site, expected: Expected): Resolution {
		const member = /^(?:this)?[#.~](.+)/.exec(name)?.[1];
		if (member === undefined) return this.#resolve(this.#typeAliases.get(name) ?? name, site, expected);
		const nearby = this.#findNearby(['prototype', ...parseNamepath(member)], site.entity, 'any');
		return {referents: this.narrow(nearby.length > 0 ? nearby : this.#findNearby([name], site.entity, 'any'), 'any')};
	}

	/** What a name means as a global, whatever the file declares. */
	resolveGlobal(name: string, expected: Expected): Resolution {
		const referents = this.narrow(this.#tree.index.findGlobal(parseNamepath(name)), expected).slice(0, 1);
		return {referents, url: referents.length === 0 ? builtInUrl(name) : undefined};
	}

	/** What the model shows for each match, once, and of the expected sort if any is. */
	narrow(found: Referent[], expected: Expected): Referent[] {
		const shown = found.map(each => (isEntity(each) ? this.#skipAlias(each, expected) : each));
		return shown.length > 1 ? preferring([...new Set(shown)], each => isExpected(each, expected)) : shown;
	}

	/** The members of a class name the same few types, and they come one after another. A name means the same in all. */
	#resolveTypeOnce(name: string, site: Site): Resolution {
		const {entity, scope} = site;
		const owner = entity.children.length > 0 || this.#bases.has(entity) ? entity : entity.parent;
		if (this.#recent?.owner !== owner || this.#recent?.scope !== scope) this.#recent = {owner, scope, types: new Map()};
		const resolution = this.#recent.types.get(name) ?? this.#resolve(name, site, 'type');
		this.#recent.types.set(name, resolution);
		return resolution;
	}

	#resolve(name: string, site: Site, expected: Expected): Resolution {
		const path = parseNamepath(name);
		const inFile = this.#tree.paths.find(site.scope, path);
		const declared = inFile ? this.#acceptable(path, expected, inFile) : [];
		if (declared.length > 0) return {referents: nearestOf(declared, site.entity)};
		// An import that leads nowhere is unresolved, however many other files have that name.
		const cause = inFile?.length === 0 ? this.#whyImportFails(path, site.scope) : undefined;
		if (inFile?.length === 0 && path.length === 1) return {referents: [], cause};
		const nearby = this.#acceptable(path, expected, this.#findNearby(path, site.entity, expected));
		if (nearby.length > 0) return {referents: nearby.slice(0, 1)};

		const url = primitiveUrl(name) ?? builtInUrl(name);
		// In TypeScript, a name that the file declares hides those of other modules, even if it is not a symbol.
		const isLocal = inFile && path.length === 1 && !url && isTypeScript(site.scope);
		if (isLocal && this.#tree.index.findGlobal(path).length === 0)
			return {referents: this.narrow(inFile, expected).slice(0, 1)};
		const anywhere = this.#findAnywhere(name, path, expected);
		if (url) {
			const shadowing = this.#acceptable(
				path,
				expected,
				anywhere.filter(each => isEntity(each) && this.#shadowsBuiltIn(each, path, site)),
			);
			return shadowing.length === 1 ? {referents: shadowing} : {referents: [], url};
		}
		const referents = this.#acceptable(path, expected, anywhere);
		return referents.length > 0 ? {referents} : {referents: this.narrow(inFile ?? anywhere, expected), cause};
	}

	#acceptable(path: NamePath, expected: Expected, found: Referent[]): Referent[] {
		const narrowed = this.narrow(found, expected);
		return path.length > 1
			? narrowed
			: narrowed.filter(each => !isEntity(each) || isAcceptable(each, expected, this.#selection));
	}

	#whyImportFails([first = '']: NamePath, scope: Scope): string | undefined {
		const from = scope.importOf(first)?.from;
		if (from === undefined) return undefined;
		const isRead = this.#tree.modulesFor(scope, from).length > 0;
		return isRead ? `"${from}" does not have it` : `"${from}" is not among the files read`;
	}

	/** Comments in JavaScript name the project's types without importing them; TypeScript cannot. */
	#shadowsBuiltIn(entity: Entity, path: NamePath, site: Site): boolean {
		if (entity.isImplied || !this.#selection.ids.has(entity)) return false;
		if (path.length > 1) return true;
		if (!isType(entity)) return false;
		if (this.#tree.index.findGlobal(path).includes(entity)) return true;
		return !isTypeScript(site.scope) && entity.parent?.kind === 'module' && !isInternal(entity, this.#selection);
	}

	/** Looks in the symbol and its owners, from the inside out. */
	#findNearby(path: NamePath, from: Entity, expected: Expected): Referent[] {
		const allowsMembers = expected === 'any' || path.length > 1;
		for (let owner: Entity | undefined = from; owner && !owner.isFile; owner = owner.parent) {
			if (owner.children.length === 0 && !this.#bases.has(owner)) continue;
			const found = this.#tree.paths
				.walk(owner, path)
				.filter(each => isEntity(each) && (allowsMembers || !isMember(each)));
			if (found.length > 0) return found;
		}
		return [];
	}

	#findAnywhere(name: string, path: NamePath, expected: Expected): Referent[] {
		const key = `${expected} ${name}`;
		const known = this.#foundAnywhere.get(key);
		if (known) return known;
		const found = this.#tree.index.find(path).flatMap(each => (expected === 'type' ? this.#mainTypeOf(each) : each));
		const likeliest = likeliestOf(this.narrow(found, expected), this.#selection);
		this.#foundAnywhere.set(key, likeliest);
		return likeliest;
	}

	/** As a type, `module:shapes/circle` is that module's default export. */
	#mainTypeOf(referent: Referent): Referent[] {
		if (!isEntity(referent) || referent.kind !== 'module') return [referent];
		const main = this.#tree.paths.walk(referent, ['default']);
		return main.length > 0 ? main : [referent];
	}

	/** An alias of a type, or a typedef that only imports one, means that type. */
	#skipAlias(entity: Entity, expected: Expected): Referent {
		const last = entity.original ?? entity;
		const imported = last.kind === 'typedef' && last.alias ? this.#tree.paths.followAlias(last.alias)[0] : undefined;
		if (imported && !isEntity(imported)) return imported;
		return (entity.kind === 'typedef' || (expected === 'type' && isType(last)) ? last : entity).shown;
	}
}
