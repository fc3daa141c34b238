import {Box} from 'ink';
import type {ReactNode} from 'react';
import {type Line, spaces, span} from '../../render/terminal/text/line.js';
import {clip, widthOf} from '../../render/terminal/text/width.js';
import {choicesOf, chooserOf, projectSearchOf} from '../search/choices.js';
import {currentPage} from '../state/current-page.js';
import {geometryOf} from '../state/geometry.js';
import type {State} from '../state/state.js';
import {treeRowsOf} from '../tree/rows.js';
import {Lines} from './lines.js';

/** Makes the part of a rule that lies along one pane. */
type Segment = (pane: 'list' | 'page', width: number) => Line;

const thin = (width: number): Line => [span('─'.repeat(Math.max(0, width)), 'muted')];

function Rule({state, joint, segment}: {state: State; joint: string; segment: Segment}): ReactNode {
	const {list, page} = geometryOf(state);
	const {columns} = state.size;
	const line =
		list && page
			? [...segment('list', list.width + 1), span(joint, 'muted'), ...segment('page', columns - list.width - 2)]
			: segment(list ? 'list' : 'page', columns);
	return <Lines lines={[line]} width={columns} />;
}

/** The rule above the panes. A thick line marks the focused pane. */
export function TopRule({state}: {state: State}): ReactNode {
	const isOnList = chooserOf(state) !== undefined || (state.place.pane === 'tree' && !state.overlay);
	const segment: Segment = (pane, width) =>
		(pane === 'list') === isOnList && width < state.size.columns ? [span('━'.repeat(width), 'accent')] : thin(width);
	return <Rule state={state} joint="┬" segment={segment} />;
}

/** How far through a pane the user is, if it holds more than it shows. */
function positionIn(state: State, pane: 'list' | 'page'): string {
	const {height} = geometryOf(state);
	const chooser = chooserOf(state);
	if (pane === 'list') {
		const count = chooser ? choicesOf(state, chooser).length : treeRowsOf(state).length;
		return count > height ? `${(chooser?.cursor ?? state.place.tree.index) + 1}/${count}` : '';
	}
	const {length} = currentPage(state).rows;
	if (chooser || length <= height) return '';
	const seen = state.place.scroll + height;
	return seen < length ? `↓ ${Math.floor((100 * seen) / length)}%` : 'end';
}

/** What is still going on, or what has stopped working. */
function statusOf(state: State): Line {
	const {project, view} = state.place;
	if (state.watchProblem) return [span(state.watchProblem, 'warning')];
	if (!chooserOf(state) && currentPage(state).pending.length > 0) return [span('working out types…', 'muted')];
	if (project.isPartial) {
		const isAffected = projectSearchOf(state) !== undefined || view.kind === 'hierarchy' || view.kind === 'references';
		return [span(isAffected ? 'still reading: there may be more' : `still reading ${project.name}…`, 'muted')];
	}
	return [];
}

/** The rule under the panes, with the position in each, and the status under the last. */
export function BottomRule({state}: {state: State}): ReactNode {
	const hasPage = geometryOf(state).page !== undefined;
	const padded = (line: Line): Line => (widthOf(line) > 0 ? [spaces(1), ...line, spaces(1)] : []);
	const segment: Segment = (pane, width) => {
		const position = padded([span(positionIn(state, pane), 'muted')]);
		const room = width - widthOf(position) - 2;
		if (room < 0) return thin(width);
		const status = (pane === 'page' || !hasPage) && room > 8 ? padded(clip(statusOf(state), room - 2)) : [];
		return [...thin(1), ...status, ...thin(room - widthOf(status)), ...position, ...thin(1)];
	};
	return <Rule state={state} joint="┴" segment={segment} />;
}

/** The line between the panes. */
export function Divider({height}: {height: number}): ReactNode {
	return (
		<Box
			width={1}
			height={height}
			flexShrink={0}
			borderStyle="single"
			borderDimColor
			borderTop={false}
			borderBottom={false}
			borderRight={false}
		/>
	);
}
