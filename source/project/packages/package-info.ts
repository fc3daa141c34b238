import path from 'node:path';
import type {Bound} from '../../binding/bind.js';
import type {FileFacts} from '../../declarations/facts.js';
import {isInside, relativePath} from '../../input/files/file-names.js';
import {stringIn} from '../../input/imports/config-files.js';
import {withoutNodePrefix} from '../../input/imports/specifiers.js';
import type {Input} from '../../input/input.js';
import {entryPointsOfFolder, namesEntryPoints} from '../../input/packages/folder-entry-points.js';
import {FileSelection} from '../../input/packages/graph/file-selection.js';
import type {ModuleGraph} from '../../input/packages/graph/module-graph.js';
import type {EntryPoint} from '../../input/packages/package-index.js';
import {Api} from '../../model/api.js';
import type {ImportPath, PackageInfo} from '../../model/packages/import-paths.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {wholeModule} from '../../syntax/file-syntax.js';

/** The `declare module` of a specifier. Of `fs` and `node:fs`, one holds the declarations and the other passes them on. */
function ambientModule(api: Api, specifier: string): ApiSymbol | undefined {
	const modules = [specifier, withoutNodePrefix(specifier)].flatMap(name => api.get(`module:${name}`) ?? []);
	return modules.find(module => api.childrenOf(module).length > 0) ?? modules[0];
}

/** The module behind an entry point. Where its file exports nothing, a `declare module` of its name stands in. */
function moduleFor(api: Api, {moduleOf}: Bound, {specifier, file}: EntryPoint): string | undefined {
	const own = api.get(moduleOf.get(file));
	return (own?.exports?.length ? own : (ambientModule(api, specifier) ?? own))?.id;
}

/** The `export * as name` of a file whose own files are not among those that were read. */
function unreadNamespacesOf(
	graph: ModuleGraph,
	file: string,
	read: ReadonlySet<string>,
): ImportPath['unreadNamespaces'] {
	const namespaces = [...graph.exportNamesOf(file)].flatMap(name => {
		const route = graph.findExport(file, name).find(each => each.name === '*');
		return route && !read.has(route.file) ? {name, file: route.file} : [];
	});
	return namespaces.length > 0 ? namespaces : undefined;
}

function isUnread(graph: ModuleGraph, file: string, read: ReadonlySet<string>): boolean {
	if (!read.has(file)) return true;
	const selection = new FileSelection(graph);
	selection.addExports(file);
	return [...selection.files].some(each => !read.has(each));
}

/** What is declared in files that are no modules, and in `declare global` blocks. */
function globalsOf(api: Api, graph: ModuleGraph): string[] {
	const isGlobalScope = ({name, kind, file, isFile}: ApiSymbol): boolean =>
		isFile ? graph.get(file)?.isModule === false : name === 'global' && kind !== 'module';
	const scopes = api.childrenOf(null).filter(isGlobalScope);
	return scopes.flatMap(scope => api.childrenOf(scope).map(({id}) => id));
}

/**
 * The import paths of an installed package.
 * @param read The files in the model, if that lacks some of the package's.
 */
export function installedPackageInfo(
	input: Input,
	graph: ModuleGraph,
	bound: Bound,
	read?: ReadonlySet<string>,
): PackageInfo {
	const api = new Api(bound.model);
	const main = input.entryPoints?.find(each => each.isMain);
	const inMain = main ? graph.starredBy(main.file) : new Set();
	const importPaths = (input.entryPoints ?? []).map((entryPoint): ImportPath => {
		const {specifier, file} = entryPoint;
		const node = graph.get(file);
		const blocks = node?.blocks.filter(([name]) => withoutNodePrefix(name) === withoutNodePrefix(specifier)) ?? [];
		const isAssigned = node?.isAssigned || blocks.some(([, assigns]) => assigns);
		const isMissing = read && isUnread(graph, file, read);
		return {
			...entryPoint,
			module: !read || read.has(file) ? moduleFor(api, bound, entryPoint) : undefined,
			isInMain: (entryPoint !== main && node?.isModule && inMain.has(file)) || undefined,
			mainExport: node?.isAssigned
				? node.reexports.find(([, from, name]) => name !== '*' && graph.resolve(file, from) === main?.file)?.[2]
				: undefined,
			isAssigned: isAssigned || undefined,
			isUnread: isMissing || undefined,
			unreadNamespaces: read?.has(file) ? unreadNamespacesOf(graph, file, read) : undefined,
		};
	});
	// Code can export in ways that cannot be read. Its files are then a better guide than an empty list of exports.
	const hasExports = importPaths.some(
		({module, isUnread}) => isUnread || api.get(module)?.exports || (!api.get(module)?.isFile && module),
	);
	const name = stringIn(input.manifest?.name) ?? '';
	return {
		name,
		openedAs: hasExports ? 'package' : 'folder',
		importPaths,
		globals: globalsOf(api, graph),
		isPartial: read && true,
	};
}

const assignsWholeModule = ({exports, drafts}: FileFacts): boolean =>
	exports.some(each => 'name' in each && each.name === wholeModule) ||
	drafts.some(({exportedAs}) => exportedAs?.includes(wholeModule));

/** The import paths of the folders that have a `package.json`, and of any packages that were opened with them. */
export function folderImportPaths(input: Input, facts: FileFacts[], bound: Bound): ImportPath[] {
	const {root, configs, packageFolders = [], entryPoints = []} = input;
	if (packageFolders.length + entryPoints.length === 0) return [];
	const files = input.files.map(file => path.join(root, file));
	const found = packageFolders.flatMap(folder =>
		entryPointsOfFolder(
			folder,
			files.filter(file => isInside(folder, file)),
			configs,
		),
	);
	const api = new Api(bound.model);
	const assigned = new Set(facts.filter(assignsWholeModule).map(({file}) => file));
	return [...found.map(each => ({...each, file: relativePath(root, each.file)})), ...entryPoints].map(each => ({
		...each,
		module: moduleFor(api, bound, each),
		isAssigned: assigned.has(each.file) || undefined,
	}));
}

/** What a folder's model says of its package. An application's has entry modules, but nothing to import. */
export function folderPackageInfo(
	{root, configs, manifest, packageFolders = [], entryPoints = [], workspace}: Input,
	importPaths: ImportPath[],
): PackageInfo | undefined {
	const name = stringIn(manifest?.name) ?? '';
	if (workspace) {
		const entries = workspace.map(each => ({...each, folder: relativePath(root, each.folder)}));
		return {name, openedAs: 'folder', importPaths, workspace: entries};
	}
	const isImportable =
		entryPoints.length > 0 || packageFolders.some(folder => namesEntryPoints(configs.manifestIn(folder)));
	if (!isImportable || importPaths.length === 0) return undefined;
	return {name, openedAs: 'folder', importPaths};
}
