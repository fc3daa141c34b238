import {parseNamepath} from '../comments/namepath.js';
import type {TypeName} from '../comments/types/type-names.js';
import {isMember, isScope, isType} from '../model/traits.js';
import {type NamePath, wholeModule} from '../syntax/file-syntax.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import {shownAs} from './aliases.js';
import {builtInUrl, primitiveUrl} from './built-ins.js';
import {type Entity, isEntity, type Referent} from './entity.js';
import type {Scope} from './scope.js';
import type {Tree} from './tree.js';
import {isInternal} from './visibility.js';

/** Where a name is written: in which symbol's comment or code, and in which scope. */
export type Site = {entity: Entity; scope: Scope};

/** What a name leads to. More than one referent is an ambiguity; none, with no `url`, a miss. */
export type Resolution = {referents: Referent[]; url?: string; cause?: string};

/** A type's name means a type where there is one; a link's may mean anything. */
type Want = 'type' | 'value' | 'any';

const isTypeScript = ({facts}: Scope): boolean => /\.[cm]?tsx?$/i.test(facts.file);

/** The candidates that pass the test, or all of them if none does. */
function preferring<Item>(candidates: Item[], test: (candidate: Item) => boolean): Item[] {
	const preferred = candidates.length > 1 ? candidates.filter(test) : candidates;
	return preferred.length > 0 ? preferred : candidates;
}

function suits(entity: Entity, want: Want): boolean {
	if (want === 'value') return entity.kind !== 'interface' && entity.kind !== 'typedef';
	return want === 'any' ? entity.kind !== 'event' : isType(entity);
}

/** A constructor function or an enum-like object serves as a type too, and its capital tells. */
function mayBe(entity: Entity, want: Want): boolean {
	// `let Shape;` waits for a `require` that would be circular at the top of the file.
	if (entity.id === undefined && entity.kind === 'variable') return false;
	if (want !== 'type' || isType(entity)) return true;
	return entity.kind === 'function'
		? isCapitalised(entity.name) || !entity.founder.draft.endLine
		: isCapitalised(entity.name) && !entity.isInstance;
}

/** What tells the likeliest of a project's namesakes, from the weightiest sign on. */
const signs: ((entity: Entity) => boolean)[] = [
	entity => entity.id !== undefined,
	entity => entity.kind !== 'module',
	entity => !isInternal(entity) && !entity.alias,
	entity => entity.parent === undefined || isScope(entity.parent),
];

/** A type and a value of one name in one place are no rivals. */
const areRivals = ([first, ...others]: Referent[]): boolean =>
	others.some(
		other => !isEntity(first) || !isEntity(other) || other.parent !== first.parent || other.kind === first.kind,
	);

/** Resolves the names in types and links, in the order that `docs/comments.md` gives. */
export class Resolver {
	readonly #tree: Tree;
	readonly #typeAliases: Map<string, string>;
	readonly #anywhere = new Map<string, Referent[]>();

	constructor(tree: Tree, typeAliases: Map<string, string>) {
		this.#tree = tree;
		this.#typeAliases = typeAliases;
	}

