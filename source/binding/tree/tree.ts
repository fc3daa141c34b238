import {modulePrefix} from '../../comments/namepath.js';
import {addTo} from '../../model/grouping.js';
import type {NamePath} from '../../syntax/file-syntax.js';
import {maxCodeDepth} from '../../syntax/limits.js';
import {Entity, isEntity, type Referent} from '../entity.js';
import {PathResolver, type ResolverHost} from '../lookup/path-resolver.js';
import {ProjectIndex} from '../lookup/project-index.js';
import type {Report} from '../report.js';
import {isAugmentation, type Scope, type ScopedDraft, type ScopedFile} from '../scope.js';
import {augmentedBy, exportAugmentedBy} from './augmentations.js';
import {canMerge} from './merging.js';
import {Owners, type OwnersHost} from './owners.js';

/** The project file that an import leads to, if any. While a package is read in parts, that file may be unread. */
export type ResolveImport = (fromFile: string, specifier: string) => string | undefined;

/** Whether every file that declares this name means the same global, as scripts do with `var app = app || {}`. */
const isShared = ({reach, kind, value, scope}: ScopedDraft): boolean =>
	reach === 'shared' || (scope.facts.system === 'script' && kind === 'variable' && value === '{}');

/** The project's entities. Each draft is placed when it is first asked for, so drafts may refer to each other freely. */
export class Tree implements ResolverHost, OwnersHost {
	readonly roots: Entity[] = [];
	readonly files: ReadonlyMap<string, ScopedFile>;
	readonly paths: PathResolver;
	readonly index: ProjectIndex;
	readonly owners: Owners;
	readonly #resolveImport: ResolveImport;
	readonly #placed = new Map<ScopedDraft, Entity | undefined>();
	readonly #rootsByName = new Map<string, Entity[]>();
	readonly #sharedByName = new Map<string, Entity[]>();
	readonly #importsByFile = new Map<string, Map<string, string | undefined>>();
	#depth = 0;

	constructor(files: ScopedFile[], resolveImport: ResolveImport, report: Report) {
		this.files = new Map(files.map(file => [file.facts.file, file]));
		this.#resolveImport = resolveImport;
		this.owners = new Owners(this, report);
		this.paths = new PathResolver(this, report);
		this.index = new ProjectIndex(files, this);
	}

	entityOf(draft: ScopedDraft): Entity | undefined {
		const known = this.#placed.get(draft);
		if (known || this.#placed.has(draft) || this.#depth > maxCodeDepth * 2) return known;
		this.#placed.set(draft, undefined);
		this.#depth++;
		const entity = this.#place(draft);
		this.#depth--;
		this.#placed.set(draft, entity);
		const body = this.files.get(draft.scope.facts.file)?.scopes.get(draft.index);
		if (body) entity.bodies.push(body);
		entity.drafts.push(draft);
		return entity;
	}

	modulesFor(scope: Scope, specifier: string): Entity[] {
		return [this.importedFile(scope, specifier), this.index.ambientModule(specifier)].filter(isEntity);
	}

	findAnywhere(path: NamePath): Referent[] {
		return this.index.find(path);
	}

	rootsNamed(name: string): readonly Entity[] {
		return this.#rootsByName.get(name) ?? [];
	}

	importedFile(scope: Scope, specifier: string): Entity | undefined {
		const file = this.files.get(this.#fileImportedBy(scope, specifier) ?? '');
		return file && this.fileOf(file.top);
	}

	isUnread(scope: Scope, specifier: string): boolean {
		const file = this.#fileImportedBy(scope, specifier);
		return file !== undefined && !this.files.has(file);
	}

	fileOf(scope: Scope): Entity {
		return this.entityOf(scope.drafts[0] as ScopedDraft) as Entity;
	}

	implyRoot(step: string, draft: ScopedDraft): Entity {
		const kind = step.startsWith(modulePrefix) ? 'module' : 'namespace';
		const name = kind === 'module' ? step.slice(modulePrefix.length) : step;
		const known = this.rootsNamed(name).find(root => (root.kind === 'module') === (kind === 'module'));
		return known ?? this.#addRoot(name, kind, draft);
	}

	/** Adds a synthetic draft as a member of an entity. */
	addMember(owner: Entity, draft: ScopedDraft): void {
		this.#mergeInto(owner, draft).drafts.push(draft);
	}

	#fileImportedBy({facts: {file}}: Scope, specifier: string): string | undefined {
		const known = this.#importsByFile.get(file) ?? new Map<string, string | undefined>();
		if (known.size === 0) this.#importsByFile.set(file, known);
		if (!known.has(specifier)) known.set(specifier, this.#resolveImport(file, specifier));
		return known.get(specifier);
	}

	#place(draft: ScopedDraft): Entity {
		if (draft.index === 0) return this.#addRoot(draft.name, 'module', draft);
		const augmented = augmentedBy(draft, this);
		if (augmented) return augmented;
		// An augmentation is not a module of its own. It waits until the module that it adds to has been read.
		if (isAugmentation(draft) && this.isUnread(draft.scope, draft.name))
			return new Entity(draft.name, undefined, false, draft);
		const owner = this.owners.of(draft);
		const exported = owner && exportAugmentedBy(draft, owner, this);
		if (exported) return exported;
		if (owner || draft.reach === 'root') return this.#mergeInto(owner, draft);
		return isShared(draft) ? this.#placeShared(draft) : this.#mergeInto(this.fileOf(draft.scope), draft);
	}

	/** A global goes under the first file that declares it, unless a `declare global` has it too. */
	#placeShared(draft: ScopedDraft): Entity {
		const declared = this.index.inGlobalBlock(draft.name);
		if (declared) return this.#mergeInto(declared.parent, draft);
		const known = this.#sharedByName.get(draft.name)?.find(({drafts}) => drafts.every(each => canMerge(each, draft)));
		if (known) return known;
		const entity = this.#mergeInto(this.fileOf(draft.scope), draft);
		addTo(this.#sharedByName, draft.name, entity);
		return entity;
	}

	#addRoot(name: string, kind: 'module' | 'namespace', draft: ScopedDraft): Entity {
		const root = new Entity(name, undefined, false, draft);
		root.kind = kind;
		this.roots.push(root);
		if (!root.isFile) addTo(this.#rootsByName, name, root);
		return root;
	}

	/** The owner's child that the draft merges with, or else a new child. With no owner, the same among the roots. */
	#mergeInto(owner: Entity | undefined, draft: ScopedDraft): Entity {
		const {name, kind} = draft;
		const isInstance = owner !== undefined && Boolean(draft.instance);
		// The first and the last draft are enough to tell, and a name may be declared thousands of times.
		const same = (owner ? owner.childrenNamed(name) : this.rootsNamed(name)).find(
			other =>
				other.isInstance === isInstance &&
				(other.kind === 'module') === (kind === 'module') &&
				[other.drafts[0], other.drafts.at(-1)].every(each => !each || canMerge(each, draft)),
		);
		if (same) return same;
		if (owner) return new Entity(name, owner, isInstance, draft);
		return this.#addRoot(name, kind === 'module' ? kind : 'namespace', draft);
	}
}
