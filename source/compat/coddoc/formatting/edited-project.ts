import {isDeepStrictEqual} from 'node:util';
import type {Draft, FileFacts} from '../../../declarations/facts.js';
import {readFacts} from '../../../declarations/read-facts.js';
import {projectFromFacts} from '../../../project/from-sources.js';
import {loadRecords} from '../../../project/load-record.js';
import type {Project} from '../../../project/project.js';
import {relink} from '../../../project/relink.js';
import {type SymbolSource, sourcesOf} from '../reading/tree-sources.js';
import {DocSymbol} from '../symbol.js';
import type {Tree} from '../tree.js';
import {type Drafts, editDrafts} from './edit-drafts.js';
import {typeOf} from './tag-fields.js';

/** Holds the symbols that were added to a tree and name no file. */
const fileOfAddedSymbols = 'added.js';

function newDraft(name: string, line: number): Draft {
	return {name, kind: 'variable', line, description: '', modifiers: [], tags: [], keep: 'always', isDocumented: true};
}

/** A copy of a tree's facts, to which the changes in its symbols are applied. */
class EditedFacts {
	readonly #files: Map<string, FileFacts>;

	constructor(all: FileFacts[]) {
		const copies = all.map(({pairs: _pairs, comments: _comments, ...facts}) => structuredClone(facts));
		this.#files = new Map(copies.map(facts => [facts.file, facts]));
	}

	get all(): FileFacts[] {
		return [...this.#files.values()];
	}

	/** Applies a symbol that is in the tree. */
	apply(symbol: DocSymbol, source: SymbolSource | undefined): void {
		const {file, drafts, unedited} = this.#targetOf(symbol, source);
		if (isDeepStrictEqual({...symbol}, {...unedited})) return;
		if (!source?.entry.symbol) drafts[0].keep = 'always';
		editDrafts(drafts, symbol, unedited);
		if (!isDeepStrictEqual(symbol.properties, unedited.properties))
			this.#setProperties(file, drafts[0], symbol, unedited);
	}

	/** Leaves out a symbol that is no longer in the tree. */
	remove(source: SymbolSource): void {
		for (const draft of this.#draftsOf(source)) draft.keep = 'never';
	}

	/** The drafts that a symbol's changes go to, and what those say so far. A symbol that has none gets an empty one. */
	#targetOf(symbol: DocSymbol, source: SymbolSource | undefined): {file: string; drafts: Drafts; unedited: DocSymbol} {
		const [main, ...others] = this.#draftsOf(source);
		const file = source?.entry.pairs[0]?.file ?? (symbol.file || fileOfAddedSymbols);
		if (source && main) return {file, drafts: [main, ...others], unedited: source.unedited()};
		const unedited = new DocSymbol();
		// A comment with no name is about the project, and belongs to its file's module.
		if (symbol.name === '')
			return {file, drafts: this.#factsOf(file).drafts.slice(0, 1) as Drafts, unedited: source?.unedited() ?? unedited};
		return {file, drafts: [this.#add(file, newDraft(symbol.name, source?.entry.line ?? 1))], unedited};
	}

	#draftsOf(source: SymbolSource | undefined): Draft[] {
		const pairs = source?.entry.pairs ?? [];
		return [...new Set(pairs.flatMap(({file, draft = -1}) => this.#files.get(file)?.drafts[draft] ?? []))];
	}

	#factsOf(file: string): FileFacts {
		const facts = this.#files.get(file) ?? readFacts({path: file, text: ''});
		this.#files.set(file, facts);
		return facts;
	}

	#add(file: string, draft: Draft): Draft {
		this.#factsOf(file).drafts.push(draft);
		return draft;
	}

	#setProperties(file: string, holder: Draft, {properties}: DocSymbol, before: DocSymbol): void {
		const {drafts} = this.#factsOf(file);
		const owner = drafts.indexOf(holder);
		const draftNamed = (name: string) =>
			drafts.find(each => each.owner === owner && each.kind === 'property' && each.name === name);
		for (const draft of before.properties.flatMap(({name}) => draftNamed(name) ?? [])) draft.keep = 'never';
		for (const {name, type, code, description = '', isStatic} of properties) {
			const draft = draftNamed(name) ?? this.#add(file, {...newDraft(name, holder.line), kind: 'property', owner});
			const instance = holder.kind === 'class' && !isStatic;
			Object.assign(draft, {keep: 'with-owner', instance, type: typeOf(type), value: code, description});
		}
	}
}

/** The project that a tree stands for: its files' facts, with the changes made to its symbols, bound again. */
export function editedProject(tree: Tree): Project {
	const {files, symbols, project} = sourcesOf(tree);
	const edited = new EditedFacts([...files.values()].map(file => file.facts));
	const listed = new Set(
		Object.values(tree.symbols)
			.flat()
			.filter(symbol => !symbol.ignore),
	);
	for (const [symbol, source] of symbols) if (source.entry.symbol && !listed.has(symbol)) edited.remove(source);
	for (const symbol of listed) {
		const source = symbols.get(symbol);
		// An unedited implied class needs no draft: the binder implies it again.
		const isImplied = source?.entry.pairs.length === 0 && isDeepStrictEqual({...symbol}, {...source.unedited()});
		// A caller may add a plain object with only some of the fields.
		if (!isImplied) edited.apply(Object.assign(new DocSymbol(), symbol), source);
	}
	const texts = new Map(edited.all.map(({file}) => [file, files.get(file)?.text ?? '']));
	const record = project && loadRecords.get(project);
	const linked = record ? relink(record, edited.all) : projectFromFacts(texts, edited.all);
	return {...linked, readSource: file => texts.get(file) ?? linked.readSource(file)};
}
