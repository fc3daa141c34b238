import type {ReactNode} from 'react';
import type {Target} from '../../document/view.js';
import {lineAt} from '../../render/terminal/page.js';
import {type Line, type Span, span} from '../../render/terminal/text/line.js';
import {labelledLinks} from '../actions/labels.js';
import {currentPage, selectedTarget} from '../state/current-page.js';
import type {State} from '../state/state.js';
import {Lines} from './lines.js';
import type {PaneProps} from './pane.js';

/** The line with each label before its link. A label takes the place of a blank if it can, so that little moves. */
function withLabels(line: Line, labels: Map<Target | undefined, string>): Line {
	const spans: Span[] = [];
	for (const each of line) {
		const label = labels.get(each.target);
		labels.delete(each.target);
		const before = spans.at(-1);
		if (label && before) spans[spans.length - 1] = {...before, text: before.text.replace(/ $/, '')};
		if (label) spans.push(span(label, 'label', 'strong'));
		spans.push(each);
	}
	return spans;
}

function decorated(lines: Line[], state: State): Line[] {
	const {overlay, place} = state;
	if (overlay?.kind === 'labels') {
		const links = labelledLinks(state, overlay.typed);
		return lines.map((line, offset) => {
			const own = links.filter(link => link.line === place.scroll + offset);
			return withLabels(line, new Map(own.map(({target, label}) => [target, label.slice(overlay.typed.length)])));
		});
	}
	const selected = selectedTarget(state);
	const marked = (each: Span): Span =>
		each.target === selected ? span(each.text, 'entry', 'selected', 'strong') : each;
	return selected ? lines.map(line => line.map(marked)) : lines;
}

/** The part of the page that is in view, with its selected link or its labels. */
export function PagePane({state, width, height}: PaneProps): ReactNode {
	const page = currentPage(state);
	const lines = Array.from({length: height}, (_, offset) => lineAt(page, state.place.scroll + offset));
	return <Lines lines={decorated(lines, state)} width={width} height={height} first={state.place.scroll} />;
}
