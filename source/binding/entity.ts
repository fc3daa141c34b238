import {addTo} from '../model/grouping.js';
import type {SymbolKind} from '../model/symbol.js';
import type {Scope, ScopedDraft} from './scope.js';

const none: readonly Entity[] = [];

/**
 * A node of the project's tree: all the drafts that declare one thing, such as a function's overloads. Only the code
 * in `tree/` changes an entity. The later stages read it, and return what they find.
 */
export class Entity {
	readonly name: string;
	readonly parent: Entity | undefined;
	readonly isInstance: boolean;
	/** The draft that it was created for. In an implied entity, that is the member whose path names it. */
	readonly firstDraft: ScopedDraft;
	readonly drafts: ScopedDraft[] = [];
	readonly children: Entity[] = [];
	/** The scopes whose exports are this entity's. A namespace has one for each block that declares it. */
	readonly bodies: Scope[] = [];
	/** The bases that statements such as `inherits(Child, Base)` give it. */
	readonly assignedBases: {base: string; line: number; scope: Scope}[] = [];
	/** The comments on the statements that export it from other places. */
	readonly exportComments: ScopedDraft[] = [];
	kind: SymbolKind = 'namespace';
	/** On an alias: the entity that it is another name for. */
	original: Entity | undefined;
	/** The entity that takes its place in the model: an alias's original, or a file's `@module`. */
	replacedBy: Entity | undefined;
	#childrenByName: Map<string, Entity[]> | undefined;

	constructor(name: string, parent: Entity | undefined, isInstance: boolean, firstDraft: ScopedDraft) {
		this.name = name;
		this.parent = parent;
		this.isInstance = isInstance;
		this.firstDraft = firstDraft;
		if (!parent) return;
		parent.children.push(this);
		parent.#childrenByName ??= new Map();
		addTo(parent.#childrenByName, name, this);
	}

	/** Whether it is the module of a file. */
	get isFile(): boolean {
		return this.firstDraft.index === 0;
	}

	/** Whether nothing declares it, as `app` is implied by `app.start = function () {}` alone. */
	get isImplied(): boolean {
		return this.drafts.length === 0;
	}

	get isDocumented(): boolean {
		return this.drafts.some(draft => draft.isDocumented);
	}

	/** Its first draft, if all of them only give another name to something, as `const Short = Long.Name` does. */
	get alias(): ScopedDraft | undefined {
		return this.drafts.every(draft => draft.aliasOf) ? this.drafts[0] : undefined;
	}

	/** The entity that the model shows for this one. It takes at most two steps: an alias of a file with a `@module`. */
	get shown(): Entity {
		const first = this.replacedBy ?? this;
		return first.replacedBy ?? first;
	}

	childrenNamed(name: string): readonly Entity[] {
		return this.#childrenByName?.get(name) ?? none;
	}
}

/** An export of another package. */
export type External = {module: string; name: string};

/** What a name refers to. */
export type Referent = Entity | External;

/** Whether the referent is in this project. */
export const isEntity = (referent: Referent | undefined): referent is Entity => referent instanceof Entity;

/** The entities and all their descendants, each before its children. */
export function inTreeOrder(roots: readonly Entity[]): Entity[] {
	const ordered: Entity[] = [];
	const pending = roots.toReversed();
	for (let entity = pending.pop(); entity; entity = pending.pop()) {
		ordered.push(entity);
		for (let index = entity.children.length - 1; index >= 0; index--) pending.push(entity.children[index] as Entity);
	}
	return ordered;
}
