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

const exportsByPath = oncePerApi(() => new Map<ImportPath, NamedExport[]>());

function findExports(api: Api, path: ImportPath): NamedExport[] {
	const [main] = importPathsOf(api);
	if (path.mainExport && main && main !== path) {
		const meant = exportsOfPath(api, main).filter(({name}) => name === path.mainExport);
		return meant.map(({symbol}) => ({name: 'default', symbol}));
	}
	const module = api.get(path.module);
	const listed = module ? exportsOfScope(api, module) : [];
	const assigned = path.isAssigned ? listed.filter(({name}) => name === 'default') : [];
	return withoutRepeats([...listed, ...assigned.flatMap(({symbol}) => partsOfAssigned(api, symbol))]);
}

/** What an import path exports. An `export =` is its `default`, and is also opened out into named exports. */
export function exportsOfPath(api: Api, path: ImportPath): NamedExport[] {
	const known = exportsByPath(api);
	const exports = known.get(path) ?? findExports(api, path);
	known.set(path, exports);
	return exports;
}

/** The shortest route from an import path to each symbol. A name is preferred to `default`. */
function routesFrom(api: Api, path: ImportPath): Map<ApiSymbol, string[]> {
	const routes = new Map<ApiSymbol, string[]>();
	const add = (exports: NamedExport[], before: string[]): void => {
		for (const {name, symbol} of exports) {
			const known = routes.get(symbol);
			const isBetter = known?.length === before.length + 1 && (known.at(-1) === 'default' || name === symbol.name);
			if (!known || isBetter) routes.set(symbol, [...before, name]);
		}
	};
	add(exportsOfPath(api, path), []);
	for (const [symbol, names] of routes) if (isScope(symbol)) add(exportsOfScope(api, symbol), names);
	return routes;
}

const routesBySymbol = oncePerApi(api => {
	const routes = new Map<string, ExportRoute[]>();
	for (const path of importPathsOf(api)) {
		for (const [{id}, names] of routesFrom(api, path)) addTo(routes, id, {path, names});
	}
	return routes;
});

/** The ways to import this very symbol, one for each import path that leads to it. */
export const routesTo = (api: Api, symbol: ApiSymbol): readonly ExportRoute[] =>
	routesBySymbol(api).get(symbol.id) ?? [];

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
