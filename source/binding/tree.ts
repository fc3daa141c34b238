import {modulePrefix} from '../annotations/namepath.js';
import {addTo} from '../model/grouping.js';
import {exportsRoot, type NamePath, wholeModule} from '../syntax/file-syntax.js';
import {maxCodeDepth} from '../syntax/limits.js';
import {Directory} from './directory.js';
import {Entity, isEntity, type Referent} from './entity.js';
import {areOne} from './merging.js';
import {type Ground, longestChain, Names} from './names.js';
import type {Report} from './report.js';
import type {Part, Scope, Unit} from './scope.js';

/** The project file that an import leads to, if any. */
export type ResolveImport = (fromFile: string, specifier: string) => string | undefined;

/** `var app = app || {}` opens one global object in each script that says so. */
const isSharedObject = ({draft, scope}: Part): boolean =>
	scope.facts.system === 'script' && draft.kind === 'variable' && draft.value === '{}';

/** `let Shape;` waits for a `require` further down. */
const isPlaceholder = ({parts, children}: Entity): boolean =>
	children.length === 0 &&
	parts.length > 0 &&
	parts.every(({draft}) => draft.keep === 'if-used' && draft.kind === 'variable' && !draft.aliasOf && !draft.value);

/** The project's entities. Each draft is placed when it is first asked for, so drafts may refer to each other freely. */
export class Tree implements Ground {
	readonly roots: Entity[] = [];
	readonly names: Names;
	readonly directory: Directory;
	readonly #units: Map<string, Unit>;
	readonly #resolveImport: ResolveImport;
	readonly #report: Report;
	readonly #placed = new Map<Part, Entity | undefined>();
	readonly #named = new Map<string, Entity[]>();
	readonly #shared = new Map<string, Entity[]>();
	#depth = 0;

	constructor(units: Unit[], resolveImport: ResolveImport, report: Report) {
		this.#units = new Map(units.map(unit => [unit.facts.file, unit]));
		this.#resolveImport = resolveImport;
		this.#report = report;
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
		const file = this.#fileFor(scope, specifier);
		const ambient = this.directory.ambientModule(specifier);
		return [file, ambient].filter(isEntity);
	}

	findAnywhere(path: NamePath): Referent[] {
		return this.directory.find(path);
	}

	/** The entity that a part's code or comment names by a path, if it exists. Aliases lead to their originals. */
	existingAt(path: NamePath, {draft, scope}: Part): Entity | undefined {
		const isReal = (found: Referent): boolean => !draft.isPathWritten || (isEntity(found) && !isPlaceholder(found));
		const inFile = this.names.find(scope, path)?.filter(isReal);
		const isOutside = draft.isPathWritten ? !inFile?.some(isEntity) : inFile === undefined;
		const elsewhere = isOutside ? this.directory.find(draft.isPathWritten ? path : ['globalThis', ...path]) : [];
		const found = new Set(
			[...(inFile ?? []), ...elsewhere.filter(isReal)]
				.filter(isEntity)
				.map(entity => (draft.isPathWritten ? this.#ownerMeantBy(entity) : this.originalOf(entity))),
		);
		const [first] = found;
		if (found.size < 2) return first;
		// Of a type and a value with one name, only the value can be given members.
		const values = [...found].filter(
			({parts}) => !['interface', 'typedef', 'event'].includes(parts[0]?.draft.kind ?? ''),
		);
		return values.length === 1 || !isOutside ? (values[0] ?? first) : undefined;
	}

	/** Where a chain of aliases ends, as far as it stays in the project. */
	originalOf(entity: Entity): Entity {
		const chain = new Set([entity]);
		let last = entity;
		for (last of chain) {
			const next = last.alias && this.names.followAlias(last.alias).find(isEntity);
			if (next && chain.size < longestChain) chain.add(next);
		}
		return last;
	}

	/** Adds a part that no file has as a member of an entity. */
	addMember(owner: Entity, part: Part): Entity {
		const member = this.#join(owner, part);
		member.parts.push(part);
		return member;
	}

	/** A name that a comment writes stands, unless it is a plain alias of something that says more. */
	#ownerMeantBy(entity: Entity): Entity {
		if (entity.founder.draft.path) return entity;
		const original = this.originalOf(entity);
		const isBlank =
			original.founder.draft.kind === 'variable' && !original.isDocumented && !original.founder.draft.localNames;
		return isBlank ? entity : original;
	}

	#fileFor(scope: Scope, specifier: string): Entity | undefined {
		const unit = this.#units.get(this.#resolveImport(scope.facts.file, specifier) ?? '');
		return unit && this.entityOf(unit.top.holder);
	}

