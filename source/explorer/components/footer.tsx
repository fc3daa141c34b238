import type {ReactNode} from 'react';
import {indented} from '../../render/terminal/text/layout.js';
import {joined, type Line, spaces, span} from '../../render/terminal/text/line.js';
import {clip, spread, widthOf} from '../../render/terminal/text/width.js';
import {wrap} from '../../render/terminal/text/wrap.js';
import {keymap, modeOf} from '../keymap.js';
import {chosenIn, projectSearchOf} from '../search/choices.js';
import {searchTips} from '../search/help.js';
import {resultsOf} from '../search/results.js';
import {wholePane} from '../state/geometry.js';
import type {State} from '../state/state.js';
import {Lines} from './lines.js';

type Hint = {rank: number; isAboutPage: boolean; line: Line};

const gap = 2;
const maxHintWidth = 36;

/** The keys that can do something now, in the keymap's order. */
function hintsOf(state: State): Hint[] {
	return keymap.flatMap(({keys, modes, hint}) => {
		if (!hint || !modes.includes(modeOf(state))) return [];
		const text = typeof hint.text === 'string' ? hint.text : hint.text(state);
		if (!text) return [];
		return {
			rank: hint.rank,
			isAboutPage: hint.isAboutPage ?? false,
			line: clip([span(hint.keys ?? keys[0] ?? '', 'key'), span(` ${text}`)], maxHintWidth),
		};
	});
}

/** As many hints as fit, by rank. The ways out, which have rank 0, keep to the right edge. */
function hintLine(hints: Hint[], width: number): Line {
	const kept = new Set<Hint>();
	let room = width + gap;
	for (const hint of hints.toSorted((a, b) => a.rank - b.rank)) {
		const needed = widthOf(hint.line) + gap;
		if (needed > room) continue;
		kept.add(hint);
		room -= needed;
	}
	const side = (isRight: boolean): Line => {
		const lines = hints.filter(hint => kept.has(hint) && (hint.rank === 0) === isRight).map(({line}) => line);
		return joined(lines, spaces(gap));
	};
	const [left, right] = [side(false), side(true)];
	return left.length > 0 ? spread(left, right, width) : [spaces(width - widthOf(right)), ...right];
}

/** Says why the chosen result matches, where its name does not show that. Otherwise reminds of the forms of a query. */
function tipLine(state: State): Line {
	const prompt = projectSearchOf(state);
	if (!prompt?.query) return [];
	const {message, choices} = resultsOf(state, prompt);
	if (message && choices.length > 0) return [span(message, 'muted')];
	const note = chosenIn(state)?.note;
	return [span(note ? `Matches: ${note}` : `Also try:  ${searchTips.join('   ')}`, 'muted')];
}

function footerLines(state: State, width: number, height: number): Line[] {
	const notice = state.notice && !state.progress ? [span(state.notice, 'notice')] : undefined;
	const hints = hintsOf(state);
	if (height < 2) return [notice ?? hintLine(hints, width)];
	const aboutPage = hints.filter(hint => hint.isAboutPage);
	const general = hints.filter(hint => !hint.isAboutPage);
	if (notice && widthOf(notice) > width) return wrap(notice, width);
	return [notice ?? (state.overlay ? tipLine(state) : hintLine(aboutPage, width)), hintLine(general, width)];
}

/** The keys that do something here: first those about the page, then the ways to move. A notice covers the first. */
export function Footer({state, height}: {state: State; height: number}): ReactNode {
	const {left, width} = wholePane(state.size);
	return <Lines lines={indented(footerLines(state, width, height), left)} width={state.size.columns} height={height} />;
}
