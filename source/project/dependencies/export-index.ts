import path from 'node:path';
import {isInstalledPath, typesPackageOf} from '../../input/imports/specifiers.js';
import {installedFolder} from '../../input/packages/installed.js';
import {peekStats} from '../../input/text/read-file.js';
import {isTypeOnly} from '../../model/exports.js';
import {importLinesOf} from '../../model/packages/import-lines.js';
import {importPathsOf} from '../../model/packages/import-paths.js';
import {routesTo} from '../../model/packages/public-api.js';
import {eachInSteps, inSlices, type Steps} from '../../model/steps.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isPrivate} from '../../model/traits.js';
import {UsageError} from '../../model/usage-error.js';
import {buildId} from '../cache/cache.js';
import {CacheFolder} from '../cache/cache-folder.js';
import {digestOf} from '../cache/digest.js';
import {loadRecords} from '../load-record.js';
import {inBackground} from '../parsing/limits.js';
import type {Project} from '../project.js';
import type {Dependency} from './list.js';
import {locateDependency} from './locate.js';
import {loadPackage} from './open-packages.js';

/** One export of a package: enough to find it, list it and open it. */
export type IndexedExport = {
	/** As it is written after the import: `debounce`, or `Effect.map`. */
	label: string;
	kind: SymbolKind;
	/** The preferred path to import it from. */
	specifier: string;
	/** Its id in the package's model. */
	id: string;
	/** The start of its description. */
	summary: string;
	modifiers: string[];
};

const maxSummaryLength = 240;

/** The first sentence of a description, as plain text. */
function summaryOf({description, signatures}: ApiSymbol): string {
	const [sentence = ''] = (description || signatures?.[0]?.description || '').split(/\n\s*\n|(?<=\.)\s+(?=[A-Z])/, 1);
	const text = sentence.replace(/\{@link\w*\s+([^}|\s]+)[^}]*\}|\[([^\]]*)\]\([^)]*\)/g, '$1$2').replace(/\s+/g, ' ');
	return text.length > maxSummaryLength ? text.slice(0, maxSummaryLength).replace(/\s*\S*$/, '…') : text;
}

/** The members of an `export =` value are imported as plain names. */
const exportedKinds = new Map<SymbolKind, SymbolKind>([
	['method', 'function'],
	['property', 'variable'],
]);

function* exportsIn({api, name}: Project): Steps<IndexedExport[]> {
	const hasImportPaths = importPathsOf(api).length > 0;
	const exports = new Map<string, IndexedExport>();
	yield* eachInSteps(api.symbols, symbol => {
		const isExported = hasImportPaths ? routesTo(api, symbol).length > 0 : symbol.modifiers.includes('exported');
		if (!isExported || isPrivate(symbol)) return;
		const {usage: label = symbol.name, specifier = name} = importLinesOf(api, symbol)[0] ?? {};
		const {id, modifiers} = symbol;
		const kind = exportedKinds.get(symbol.kind) ?? symbol.kind;
		// A value and a type of one name share a page, and the value stands for both.
		const key = `${specifier} ${label}`;
		if (exports.has(key) && isTypeOnly(symbol)) return;
		exports.set(key, {label, kind, specifier, id, summary: summaryOf(symbol), modifiers});
	});
	return [...exports.values()];
}

/** Changes when the package or its `@types` is installed anew. A package that is being worked on has none. */
function cacheNameOf({name, folder, from}: Dependency): string | undefined {
	if (!folder || !isInstalledPath(folder)) return undefined;
	const installs = [folder, installedFolder(typesPackageOf(name), from)].map(each => {
		const stats = each ? peekStats(path.join(each, 'package.json')) : undefined;
		return [each, stats?.ino, stats?.size, stats?.ctimeMs];
	});
	return `${digestOf(JSON.stringify([buildId, name, installs]))}.exports`;
}

function cacheFor(project: Project): CacheFolder | undefined {
	const {cache = true, plugins = []} = loadRecords.get(project)?.options ?? {};
	return cache && plugins.length === 0 ? new CacheFolder() : undefined;
}

/** A dependency's exports, if they are in the cache. */
export function cachedExportsOf(project: Project, dependency: Dependency): IndexedExport[] | undefined {
	const name = cacheNameOf(dependency);
	const stored = name && cacheFor(project)?.read(name);
	return stored ? JSON.parse(stored.toString()) : undefined;
}

/** Reads all of a dependency in short slices, and caches the list of its exports. Its model is not kept. */
export async function indexExportsOf(
	project: Project,
	dependency: Dependency,
	signal?: AbortSignal,
): Promise<IndexedExport[]> {
	const address = locateDependency(dependency);
	const name = cacheNameOf(dependency);
	if (!address) return [];
	const exports = await inBackground(() => loadPackage(project, address, {need: {kind: 'everything'}, signal})).then(
		loaded => inSlices(exportsIn(loaded), signal),
		error => {
			// A package with nothing to read, such as one of styles or a native program, has no exports.
			if (error instanceof UsageError) return [];
			throw error;
		},
	);
	if (name) cacheFor(project)?.write(name, Buffer.from(JSON.stringify(exports)));
	return exports;
}
