// What happens without a key: the project loads, files change, more of a package is read, the checker answers.

import type {Outcome, Use} from '../../checker/answer.js';
import type {View} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import type {Meaning} from '../../search/expressions/meaning.js';
import {choiceOf} from '../search/choice.js';
import {clampState} from '../state/clamp-state.js';
import {currentPage} from '../state/current-page.js';
import {geometryOf, isNarrow, topShowing} from '../state/geometry.js';
import {isSamePackage, type Place, type Size, type State, setNotice, withPlace} from '../state/state.js';
import {dependenciesKey} from '../tree/node.js';
import {cursorRow, treeRowsOf} from '../tree/rows.js';
import {followOrPick, jump, reveal, scrollToAnchor} from './navigation.js';
import {dismiss, keepingChoice, paste} from './search.js';
import {selectRow, toggleRow} from './tree.js';

/** The text given to `--at`, and what it means. */
export type Wanted = {text: string; meaning: Meaning};

/** Goes to what `--at` names. Several meanings are offered in a picker, and text with none is searched for. */
export function goToWanted(state: State, {text, meaning}: Wanted): State {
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

/** Takes the terminal's new size. */
export function resize(state: State, size: Size): State {
	if (size.columns === state.size.columns && size.rows === state.size.rows) return state;
	// Other links will be in view, and labels that changed under the user's fingers would mislead.
	const resized = {...(state.overlay?.kind === 'labels' ? dismiss(state) : state), size};
	const {tree} = resized.place;
	const top = topShowing(tree.index, tree.top, treeRowsOf(resized).length, geometryOf(resized).height);
	return withPlace(resized, {tree: {...tree, top}});
}

/** Has the tree and the search results made again. */
const withNewRevision = (state: State): State => ({...state, revision: {}});

/** Shows what has arrived. A list that was empty gets its first row selected, and a row that was a note its page. */
export function refresh(state: State): State {
	const {pane, layout, link, scroll, tree} = state.place;
	const next = clampState(keepingChoice(state, withNewRevision(state)));
	if (pane === 'tree' && !state.overlay && next.place.tree.key !== tree.key)
		return selectRow(next, next.place.tree.index);
	const page = currentPage(next);
	const hasFilledIn = layout?.marks !== page.marks;
	if (state.overlay?.kind === 'labels' && hasFilledIn) return dismiss(next);
	return hasFilledIn && page.isList && !link && scroll === 0 && pane === 'page' ? scrollToAnchor(next) : next;
}

/** Fills in the list of uses. */
export function takeUses(state: State, outcome: Outcome<Use[]>): State {
	const {view} = state.place;
	return view.kind === 'uses' ? refresh(withPlace(state, {view: {...view, outcome}})) : state;
}

/** Puts a newer snapshot of a project in the place of the older ones, in the history too. */
export function replaceProject(state: State, project: Project, isOlder: (other: Project) => boolean): State {
	const latest = (other: Project): Project => (isSamePackage(other, project) && isOlder(other) ? project : other);
	const update = (place: Place): Place => ({
		...place,
		project: latest(place.project),
		tree: {...place.tree, project: latest(place.tree.project)},
		declared: place.declared && {...place.declared, project: latest(place.declared.project)},
	});
	const {overlay} = state;
	const replaced = {
		...state,
		home: latest(state.home),
		place: update(state.place),
		back: state.back.map(update),
		forward: state.forward.map(update),
		overlay: overlay?.kind === 'search' && overlay.found?.kind === 'symbols' ? {...overlay, found: undefined} : overlay,
	};
	const next = clampState(keepingChoice(state, withNewRevision(replaced)));
	if (next.place.tree.key === state.place.tree.key) return next;
	return cursorRow(state)?.node.role === 'note' ? selectRow(next, next.place.tree.index) : reveal(next);
}

/** Goes to a package that has just been loaded. One that was opened from its row in the tree unfolds there. */
export function arrive(loading: State, project: Project, view: View): State {
	const wasInTree = loading.place.pane === 'tree' && view.kind === 'overview';
	const state = replaceProject(loading, project, other => other.files.length < project.files.length);
	const arrived = wasInTree ? selectRow(state, state.place.tree.index) : jump(state, view, project);
	const row = cursorRow(arrived);
	return view.kind === 'overview' && row?.node.dependency && !row.isOpen
		? withPlace(toggleRow(arrived, row), {pane: isNarrow(state.size) ? arrived.place.pane : 'tree'})
		: arrived;
}
