import type {Api} from '../api.js';
import {once} from '../once.js';
import type {ApiSymbol} from '../symbol.js';
import {byKind, byLabel, type OutlineNode, type OutlineSource, symbolNode} from './outline-node.js';

type Folder = {folders: Map<string, Folder>; files: ApiSymbol[]};

function foldersOf(files: ApiSymbol[]): Folder {
	const root: Folder = {folders: new Map(), files: []};
	for (const file of files) {
		let folder = root;
		for (const name of file.file.split('/').slice(0, -1)) {
			const inner = folder.folders.get(name) ?? {folders: new Map(), files: []};
			folder.folders.set(name, inner);
			folder = inner;
		}
		folder.files.push(file);
	}
	return root;
}

/** The one folder inside a folder that holds nothing else. */
const onlyFolderIn = (folder: Folder): [string, Folder] | undefined =>
	folder.files.length === 0 && folder.folders.size === 1 ? [...folder.folders][0] : undefined;

/** Whether a module with no symbols of its own has no comment either, or only re-exports another named module. */
function isBlankModule(api: Api, root: ApiSymbol): boolean {
	if (root.kind !== 'module') return false;
	if (root.description === '' || root.isFile) return root.description === '';
	const source = api.get(api.get(root.exports?.[0]?.target)?.parent);
	return source?.kind === 'module' && !source.isFile;
}

function fileNode(source: OutlineSource, file: ApiSymbol): OutlineNode {
	const [first, second] = source.api.childrenOf(file).filter(source.isShown);
	return symbolNode(source, first && !second ? first : file);
}

function folderNode(source: OutlineSource, path: string, name: string, folder: Folder): OutlineNode {
	const only = onlyFolderIn(folder);
	if (only) return folderNode(source, path, `${name}/${only[0]}`, only[1]);
	const inner = `${path}${name}/`;
	const children = once(() => contentsOf(source, inner, folder));
	return {key: `folder:${inner}`, label: `${name}/`, role: 'folder', children};
}

function contentsOf(source: OutlineSource, path: string, folder: Folder): OutlineNode[] {
	const folders = [...folder.folders].map(([name, inner]) => folderNode(source, path, name, inner));
	return [...folders.sort(byLabel), ...folder.files.map(file => fileNode(source, file)).sort(byLabel)];
}

/** Named modules and namespaces, then files by folder. A file with one symbol appears as that symbol. */
export function folderNodes(source: OutlineSource): OutlineNode[] {
	const {api, isShown} = source;
	const hasRow = (root: ApiSymbol): boolean => api.childrenOf(root).some(isShown) || !isBlankModule(api, root);
	const roots = api.childrenOf(null).filter(root => isShown(root) && hasRow(root));
	const named = roots.filter(symbol => !symbol.isFile).map(symbol => symbolNode(source, symbol));
	return [...named.sort(byKind), ...contentsOf(source, '', foldersOf(roots.filter(symbol => symbol.isFile)))];
}
