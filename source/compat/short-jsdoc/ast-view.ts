import type {Api} from '../../model/api.js';
import type {ApiSymbol, Link} from '../../model/symbol.js';
import {type Ast, type AstNode, memberGroups} from './ast.js';
import {type NodeSettings, nodesOf} from './nodes.js';

/** The names and separators that `JsDocMaker` lets its users choose. */
export type ViewSettings = NodeSettings & {defaultModule: string; textSeparator: string};

/** The settings that short-jsdoc starts with. */
export const defaults = {defaultModule: '__DefaultModule', textSeparator: '\n\n', lineBreak: ' \n'};

const groupKinds = {methods: 'method', properties: 'property', events: 'event', attributes: 'attribute'};

/** A model in the shape of short-jsdoc's syntax tree, before any post-processing. */
export class AstView {
	readonly ast: Ast;
	readonly #api: Api;
	readonly #settings: ViewSettings;
	readonly #modules = new Map<string, AstNode>();
	readonly #classes = new Map<string, AstNode>();
	readonly #symbols = new Map<AstNode, ApiSymbol>();
	readonly #nodes = new Map<string | undefined, AstNode>();

	constructor(api: Api, settings: ViewSettings) {
		this.#api = api;
		this.#settings = settings;
		for (const symbol of api.symbols) {
			if (symbol.kind === 'module' && !symbol.isFile) this.#addModule(symbol);
			else if (symbol.kind === 'class' || symbol.kind === 'interface') this.#addClass(symbol);
			else if (symbol.kind === 'function') this.#addFunction(symbol);
		}
		const {source, files, alias} = settings.listing.ast;
		// The default module is listed only where its functions would otherwise be lost.
		const modules = [...this.#modules].filter(([name, node]) => name !== settings.defaultModule || node.functions);
		this.ast = {source, classes: Object.fromEntries(this.#classes), modules: Object.fromEntries(modules), files, alias};
	}

	/** The node that the engine linked a name to, where `holder` uses it. */
	targetOf(name: string, holder: AstNode): AstNode | undefined {
		const {tags = [], links = [], extends: bases = [], implements: interfaces = []} = this.#symbols.get(holder) ?? {};
		const types = [...tags.map(tag => tag.type), ...bases, ...interfaces];
		const all: Link[] = [...types.flatMap(type => type?.links ?? []), ...links];
		return this.#nodes.get(all.find(link => link.name === name)?.target);
	}

	#nodesOf(symbol: ApiSymbol): AstNode[] {
		return nodesOf(symbol, this.#settings).map(node => this.#register(node, symbol));
	}

	/** A module or class that is declared several times keeps every text and every child. */
	#nodeOf(symbol: ApiSymbol): AstNode | undefined {
		const nodes = nodesOf(symbol, this.#settings);
		const [first] = nodes;
		if (!first) return undefined;
		const children = nodes.flatMap(node => node.children ?? []);
		const text = nodes.flatMap(node => node.text || []).join(this.#settings.textSeparator);
		return this.#register({...first, text, ...(children.length > 0 && {children})}, symbol);
	}

	#register(node: AstNode, symbol: ApiSymbol): AstNode {
		this.#symbols.set(node, symbol);
		this.#nodes.set(symbol.id, node);
		return node;
	}

	#addModule(symbol: ApiSymbol): void {
		const node = this.#nodeOf(symbol);
		if (node?.name) this.#modules.set(symbol.name, node);
	}

	#moduleNamed(name: string): AstNode {
		const module = this.#modules.get(name) ?? {annotation: 'module', name, text: ''};
		this.#modules.set(name, module);
		return module;
	}

	/** The symbol's module, and its dotted name there. Namesakes with no `@module` are told apart by their files. */
	#placeOf(symbol: ApiSymbol): {module: AstNode; name: string} {
		const path = this.#api.pathOf(symbol);
		const name = path.flatMap(step => (step.kind === 'module' ? [] : step.name)).join('.');
		const written = path.findLast(step => step.kind === 'module' && !step.isFile && this.#modules.has(step.name))?.name;
		const {defaultModule} = this.#settings;
		const unwritten = this.#classes.has(`${defaultModule}.${name}`) ? symbol.file : defaultModule;
		return {module: this.#moduleNamed(written ?? unwritten), name};
	}

	#addClass(symbol: ApiSymbol): void {
		const node = this.#nodeOf(symbol);
		if (!node) return;
		const {module, name} = this.#placeOf(symbol);
		const absoluteName = `${module.name}.${name}`;
		this.#classes.set(absoluteName, Object.assign(node, {name, module, absoluteName}));

		const ofKind = (kind: string): ApiSymbol[] => this.#api.childrenOf(symbol).filter(child => child.kind === kind);
		const constructors = ofKind('constructor').flatMap(child => this.#nodesOf(child));
		if (constructors.length > 0) node.constructors = constructors;
		for (const group of memberGroups) {
			// Of the members with one name, the last is kept.
			const members = ofKind(groupKinds[group]).flatMap(child => this.#nodesOf(child));
			if (members.length > 0) node[group] = Object.fromEntries(members.map(member => [member.name, member]));
		}
	}

	/** The engine keeps a `@method` with no class as a function. Here it belongs to nothing. */
	#addFunction(symbol: ApiSymbol): void {
		for (const node of this.#nodesOf(symbol).filter(each => each.annotation === 'function')) {
			const {module, name} = this.#placeOf(symbol);
			module.functions ??= [];
			module.functions.push(Object.assign(node, {name}));
		}
	}
}
