import type {Api} from '../../model/api.js';
import type {OutlineNode} from '../../model/outline/outline.js';
import {isScope} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {rootsOf} from '../../render/terminal/views/outline.js';
import {isNarrow} from './geometry.js';
import {overviewKey, type Place, type Size} from './state.js';

const minRows = 8;

/** Whether the row is a namespace or a named module that holds most of the project, as `Phaser` does. */
function holdsMost(api: Api, {symbol}: OutlineNode): boolean {
	const held = symbol && isScope(symbol) && !symbol.isFile ? [symbol] : [];
	for (const owner of held) for (const child of api.childrenOf(owner)) held.push(child);
	return held.length > api.symbols.length / 2;
}

/** The rows that start open: a package's exports or its main namespace, then more until the tree shows some substance. */
function openAtFirst(project: Project): Set<string> {
	const opened = new Set<string>();
	const rows = [...rootsOf(project, false)];
	const open = (node: OutlineNode): void => {
		opened.add(node.key);
		for (const child of node.children()) rows.push(child);
	};
	const main = rows.find(row => row.key.startsWith('exports:') || holdsMost(project.api, row));
	if (main) open(main);
	while (rows.length < minRows) {
		const isAlmostEmpty = rows.length <= minRows / 2;
		const groups = rows.filter(({key, symbol}) => !opened.has(key) && (!symbol || isScope(symbol) || isAlmostEmpty));
		// Of two alike, the one under the exports, which was added later.
		const [largest] = groups.reverse().sort((a, b) => b.children().length - a.children().length);
		if (!largest) break;
		open(largest);
	}
	return opened;
}

/** The overview of a project. Where only one pane fits, it is the page. */
export function startOf(project: Project, size: Size): Place {
	const tree = {key: overviewKey, index: 0, top: 0, opened: openAtFirst(project), revealed: []};
	const pane = isNarrow(size) ? 'page' : 'tree';
	return {project, view: {kind: 'overview'}, pane, tree, scroll: 0, link: undefined, width: 0};
}
