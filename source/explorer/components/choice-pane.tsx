import type {ReactNode} from 'react';
import {dependenciesOf} from '../../project/dependencies/list.js';
import {lineAt} from '../../render/terminal/page.js';
import {type Line, spaces, span, textOf} from '../../render/terminal/text/line.js';
import {clip, columnsOf, spread, widthOf} from '../../render/terminal/text/width.js';
import {wrap} from '../../render/terminal/text/wrap.js';
import {topicLines} from '../../render/terminal/views/help.js';
import type {Choice} from '../search/choice.js';
import {choicesOf, chosenIn} from '../search/choices.js';
import {searchHelp} from '../search/help.js';
import {dependencyPartOf, resultsOf} from '../search/results.js';
import {previewOf} from '../state/current-page.js';
import {clamp, topShowing} from '../state/geometry.js';
import type {Chooser, State} from '../state/state.js';
import {Lines} from './lines.js';
import {barOf, type PaneProps} from './pane.js';

type Props = PaneProps & {chooser: Chooser};

const maxRowWidth = 76;
const minWidthForPlaces = 48;
const minOwnerWidth = 10;

/** Shortens `Owner#member` to fit. The owner is cut first, since the member is what was searched for. */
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
	const {name, detail, note, place} = choice;
	if (detail) return clip([...name, span(detail, 'muted')], width);
	if (choice.needsPlace)
		return spread(clip(name, Math.max(minOwnerWidth, width - columnsOf(place) - 2)), [span(place, 'muted')], width);
	const hasDuplicate = neighbours.some(other => other !== choice && textOf(other.name) === textOf(name));
	const where = hasDuplicate || width >= minWidthForPlaces ? tailOf(place, width - widthOf(name) - 2) : '';
	return spread(shortened(name, width), [span(note ?? where, 'muted')], width);
}

/** What is shown while there are no results. */
function emptyLines(state: State, chooser: Chooser, width: number): Line[] {
	if (chooser.kind !== 'search' || chooser.query.trim() === '') return topicLines(searchHelp, width);
	if (chooser.among) return wrap([span('None of these matches.')], width);
	const {message, isPending} = resultsOf(state, chooser);
	if (isPending) return wrap([span('Working out what can follow…', 'muted')], width);
	if (message) return wrap([span(message)], width);
	if (!chooser.found) return [];
	if (dependencyPartOf(state, chooser.query) !== undefined) return wrap([span('No dependency exports this.')], width);
	const advice = [
		dependenciesOf(state.home).packages.length > 0 && 'Start with dep: to search the dependencies.',
		!state.showsPrivate && 'Private symbols are left out: Esc and then p shows them.',
	];
	return wrap([span('Nothing matches. '), span(advice.filter(Boolean).join(' '), 'muted')], width);
}

/** The search results, or the rows of a picker. */
export function ChoicePane({state, chooser, width, height}: Props): ReactNode {
	const all = choicesOf(state, chooser);
	const count = all.length;
	const top = topShowing(chooser.cursor, chooser.top, count, height);
	const choices = all.slice(top, top + height);
	const rows = choices.map((choice, offset) => {
		const line = choiceLine(choice, choices, Math.min(width - 1, maxRowWidth));
		return top + offset === chooser.cursor ? barOf(line, width) : [spaces(1), ...line];
	});
	const empty = (): Line[] =>
		emptyLines(state, chooser, clamp(width - 2, 1, maxRowWidth)).map(line => [spaces(1), ...line]);
	return <Lines lines={count > 0 ? rows : empty()} width={width} height={height} />;
}

function previewLines({state, width, height}: PaneProps): Line[] {
	const preview = previewOf(state);
	if (preview) return Array.from({length: height}, (_, index) => lineAt(preview.page, index));
	const target = chosenIn(state)?.target;
	if (target?.kind === 'web') return wrap([span(`Enter opens ${target.url}`, 'muted')], width);
	if (target?.kind === 'external') return wrap([span(`Enter loads ${target.link.name}.`, 'muted')], width);
	if (target?.kind !== 'export') return [];
	const {kind, label, specifier, summary, dependency} = target.result;
	const paragraphs = [
		[span(`${kind === 'typedef' ? 'type' : kind} `, 'keyword'), span(label, 'strong')],
		[span(`from ${specifier} ${dependency.version ?? ''}`, 'muted')],
		[],
		...(summary ? [[span(summary)], []] : []),
		[span('Enter opens its page.', 'muted')],
	];
	return paragraphs.flatMap(line => (line.length > 0 ? wrap(line, width) : [line]));
}

/** The top of the page that Enter would open. */
export function PreviewPane(props: PaneProps): ReactNode {
	return <Lines lines={previewLines(props)} width={props.width} height={props.height} />;
}
