import {textOf} from '../../render/terminal/text/line.js';
import type {Chooser, SearchPrompt, State} from '../state/state.js';
import type {Choice} from './choice.js';
import {resultsOf} from './results.js';

/** The search prompt or the picker, if one is open. */
export const chooserOf = ({overlay}: State): Chooser | undefined => (overlay?.kind === 'labels' ? undefined : overlay);

/** The prompt, if it is open and searches the whole project. */
export const projectSearchOf = ({overlay}: State): SearchPrompt | undefined =>
	overlay?.kind === 'search' && !overlay.among ? overlay : undefined;

/** The rows to choose from. A query in a picker keeps those that hold all its words. */
export function choicesOf(state: State, chooser: Chooser): Choice[] {
	if (chooser.kind === 'picker') return chooser.choices;
	if (!chooser.among) return resultsOf(state, chooser).choices;
	const words = chooser.query.toLowerCase().split(' ');
	// The first span is the mark of the kind.
	return chooser.among.filter(({name}) => words.every(word => textOf(name.slice(1)).toLowerCase().includes(word)));
}

/** The row under the cursor, if a list is open. */
export function chosenIn(state: State): Choice | undefined {
	const chooser = chooserOf(state);
	return chooser && choicesOf(state, chooser)[chooser.cursor];
}
