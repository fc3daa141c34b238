import type {Api} from '../api.js';
import {once} from '../once.js';
import {type ImportPath, type PackageInfo, packageOf} from '../packages/import-paths.js';
import {routesTo} from '../packages/public-api.js';
import type {ApiSymbol} from '../symbol.js';
import {isPrivate} from '../traits.js';
import {exportNodes, globalNodes} from './export-nodes.js';
import {folderNodes} from './folder-nodes.js';
import {importPathNode, importPathNodes} from './import-path-nodes.js';
import {groupNode, type OutlineNode, type OutlineSource} from './outline-node.js';
import {narrowedTo, workspaceEntryOf, workspaceNodes} from './workspace-nodes.js';

export type {OutlineNode};

/** What to put in an outline. */
export type OutlineOptions = {
	includePrivate?: boolean;
	/** The ids of a folder's entry modules, whose exports then come first. */
	entries?: readonly string[];
};

/** In a folder's tree, more import paths than this share a row, so that the folders stay in view. */
const maxPathsBeforeFolders = 4;

/** Shows only the symbols that no import path leads to, and the modules that hold them. */
function onlyUnexported({api, isShown}: OutlineSource, globals: Set<ApiSymbol>): OutlineSource {
	const isLeft = (symbol: ApiSymbol): boolean => {
		if (!isShown(symbol) || globals.has(symbol)) return false;
		const isContainer = symbol.kind === 'module' || (symbol.parent === null && symbol.name === 'global');
		return isContainer ? api.childrenOf(symbol).some(isLeft) : routesTo(api, symbol).length === 0;
	};
	return {api, isShown: isLeft};
}

/** The rows by folder, without the folders that hold them all. */
function innermostFolderNodes(source: OutlineSource): OutlineNode[] {
	let nodes = folderNodes(source);
	while (nodes.length === 1 && nodes[0] && (!nodes[0].symbol || nodes[0].symbol.isFile)) nodes = nodes[0].children();
	return nodes;
}

/** An installed package: the main entry's exports, its globals, the other import paths, and what cannot be imported. */
function packageNodes(source: OutlineSource, {importPaths, globals: ids = [], isPartial}: PackageInfo): OutlineNode[] {
	const main = importPaths.find(path => path.isMain);
	const exported = main ? exportNodes(source, main, true) : [];
	const globals = ids.flatMap(id => source.api.get(id) ?? []).filter(source.isShown);
	const globalGroup = groupNode('globals', 'Globals', () => globalNodes(source, globals));

	const rest = onlyUnexported(source, new Set(globals));
	const unexported: OutlineNode = {
		key: 'unexported',
		label: 'Not exported',
		role: 'unexported',
		need: isPartial ? {kind: 'everything'} : undefined,
		children: once(() => innermostFolderNodes(rest)),
	};
	const others = importPathNodes(source, importPaths);
	return [
		...exported,
		...(globals.length === 0
			? []
			: [exported.length + others.length > 0 ? globalGroup : {...globalGroup, startsOpen: true as const}]),
		...others,
		...(isPartial || source.api.childrenOf(null).some(rest.isShown) ? [unexported] : []),
	];
}

/** A folder's entry modules: `exports` for the main one, and then the others by import path. */
function entryNodes(source: OutlineSource, entries: readonly string[]): OutlineNode[] {
	const {api} = source;
	const pathOf = (module: string, index: number): ImportPath => {
		const file = api.get(module)?.file ?? module;
		return {specifier: file, file, module, isMain: index === 0 || undefined};
	};
	const wanted = new Set<string | undefined>(entries);
	const all = packageOf(api)?.importPaths.filter(({module}) => wanted.has(module)) ?? entries.map(pathOf);
	const paths = all.filter(({module}) => api.get(module)?.exports?.length);
	const mains = paths.filter(path => path.isMain);
	const others = paths.filter(path => !path.isMain);
	const otherNodes = (): OutlineNode[] => importPathNodes(source, mains.length === 1 ? paths : others);
	return [
		...mains.map(path => importPathNode(source, path, mains.length === 1 ? 'exports' : path.specifier)),
		...(others.length > maxPathsBeforeFolders
			? [groupNode('exports:', 'other import paths', otherNodes)]
			: otherNodes()),
	];
}

/**
 * The tree that the explorer, the HTML sidebar and the Markdown contents show. An installed package is laid out by
 * import path. A folder has its exports, then named modules and namespaces, then files by folder, then
 * its workspace's packages.
 */
export function outlineOf(api: Api, {includePrivate = false, entries = []}: OutlineOptions = {}): OutlineNode[] {
	const source = {api, isShown: (symbol: ApiSymbol): boolean => includePrivate || !isPrivate(symbol)};
	const info = packageOf(api);
	if (info?.openedAs === 'package') return packageNodes(source, info);
	if (!info?.workspace) return [...entryNodes(source, entries), ...folderNodes(source)];
	const {workspace, importPaths} = info;
	const ownEntries = entries.filter(id => !workspaceEntryOf(workspace, api.get(id)?.file ?? ''));
	const ownFiles = folderNodes(narrowedTo(source, workspace));
	return [...entryNodes(source, ownEntries), ...ownFiles, ...workspaceNodes(source, workspace, importPaths)];
}
