import {exportsRoot, type NamePath, wholeModule} from '../syntax/file-syntax.js';
import {maxCodeDepth} from '../syntax/limits.js';
import {Entity, isEntity, type Referent} from './entity.js';
import type {Report} from './report.js';
import type {Part} from './scope.js';
import type {Tree} from './tree.js';

/** `let Shape;` waits for a `require` further down. */
const isPlaceholder = ({parts, children}: Entity): boolean =>
	children.length === 0 &&
	parts.length > 0 &&
	parts.every(({draft}) => draft.keep === 'if-used' && draft.kind === 'variable' && !draft.aliasOf && !draft.value);

/** The entity that a path leads to from another, with each step that is missing made on the way. */
function imply(from: Entity, path: NamePath, part: Part): Entity {
	let owner = from;
	for (const [index, name] of path.entries()) {
		if (name === 'prototype') continue;
		const isInstance = path[index - 1] === 'prototype';
		const known = owner.childrenNamed(name).find(child => child.isInstance === isInstance);
		owner = known ?? new Entity(name, owner, isInstance, part);
	}
	return owner;
}

/** Finds the entity that a draft belongs to. */
export class Owners {
	readonly #tree: Tree;
	readonly #report: Report;

	constructor(tree: Tree, report: Report) {
		this.#tree = tree;
		this.#report = report;
	}

	/** The part's owner; nothing if it stands at the top of its file or of the project. */
	of(part: Part): Entity | undefined {
		const {path, owner, codeOwner} = part.draft;
		const held = this.#entityAt(owner, part);
		if (!path) return held ?? this.#namespaceFilledBy(part);
		if (held) return imply(held, path, part);
		const isMisnamed = codeOwner !== undefined && path.length === 1 && !this.existingAt(path, part);
		return (isMisnamed ? this.#entityAt(codeOwner, part) : undefined) ?? this.#ownerAt(path, part);
	}

	/** `declare module './shapes'` adds to that file or, after `export = shapes`, to that namespace. */
	augmentedBy({draft, scope}: Part): Entity | undefined {
		if (draft.kind !== 'module' || !draft.name.startsWith('.')) return undefined;
		const file = this.#tree.fileFor(scope, draft.name);
		const whole = file && this.#tree.names.walk(file, [wholeModule]).filter(isEntity);
		return whole?.find(entity => entity.bodies.length > 0) ?? file;
	}

	/** The entity that a part's code or comment names by a path, if it exists. Aliases lead to their originals. */
	existingAt(path: NamePath, {draft, scope}: Part): Entity | undefined {
		const isReal = (found: Referent): boolean => !draft.isPathWritten || (isEntity(found) && !isPlaceholder(found));
		const inFile = this.#tree.names.find(scope, path)?.filter(isReal);
		const isOutside = draft.isPathWritten ? !inFile?.some(isEntity) : inFile === undefined;
		const elsewhere = isOutside ? this.#tree.directory.find(draft.isPathWritten ? path : ['globalThis', ...path]) : [];
		const found = new Set(
			[...(inFile ?? []), ...elsewhere.filter(isReal)]
				.filter(isEntity)
				.map(entity => (draft.isPathWritten ? this.#ownerMeantBy(entity) : this.#tree.names.originalOf(entity))),
		);
		const [first] = found;
		if (found.size < 2) return first;
		// Of a type and a value with one name, only the value can be given members.
		const values = [...found].filter(
			({parts}) => !['interface', 'typedef', 'event'].includes(parts[0]?.draft.kind ?? ''),
		);
		return values.length === 1 || !isOutside
			? (values.find(each => each.isDocumented) ?? values[0] ?? first)
			: undefined;
	}

	#entityAt(index: number | undefined, {scope}: Part): Entity | undefined {
		const holder = index === undefined ? undefined : scope.parts[index];
		return holder && this.#tree.entityOf(holder);
	}

	/** A name that a comment writes stands, unless it is a plain alias of something that says more. */
	#ownerMeantBy(entity: Entity): Entity {
		if (entity.founder.draft.path) return entity;
		const original = this.#tree.names.originalOf(entity);
		const isBlank =
			original.founder.draft.kind === 'variable' && !original.isDocumented && !original.founder.draft.localNames;
		return isBlank ? entity : original;
	}

	/** After `var shapes = exports`, what a file exports belongs to the `@namespace shapes`, if the project has one. */
	#namespaceFilledBy({draft, scope: {facts}}: Part): Entity | undefined {
		if (!facts.exportsName || !draft.exportedAs || draft.localNames) return undefined;
		const named = this.#tree.directory.findGlobal([facts.exportsName]).filter(isEntity);
		return named.find(entity => entity.founder.draft.kind === 'namespace');
	}

	/** The entity at a path. What is missing of the path is implied. */
	#ownerAt(path: NamePath, part: Part): Entity | undefined {
		if (path.length > maxCodeDepth) {
			const message = `the owner of "${part.draft.name}" is nested more than ${maxCodeDepth} levels deep`;
			this.#report.warn({file: part.scope.facts.file, line: part.draft.line}, 'too-deep', message);
			return undefined;
		}
		for (let length = path.length; length > 0; length--) {
			const known = this.existingAt(path.slice(0, length), part);
			if (known) return imply(known, path.slice(length), part);
		}
		const [first = '', ...rest] = path;
		if (path.length === 0 || first === exportsRoot) return undefined;
		const isImported = !part.draft.isPathWritten && this.#tree.names.find(part.scope, [first]) !== undefined;
		return isImported
			? imply(this.#tree.fileOf(part), path, part)
			: imply(this.#tree.implyRoot(first, part), rest, part);
	}
}
