import {subjectOf, type View} from '../../document/view.js';
import type {Api} from '../../model/api.js';
import type {OutlineNode} from '../../model/outline/outline.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {nodesAlong, rootsOf} from '../../render/terminal/views/outline.js';
import {overviewKey, type State, type TreePlace} from './state.js';

/** A row of the tree as it now stands. */
export type TreeRow = {node: OutlineNode; parent?: TreeRow; depth: number; isOpen: boolean};

type Flattened = Pick<TreePlace, 'opened' | 'revealed'> & {rows: TreeRow[]};

/** The rows last made from each outline. Moving the cursor leaves them as they are. */
const flattened = new WeakMap<OutlineNode[], Flattened>();

const rootsIn = ({place, showsPrivate}: State): OutlineNode[] => rootsOf(place.project, showsPrivate);

/** The rows that can be scrolled to: the project, then all that is not inside a closed row. */
export function treeRowsOf(state: State): TreeRow[] {
	const roots = rootsIn(state);
	const {opened, revealed} = state.place.tree;
	const known = flattened.get(roots);
	if (known?.opened === opened && known.revealed === revealed) return known.rows;

	const project = {key: overviewKey, label: state.place.project.name, children: () => []};
	const rows: TreeRow[] = [{node: project, depth: 0, isOpen: false}];
	const addRows = (nodes: OutlineNode[], parent?: TreeRow): void => {
		for (const node of nodes) {
			const isOpen = opened.has(node.key) || revealed.includes(node.key);
			const row = {node, parent, depth: parent ? parent.depth + 1 : 0, isOpen};
			rows.push(row);
			if (isOpen) addRows(node.children(), row);
		}
	};
	addRows(roots);
	flattened.set(roots, {opened, revealed, rows});
	return rows;
}

/** The row under the cursor. */
export const cursorRow = (state: State): TreeRow | undefined => treeRowsOf(state)[state.place.tree.index];

/** The rows from the top level down to this one. */
export const rowsDownTo = (row: TreeRow | undefined): TreeRow[] => (row ? [...rowsDownTo(row.parent), row] : []);

/** The columns before a row's arrow. Levels are set closer in a narrow tree, where names need the room. */
export const indentOf = ({depth}: TreeRow, width: number): number =>
	Math.min(depth * (width < 32 ? 1 : 2), Math.floor(width / 2));

/** The page that a row previews. */
export function viewOfRow(row: TreeRow): View {
	if (row.node.symbol) return {kind: 'symbol', id: row.node.symbol.id};
	if (row.node.key === overviewKey) return {kind: 'overview'};
	return {kind: 'folder', keys: rowsDownTo(row).map(({node}) => node.key)};
}

/** The nodes that lead to a symbol, or to its nearest owner that the tree shows. */
function nodesToward(api: Api, roots: OutlineNode[], symbol: ApiSymbol): OutlineNode[] {
	const owners = api.pathOf(symbol);
	const folderKey = `folder:${owners[0]?.file}`;
	const nearness = (node: OutlineNode | undefined): number => {
		if (!node?.symbol) return -1;
		// A file with one symbol has no row of its own, so that symbol stands in for it.
		return symbol.isFile && node.symbol.parent === symbol.id ? 0 : owners.indexOf(node.symbol) * 2 + 1;
	};
	const mayHold = ({key, symbol: own}: OutlineNode): boolean =>
		own ? owners.includes(own) : !key.startsWith('folder:') || folderKey.startsWith(key);

	let best: OutlineNode[] = [];
	const visit = (nodes: OutlineNode[], trail: OutlineNode[]): void => {
		for (const node of nodes) {
			if (nearness(node) > nearness(best.at(-1))) best = [...trail, node];
			if (node.symbol !== symbol && mayHold(node)) visit(node.children(), [...trail, node]);
		}
	};
	visit(roots, []);
	return best;
}

/** The keys of the rows that lead to a view's own row. Empty where the tree has none for it. */
export function keysToward(state: State, view: View): string[] {
	if (view.kind === 'overview') return [overviewKey];
	const {api} = state.place.project;
	const symbol = api.get(subjectOf(view));
	if (symbol) return nodesToward(api, rootsIn(state), symbol).map(({key}) => key);
	return view.kind === 'folder' ? nodesAlong(rootsIn(state), view.keys).map(({key}) => key) : [];
}
