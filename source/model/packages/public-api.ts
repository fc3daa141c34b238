import {type Api, oncePerApi} from '../api.js';
import {exportsOfScope, isTypeOnly, type NamedExport} from '../exports.js';
import {addTo} from '../grouping.js';
import type {ApiSymbol} from '../symbol.js';
import {isMember, isScope, isStatic} from '../traits.js';
import {type ImportPath, importPathsOf, packageOf} from './import-paths.js';

/** One way to reach a symbol: `names` is `['Effect', 'map']` for `map` in the exported namespace `Effect`. */
export type ExportRoute = {path: ImportPath; names: string[]};

/** How public a symbol is. A lower rank wins a name, and comes first in a search. */
export const ranks = {mainEntry: 0, otherEntry: 1, unexported: 2} as const;

/** One of `ranks`. */
export type Rank = (typeof ranks)[keyof typeof ranks];

const named = (symbol: ApiSymbol): NamedExport => ({name: symbol.name, symbol});

function withoutRepeats(exports: NamedExport[]): NamedExport[] {
	return [...new Map(exports.map(each => [`${each.name} ${each.symbol.id}`, each])).values()];
}

/** What can be imported by name from `export = value`: its namespace's contents, or the members of its type. */
function partsOfAssigned(api: Api, value: ApiSymbol): NamedExport[] {
	const isImportable = ({symbol}: NamedExport): boolean =>
		!isMember(symbol) || (value.kind !== 'class' && (value.kind !== 'interface' || isStatic(symbol)));
	const parts = exportsOfScope(api, value).filter(isImportable);
	const [link] = value.type?.links ?? [];
	const type = link && link.name === value.type?.text ? api.get(link.target) : undefined;
	const members = type?.kind === 'interface' ? api.childrenOf(type).filter(isMember) : [];
	const taken = new Set(parts.flatMap(({name, symbol}) => (isTypeOnly(symbol) ? [] : name)));
	return [...parts, ...members.filter(({name}) => !taken.has(name)).map(named)];
}

/** TypeScript lets an importer see the `@typedef`s of a JavaScript module, though no statement exports them. */
function typedefsOf(api: Api, module: ApiSymbol): NamedExport[] {
	if (!/\.[cm]?jsx?$/.test(module.file)) return [];
	const isUnlisted = ({id}: ApiSymbol): boolean => !module.exports?.some(({target}) => target === id);
	return api
		.childrenOf(module)
		.filter(child => child.kind === 'typedef' && isUnlisted(child))
		.map(named);
}

const exportsByPath = oncePerApi(() => new Map<ImportPath, NamedExport[]>());

function findExports(api: Api, path: ImportPath): NamedExport[] {
	const [main] = importPathsOf(api);
	if (path.mainExport && main && main !== path) {
		const meant = exportsOfPath(api, main).filter(({name}) => name === path.mainExport);
		return meant.map(({symbol}) => ({name: 'default', symbol}));
	}
	const module = api.get(path.module);
	const listed = module ? [...exportsOfScope(api, module), ...typedefsOf(api, module)] : [];
	const assigned = path.isAssigned ? listed.filter(({name}) => name === 'default') : [];
	if (assigned.length === 0) return listed;
	return withoutRepeats([...listed, ...assigned.flatMap(({symbol}) => partsOfAssigned(api, symbol))]);
}

/** What an import path exports. An `export =` is its `default`, and is also opened out into named exports. */
export function exportsOfPath(api: Api, path: ImportPath): NamedExport[] {
	const known = exportsByPath(api);
	const exports = known.get(path) ?? findExports(api, path);
	known.set(path, exports);
	return exports;
}

/** A name under which a symbol is listed, by an import path or by an exported namespace. */
type Listing = {name: string} & ({path: ImportPath} | {scope: ApiSymbol});

const listingsBySymbol = oncePerApi(api => {
	const listings = new Map<ApiSymbol, Listing[]>();
	for (const path of importPathsOf(api)) {
		for (const {name, symbol} of exportsOfPath(api, path)) addTo(listings, symbol, {name, path});
	}
	for (const scope of listings.keys()) {
		if (!isScope(scope)) continue;
		for (const {name, symbol} of exportsOfScope(api, scope)) addTo(listings, symbol, {name, scope});
	}
	return listings;
});

/** Of a symbol's names in one list, its own is the best and `default` is the worst. */
const costOfName = ({name}: Listing, symbol: ApiSymbol): number =>
	name === symbol.name ? 0 : name === 'default' ? 2 : 1;

/** Walks outward through the namespaces that list a symbol, so that the first route to each path is the shortest. */
function findRoutes(api: Api, symbol: ApiSymbol): ExportRoute[] {
	const routes = new Map<ImportPath, ExportRoute>();
	const reached = new Map<ApiSymbol, string[]>([[symbol, []]]);
	for (const [each, inner] of reached) {
		const listings = listingsBySymbol(api).get(each) ?? [];
		for (const listing of listings.toSorted((a, b) => costOfName(a, each) - costOfName(b, each))) {
			const names = [listing.name, ...inner];
			if ('path' in listing && !routes.has(listing.path)) routes.set(listing.path, {path: listing.path, names});
			if ('scope' in listing && !reached.has(listing.scope)) reached.set(listing.scope, names);
		}
	}
	return [...routes.values()];
}

const routesBySymbol = oncePerApi(() => new Map<ApiSymbol, ExportRoute[]>());

/** The ways to import this very symbol, one for each import path that leads to it. */
export function routesTo(api: Api, symbol: ApiSymbol): readonly ExportRoute[] {
	if (!listingsBySymbol(api).has(symbol)) return [];
	const routes = routesBySymbol(api).get(symbol) ?? findRoutes(api, symbol);
	routesBySymbol(api).set(symbol, routes);
	return routes;
}

const globalIds = oncePerApi(api => new Set(packageOf(api)?.globals));

/** How public a symbol is. A member has its owner's rank. Where there are no import paths, all have the first. */
export function rankOf(api: Api, symbol: ApiSymbol): Rank {
	if (importPathsOf(api).length === 0) return ranks.mainEntry;
	const routes = routesTo(api, symbol);
	if (routes.some(({path}) => path.isMain) || globalIds(api).has(symbol.id)) return ranks.mainEntry;
	const own = routes.length > 0 ? ranks.otherEntry : ranks.unexported;
	const owner = api.parentOf(symbol);
	return owner && owner.kind !== 'module' ? (Math.min(own, rankOf(api, owner)) as Rank) : own;
}

/** What a name means to an importer: the main entry's export, or else the other entries' exports, or else a global. */
export function exportedAs(api: Api, name: string): ApiSymbol[] {
	const from = (paths: readonly ImportPath[]): ApiSymbol[] =>
		paths.flatMap(path => exportsOfPath(api, path).flatMap(each => (each.name === name ? each.symbol : [])));
	const paths = importPathsOf(api);
	const main = from(paths.filter(path => path.isMain));
	if (main.length > 0) return main;
	const others = [...new Set(from(paths))];
	if (others.length > 0) return others;
	return [...globalIds(api)].flatMap(id => api.get(id) ?? []).filter(symbol => symbol.name === name);
}
