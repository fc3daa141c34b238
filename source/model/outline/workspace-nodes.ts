import type {ImportPath, WorkspaceEntry} from '../packages/package-info.js';
import type {ApiSymbol} from '../symbol.js';
import {exportNodes} from './export-nodes.js';
import {folderNodes} from './folder-nodes.js';
import {importPathNodes} from './import-path-nodes.js';
import {groupNode, type OutlineNode, type OutlineSource} from './outline-node.js';

/** The workspace package that holds a file. Where packages are nested, it is the innermost. */
export function workspaceEntryOf(workspace: WorkspaceEntry[], file: string): WorkspaceEntry | undefined {
	const holders = workspace.filter(({folder}) => file.startsWith(`${folder}/`));
	return holders.sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** Shows only the files of one workspace package, or with `undefined` only those of none. */
export function narrowedTo(source: OutlineSource, workspace: WorkspaceEntry[], entry?: WorkspaceEntry): OutlineSource {
	const isHeld = ({parent, file}: ApiSymbol): boolean => parent !== null || workspaceEntryOf(workspace, file) === entry;
	return {api: source.api, isShown: symbol => isHeld(symbol) && source.isShown(symbol)};
}

/** A package's files by folder, without the folders that lead to the package. */
function filesOf(source: OutlineSource, {folder}: WorkspaceEntry): OutlineNode[] {
	const prefix = `folder:${folder}/`;
	return folderNodes(source).flatMap(node => {
		if (node.key === prefix) return node.children();
		return node.key.startsWith(prefix) ? {...node, label: node.key.slice(prefix.length)} : node;
	});
}

/** A row for each package of a workspace, by name: its main entry's exports, its other import paths, then its files. */
export function workspaceNodes(
	source: OutlineSource,
	workspace: WorkspaceEntry[],
	importPaths: ImportPath[],
): OutlineNode[] {
	return workspace.map(entry =>
		groupNode(`package:${entry.folder}`, entry.name, () => {
			const paths = importPaths.filter(({file}) => workspaceEntryOf(workspace, file) === entry);
			const exported = paths.flatMap(path => (path.isMain ? exportNodes(source, path) : []));
			const publicApi = [...exported, ...importPathNodes(source, paths)];
			const files = filesOf(narrowedTo(source, workspace, entry), entry);
			// Loose files would look like more exports, so they share a row.
			const isLoose = publicApi.length > 0 && files.some(({role}) => role !== 'folder');
			return [...publicApi, ...(isLoose ? [groupNode(`files:${entry.folder}`, 'Files', () => files)] : files)];
		}),
	);
}
