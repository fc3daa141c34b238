import {addTo} from '../model/grouping.js';
import type {SymbolKind} from '../model/symbol.js';
import type {Part, Scope} from './scope.js';

const none: readonly Entity[] = [];

/** A symbol in the making: the drafts that mean one thing, in their place in the project's tree. */
export class Entity {
	readonly name: string;
	readonly parent: Entity | undefined;
	readonly isInstance: boolean;
	/** The draft that first needed it. An entity with no `parts` is only implied by that draft's path. */
	readonly founder: Part;
	readonly parts: Part[] = [];
	readonly children: Entity[] = [];
	/** The scopes whose exports are this entity's. */
	readonly bodies: Scope[] = [];
	/** Its bases as statements such as `inherits(Child, Base)` name them. */
	readonly heritage: {base: string; line: number; scope: Scope}[] = [];
	kind: SymbolKind = 'namespace';
	/** The entities that it extends or implements, once those are resolved. */
	bases: readonly Entity[] = none;
	/** What it is only another name for. */
	original: Entity | undefined;
	/** The entity that takes its place in the model: an alias's original, or a file's `@module`. */
	standIn: Entity | undefined;
	isExported = false;
	/** Set when it can be reached through another name, though no module exports it. */
	isExposed = false;
	/** Set when the project's comments draw an API that it is no part of. */
	isLeftOver = false;
	/** Set on a plain object that a class takes its instances' members from. */
	isMixedIn = false;
	/** Set once it is known to be a symbol. */
	id: string | undefined;
	#byName: Map<string, Entity[]> | undefined;

	constructor(name: string, parent: Entity | undefined, isInstance: boolean, founder: Part) {
		this.name = name;
		this.parent = parent;
		this.isInstance = isInstance;
		this.founder = founder;
		if (!parent) return;
		parent.children.push(this);
		parent.#byName ??= new Map();
		addTo(parent.#byName, name, this);
	}

	/** Whether it stands for a file. */
	get isFile(): boolean {
		return this.founder.index === 0;
	}

	get isImplied(): boolean {
		return this.parts.length === 0;
	}

	get isDocumented(): boolean {
		return this.parts.some(({draft}) => draft.isDocumented);
	}

	/** The draft that makes it another name, if none declares more than that. */
	get alias(): Part | undefined {
		return this.parts.every(({draft}) => draft.aliasOf) ? this.parts[0] : undefined;
	}

	childrenNamed(name: string): readonly Entity[] {
		return this.#byName?.get(name) ?? none;
	}
}

/** Something in another package. */
export type External = {module: string; name: string};

/** What a name leads to. */
export type Referent = Entity | External;

/** Whether the referent is in this project. */
export const isEntity = (referent: Referent | undefined): referent is Entity => referent instanceof Entity;

/** The entities and all that they hold, each before its children. */
export function inTreeOrder(roots: readonly Entity[]): Entity[] {
	const ordered: Entity[] = [];
	const pending = roots.toReversed();
	for (let entity = pending.pop(); entity; entity = pending.pop()) {
		ordered.push(entity);
		for (let index = entity.children.length - 1; index >= 0; index--) pending.push(entity.children[index] as Entity);
	}
	return ordered;
}
