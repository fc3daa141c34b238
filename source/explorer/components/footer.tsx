import type {ReactNode} from 'react';
import {joined, type Line, spaces, span} from '../../page/text/line.js';
import {clip, spread, widthOf} from '../../page/text/width.js';
import {keymap, modeOf} from '../keymap.js';
import {wholePane} from '../state/geometry.js';
import type {State} from '../state/state.js';
import {Lines} from './lines.js';

type Hint = {rank: number; line: Line};

const gap = 2;
const longestHint = 36;

/** The keys that can do something now, in the keymap's order. */
function hintsOf(state: State): Hint[] {
	return keymap.flatMap(({keys, modes, hint}) => {
		if (!hint || !modes.includes(modeOf(state))) return [];
		const text = typeof hint.text === 'string' ? hint.text : hint.text(state);
		if (!text) return [];
		return {rank: hint.rank, line: clip([span(hint.keys ?? keys[0] ?? '', 'key'), span(` ${text}`)], longestHint)};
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

/** The last line: why the last key did nothing or what it did, and otherwise the keys that do something here. */
export function Footer({state}: {state: State}): ReactNode {
	const {left, width} = wholePane(state.size);
	const line = state.notice && !state.progress ? [span(state.notice, 'notice')] : hintLine(hintsOf(state), width);
	return <Lines lines={[[spaces(left), ...line]]} width={state.size.columns} />;
}
