import {exportsRoot, type NamePath} from '../../syntax/file-syntax.js';
import {maxCodeDepth} from '../../syntax/limits.js';
import {Entity, isEntity, type Referent} from '../entity.js';
import type {IndexHost, ProjectIndex} from '../lookup/project-index.js';
import {locationOf, type Report} from '../report.js';
import type {Scope, ScopedDraft} from '../scope.js';

/** What finding owners asks of the tree. */
export type OwnersHost = IndexHost & {
	index: ProjectIndex;
	/** The module of the file that an import leads to. */
	importedFile(scope: Scope, specifier: string): Entity | undefined;
	/** The module of the file that a scope is in. */
	fileOf(scope: Scope): Entity;
	/** The namespace or module that a path's first step names. It is created if nothing declares it. */
	implyRoot(step: string, draft: ScopedDraft): Entity;
};

/** Whether it is a bare `let Shape;`, which a `require` further down assigns. */
const isPlaceholder = ({drafts, children}: Entity): boolean =>
	children.length === 0 &&
	drafts.length > 0 &&
	drafts.every(draft => draft.keep === 'if-used' && draft.kind === 'variable' && !draft.aliasOf && !draft.value);

const canHaveMembersAssigned = ({drafts: [first]}: Entity): boolean =>
	first?.kind !== 'interface' && first?.kind !== 'typedef' && first?.kind !== 'event';

/** The entity that a path leads to from another. Each step that is missing is created on the way. */
function imply(from: Entity, path: NamePath, draft: ScopedDraft): Entity {
	let owner = from;
	for (const [index, name] of path.entries()) {
		if (name === 'prototype') continue;
		const isInstance = path[index - 1] === 'prototype';
		const known = owner.childrenNamed(name).find(child => child.isInstance === isInstance);
		owner = known ?? new Entity(name, owner, isInstance, draft);
	}
	return owner;
}

/** Finds the entity that a draft belongs to. */
export class Owners {
	readonly #tree: OwnersHost;
	readonly #report: Report;

	constructor(tree: OwnersHost, report: Report) {
		this.#tree = tree;
		this.#report = report;
	}

	/** The draft's owner, or `undefined` if it stands at the top of its file or of the project. */
	of(draft: ScopedDraft): Entity | undefined {
		const {path, codeOwner} = draft;
		const enclosing = this.#entityAt(draft.owner, draft);
		if (!path) return enclosing ?? this.#namespaceOfExports(draft);
		if (enclosing) return imply(enclosing, path, draft);
		// A `@memberof` that names nothing is taken for a typo, if the code puts the member in a class.
		const isMisnamed = codeOwner !== undefined && path.length === 1 && !this.existingAt(path, draft);
		return (isMisnamed ? this.#entityAt(codeOwner, draft) : undefined) ?? this.#ownerAt(path, draft);
	}

	/** The entity that a draft's code or comment names by a path, if it exists. Aliases lead to their originals. */
	existingAt(path: NamePath, {scope, isPathWritten}: Pick<ScopedDraft, 'scope' | 'isPathWritten'>): Entity | undefined {
		const {paths, index} = this.#tree;
		const isUsable = (found: Referent): boolean => !isPathWritten || (isEntity(found) && !isPlaceholder(found));
		const inFile = paths.find(scope, path)?.filter(isUsable);
		const isOutside = isPathWritten ? !inFile?.some(isEntity) : inFile === undefined;
		const elsewhere = isOutside ? index.find(isPathWritten ? path : ['globalThis', ...path]).filter(isUsable) : [];
		const entities = [...(inFile ?? []), ...elsewhere].filter(isEntity);
		const found = [
			...new Set(entities.map(each => (isPathWritten ? this.#ownerMeantBy(each) : paths.originalOf(each)))),
		];
		if (found.length < 2) return found[0];
		const values = found.filter(canHaveMembersAssigned);
		if (isOutside && values.length !== 1) return undefined;
		return values.find(each => each.isDocumented) ?? values[0] ?? found[0];
	}

	#entityAt(index: number | undefined, {scope}: ScopedDraft): Entity | undefined {
		const draft = index === undefined ? undefined : scope.drafts[index];
		return draft && this.#tree.entityOf(draft);
	}

	/** An alias that a comment names as an owner means its original, unless that is only an undocumented variable. */
	#ownerMeantBy(entity: Entity): Entity {
		if (entity.firstDraft.path) return entity;
		const original = this.#tree.paths.originalOf(entity);
		const {kind, localNames} = original.firstDraft;
		return kind === 'variable' && !original.isDocumented && !localNames ? entity : original;
	}

	/** After `var shapes = exports`, what a file exports belongs to the `@namespace shapes`, if the project has one. */
	#namespaceOfExports({exportedAs, localNames, scope: {facts}}: ScopedDraft): Entity | undefined {
		if (!facts.exportsName || !exportedAs || localNames) return undefined;
		const named = this.#tree.index.findGlobal([facts.exportsName]).filter(isEntity);
		return named.find(entity => entity.firstDraft.kind === 'namespace');
	}

	/** The entity at a path. The steps that nothing declares are implied. */
	#ownerAt(path: NamePath, draft: ScopedDraft): Entity | undefined {
		if (path.length > maxCodeDepth) {
			const message = `the owner of "${draft.name}" is nested more than ${maxCodeDepth} levels deep`;
			this.#report.warn(locationOf(draft), 'too-deep', message);
			return undefined;
		}
		for (let length = path.length; length > 0; length--) {
			const known = this.existingAt(path.slice(0, length), draft);
			if (known) return imply(known, path.slice(length), draft);
		}
		const [first = '', ...rest] = path;
		if (path.length === 0 || first === exportsRoot) return undefined;
		const isImported = !draft.isPathWritten && this.#tree.paths.find(draft.scope, [first]) !== undefined;
		if (isImported) return imply(this.#tree.fileOf(draft.scope), path, draft);
		return imply(this.#tree.implyRoot(first, draft), rest, draft);
	}
}
