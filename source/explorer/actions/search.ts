import {printable} from '../../render/printable.js';
import {textOf} from '../../render/terminal/text/line.js';
import {graphemesOf} from '../../render/terminal/text/width.js';
import {maxQueryLength} from '../../search/query.js';
import type {Choice} from '../search/choice.js';
import {choicesOf, chooserOf, chosenIn, projectSearchOf} from '../search/choices.js';
import {dependencyPartOf, resultsOf} from '../search/results.js';
import {clamp, geometryOf, topShowing} from '../state/geometry.js';
import {type SlowResults, type State, setNotice} from '../state/state.js';
import {follow, prepareAndRetry} from './navigation.js';

/** Rewrites the query, given as the text on each side of the caret. */
type Edit = (before: string, after: string) => [before: string, after: string];

const lastOf = (text: string): string => graphemesOf(text).at(-1) ?? '';
const firstOf = (text: string): string => graphemesOf(text)[0] ?? '';
const withoutLast = (text: string): string => text.slice(0, text.length - lastOf(text).length);
const withoutFirst = (text: string): string => text.slice(firstOf(text).length);
const withoutLastWord = (text: string): string => text.replace(/[^ .#:]*[ .#:]*$/, '');
const firstWordOf = (text: string): string => /^[ .#:]*[^ .#:]*/.exec(text)?.[0] ?? '';

function editing(edit: Edit): (state: State) => State {
	return state => {
		const prompt = state.overlay;
		if (prompt?.kind !== 'search') return state;
		const [before, after] = edit(prompt.query.slice(0, prompt.caret), prompt.query.slice(prompt.caret));
		const query = before + after;
		if (query.length > maxQueryLength) return setNotice(state, `A search can be ${maxQueryLength} characters long.`);
		const kept = query === prompt.query ? prompt : {...prompt, query, found: undefined, cursor: 0, top: 0};
		return {...state, overlay: {...kept, caret: before.length}};
	};
}

/** The editing keys that ink-text-input lacks. */
export const edits = {
	left: editing((before, after) => [withoutLast(before), lastOf(before) + after]),
	right: editing((before, after) => [before + firstOf(after), withoutFirst(after)]),
	start: editing((before, after) => ['', before + after]),
	end: editing((before, after) => [before + after, '']),
	wordLeft: editing((before, after) => [withoutLastWord(before), before.slice(withoutLastWord(before).length) + after]),
	wordRight: editing((before, after) => [before + firstWordOf(after), after.slice(firstWordOf(after).length)]),
	eraseAfter: editing((before, after) => [before, withoutFirst(after)]),
	eraseWord: editing((before, after) => [withoutLastWord(before), after]),
	eraseNextWord: editing((before, after) => [before, after.slice(firstWordOf(after).length)]),
	eraseToEnd: editing(before => [before, '']),
	eraseAll: editing((_, after) => ['', after]),
};

/** Takes the field's new text. Its Backspace erases one UTF-16 unit, so the rest of that character is erased here. */
export function takeTypedText(state: State, text: string): State {
	const next = editing((before, after) => [text.length < before.length ? withoutLast(before) : printable(text), after])(
		state,
	);
	const isAsTyped = next.overlay?.kind === 'search' && next.overlay.caret === text.length;
	return isAsTyped ? next : {...next, fieldKey: next.fieldKey + 1};
}

/** Opens an empty search prompt. In a picker it narrows the picker's rows. */
export function openSearch(state: State): State {
	const among = state.overlay?.kind === 'picker' ? state.overlay.choices : undefined;
	return {...state, overlay: {kind: 'search', query: '', caret: 0, cursor: 0, top: 0, among}};
}

/** Searches for pasted text, which must never be taken for a run of commands. */
export function paste(state: State, text: string): State {
	const line = printable(text.trim().slice(0, maxQueryLength));
	const insert = editing((before, after) => [before + line, after]);
	return insert(state.overlay?.kind === 'search' ? state : openSearch(state));
}

/** Closes the search, the picker or the labels, and stays where the user was. */
export const dismiss = (state: State): State => ({...state, overlay: undefined});

/** Moves the cursor in the search results or the picker. */
export function moveChoice(state: State, distance: number): State {
	const chooser = chooserOf(state);
	if (!chooser) return state;
	const count = choicesOf(state, chooser).length;
	const cursor = clamp(chooser.cursor + distance, 0, count - 1);
	const top = topShowing(cursor, chooser.top, count, geometryOf(state).height);
	return {...state, overlay: {...chooser, cursor, top}};
}

const identityOf = ({name, place}: Choice): string => `${textOf(name)} ${place}`;

/** The next state, in which a cursor that the user has moved is still on its row, though the list has changed. */
export function keepingChoice(state: State, next: State): State {
	const chooser = chooserOf(next);
	const chosen = chooser && chooser.cursor > 0 ? chosenIn(state) : undefined;
	if (!chooser || !chosen) return next;
	const cursor = choicesOf(next, chooser).findIndex(each => identityOf(each) === identityOf(chosen));
	return moveChoice({...next, overlay: {...chooser, cursor}}, 0);
}

/** Takes the results of the slow part of a search, if they are still wanted. */
export function takeResults(state: State, query: string, found: SlowResults): State {
	const prompt = projectSearchOf(state);
	return prompt?.query === query ? keepingChoice(state, {...state, overlay: {...prompt, found}}) : state;
}

/** Whether the first row may still change. Enter can come that early, and must open what would have been first. */
function isFirstRowUncertain(state: State): boolean {
	const prompt = projectSearchOf(state);
	if (!prompt || prompt.cursor > 0 || state.isRetry || prompt.query.trim() === '') return false;
	const {choices, isPending = false} = resultsOf(state, prompt);
	if (choices.length === 0) return true;
	if (prompt.found) return false;
	const isExact = textOf(choices[0]?.name.slice(2) ?? []) === prompt.query.trim();
	return !isExact || isPending || dependencyPartOf(state, prompt.query) !== undefined;
}

/** Opens the row under the cursor. */
export function choose(state: State): State {
	// Keys typed during the load are played again after it, so until then it is enough to close the prompt.
	if (state.progress) return dismiss(state);
	if (isFirstRowUncertain(state)) return prepareAndRetry(state, 'Enter', 'search');
	const choice = chosenIn(state);
	return choice
		? follow(state, choice.target, choice.project)
		: setNotice(state, 'There is nothing to open. Press Esc to leave the search.');
}

/** Completes the chosen name after a dot. Where there is nothing to complete, moves to the next row. */
export function complete(state: State): State {
	const prompt = projectSearchOf(state);
	const completion = chosenIn(state)?.completion;
	if (completion !== undefined) return editing(() => [completion, ''])(state);
	const isWaiting =
		prompt?.query.includes('.') && !state.isRetry && (!prompt.found || resultsOf(state, prompt).isPending);
	return isWaiting ? prepareAndRetry(state, 'Tab', 'search') : moveChoice(state, 1);
}
