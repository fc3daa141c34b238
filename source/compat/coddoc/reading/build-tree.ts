import path from 'node:path';
import {undecorate} from '../../../comments/decoration.js';
import type {Project} from '../../../project/project.js';
import {withPairs} from '../../paired-project.js';
import {Context} from '../context.js';
import {type DocSymbol, fullNameOf, globalScope, ownerOf} from '../symbol.js';
import {Tree} from '../tree.js';
import {type CommentEntry, entriesByFile} from './entries.js';
import {includedTextsOf, SymbolBuilder} from './symbol-builder.js';
import {type SymbolSource, sourcesOf} from './tree-sources.js';

/** Is told of each comment and symbol. */
export type Listener = {emit(event: string, value: unknown): unknown};

/** Where symbols go, and who is told of them. */
export type SymbolSink = {tree: Tree; context: Context; emitter?: Listener};

const describesProject = (symbol: DocSymbol): boolean =>
	Boolean(symbol.header ?? symbol.footer ?? symbol.projectName ?? symbol.github ?? symbol.includedDocs[0]);

/** A comment that the engine made no symbol of is on a local, unless it is about the project or a handler has named it. */
function belongsInTree(symbol: DocSymbol, {entry, unedited}: SymbolSource): boolean {
	if (symbol.ignore) return false;
	return (
		entry.symbol !== undefined ||
		(!symbol.lends && (describesProject(symbol) || symbol.fullName !== unedited().fullName))
	);
}

const listFor = (tree: Tree, symbol: DocSymbol): DocSymbol[] => tree.getSymbol(ownerOf(symbol) ?? symbol.name);

/** `Lion.prototype.roar = …` implies a class. Strings are parsed one at a time, so a later one may yet declare it. */
function addImpliedClass(tree: Tree, source: SymbolSource): void {
	const symbol = source.unedited();
	if (listFor(tree, symbol).some(other => other.isConstructor && other.fullName === symbol.fullName)) return;
	sourcesOf(tree).impliedClasses.set(symbol.fullName, symbol);
	sourcesOf(tree).symbols.set(symbol, source);
	tree.addSymbol(symbol);
}

/** A class that the sources declare takes the place of an implied one of its name. */
function addDeclared(tree: Tree, symbol: DocSymbol): void {
	const {impliedClasses} = sourcesOf(tree);
	const implied = symbol.isConstructor ? impliedClasses.get(symbol.fullName) : undefined;
	if (implied) {
		const list = listFor(tree, implied);
		list.splice(0, list.length, ...list.filter(other => other !== implied));
		impliedClasses.delete(symbol.fullName);
	}
	tree.addSymbol(symbol);
}

function addEntry(entry: CommentEntry, builder: SymbolBuilder, {tree, context, emitter}: SymbolSink): DocSymbol[] {
	const source = {entry, unedited: () => builder.withoutHandlers(entry)};
	if (entry.pairs.length === 0) {
		addImpliedClass(tree, source);
		return [];
	}
	for (const comment of new Set(entry.pairs.map(pair => pair.comment))) {
		if (comment?.style === 'doc') emitter?.emit('comment', undecorate(comment));
	}
	const symbol = builder.withHandlers(entry, context);
	emitter?.emit('symbol', symbol);
	symbol.fullName = fullNameOf(symbol);
	sourcesOf(tree).symbols.set(symbol, source);
	if (belongsInTree(symbol, source)) addDeclared(tree, symbol);
	return [symbol];
}

/** Adds a project's files to a tree, and returns a symbol for each doc comment. `startFile` is called before each file. */
export function addProject(project: Project, destination: SymbolSink, startFile?: (file: string) => void): DocSymbol[] {
	const paired = withPairs(project);
	const entries = entriesByFile(paired);
	const includedTexts = includedTextsOf(project);
	return paired.facts.flatMap(facts => {
		startFile?.(facts.file);
		const text = project.readSource(facts.file);
		sourcesOf(destination.tree).files.set(facts.file, {text, facts});
		const builder = new SymbolBuilder(project, text, includedTexts);
		return (entries.get(facts.file) ?? []).flatMap(entry => addEntry(entry, builder, destination));
	});
}

/** coddoc's tree of a whole project. */
export function treeOf(project: Project, emitter?: Listener): Tree {
	const [tree, context] = [new Tree(), new Context()];
	addProject(project, {tree, context, emitter}, file => {
		emitter?.emit('file', path.join(project.root, file));
		context.activateScope(globalScope);
	});
	sourcesOf(tree).project = project;
	return tree;
}
