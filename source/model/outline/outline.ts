import type {Api} from '../api.js';
import {once} from '../once.js';
import type {Need} from '../packages/import-paths.js';
import type {ApiSymbol, SymbolKind} from '../symbol.js';
import {isMember, isPrivate, isScope, isStatic} from '../traits.js';

/** A row of the project's tree. */
export type OutlineNode = {
	/** Unique in the outline, and the same after a reload. A symbol can stand both under `exports` and in its folder. */
	key: string;
	label: string;
	/** Absent on a folder and on the `exports` group. */
	symbol?: ApiSymbol;
	/**
	 * What a row with no symbol stands for: a `folder`, a `group` of exports (a category, the types, many import paths),
	 * an `import-path`, a `namespace` that is still to be read, or all that is `unexported`.
	 */
	role?: 'folder' | 'group' | 'import-path' | 'namespace' | 'unexported';
	/** Set on the rows of a package's tree that are open at first. */
	startsOpen?: true;
	/** What must be read before `children` is whole. Absent once it has been. */
	need?: Need;
	/** Made when first asked for. */
	children(): OutlineNode[];
};

/** What to put in an outline. */
export type OutlineOptions = {
	includePrivate?: boolean;
	/** The ids of a package's entry modules, whose exports then come first. */
	entries?: readonly string[];
};

const kindOrder: SymbolKind[] = [
	'module',
	'namespace',
	'constructor',
	'class',
	'interface',
	'enum',
	'property',
	'attribute',
	'function',
	'method',
	'variable',
	'typedef',
	'event',
];

const rankOf = (symbol: ApiSymbol): number =>
	kindOrder.indexOf(symbol.kind) * 2 + (isMember(symbol) && isStatic(symbol) ? 1 : 0);

function compareLabels(a: string, b: string): number {
	const [left, right] = [a.toLowerCase(), b.toLowerCase()];
	return left < right ? -1 : Number(left > right);
}

const compareNodes = (a: OutlineNode, b: OutlineNode): number => compareLabels(a.label, b.label);

const compareByKind = (a: OutlineNode, b: OutlineNode): number =>
	(a.symbol ? rankOf(a.symbol) : -1) - (b.symbol ? rankOf(b.symbol) : -1) || compareNodes(a, b);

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

/** What tells a package's entry from its others: its name, or its folder's if it is an index. */
const entryName = ({name, file}: ApiSymbol): string => (name === 'index' ? (file.split('/').at(-2) ?? name) : name);

/** Whether an empty module has nothing to say, or says it of what another named module declares. */
function onlyPassesOn(api: Api, root: ApiSymbol): boolean {
	if (root.kind !== 'module') return false;
	if (root.description === '' || root.isFile) return root.description === '';
	const source = api.get(api.get(root.exports?.[0]?.target)?.parent);
	return source?.kind === 'module' && !source.isFile;
}

/**
 * The tree that the explorer, the HTML sidebar and the Markdown contents show: a package's exports, then named modules
 * and namespaces, then files by folder. A file with one symbol appears as that symbol.
 */
export function outlineOf(api: Api, {includePrivate = false, entries = []}: OutlineOptions = {}): OutlineNode[] {
	const isShown = (symbol: ApiSymbol): boolean => includePrivate || !isPrivate(symbol);
	const shownIn = (owner: ApiSymbol | null): ApiSymbol[] => api.childrenOf(owner).filter(isShown);

	function symbolNode(symbol: ApiSymbol, prefix = '', label = symbol.name): OutlineNode {
		const children = once(() => {
			const nodes = shownIn(symbol).map(child => symbolNode(child, prefix));
			return symbol.kind === 'enum' ? nodes : nodes.sort(compareByKind);
		});
		return {key: prefix + symbol.id, label, symbol, children};
	}

	function fileNode(file: ApiSymbol): OutlineNode {
		const [first, second] = shownIn(file);
		return symbolNode(first && !second ? first : file);
	}

	function folderNode(path: string, name: string, folder: Folder): OutlineNode {
		const only = onlyFolderIn(folder);
		if (only) return folderNode(path, `${name}/${only[0]}`, only[1]);
		const inner = `${path}${name}/`;
		return {key: `folder:${inner}`, label: `${name}/`, children: once(() => contentsOf(inner, folder))};
	}

	function contentsOf(path: string, folder: Folder): OutlineNode[] {
		const folders = [...folder.folders].map(([name, inner]) => folderNode(path, name, inner));
		return [...folders.sort(compareNodes), ...folder.files.map(fileNode).sort(compareNodes)];
	}

	function exportedNodes(module: ApiSymbol, prefix: string): OutlineNode[] {
		const rows = new Map<string, OutlineNode>();
		for (const {name, target} of module.exports ?? []) {
			const symbol = api.get(target);
			if (!symbol || !isShown(symbol)) continue;
			// The default export is often a named one too.
			const label = name === 'default' ? symbol.name : name;
			rows.set(`${label} ${target}`, symbolNode(symbol, `${prefix}:${label}:`, label));
		}
		return [...rows.values()].sort(compareByKind);
	}

	/** What `export * as shapes` names may declare nothing itself. One level is opened, since such modules can form a cycle. */
	function withOwnExports(node: OutlineNode): OutlineNode {
		const {symbol, key} = node;
		if (!symbol || !isScope(symbol) || shownIn(symbol).length > 0) return node;
		return {...node, children: once(() => exportedNodes(symbol, key))};
	}

	function exportsNode(entry: ApiSymbol, label: string): OutlineNode {
		const key = `exports:${entry.id}`;
		return {key, label, children: once(() => exportedNodes(entry, key).map(withOwnExports))};
	}

	const roots = shownIn(null).filter(root => shownIn(root).length > 0 || !onlyPassesOn(api, root));
	const named = roots.filter(symbol => !symbol.isFile).map(symbol => symbolNode(symbol));
	const files = roots.filter(symbol => symbol.isFile);
	const exporters = entries.flatMap(id => api.get(id) ?? []).filter(entry => entry.exports?.length);
	const exported = exporters.map((entry, index) =>
		exportsNode(entry, index === 0 ? 'exports' : `${entryName(entry)} exports`),
	);
	return [...exported, ...named.sort(compareByKind), ...contentsOf('', foldersOf(files))];
}
