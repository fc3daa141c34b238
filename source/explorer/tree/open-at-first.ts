import {rootsOf} from '../../document/pages/outline.js';
import type {Api} from '../../model/api.js';
import type {OutlineNode} from '../../model/outline/outline.js';
import {packageOf} from '../../model/packages/import-paths.js';
import {isScope} from '../../model/traits.js';
import type {Project} from '../../project/project.js';

const minRows = 8;

/** Whether the row is a namespace or a named module that holds most of the project, as `Phaser` does. */
function holdsMost(api: Api, {symbol}: OutlineNode): boolean {
	const held = symbol && isScope(symbol) && !symbol.isFile ? [symbol] : [];
	for (const owner of held) for (const child of api.childrenOf(owner)) held.push(child);
	return held.length > api.symbols.length / 2;
}

/** Opens the exports or the main namespace, and then the largest groups until the tree has a few rows. */
function chooseKeys(project: Project): Set<string> {
	const opened = new Set<string>();
	const rows = [...rootsOf(project, false)];
	const open = (node: OutlineNode): void => {
		opened.add(node.key);
		// A workspace package opens on its exports. Its folders would only show them again.
		const isPackage = node.key.startsWith('package:');
		for (const child of node.children()) if (!isPackage || child.role !== 'folder') rows.push(child);
	};
	const main = rows.find(row => row.key.startsWith('exports:') || holdsMost(project.api, row));
	if (main) open(main);
	while (rows.length < minRows) {
		const isAlmostEmpty = rows.length <= minRows / 2;
		const groups = rows.filter(({key, symbol}) => !opened.has(key) && (!symbol || isScope(symbol) || isAlmostEmpty));
		// Of two alike, the one under the exports, which was added later.
		const [largest] = groups.reverse().sort((a, b) => b.children().length - a.children().length);
		if (!largest?.children().length) break;
		open(largest);
	}
	return opened;
}

/** By the project's folder and name, so that a reload opens and closes nothing. */
const chosen = new Map<string, Set<string>>();

/** The keys of the rows of a folder's outline that start open. A package's outline says so itself. */
export function keysOpenAtFirst(project: Project): Set<string> {
	const name = `${project.root} ${project.name}`;
	const keys =
		chosen.get(name) ?? (packageOf(project.api)?.openedAs === 'package' ? new Set<string>() : chooseKeys(project));
	chosen.set(name, keys);
	return keys;
}
