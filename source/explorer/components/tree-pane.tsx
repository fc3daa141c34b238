import type {ReactNode} from 'react';
import {kindMarks} from '../../render/terminal/listing.js';
import {type Line, spaces, span, styled} from '../../render/terminal/text/line.js';
import {widthOf} from '../../render/terminal/text/width.js';
import {hasChildren} from '../actions/tree.js';
import {symbolStyles} from '../search/choice.js';
import {overviewKey} from '../tree/node.js';
import {indentOf, type TreeRow, treeRowsOf} from '../tree/rows.js';
import {Lines} from './lines.js';
import {barOf, type PaneProps} from './pane.js';

function nameOf({label, symbol, role}: TreeRow['node']): Line {
	if (symbol) return [kindMarks[symbol.kind], spaces(1), span(label, ...symbolStyles(symbol))];
	return [role === 'note' ? span(label, 'muted') : span(label)];
}

function rowLine(row: TreeRow, width: number): Line {
	const {key, label, detail} = row.node;
	if (key === overviewKey) return [span(label, 'strong')];
	const arrow = hasChildren(row) ? span(row.isOpen ? '▾ ' : '▸ ', 'muted') : spaces(2);
	const line = [spaces(indentOf(row, width)), arrow, ...nameOf(row.node)];
	return detail && widthOf(line) + detail.length + 2 <= width ? [...line, span(` ${detail}`, 'muted')] : line;
}

/** The tree. Its cursor is a bar while the tree is focused, and otherwise a mark in the margin. */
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
