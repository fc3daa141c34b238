import type {ReactNode} from 'react';
import {lineAt} from '../../render/terminal/page.js';
import {pageOf} from '../../render/terminal/page-of.js';
import {type Line, spaces, span, textOf} from '../../render/terminal/text/line.js';
import {clip, columnsOf, spread, widthOf} from '../../render/terminal/text/width.js';
import {wrap} from '../../render/terminal/text/wrap.js';
import {topicLines} from '../../render/terminal/views/help.js';
import {searchHelp} from '../search-help.js';
import {choiceCount, choicesFrom, chosenIn} from '../state/choices.js';
import {contextOf} from '../state/current-page.js';
import {clamp, textWidth, topShowing} from '../state/geometry.js';
import type {Choice, Chooser, State} from '../state/state.js';
import {Lines} from './lines.js';
import {barOf, type PaneProps} from './pane.js';

type Props = PaneProps & {chooser: Chooser};

const maxRowWidth = 76;
const minWidthForPlaces = 48;
const minOwnerWidth = 10;

/** A name that is too wide gives up the end of its owner before any of the member, which is what was searched for. */
function shortened(name: Line, width: number): Line {
	const cut = name.findLastIndex(({text}) => text === '#' || text === '.');
	if (cut < 0) return name;
	const member = name.slice(cut);
	return [...clip(name.slice(0, cut), Math.max(minOwnerWidth, width - widthOf(member))), ...member];
}

/** As many of a path's last steps as fit. */
function tailOf(place: string, width: number): string {
	const steps = place.split(/(?<=\/)/);
	return steps.map((_, index) => steps.slice(index).join('')).find(tail => columnsOf(tail) <= width) ?? '';
}

/** In a narrow list few places would fit, so they are kept for the rows that look alike. */
function choiceLine(choice: Choice, neighbours: Choice[], width: number): Line {
	const {name, note, place} = choice;
	const hasDuplicate = neighbours.some(other => other !== choice && textOf(other.name) === textOf(name));
	const where = hasDuplicate || width >= minWidthForPlaces ? tailOf(place, width - widthOf(name) - 2) : '';
	return spread(shortened(name, width), [span(note ?? where, 'muted')], width);
}

/** What stands in for the results while there are none. */
function emptyLines(state: State, chooser: Chooser, width: number): Line[] {
	if (chooser.kind !== 'search' || chooser.query.trim() === '') return topicLines(searchHelp, width);
	if (chooser.among) return wrap([span('None of these matches.')], width);
	if (!chooser.found) return [];
	const privacy = state.showsPrivate ? '' : ' Private symbols are left out: Esc and then p shows them.';
	return wrap([span('Nothing matches.'), span(privacy, 'muted')], width);
}

/** The search results, or the rows of a picker. */
export function ChoicePane({state, chooser, width, height}: Props): ReactNode {
	const count = choiceCount(state, chooser);
	const top = topShowing(chooser.cursor, chooser.top, count, height);
	const choices = choicesFrom(state, chooser, top, height);
	const rows = choices.map((choice, offset) => {
		const line = choiceLine(choice, choices, Math.min(width - 1, maxRowWidth));
		return top + offset === chooser.cursor ? barOf(line, width) : [spaces(1), ...line];
	});
	const empty = (): Line[] =>
		emptyLines(state, chooser, clamp(width - 2, 1, maxRowWidth)).map(line => [spaces(1), ...line]);
	return <Lines lines={count > 0 ? rows : empty()} width={width} height={height} />;
}

function previewLines({state, chooser, width, height}: Props): Line[] {
	const target = chosenIn(state, chooser)?.target;
	if (!target) return [];
	if (target.kind === 'web') return wrap([span(`Enter opens ${target.url}`, 'muted')], width);
	if (target.kind === 'external') return wrap([span(`Enter loads ${target.link.name}.`, 'muted')], width);
	const page = pageOf(target, contextOf(state, textWidth(target, width)));
	return Array.from({length: height}, (_, index) => lineAt(page, index));
}

/** The top of the page that Enter would open. */
export function PreviewPane(props: Props): ReactNode {
	return <Lines lines={previewLines(props)} width={props.width} height={props.height} />;
}
