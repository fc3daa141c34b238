// What modules and namespaces export. Binding has already expanded `export *`, so each export names its symbol.
import {type Api, oncePerApi} from './api.js';
import {addTo} from './grouping.js';
import type {ApiSymbol} from './symbol.js';
import {isMember, isPrivate, isScope} from './traits.js';

/** A symbol under the name that it is exported as. */
export type NamedExport = {name: string; symbol: ApiSymbol};

/** One way to import a symbol: from `api.entries[entry]`, by a path of names such as `['z', 'object']`. */
export type EntryExport = {entry: number; path: string[]};

/** 0 for an export of the main entry, 1 for an export of another entry, 2 for anything else. */
export type ExportRank = 0 | 1 | 2;

function ownExportsOf(api: Api, scope: ApiSymbol): NamedExport[] {
	return (scope.exports ?? []).flatMap(({name, target}) => {
		const symbol = api.get(target);
		return symbol ? {name, symbol} : [];
	});
}

/** What a module or a namespace exports. After `export = React`, that includes all that the namespace exports. */
export function exportsOf(api: Api, scope: ApiSymbol): NamedExport[] {
	const own = ownExportsOf(api, scope);
	if (scope.kind !== 'module' || own.some(({name}) => name !== 'default')) return own;
	const nested = own.flatMap(({symbol}) => (symbol === scope ? [] : ownExportsOf(api, symbol)));
	return [...own, ...nested.filter(({name}) => name !== 'default')];
}

/** What `owner.name` means: an export, a member, or either of those of a module's default export. */
function membersNamed(api: Api, owner: ApiSymbol, name: string): ApiSymbol[] {
	const exports = exportsOf(api, owner);
	const exportedAs = (wanted: string): ApiSymbol[] =>
		exports.flatMap(each => (each.name === wanted ? each.symbol : []));
	const exported = exportedAs(name);
	if (exported.length > 0) return exported;
	return [owner, ...exportedAs('default')].flatMap(each => api.childrenOf(each)).filter(child => child.name === name);
}

/** Follows the steps of a dotted name. It keeps every match, since a type and a value may share a name. */
export function followPath(api: Api, starts: readonly ApiSymbol[], steps: readonly string[]): ApiSymbol[] {
	let found = [...starts];
	for (const step of steps) found = [...new Set(found.flatMap(owner => membersNamed(api, owner, step)))];
	return found;
}

/** What a module exports under a dotted name. The empty name is what `require` gives: the default, or the module. */
export function exportedSymbols(api: Api, module: ApiSymbol, name: string): ApiSymbol[] {
	const steps = (name || 'default').split('.');
	const found = followPath(api, [module], steps);
	// A CommonJS module is its own default export.
	return found.length === 0 && steps[0] === 'default' ? followPath(api, [module], steps.slice(1)) : found;
}

/** Lists an entry's exports, then those of the namespaces among them. Each namespace is opened once, so cycles end. */
function addEntryExports(api: Api, module: ApiSymbol, entry: number, index: Map<ApiSymbol, EntryExport[]>): void {
	const scopes = new Map<ApiSymbol, string[]>([[module, []]]);
	for (const [scope, outer] of scopes) {
		for (const {name, symbol} of exportsOf(api, scope)) {
			const path = [...outer, name];
			addTo(index, symbol, {entry, path});
			if (!isMember(symbol) && !scopes.has(symbol) && (isScope(symbol) || symbol.exports)) scopes.set(symbol, path);
		}
	}
}

const entryExportIndex = oncePerApi(api => {
	const index = new Map<ApiSymbol, EntryExport[]>();
	for (const [entry, id] of api.entries.entries()) {
		const module = api.get(id);
		if (module) addEntryExports(api, module, entry, index);
	}
	return index;
});

/** Every way to import the symbol from the entries: in the order of the entries, and in each the shortest path first. */
export function entryExportsOf(api: Api, symbol: ApiSymbol): readonly EntryExport[] {
	return entryExportIndex(api).get(symbol) ?? [];
}

/** How directly users can import the symbol. A member ranks as its owner does. */
export function exportRankOf(api: Api, symbol: ApiSymbol): ExportRank {
	const [first] = entryExportsOf(api, symbol);
	if (first) return first.entry === 0 ? 0 : 1;
	const owner = api.parentOf(symbol);
	return owner && owner.kind !== 'module' ? exportRankOf(api, owner) : 2;
}

/** Whether the symbol exists only as a type, so that a value may have the same name. */
export const isTypeOnly = ({kind}: ApiSymbol): boolean => kind === 'interface' || kind === 'typedef';

/** The type that is exported under the same name as this value, or the reverse. They share one page. */
export function companionsOf(api: Api, symbol: ApiSymbol): ApiSymbol[] {
	if (isMember(symbol) || symbol.kind === 'module' || isPrivate(symbol)) return [];
	const scopes = [api.parentOf(symbol), api.get(api.entries[0])].flatMap(scope => scope ?? []);
	const namesakes = scopes.flatMap(scope => {
		const exports = exportsOf(api, scope);
		const names = exports.flatMap(each => (each.symbol === symbol ? each.name : []));
		return exports.flatMap(each => (names.includes(each.name) ? each.symbol : []));
	});
	return [...new Set(namesakes)].filter(other => isTypeOnly(other) !== isTypeOnly(symbol));
}
