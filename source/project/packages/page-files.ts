import type {FileSelection} from '../../input/packages/graph/file-selection.js';
import type {Api} from '../../model/api.js';
import {companionsOf, exportsOfScope} from '../../model/exports.js';
import {ancestorsOf} from '../../model/inheritance.js';
import type {ApiSymbol, Link, Type} from '../../model/symbol.js';
import {isMember, isScope, isType} from '../../model/traits.js';

/** Every type that a symbol's declaration or comment writes. */
function typesOf({type, typeParameters = [], signatures = [], tags, ...symbol}: ApiSymbol): Type[] {
	const parameters = [...typeParameters, ...signatures.flatMap(signature => signature.typeParameters ?? [])];
	return [
		type,
		...(symbol.extends ?? []),
		...(symbol.implements ?? []),
		...parameters.flatMap(parameter => [parameter.constraint, parameter.default]),
		...signatures.flatMap(({params, returns}) => [returns?.type, ...params.map(param => param.type)]),
		...tags.map(tag => tag.type),
	].filter(each => each !== undefined);
}

/** Works out the files that one page draws on. */
class PageFiles {
	readonly #selection: FileSelection;
	readonly #api: Api;
	readonly #linked = new Set<ApiSymbol>();

	constructor(selection: FileSelection, api: Api) {
		this.#selection = selection;
		this.#api = api;
	}

	/** Adds what a symbol's declaration and comment name. */
	addMentionsOf(symbol: ApiSymbol): void {
		for (const type of typesOf(symbol)) this.#addType(symbol, type);
		for (const link of symbol.links ?? []) this.#addLink(symbol, link);
		// `hash: Digest.sha512` takes its comment from what it names.
		if (symbol.value && /^[\w$.]+$/.test(symbol.value))
			this.#selection.addMention(symbol.file, symbol.value.split('.'));
	}

	/** Adds a symbol that the page names. Its fields may be listed, so its bases and what it is an alias of count too. */
	addLinked(symbol: ApiSymbol): void {
		if (this.#linked.has(symbol)) return;
		this.#linked.add(symbol);
		this.#selection.addDeclaration(symbol);
		const types = [...(symbol.extends ?? []), ...(symbol.implements ?? []), ...(symbol.type ? [symbol.type] : [])];
		for (const type of types) this.#addType(symbol, type);
	}

	/** Adds the files that export a symbol, for its import lines. */
	addExportersOf(symbol: ApiSymbol): void {
		const [module, outermost] = this.#api.pathOf(symbol);
		const listed = module?.exports?.filter(({target}) => target === outermost?.id) ?? [];
		const names = outermost ? [outermost.name, ...listed.map(({name}) => name)] : ['*'];
		for (const name of names) this.#selection.addExporters({file: (outermost ?? symbol).file, name});
	}

	#addType(from: ApiSymbol, {text, links}: Type): void {
		for (const link of links) this.#addLink(from, link);
		for (const [, specifier = '', names = ''] of text.matchAll(/import\(\s*['"]([^'"]+)['"][^)]*\)\.?([\w$.]*)/g)) {
			this.#selection.addImported(from.file, specifier, names.split('.'));
		}
	}

	#addLink({file}: ApiSymbol, {name, target, builtIn}: Link): void {
		this.#selection.addMention(file, name.split(/[.#~(]/), builtIn);
		const linked = this.#api.get(target);
		if (linked) this.addLinked(linked);
	}
}

/** Adds what a symbol's page needs, as far as the model read so far can tell. */
export function addPage(selection: FileSelection, api: Api, symbol: ApiSymbol): void {
	const page = new PageFiles(selection, api);
	const owner = isMember(symbol) ? api.parentOf(symbol) : undefined;
	const type = owner ?? symbol;
	page.addExportersOf(symbol);
	page.addLinked(type);
	if (isType(type)) selection.addSubtypes(type);
	if (symbol.kind === 'module') selection.addExports(symbol.file, {withNamespaces: true});
	if (symbol.kind === 'namespace') selection.addNamespace(symbol);

	const listed = isScope(symbol) ? exportsOfScope(api, symbol) : [];
	for (const {
		symbol: {name},
	} of listed)
		selection.names.add(name);

	const shown = [symbol, ...companionsOf(api, symbol)];
	const members = symbol.kind === 'module' ? [] : shown.flatMap(each => api.childrenOf(each));
	// A member may take its comment from the one that it overrides.
	const inherited = owner ? ancestorsOf(api, owner).flatMap(ancestor => api.childrenOf(ancestor)) : [];
	for (const each of [...shown, ...members, ...inherited.filter(({name}) => name === symbol.name)])
		page.addMentionsOf(each);
}
