import {printable} from '../../render/terminal/printable.js';
import {graphemesOf} from '../../render/terminal/text/width.js';
import {type SearchResult, searchFor} from '../../search/search.js';
import {choiceCount, chooserOf, chosenIn, projectSearchOf, resultsOf, searchOptionsOf} from '../state/choices.js';
import {clamp, geometryOf, topShowing} from '../state/geometry.js';
import {type State, setNotice} from '../state/state.js';
import {follow} from './navigation.js';

/** Rewrites the query, given as the text on each side of the caret. */
type Edit = (before: string, after: string) => [before: string, after: string];

const maxQueryLength = 200;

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
	const count = choiceCount(state, chooser);
	const cursor = clamp(chooser.cursor + distance, 0, count - 1);
	const top = topShowing(cursor, chooser.top, count, geometryOf(state).height);
	return {...state, overlay: {...chooser, cursor, top}};
}

/** Takes the results of the slow passes, if they are still wanted. A cursor that was moved stays on its symbol. */
export function takeResults(state: State, query: string, found: SearchResult[]): State {
	const prompt = projectSearchOf(state);
	if (prompt?.query !== query) return state;
	const chosen = prompt.cursor > 0 ? resultsOf(state, prompt)[prompt.cursor]?.symbol : undefined;
	const cursor = found.findIndex(({symbol}) => symbol === chosen);
	return moveChoice({...state, overlay: {...prompt, found, cursor}}, 0);
}

/** Enter can come before the slow passes have ended, and must open what they would have put first. */
function completed(state: State): State {
	const prompt = projectSearchOf(state);
	if (!prompt || prompt.found || prompt.cursor > 0) return state;
	const found = searchFor(state.place.project.api).complete(prompt.query, {...searchOptionsOf(state), limit: 1});
	return takeResults(state, prompt.query, found);
}

/** Opens the row under the cursor. */
export function choose(asked: State): State {
	// Keys typed during the load are played again after it, so until then it is enough to close the prompt.
	if (asked.progress) return dismiss(asked);
	const state = completed(asked);
	const chooser = chooserOf(state);
	const choice = chooser && chosenIn(state, chooser);
	return choice
		? follow(state, choice.target)
		: setNotice(state, 'There is nothing to open. Press Esc to leave the search.');
}
