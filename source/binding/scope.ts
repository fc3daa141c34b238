import type {Draft, FileFacts} from '../declarations/facts.js';
import {addTo} from '../model/grouping.js';
import {type Import, type NamePath, wholeModule} from '../syntax/file-syntax.js';

/** A draft, and the scope whose names it can see. */
export type Part = {draft: Draft; scope: Scope; index: number};

/** What a name stands for: a declaration, an import, or another name in the same scope. */
export type Meaning = {scope: Scope} & ({part: Part} | {imported: Import} | {path: NamePath; line?: number});

/** The names that one file, or one namespace or ambient module within a file, declares and exports. */
export class Scope {
	readonly facts: FileFacts;
	/** All of the file's parts, under the indexes of their drafts. */
	readonly parts: Part[];
	/** The index of the draft whose body this is. */
	readonly index: number;
	outer: Scope | undefined;
	readonly names = new Map<string, Meaning[]>();
	readonly exports = new Map<string, Meaning[]>();
	/** What it exports all of. */
	readonly stars: {path: NamePath; line: number}[] = [];

	constructor(facts: FileFacts, parts: Part[], index: number) {
		this.facts = facts;
		this.parts = parts;
		this.index = index;
	}

	/** The module or namespace whose body this is. */
	get holder(): Part {
		return this.parts[this.index] as Part;
	}

	/** The import that brings a name into this scope or one around it. */
	importOf(name: string): Import | undefined {
		const meaning = this.names.get(name)?.[0];
		return meaning && 'imported' in meaning ? meaning.imported : this.outer?.importOf(name);
	}

	/** What `module.exports = require('./shapes')` passes on whole, named exports included. */
	get forwarded(): {from: string; line: number}[] {
		return (this.exports.get(wholeModule) ?? []).flatMap(meaning => {
			if (!('path' in meaning)) return [];
			const [first = '', ...rest] = meaning.path;
			const source = this.importOf(first);
			const isWhole = source && [...source.imported, ...rest].every(step => step === wholeModule);
			return isWhole ? {from: source.from, line: meaning.line ?? 1} : [];
		});
	}

	/** Whether it says what it exports, so that the rest is out of reach. */
	get hasExports(): boolean {
		return this.exports.size > 0 || this.stars.length > 0;
	}
}

/** A file's own scope, and the scope that each of its drafts or statements is in. */
export type Unit = {facts: FileFacts; parts: Part[]; top: Scope; scopes: Map<number, Scope>};

/** Whether the draft stands directly in its file, module or namespace, where its name alone reaches it. */
export function isTopLevel({draft, scope}: Part): boolean {
	if (draft.path || draft.kind === 'module' || draft.kind === 'event') return false;
	return draft.owner === undefined || draft.owner === draft.scope || scope.parts[draft.owner]?.draft.kind === 'module';
}

function declare(part: Part): void {
	const {draft, scope} = part;
	if (!draft.localNames && !draft.exportedAs && !isTopLevel(part)) return;
	// A documented `export default Shape` is called Shape, but it declares no such name.
	const isNamed = isTopLevel(part) && !draft.aliasOf && !draft.localNames?.includes(draft.name);
	const isShadowing = draft.localNames === undefined && scope.names.get(draft.name)?.some(each => 'imported' in each);
	for (const name of draft.localNames ?? []) addTo(scope.names, name, {scope, part});
	if (isNamed && !isShadowing) addTo(scope.names, draft.name, {scope, part});
	for (const name of draft.exportedAs ?? []) addTo(scope.exports, name, {scope, part});
}

/** Sorts a file's declarations, imports and exports into scopes. */
export function unitOf(facts: FileFacts): Unit {
	const parts: Part[] = [];
	const scopes = new Map<number, Scope>();
	function scopeAt(index = 0): Scope {
		const known = scopes.get(index);
		if (known) return known;
		const scope = new Scope(facts, parts, index);
		scopes.set(index, scope);
		if (index > 0) scope.outer = scopeAt(facts.drafts[index]?.scope);
		return scope;
	}

	for (const imported of facts.imports) {
		const scope = scopeAt(imported.scope);
		if (!scope.names.has(imported.local)) scope.names.set(imported.local, [{scope, imported}]);
	}
	for (const [index, draft] of facts.drafts.entries()) parts.push({draft, scope: scopeAt(draft.scope), index});
	for (const part of parts) declare(part);
	for (const {local, path, scope: index} of facts.synonyms)
		addTo(scopeAt(index).names, local, {scope: scopeAt(index), path});
	for (const each of facts.exports) {
		const scope = scopeAt(each.scope);
		if ('allOf' in each) scope.stars.push({path: each.allOf, line: each.line});
		else if (!scope.exports.get(each.name)?.some(meaning => 'part' in meaning))
			addTo(scope.exports, each.name, {scope, path: each.local, line: each.line});
	}
	return {facts, parts, top: scopeAt(), scopes};
}
