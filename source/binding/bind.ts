import type {FileFacts} from '../declarations/facts.js';
import {Api} from '../model/api.js';
import {atOnce, eachInSteps, type Steps} from '../model/steps.js';
import type {ApiSymbol, Diagnostic, Model} from '../model/symbol.js';
import {callPlugin, type Plugin} from '../plugins/plugin.js';
import {callSignatureName} from '../syntax/file-syntax.js';
import {shownAs} from './aliases.js';
import {growTree} from './build-tree.js';
import {copyOriginal, inheritDocs} from './copying.js';
import type {Entity} from './entity.js';
import {type Shape, shapeTree} from './finalize-tree.js';
import {reportInheritanceCycles, resolveBases} from './heritage.js';
import {Linker} from './linker.js';
import {compareTexts, Report} from './report.js';
import {Resolver} from './resolution.js';
import {type Part, type Unit, unitOf} from './scope.js';
import {symbolOf} from './symbols.js';
import {type ResolveImport, Tree} from './tree.js';

/** What binding needs besides the facts. */
export type BindOptions = {
	resolveImport: ResolveImport;
	plugins?: Plugin[];
	/** Found before binding, to be listed with the rest. */
	diagnostics?: Diagnostic[];
};

/** The model, and the id of each file's module where it has one. */
export type Bound = {model: Model; moduleOf: Map<string, string>};

/** An interface's call signatures are its own, and a file's header belongs to its `@module`. */
function partsSpeakingFor(entity: Entity): Part[] {
	const headers = entity.kind === 'module' && !entity.isFile ? entity.bodies.filter(body => !body.outer) : [];
	return [...entity.childrenNamed(callSignatureName).flatMap(call => call.parts), ...headers.map(body => body.holder)];
}

function* symbolsOf({entities, offers}: Shape, linker: Linker): Steps<ApiSymbol[]> {
	const make = (entity: Entity): ApiSymbol =>
		symbolOf(entity, {linker, offers: offers.get(entity) ?? [], borrowed: partsSpeakingFor(entity)});
	const symbols = new Map<Entity, ApiSymbol>();
	yield* eachInSteps(entities, entity => symbols.set(entity, make(entity)));
	for (const [{original}, symbol] of symbols) {
		if (original) copyOriginal(symbol, symbols.get(original) ?? make(original));
	}
	return [...symbols.values()];
}

function visit(api: Api, plugins: Plugin[], diagnostics: Diagnostic[]): void {
	for (const plugin of plugins.filter(each => each.visit)) {
		for (const symbol of api.symbols) {
			callPlugin(plugin, {file: symbol.file, line: symbol.line}, diagnostics, () => plugin.visit?.(symbol, api));
		}
	}
}

function modulesOf(units: Unit[], tree: Tree): Map<string, string> {
	const modules = new Map<string, string>();
	for (const {facts, top} of units) {
		const file = tree.entityOf(top.holder);
		const id = file && shownAs(file).id;
		if (id !== undefined) modules.set(facts.file, id);
	}
	return modules;
}

/** `bind`, with chances to pause. */
export function* bindInSteps(files: readonly FileFacts[], options: BindOptions): Steps<Bound> {
	const report = new Report();
	const sorted = files.toSorted((a, b) => compareTexts(a.file, b.file));
	const units: Unit[] = [];
	yield* eachInSteps(sorted, facts => units.push(unitOf(facts)));
	const tree = new Tree(units, options.resolveImport, report);
	yield* growTree(tree, units);
	const shape = yield* shapeTree(tree, report);

	const resolver = new Resolver(tree, new Map(sorted.flatMap(facts => facts.typeAliases)));
	const linker = new Linker(resolver, report);
	yield* eachInSteps(shape.entities, entity => resolveBases(entity, linker));
	reportInheritanceCycles(shape.entities, report);
	resolver.reset();

	const model: Model = {format: 1, symbols: yield* symbolsOf(shape, linker), diagnostics: []};
	const api = new Api(model);
	yield* eachInSteps(model.symbols, symbol => inheritDocs(symbol, api));
	const others = [...(options.diagnostics ?? []), ...sorted.flatMap(facts => facts.diagnostics)];
	visit(api, options.plugins ?? [], others);
	for (const diagnostic of others) report.add(diagnostic);
	model.diagnostics = report.sorted();
	return {model, moduleOf: modulesOf(units, tree)};
}

/** Links the files' facts into one model. The files' order makes no difference, and the facts are left as they are. */
export const bind = (files: readonly FileFacts[], options: BindOptions): Bound => atOnce(bindInSteps(files, options));
