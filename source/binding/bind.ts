import type {FileFacts} from '../declarations/facts.js';
import {Api} from '../model/api.js';
import {atOnce, eachInSteps, type Steps} from '../model/steps.js';
import type {ApiSymbol, Diagnostic, Model} from '../model/symbol.js';
import {callPlugin, type Plugin} from '../plugins/plugin.js';
import {mixinsAmong, reportInheritanceCycles, resolveBases} from './links/bases.js';
import {Linker} from './links/linker.js';
import {NameResolver} from './links/name-resolver.js';
import {ReferenceResolver} from './links/references.js';
import {compareTexts, Report} from './report.js';
import {type Selection, selectSymbols} from './selection/select-symbols.js';
import {completeProp, copyFromDeclaredType} from './symbols/copy-docs.js';
import {emitSymbols} from './symbols/emit-symbols.js';
import {inheritDocs} from './symbols/inherit-docs.js';
import {buildTree} from './tree/build-tree.js';
import {finalizeTree} from './tree/finalize-tree.js';
import type {ResolveImport, Tree} from './tree/tree.js';

/** What binding needs besides the facts. */
export type BindOptions = {
	resolveImport: ResolveImport;
	/** The name in `package.json`, by which links such as `{@link @farm/tools#Plough}` refer to the project itself. */
	packageName?: string;
	plugins?: Plugin[];
	/** Found before binding, to be listed with the rest. */
	diagnostics?: Diagnostic[];
};

/** The model, and where the files' contents ended up in it. */
export type Bound = {
	model: Model;
	/** The id of each file's module, where it has one. */
	moduleOf: Map<string, string>;
	/** The id of the symbol that a file's draft, by its index, was merged into. */
	symbolIdOf(file: string, index: number): string | undefined;
};

/** Calls the plugins' `visit` with every symbol, and returns their failures. */
function runVisitors(api: Api, plugins: Plugin[]): Diagnostic[] {
	const failures: Diagnostic[] = [];
	for (const plugin of plugins.filter(each => each.visit)) {
		for (const symbol of api.symbols) {
			callPlugin(plugin, {file: symbol.file, line: symbol.line}, failures, () => plugin.visit?.(symbol, api));
		}
	}
	return failures;
}

function boundOf(model: Model, tree: Tree, {ids}: Selection): Bound {
	const moduleOf = new Map<string, string>();
	for (const [file, {top}] of tree.files) {
		const id = ids.get(tree.fileOf(top).shown);
		if (id !== undefined) moduleOf.set(file, id);
	}
	function symbolIdOf(file: string, index: number): string | undefined {
		const draft = tree.files.get(file)?.drafts[index];
		const entity = draft && tree.entityOf(draft);
		return entity && ids.get(entity);
	}
	return {model, moduleOf, symbolIdOf};
}

/** `bind`, with chances to pause. */
export function* bindInSteps(files: readonly FileFacts[], options: BindOptions): Steps<Bound> {
	const report = new Report();
	const sorted = files.toSorted((a, b) => compareTexts(a.file, b.file));
	const tree = yield* buildTree(sorted, options.resolveImport, report);
	const finalTree = yield* finalizeTree(tree, report);
	const selection = selectSymbols(finalTree);
	yield;
	const bases = yield* resolveBases(tree, selection);
	reportInheritanceCycles(bases, report);

	const names = new NameResolver(tree, selection, bases);
	const linker = new Linker(names, new ReferenceResolver(names, tree, options.packageName), selection.ids, report);
	const symbols = yield* emitSymbols({exports: finalTree.exports, selection, mixins: mixinsAmong(bases), linker});
	const model: Model = {format: 1, symbols, diagnostics: []};
	const api = new Api(model);
	const done = new Set<ApiSymbol>();
	yield* eachInSteps(symbols, symbol => {
		completeProp(symbol, api);
		inheritDocs(symbol, api, done);
		copyFromDeclaredType(symbol, api);
	});

	const failures = runVisitors(api, options.plugins ?? []);
	const earlier = [...(options.diagnostics ?? []), ...sorted.flatMap(facts => facts.diagnostics)];
	for (const diagnostic of [...earlier, ...failures]) report.add(diagnostic);
	model.diagnostics = report.sorted();
	return boundOf(model, tree, selection);
}

/** Links the files' facts into one model. The files' order makes no difference, and the facts are left as they are. */
export const bind = (files: readonly FileFacts[], options: BindOptions): Bound => atOnce(bindInSteps(files, options));
