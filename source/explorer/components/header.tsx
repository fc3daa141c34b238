import type {ReactNode} from 'react';
import type {View} from '../../document/view.js';
import {joined, type Line, spaces, span} from '../../render/terminal/text/line.js';
import {spread, widthOf} from '../../render/terminal/text/width.js';
import {currentSymbol} from '../state/current-page.js';
import {wholePane} from '../state/geometry.js';
import type {State} from '../state/state.js';
import {cursorRow, rowsDownTo} from '../state/tree.js';
import {Lines} from './lines.js';

const namedViews = new Set<View['kind']>(['hierarchy', 'references', 'source', 'diagnostics', 'help']);

/** The names that lead to the page: those of the tree's rows, then of owners that the tree does not show. */
function stepsOf(state: State): string[] {
	const {view, project} = state.place;
	const symbol = currentSymbol(state);
	if (view.kind === 'source' && !symbol) return [view.file];
	if (!symbol && view.kind !== 'folder') return [];
	const rows = rowsDownTo(cursorRow(state));
	const owners = symbol ? project.api.pathOf(symbol) : [];
	const shown = owners.findIndex(({id}) => id === rows.at(-1)?.node.symbol?.id);
	const labels = symbol && shown < 0 ? [] : rows.map(({node}) => node.label.replace(/\/$/, ''));
	const steps = [...labels, ...owners.slice(shown + 1).map(({name}) => name)];
	// A file is often named after what it holds.
	return steps.filter((step, index) => step.toLowerCase() !== steps[index + 1]?.toLowerCase());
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
	const steps = stepsOf(state).filter((step, index, all) => index > 0 || step !== name || all.length === 1);
	return [...pathLine([name, ...steps], width - widthOf(view)), ...view];
}

/** The top line: where the user is, and which settings differ from the usual. */
export function Header({state}: {state: State}): ReactNode {
	const {left, width} = wholePane(state.size);
	const settings = [...(state.showsPrivate ? ['+private'] : []), ...(state.showsInherited ? [] : ['−inherited'])];
	const line = spread(titleLine(state, width), [span(settings.join(' '), 'muted')], width);
	return <Lines lines={[[spaces(left), ...line]]} width={state.size.columns} />;
}
