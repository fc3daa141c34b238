import type {OutlineNode} from '../../model/outline.js';
import {isScope} from '../../model/traits.js';
import {rootsOf} from '../../page/views/outline.js';
import type {Project} from '../../project/project.js';
import {isNarrow} from './geometry.js';
import {overviewKey, type Place, type Size} from './state.js';

const fewestRows = 8;

/** The rows that start open: a package's exports, then the largest groups until the tree shows something of substance. */
function openAtFirst(project: Project): Set<string> {
	const opened = new Set<string>();
	const rows = [...rootsOf(project, false)];
	const open = (node: OutlineNode): void => {
		opened.add(node.key);
		for (const child of node.children()) rows.push(child);
	};
	if (rows[0]?.key.startsWith('exports:')) open(rows[0]);
	while (rows.length < fewestRows) {
		const groups = rows.filter(({key, symbol}) => !opened.has(key) && (!symbol || isScope(symbol)));
		const [largest] = groups.sort((a, b) => b.children().length - a.children().length);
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
