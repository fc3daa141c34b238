import type {Project} from '../../project/project.js';
import {memoizeLast} from '../state/memoize-last.js';
import type {State} from '../state/state.js';
import {dependencyNodes} from './dependency-nodes.js';
import {noChildren, overviewKey, type TreeNode} from './node.js';
import {outlineNodes} from './outline-nodes.js';

/** A row of the tree as it now stands. */
export type TreeRow = {node: TreeNode; parent?: TreeRow; depth: number; isOpen: boolean};

const topNodes = memoizeLast((project: Project, showsPrivate: boolean, _revision: object): TreeNode[] => {
	const mount = {project, prefix: '', showsPrivate};
	const overview: TreeNode = {
		...noChildren,
		key: overviewKey,
		label: project.name,
		view: {kind: 'overview'},
		project,
		role: 'package',
	};
	return [overview, ...outlineNodes(mount), ...dependencyNodes(mount)];
});

/** The top level: the project itself, its own code, its workspace and its dependencies. */
export const topNodesIn = ({place, showsPrivate, revision}: State): TreeNode[] =>
	topNodes(place.tree.project, showsPrivate, revision);

const flatten = memoizeLast((top: TreeNode[], toggled: ReadonlyMap<string, boolean>, revealed: readonly string[]) => {
	const rows: TreeRow[] = [];
	const addRows = (nodes: TreeNode[], parent?: TreeRow): void => {
		for (const node of nodes) {
			const isOpen = revealed.includes(node.key) || (toggled.get(node.key) ?? node.startsOpen ?? false);
			const row = {node, parent, depth: parent ? parent.depth + 1 : 0, isOpen};
			rows.push(row);
			if (isOpen) addRows(node.children(), row);
		}
	};
	addRows(top);
	return rows;
});

/** The rows that can be scrolled to: all that is not inside a closed row. */
export const treeRowsOf = (state: State): TreeRow[] =>
	flatten(topNodesIn(state), state.place.tree.toggled, state.place.tree.revealed);

/** The row under the cursor. */
export const cursorRow = (state: State): TreeRow | undefined => treeRowsOf(state)[state.place.tree.index];

/** The rows from the top level down to this one. */
export const rowsDownTo = (row: TreeRow | undefined): TreeRow[] => (row ? [...rowsDownTo(row.parent), row] : []);

/** The columns before a row's arrow. Levels are set closer in a narrow tree, where names need the room. */
export const indentOf = ({depth}: TreeRow, width: number): number =>
	Math.min(depth * (width < 32 ? 1 : 2), Math.floor(width / 2));