	#place(part: Part): Entity {
		const {draft} = part;
		if (part.index === 0) return this.#plant(new Entity(draft.name, undefined, false, part), 'module');
		if (draft.reach === 'root') {
			const augmented = draft.kind === 'module' && draft.name.startsWith('.') && this.#augmentedBy(part);
			return augmented || this.#join(this.#namespaceFilledBy(part), part);
		}
		const owner = this.#ownerOf(part) ?? this.#namespaceFilledBy(part);
		if (owner) return this.#join(owner, part);
		if (draft.reach !== 'shared' && !isSharedObject(part)) return this.#join(this.#fileOf(part), part);
		const twin = this.directory.inGlobalBlock(draft.name);
		if (twin) return this.#join(twin.parent, part);
		const namesake = this.#shared.get(draft.name)?.find(entity => entity.parts.every(each => areOne(each, part)));
		const entity = namesake ?? this.#join(this.#fileOf(part), part);
		if (!namesake) addTo(this.#shared, draft.name, entity);
		return entity;
	}

	/** `declare module './shapes'` adds to that file or, after `export = shapes`, to that namespace. */
	#augmentedBy({draft, scope}: Part): Entity | undefined {
		const file = this.#fileFor(scope, draft.name);
		const whole = file && this.names.walk(file, [wholeModule]).filter(isEntity);
		return whole?.find(entity => entity.bodies.length > 0) ?? file;
	}

	#ownerOf(part: Part): Entity | undefined {
		const {path, owner, codeOwner} = part.draft;
		const entityAt = (index = -1): Entity | undefined => {
			const holder = part.scope.parts[index];
			return holder && this.entityOf(holder);
		};
		const held = entityAt(owner);
		if (!path) return held;
		if (held) return this.#imply(held, path, part);
		const isMisnamed = codeOwner !== undefined && path.length === 1 && !this.existingAt(path, part);
		return (isMisnamed ? entityAt(codeOwner) : undefined) ?? this.#ownerAt(path, part);
	}

	/** After `var shapes = exports`, what a file exports belongs to the `@namespace shapes`, if the project has one. */
	#namespaceFilledBy({draft, scope: {facts}}: Part): Entity | undefined {
		if (!facts.exportsName || !draft.exportedAs || draft.localNames) return undefined;
		const named = this.directory.findGlobal([facts.exportsName]).filter(isEntity);
		return named.find(entity => entity.founder.draft.kind === 'namespace');
	}

	#fileOf({scope}: Part): Entity {
		return this.entityOf(scope.parts[0] as Part) as Entity;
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

	/** The entity at a path. What is missing of the path is implied. */
	#ownerAt(path: NamePath, part: Part): Entity | undefined {
		if (path.length > maxCodeDepth) {
			const at = {file: part.scope.facts.file, line: part.draft.line};
			this.#report.warn(
				at,
				'too-deep',
				`the owner of "${part.draft.name}" is nested more than ${maxCodeDepth} levels deep`,
			);
			return undefined;
		}
		for (let length = path.length; length > 0; length--) {
			const known = this.existingAt(path.slice(0, length), part);
			if (known) return this.#imply(known, path.slice(length), part);
		}
		const [first = '', ...rest] = path;
		if (path.length === 0 || first === exportsRoot) return undefined;
		const isImported = !part.draft.isPathWritten && this.names.find(part.scope, [first]) !== undefined;
		return isImported
			? this.#imply(this.#fileOf(part), path, part)
			: this.#imply(this.#implyRoot(first, part), rest, part);
	}

	#implyRoot(step: string, part: Part): Entity {
		const kind = step.startsWith(modulePrefix) ? 'module' : 'namespace';
		const name = kind === 'module' ? step.slice(modulePrefix.length) : step;
		const known = this.#named.get(name)?.find(root => (root.kind === 'module') === (kind === 'module'));
		return known ?? this.#plant(new Entity(name, undefined, false, part), kind);
	}

	#imply(from: Entity, path: NamePath, part: Part): Entity {
		let owner = from;
		for (const [index, name] of path.entries()) {
			if (name === 'prototype') continue;
			const isInstance = path[index - 1] === 'prototype';
			const known = owner.childrenNamed(name).find(child => child.isInstance === isInstance);
			owner = known ?? new Entity(name, owner, isInstance, part);
		}
		return owner;
	}
}
