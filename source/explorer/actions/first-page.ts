import type {Meaning} from '../../search/expressions/meaning.js';
import {choiceOf} from '../search/choice.js';
import {type State, setNotice} from '../state/state.js';
import {dependenciesKey} from '../tree/node.js';
import {treeRowsOf} from '../tree/rows.js';
import {followOrPick, jump} from './navigation.js';
import {paste} from './search.js';
import {selectRow} from './tree.js';

/** The text given to `--at`, and what it means. */
export type StartTarget = {text: string; meaning: Meaning};

/** Goes to what `--at` names. Several meanings are offered in a picker, and text with none is searched for. */
export function goToWanted(state: State, {text, meaning}: StartTarget): State {
	switch (meaning.kind) {
		case 'symbol':
			return jump(state, {kind: 'symbol', id: meaning.symbol.id});
		case 'expression':
			return jump(state, meaning);
		case 'ambiguous': {
			const choices = meaning.symbols.map(symbol => choiceOf(state.home, symbol));
			return followOrPick(state, `${choices.length} symbols are named ${text}`, choices);
		}
		case 'unknown':
			return setNotice(paste(state, text), meaning.message ?? `No symbol is named ${text}.`);
	}
}

/** A project with no code of its own opens on the list of its dependencies. */
export function goToDependenciesIfEmpty(state: State): State {
	if (state.home.api.symbols.length > 0) return state;
	const index = treeRowsOf(state).findIndex(({node}) => node.key === dependenciesKey);
	return index < 0 ? state : selectRow(state, index);
}
