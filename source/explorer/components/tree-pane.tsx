import type {ReactNode} from 'react';
import {kindMarks, statusStyles} from '../../render/terminal/listing.js';
import {type Line, spaces, span, styled} from '../../render/terminal/text/line.js';
import {hasChildren} from '../actions/tree.js';
import {overviewKey} from '../state/state.js';
import {indentOf, type TreeRow, treeRowsOf} from '../state/tree.js';
import {Lines} from './lines.js';
import {barOf, type PaneProps} from './pane.js';

function rowLine(row: TreeRow, width: number): Line {
	const {key, label, symbol} = row.node;
	if (key === overviewKey) return [span(label, 'strong')];
	const arrow = hasChildren(row) ? span(row.isOpen ? '▾ ' : '▸ ', 'muted') : spaces(2);
	const name = symbol ? [kindMarks[symbol.kind], spaces(1), span(label, ...statusStyles(symbol))] : [span(label)];
	return [spaces(indentOf(row, width)), arrow, ...name];
}

/** The tree. Its cursor is a bar while it has the keys, and a mark in the margin while the page has them. */
export function TreePane({state, width, height}: PaneProps): ReactNode {
	const {tree, pane} = state.place;
	const rows = treeRowsOf(state).slice(tree.top, tree.top + height);
	const lines = rows.map((row, offset) => {
		const line = rowLine(row, width);
		if (tree.top + offset !== tree.index) return [spaces(1), ...line];
		return pane === 'tree' ? barOf(line, width) : [span('▌', 'accent'), ...styled(line, 'strong')];
	});
	return <Lines lines={lines} width={width} height={height} first={tree.top} />;
}
