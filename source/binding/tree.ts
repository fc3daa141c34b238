import {modulePrefix} from '../comments/namepath.js';
import {addTo} from '../model/grouping.js';
import type {NamePath} from '../syntax/file-syntax.js';
import {maxCodeDepth} from '../syntax/limits.js';
import {Directory} from './directory.js';
import {Entity, isEntity, type Referent} from './entity.js';
import {areOne} from './merging.js';
import {type Ground, Names} from './names.js';
import {Owners} from './owners.js';
import type {Report} from './report.js';
import type {Part, Scope, Unit} from './scope.js';

/** The project file that an import leads to, if any. */
export type ResolveImport = (fromFile: string, specifier: string) => string | undefined;

/** `var app = app || {}` opens one global object in each script that says so. */
const isSharedObject = ({draft, scope}: Part): boolean =>
	scope.facts.system === 'script' && draft.kind === 'variable' && draft.value === '{}';

/** The project's entities. Each draft is placed when it is first asked for, so drafts may refer to each other freely. */
export class Tree implements Ground {
	readonly roots: Entity[] = [];
	readonly names: Names;
	readonly directory: Directory;
	readonly owners: Owners;
	readonly #units: Map<string, Unit>;
	readonly #resolveImport: ResolveImport;
	readonly #placed = new Map<Part, Entity | undefined>();
	readonly #named = new Map<string, Entity[]>();
	readonly #shared = new Map<string, Entity[]>();
	#depth = 0;

	constructor(units: Unit[], resolveImport: ResolveImport, report: Report) {
		this.#units = new Map(units.map(unit => [unit.facts.file, unit]));
		this.#resolveImport = resolveImport;
		this.owners = new Owners(this, report);
		this.names = new Names(this, report);
		this.directory = new Directory(units, this, this.#named);
	}

	entityOf(part: Part): Entity | undefined {
		const known = this.#placed.get(part);
		if (known || this.#placed.has(part) || this.#depth > maxCodeDepth * 2) return known;
		this.#placed.set(part, undefined);
		this.#depth++;
		const entity = this.#place(part);
		this.#depth--;
		this.#placed.set(part, entity);
		const body = this.#units.get(part.scope.facts.file)?.scopes.get(part.index);
		if (body) entity.bodies.push(body);
		entity.parts.push(part);
		return entity;
	}

	modulesFor(scope: Scope, specifier: string): Entity[] {
		const file = this.fileFor(scope, specifier);
		const ambient = this.directory.ambientModule(specifier);
		return [file, ambient].filter(isEntity);
	}

	findAnywhere(path: NamePath): Referent[] {
		return this.directory.find(path);
	}

	/** Adds a part that no file has as a member of an entity. */
	addMember(owner: Entity, part: Part): Entity {
		const member = this.#join(owner, part);
		member.parts.push(part);
		return member;
	}

	/** The file that an import leads to. */
	fileFor(scope: Scope, specifier: string): Entity | undefined {
		const unit = this.#units.get(this.#resolveImport(scope.facts.file, specifier) ?? '');
		return unit && this.entityOf(unit.top.holder);
	}

	/** The file that a part is in. */
	fileOf({scope}: Part): Entity {
		return this.entityOf(scope.parts[0] as Part) as Entity;
	}

	/** The namespace or module that a path's first step names. It is made if nothing declares it. */
	implyRoot(step: string, part: Part): Entity {
		const kind = step.startsWith(modulePrefix) ? 'module' : 'namespace';
		const name = kind === 'module' ? step.slice(modulePrefix.length) : step;
		const known = this.#named.get(name)?.find(root => (root.kind === 'module') === (kind === 'module'));
		return known ?? this.#plant(new Entity(name, undefined, false, part), kind);
	}

	#place(part: Part): Entity {
		const {draft} = part;
		if (part.index === 0) return this.#plant(new Entity(draft.name, undefined, false, part), 'module');
		const augmented = this.owners.augmentedBy(part);
		if (augmented) return augmented;
		const owner = this.owners.of(part);
		if (owner || draft.reach === 'root') return this.#join(owner, part);
		if (draft.reach !== 'shared' && !isSharedObject(part)) return this.#join(this.fileOf(part), part);
		const twin = this.directory.inGlobalBlock(draft.name);
		if (twin) return this.#join(twin.parent, part);
		const namesake = this.#shared.get(draft.name)?.find(entity => entity.parts.every(each => areOne(each, part)));
		const entity = namesake ?? this.#join(this.fileOf(part), part);
		if (!namesake) addTo(this.#shared, draft.name, entity);
		return entity;
	}

	#plant(root: Entity, kind: Entity['kind']): Entity {
		root.kind = kind;
		this.roots.push(root);
		if (!root.isFile) addTo(this.#named, root.name, root);
		return root;
	}

	/** The owner's child that the part is one with, or else a new one. */
	#join(owner: Entity | undefined, part: Part): Entity {
		const {name, instance, kind} = part.draft;
		const isInstance = owner !== undefined && Boolean(instance);
		const namesakes = owner ? owner.childrenNamed(name) : (this.#named.get(name) ?? []);
		// The first and the last part are enough to tell, and a name may be declared thousands of times.
		const same = namesakes.find(
			({parts, isInstance: isTheirs, kind: theirKind}) =>
				isTheirs === isInstance &&
				(theirKind === 'module') === (kind === 'module') &&
				[parts[0], parts.at(-1)].every(each => !each || areOne(each, part)),
		);
		if (same) return same;
		const entity = new Entity(name, owner, isInstance, part);
		return owner ? entity : this.#plant(entity, kind === 'module' ? kind : 'namespace');
	}
}
