import {Box} from 'ink';
import TextInput from 'ink-text-input';
import type {ReactNode} from 'react';
import {counted} from '../../render/terminal/text/counted.js';
import {spaces, span} from '../../render/terminal/text/line.js';
import {columnsOf, endOf, startOf} from '../../render/terminal/text/width.js';
import type {Point} from '../actions/mouse.js';
import {choiceCount, mostResults} from '../state/choices.js';
import {geometryOf, wholePane} from '../state/geometry.js';
import type {SearchPrompt, State} from '../state/state.js';
import {Lines, PlainLine} from './lines.js';

/** The columns of the text field and of the count beside it, and the part of the query that is in view. */
type Field = {left: number; width: number; countWidth: number; before: string; after: string};

const widestCount = 14;

function fieldOf({size}: State, {query, caret}: SearchPrompt): Field {
	const left = Math.min(wholePane(size).left + 2, size.columns - 1);
	const countWidth = size.columns >= 40 ? widestCount : 0;
	const width = size.columns - left - countWidth;
	const before = endOf(query.slice(0, caret), width - 1);
	return {left, width, countWidth, before, after: startOf(query.slice(caret), width - columnsOf(before))};
}

/** Where the terminal's cursor belongs. Input methods put their candidates there. */
export function caretOf(state: State): Point | undefined {
	if (state.overlay?.kind !== 'search' || geometryOf(state).top === 0) return undefined;
	const {left, before} = fieldOf(state, state.overlay);
	return {column: left + columnsOf(before), row: 0};
}

function countOf(state: State, prompt: SearchPrompt): string {
	const count = choiceCount(state, prompt);
	if (count === 0) return '';
	if (prompt.among) return `${count} of ${prompt.among.length}`;
	return count < mostResults ? counted(count, 'match') : `best ${count}`;
}

/** The top line during a search. The field has no focus of its own: keys reach the query through the keymap. */
export function Prompt({state, prompt}: {state: State; prompt: SearchPrompt}): ReactNode {
	const {left, width, countWidth, before, after} = fieldOf(state, prompt);
	const count = countOf(state, prompt);
	return (
		<Box height={1}>
			<Lines lines={[[spaces(left - 2), span('/', 'key')]]} width={left} />
			<PlainLine width={width}>
				<TextInput value={before + after} focus={false} onChange={() => {}} />
			</PlainLine>
			<Lines lines={[[spaces(countWidth - count.length - 1), span(count, 'muted')]]} width={countWidth} />
		</Box>
	);
}