	/** What a name in a type means. */
	typeNamed({name: written, from, isValue}: TypeName, site: Site): Resolution {
		const name = this.#typeAliases.get(written) ?? written;
		const want = isValue ? 'value' : 'type';
		if (from !== undefined) {
			const imported = {local: name, from, imported: name === from ? [wholeModule] : parseNamepath(name)};
			return {referents: this.#best(this.#tree.names.follow({scope: site.scope, imported}, []), want).slice(0, 1)};
		}
		const url = primitiveUrl(name);
		return url && !site.scope.names.has(name) ? {referents: [], url} : this.#resolve(name, site, want);
	}

	/** What the name in a link means. `#member` is a member of the class that the link is in. */
	linkNamed(name: string, site: Site): Resolution {
		const member = /^(?:this)?[#.~](.+)/.exec(name)?.[1];
		if (member === undefined) return this.#resolve(this.#typeAliases.get(name) ?? name, site, 'any');
		const nearby = this.#findNearby(['prototype', ...parseNamepath(member)], site.entity, 'any');
		return {referents: this.#best(nearby.length > 0 ? nearby : this.#findNearby([name], site.entity, 'any'), 'any')};
	}

	/** Forgets what was found before inherited members could be. */
	reset(): void {
		this.#anywhere.clear();
	}

	#resolve(name: string, site: Site, want: Want): Resolution {
		const path = parseNamepath(name);
		const fitting = (found: Referent[]): Referent[] =>
			this.#best(found, want).filter(each => !isEntity(each) || path.length > 1 || mayBe(each, want));
		const inFile = this.#tree.names.find(site.scope, path);
		const declared = fitting(inFile ?? []);
		// An import that leads nowhere is a miss, however many other files have that name.
		if (declared.length > 0) return {referents: this.#nearestOf(declared, site)};
		const cause = inFile?.length === 0 ? this.#causeOfMiss(path, site) : undefined;
		if (inFile?.length === 0 && path.length === 1) return {referents: [], cause};
		const url = primitiveUrl(name) ?? builtInUrl(name);
		const nearby = fitting(this.#findNearby(path, site.entity, want));
		if (nearby.length > 0) return {referents: nearby.slice(0, 1)};
		const anywhere = this.#findAnywhere(name, path, want);
		const shadowing = url
			? anywhere.filter(each => isEntity(each) && this.#shadowsBuiltIn(each, path, site))
			: anywhere;
		const referents = fitting(shadowing);
		if (referents.length === 1 || (referents.length > 1 && !url)) return {referents};
		return url ? {referents: [], url} : {referents: this.#best(inFile ?? anywhere, want), cause};
	}

	/** One file may declare a name in several `@module`s. The site's own module has the say, or else none has. */
	#nearestOf(declared: Referent[], {entity}: Site): Referent[] {
		if (declared.length === 1) return declared;
		const modules = new Set(declared.map(each => (isEntity(each) ? each.parent : undefined)));
		if ([...modules].filter(each => each?.kind === 'module' && !each.isFile).length < 2) return declared.slice(0, 1);
		let owner: Entity | undefined = entity;
		while (owner && !modules.has(owner)) owner = owner.parent;
		return owner ? declared.filter(each => isEntity(each) && each.parent === owner).slice(0, 1) : declared;
	}

	#causeOfMiss([first = '']: NamePath, {scope}: Site): string | undefined {
		const from = scope.importOf(first)?.from;
		if (from === undefined) return undefined;
		const isRead = this.#tree.modulesFor(scope, from).length > 0;
		return isRead ? `"${from}" does not have it` : `"${from}" is not among the files read`;
	}

	/** Comments in JavaScript name the project's types without importing them; TypeScript cannot. */
	#shadowsBuiltIn(entity: Entity, path: NamePath, site: Site): boolean {
		if (entity.isImplied || entity.id === undefined) return false;
		if (path.length > 1) return true;
		if (this.#tree.directory.findGlobal(path).includes(entity)) return isType(entity);
		return !isTypeScript(site.scope) && isType(entity) && entity.parent?.kind === 'module' && !isInternal(entity);
	}

	/** Looks in the symbol and its owners, from the inside out. */
	#findNearby(path: NamePath, from: Entity, want: Want): Referent[] {
		for (let owner: Entity | undefined = from; owner && !owner.isFile; owner = owner.parent) {
			if (owner.children.length === 0 && owner.bases.length === 0) continue;
			const found = this.#tree.names.walk(owner, path);
			const usable = found.filter(each => isEntity(each) && (want === 'any' || path.length > 1 || !isMember(each)));
			if (usable.length > 0) return usable;
		}
		return [];
	}

	#findAnywhere(name: string, path: NamePath, want: Want): Referent[] {
		const key = `${want} ${name}`;
		const known = this.#anywhere.get(key);
		if (known) return known;
		const found = this.#tree.directory.find(path).flatMap(each => (want === 'type' ? this.#mainTypeOf(each) : each));
		const likeliest = signs.reduce(
			(left, sign) => preferring(left, each => !isEntity(each) || sign(each)),
			this.#best(found, want),
		);
		const likely = areRivals(likeliest) ? likeliest : likeliest.slice(0, 1);
		this.#anywhere.set(key, likely);
		return likely;
	}

	/** As a type, `module:shapes/circle` is what that module exports. */
	#mainTypeOf(referent: Referent): Referent[] {
		if (!isEntity(referent) || referent.kind !== 'module') return [referent];
		const main = this.#tree.names.walk(referent, ['default']);
		return main.length > 0 ? main : [referent];
	}

	/** Another name for a type, or a typedef that only imports one, means that type. */
	#meantBy(entity: Entity, want: Want): Referent {
		const last = entity.original ?? entity;
		const foreign = last.kind === 'typedef' && last.alias ? this.#tree.names.followAlias(last.alias)[0] : undefined;
		if (foreign && !isEntity(foreign)) return foreign;
		return shownAs(entity.kind === 'typedef' || (want === 'type' && isType(last)) ? last : entity);
	}

	#best(found: Referent[], want: Want): Referent[] {
		const shown = found.map(each => (isEntity(each) ? this.#meantBy(each, want) : each));
		return preferring(shown.length > 1 ? [...new Set(shown)] : shown, each => !isEntity(each) || suits(each, want));
	}
}
