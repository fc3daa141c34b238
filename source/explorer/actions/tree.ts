import {clamp, geometryOf, hidesTree, topShowing} from '../state/geometry.js';
import {type State, setNotice, withPlace} from '../state/state.js';
import {cursorRow, type TreeRow, treeRowsOf} from '../tree/rows.js';
import {follow, pushHistory, show} from './navigation.js';

/** Puts the cursor on a row and previews its page. */
export function selectRow(state: State, wanted: number): State {
	const rows = treeRowsOf(state);
	const index = clamp(wanted, 0, rows.length - 1);
	const row = rows[index];
	if (!row) return state;
	const top = topShowing(index, state.place.tree.top, rows.length, geometryOf(state).height);
	const tree = {...state.place.tree, key: row.node.key, index, top};
	return withPlace(show(state, row.node.view, row.node.project), {tree, pane: 'tree'});
}

/** Moves the cursor down, or up for a negative distance. */
export function moveInTree(state: State, distance: number): State {
	const {index} = state.place.tree;
	const isAtEnd = index === (distance < 0 ? 0 : treeRowsOf(state).length - 1);
	if (isAtEnd) return setNotice(state, `This is the ${distance < 0 ? 'top' : 'end'} of the tree.`);
	return selectRow(state, index + distance);
}

/** Whether there may be rows under this one. */
export const hasChildren = (row: TreeRow): boolean => row.node.canOpen();

/** Opens a closed row or closes an open one. */
export function toggleRow(state: State, row: TreeRow): State {
	const {key, dependency, view} = row.node;
	if (dependency && view.kind === 'dependency') return follow(state, view, row.node.project);
	const {tree} = state.place;
	const toggled = new Map([...tree.toggled, ...tree.revealed.map(each => [each, true] as const), [key, !row.isOpen]]);
	// Scroll to show what has opened, as far as the cursor stays in view.
	const lastShown = tree.index + (row.isOpen ? 0 : row.node.children().length);
	const top = Math.max(tree.top, Math.min(tree.index - 1, lastShown + 1 - geometryOf(state).height));
	return withPlace(state, {tree: {...tree, toggled, revealed: [], top}});
}

/** Focuses the page. Going back returns to the tree. */
export const enterPage = (state: State): State => withPlace(pushHistory(state), {pane: 'page'});

/** Opens the row, steps into it if it is open, or goes on to its page if it has nothing under it. */
export function expand(state: State): State {
	const row = cursorRow(state);
	if (!row || !hasChildren(row)) return enterPage(state);
	return row.isOpen ? moveInTree(state, 1) : toggleRow(state, row);
}

/** Closes the row, or goes to its parent if it is closed. */
export function collapse(state: State): State {
	const row = cursorRow(state);
	if (row?.isOpen) return toggleRow(state, row);
	return row?.parent
		? selectRow(state, treeRowsOf(state).indexOf(row.parent))
		: setNotice(state, 'This is the top level.');
}

/** Opens or closes a folder or a group; for any other row, goes to its page. */
export function activateRow(state: State): State {
	const row = cursorRow(state);
	const isOpenPackage = row?.node.role === 'package' && row.isOpen;
	return row && !row.node.symbol && !isOpenPackage && hasChildren(row) ? toggleRow(state, row) : enterPage(state);
}

/** Focuses the other pane. A page that hides the tree, such as the help, is replaced by that of the tree's row. */
export function switchPane(state: State): State {
	const {pane, view, tree} = state.place;
	if (pane === 'tree') return withPlace(state, {pane: 'page'});
	return hidesTree(view, state.size) ? selectRow(pushHistory(state), tree.index) : withPlace(state, {pane: 'tree'});
}
