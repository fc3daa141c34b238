import type {Draft, FileFacts} from '../declarations/facts.js';
import {addTo} from '../model/grouping.js';
import {type Import, type NamePath, wholeModule} from '../syntax/file-syntax.js';

/** A draft whose `scope` is the scope itself. `index` is its place in the file's drafts, or else `synthetic`. */
export type ScopedDraft = Omit<Draft, 'scope'> & {
	scope: Scope;
	index: number;
	isExportComment?: boolean;
	isDestructured?: boolean;
};

/** The `index` of a draft that binding makes up, such as the member that `@borrows` declares. */
export const synthetic = -1;

/** What a name is bound to: a declaration, an import, or another name in the same scope. */
export type Binding = {scope: Scope} & ({draft: ScopedDraft} | {imported: Import} | {path: NamePath; line?: number});

/** The names that one file, or one namespace or ambient module within a file, declares and exports. */
export class Scope {
	readonly facts: FileFacts;
	/** All of the file's drafts, not only this scope's. */
	readonly drafts: ScopedDraft[];
	/** The index of the draft whose body this is. */
	readonly index: number;
	readonly outer: Scope | undefined;
	readonly names = new Map<string, Binding[]>();
	readonly exports = new Map<string, Binding[]>();
	/** The comments on its export statements, by exported name. */
	readonly exportComments = new Map<string, ScopedDraft>();
	/** Its `export *` statements. */
	readonly stars: {path: NamePath; line: number}[] = [];

	constructor(facts: FileFacts, drafts: ScopedDraft[], index: number, outer: Scope | undefined) {
		this.facts = facts;
		this.drafts = drafts;
		this.index = index;
		this.outer = outer;
	}

	/** The draft of the module or namespace whose body this is. */
	get container(): ScopedDraft {
		return this.drafts[this.index] as ScopedDraft;
	}

	/** The import that brings a name into this scope or one around it. */
	importOf(name: string): Import | undefined {
		const binding = this.names.get(name)?.[0];
		return binding && 'imported' in binding ? binding.imported : this.outer?.importOf(name);
	}

	/** The modules that `module.exports = require('./shapes')` re-exports whole, named exports included. */
	get forwardedModules(): {from: string; line: number}[] {
		return (this.exports.get(wholeModule) ?? []).flatMap(binding => {
			if (!('path' in binding)) return [];
			const [first = '', ...rest] = binding.path;
			const source = this.importOf(first);
			const isWhole = source && [...source.imported, ...rest].every(step => step === wholeModule);
			return isWhole ? {from: source.from, line: binding.line ?? 1} : [];
		});
	}

	/** Whether it exports anything. If so, what it does not export is out of other files' reach. */
	get hasExports(): boolean {
		return this.exports.size > 0 || this.stars.length > 0;
	}
}

/** A file's drafts and scopes. `scopes` is keyed by the index of the draft whose body each one is. */
export type ScopedFile = {facts: FileFacts; drafts: ScopedDraft[]; top: Scope; scopes: Map<number, Scope>};

/** A draft that no file has. It is an undocumented variable, unless `fields` says otherwise. */
export function syntheticDraft(scope: Scope, fields: Pick<Draft, 'name' | 'line'> & Partial<Draft>): ScopedDraft {
	return {
		kind: 'variable',
		description: '',
		modifiers: [],
		tags: [],
		keep: 'always',
		...fields,
		scope,
		index: synthetic,
	};
}

/** Whether the draft stands directly in its file, module or namespace, so that its bare name refers to it. */
export function isTopLevel({path, kind, owner, scope}: ScopedDraft): boolean {
	if (path || kind === 'module' || kind === 'event') return false;
	return owner === undefined || owner === scope.index || scope.drafts[owner]?.kind === 'module';
}

/** Whether it is a `declare module` that adds to another module. In a script, one that is not relative declares a module. */
export const isAugmentation = ({kind, name, endLine, index, scope}: ScopedDraft): boolean =>
	kind === 'module' &&
	index > 0 &&
	(name.startsWith('.') || (endLine !== undefined && scope.facts.system !== 'script'));

function declare(draft: ScopedDraft): void {
	const {scope, name, localNames, exportedAs} = draft;
	if (draft.isExportComment) {
		for (const exported of exportedAs ?? []) scope.exportComments.set(exported, draft);
		return;
	}
	const isTop = isTopLevel(draft);
	if (!localNames && !exportedAs && !isTop) return;
	// A documented `export default Shape` is called Shape, but it declares no such name.
	const declaresItsName = isTop && !draft.aliasOf && !localNames?.includes(name);
	const hidesAnImport = localNames === undefined && scope.names.get(name)?.some(each => 'imported' in each);
	for (const local of localNames ?? []) addTo(scope.names, local, {scope, draft});
	if (declaresItsName && !hidesAnImport) addTo(scope.names, name, {scope, draft});
	for (const exported of exportedAs ?? []) addTo(scope.exports, exported, {scope, draft});
}

/** Sorts a file's declarations, imports and exports into scopes. */
export function buildScopes(facts: FileFacts): ScopedFile {
	const drafts: ScopedDraft[] = [];
	const scopes = new Map<number, Scope>();
	function scopeAt(index = 0): Scope {
		const known = scopes.get(index);
		if (known) return known;
		const scope = new Scope(facts, drafts, index, index > 0 ? scopeAt(facts.drafts[index]?.scope) : undefined);
		scopes.set(index, scope);
		return scope;
	}

	for (const imported of facts.imports) {
		const scope = scopeAt(imported.scope);
		if (!scope.names.has(imported.local)) scope.names.set(imported.local, [{scope, imported}]);
	}
	for (const draft of facts.drafts) drafts.push({...draft, scope: scopeAt(draft.scope), index: drafts.length});
	for (const draft of drafts) declare(draft);
	for (const {local, path, scope: index} of facts.synonyms) {
		const scope = scopeAt(index);
		addTo(scope.names, local, {scope, path});
	}
	for (const each of facts.exports) {
		const scope = scopeAt(each.scope);
		if ('allOf' in each) scope.stars.push({path: each.allOf, line: each.line});
		else if (!scope.exports.get(each.name)?.some(binding => 'draft' in binding))
			addTo(scope.exports, each.name, {scope, path: each.local, line: each.line});
	}
	return {facts, drafts, top: scopeAt(), scopes};
}
