import {Box, Text, useCursor} from 'ink';
import TextInput from 'ink-text-input';
import type {ReactNode} from 'react';
import {counted} from '../../document/counted.js';
import {isSamePackage} from '../../project/dependencies/open-packages.js';
import {spaces, span} from '../../render/terminal/text/line.js';
import {columnsOf} from '../../render/terminal/text/width.js';
import {choicesOf} from '../search/choices.js';
import {maxResults} from '../search/results.js';
import {geometryOf, wholePane} from '../state/geometry.js';
import type {SearchPrompt, State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {Lines} from './lines.js';

type Props = {state: State; prompt: SearchPrompt; hasCount: boolean; dispatch: Dispatch};

const maxCountWidth = 14;

function countOf(state: State, prompt: SearchPrompt): string {
	const count = choicesOf(state, prompt).length;
	if (count === 0) return '';
	if (prompt.among) return `${count} of ${prompt.among.length}`;
	return count !== maxResults ? counted(count, 'match') : `best ${count}`;
}

/** Says where the search will look. */
function placeholderOf({home, place, progress}: State, prompt: SearchPrompt): string {
	if (prompt.among || progress) return '';
	if (place.project.api.symbols.length === 0) return 'in the dependencies';
	const hasBoth = !isSamePackage(home, place.project) && home.api.symbols.length > 0;
	return hasBoth ? `in ${place.project.name} and ${home.name}` : `in ${place.project.name}`;
}

/**
 * The top line during a search. ink-text-input has no way to set its caret, as Home or Alt-b must. So it edits the text
 * before the caret, and is mounted afresh, with its caret at the end, after any key that was not its own.
 */
export function Prompt({state, prompt, hasCount, dispatch}: Props): ReactNode {
	const {size, fieldKey} = state;
	const left = Math.min(wholePane(size).left + 2, size.columns - 1);
	const countWidth = size.columns >= 40 ? maxCountWidth : 0;
	const width = size.columns - left - countWidth;
	const before = prompt.query.slice(0, prompt.caret);
	const beforeWidth = Math.min(columnsOf(before), width - 1);
	const count = hasCount ? countOf(state, prompt) : '';
	const after = prompt.query ? span(prompt.query.slice(prompt.caret)) : span(placeholderOf(state, prompt), 'muted');
	const isShown = geometryOf(state).top > 0;
	// Input methods put their candidates at the terminal's cursor.
	useCursor().setCursorPosition(isShown ? {x: left + beforeWidth, y: 0} : undefined);
	return (
		<Box height={1} flexShrink={0} display={isShown ? 'flex' : 'none'}>
			<Lines lines={[[spaces(left - 2), span('/', 'key')]]} width={left} />
			<Box width={beforeWidth} flexShrink={0}>
				<Text wrap="truncate-start">
					<TextInput
						key={fieldKey}
						value={before}
						showCursor={false}
						onChange={text => dispatch({type: 'typed', text, fieldKey})}
					/>
				</Text>
			</Box>
			<Lines lines={[[after]]} width={width - beforeWidth} />
			<Lines lines={[[spaces(countWidth - count.length - 1), span(count, 'muted')]]} width={countWidth} />
		</Box>
	);
}
