import path from 'node:path';
import type {ReactNode} from 'react';
import type {View} from '../../document/view.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {joined, type Line, spaces, span} from '../../render/terminal/text/line.js';
import {spread, widthOf} from '../../render/terminal/text/width.js';
import {ownFolderOf} from '../effects/uses.js';
import {currentSymbol} from '../state/current-page.js';
import {wholePane} from '../state/geometry.js';
import type {State} from '../state/state.js';
import {cursorRow, rowsDownTo, type TreeRow} from '../tree/rows.js';
import {Lines} from './lines.js';

const namedViews = new Set<View['kind']>(['hierarchy', 'references', 'uses', 'source', 'diagnostics', 'help']);

/** The names of the tree's rows that lead to a symbol, then those of its owners that the tree does not show. */
function stepsToSymbol(state: State, symbol: ApiSymbol, rows: TreeRow[]): string[] {
	const owners = state.place.project.api.pathOf(symbol);
	const view = rows.at(-1)?.node.view;
	const shown = owners.findIndex(({id}) => view?.kind === 'symbol' && id === view.id);
	return [...(shown < 0 ? [] : labelsOf(rows)), ...owners.slice(shown + 1).map(({name}) => name)];
}

const labelsOf = (rows: TreeRow[]): string[] =>
	rows.flatMap(({node}) => (node.role === 'note' ? [] : node.label.replace(/\/$/, '')));

/** The names that lead to the page, from its package on. */
function stepsOf(state: State): string[] {
	const {view, project} = state.place;
	const all = rowsDownTo(cursorRow(state));
	const rows = all.slice(all.findLastIndex(({node}) => node.role === 'package') + 1);
	const symbol = currentSymbol(state);
	if ('label' in view) return [view.label];
	if (view.kind === 'dependency') return [view.dependency.name];
	if (symbol) return stepsToSymbol(state, symbol, rows);
	if (view.kind === 'source') return [shortPathOf(view.file, [project.root, ownFolderOf(state.home)])];
	return view.kind === 'folder' || view.kind === 'dependencies' ? labelsOf(rows) : [];
}

/** A file by its path in its package, or else under one of these folders. */
function shortPathOf(file: string, roots: string[]): string {
	const [, installed] = /.*node_modules[\\/](.*)/.exec(file) ?? [];
	const root = roots.find(each => file.startsWith(each + path.sep));
	return installed ?? (root ? path.relative(root, file) : file);
}

/** The path, with as many of its first steps left out as it takes to fit. */
function pathLine(steps: string[], width: number): Line {
	const parts = steps.map((step, index): Line => [index === steps.length - 1 ? span(step, 'strong') : span(step)]);
	for (let dropped = 0; ; dropped++) {
		const kept = dropped === 0 ? parts : [[span('…', 'muted')], ...parts.slice(dropped)];
		const line = joined(kept, span(' › ', 'muted'));
		if (widthOf(line) <= width) return line;
		if (dropped >= parts.length - 1) return parts.at(-1) ?? [];
	}
}

function titleLine(state: State, width: number): Line {
	const {overlay, place} = state;
	if (overlay?.kind === 'picker') return [span(overlay.title, 'strong')];
	const view = namedViews.has(place.view.kind) ? [span(` · ${place.view.kind}`, 'accent')] : [];
	const {name} = place.project;
	// A file is often named after what it holds, and so is a package.
	const distinct = stepsOf(state).filter((step, index, all) => step.toLowerCase() !== all[index + 1]?.toLowerCase());
	const steps = distinct.filter((step, index) => index > 0 || step !== name || distinct.length === 1);
	return [...pathLine([name, ...steps], width - widthOf(view)), ...view];
}

/** The top line: where the user is, and which settings differ from the usual. */
export function Header({state}: {state: State}): ReactNode {
	const {left, width} = wholePane(state.size);
	const settings = [
		...(state.showsPrivate ? ['+private'] : []),
		...(state.showsInherited ? [] : ['−inherited']),
		...(state.showsWritten ? ['+written'] : []),
	];
	const line = spread(titleLine(state, width), [span(settings.join(' '), 'muted')], width);
	return <Lines lines={[[spaces(left), ...line]]} width={state.size.columns} />;
}
