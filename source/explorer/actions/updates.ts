// What happens without a key: the window is resized, files change, more of a package is read, the checker answers.

import type {Outcome, Use} from '../../checker/answer.js';
import type {View} from '../../document/view.js';
import {isSamePackage} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {clampState} from '../state/clamp-state.js';
import {currentPage} from '../state/current-page.js';
import {geometryOf, topShowing} from '../state/geometry.js';
import {type Place, type Size, type State, withPlace} from '../state/state.js';
import {cursorRow, treeRowsOf} from '../tree/rows.js';
import {jump, reveal, scrollToAnchor} from './navigation.js';
import {dismiss, keepingChoice} from './search.js';
import {selectRow, toggleRow} from './tree.js';

/** Takes the terminal's new size. */
export function resize(state: State, size: Size): State {
	if (size.columns === state.size.columns && size.rows === state.size.rows) return state;
	// Other links will be in view, and labels that changed under the user's fingers would mislead.
	const resized = {...(state.overlay?.kind === 'labels' ? dismiss(state) : state), size};
	const {tree} = resized.place;
	const top = topShowing(tree.index, tree.top, treeRowsOf(resized).length, geometryOf(resized).height);
	return withPlace(resized, {tree: {...tree, top}});
}

/** If the cursor's row has gone, finds its symbol's new row. After a note or a group, selects the row in its place. */
function withCursorRestored(before: State, state: State): State {
	if (state.place.tree.key === before.place.tree.key) return state;
	const isPlaceholder = before.place.pane === 'tree' && !cursorRow(before)?.node.symbol;
	return isPlaceholder ? selectRow(state, state.place.tree.index) : reveal(state);
}

/** When the page has filled in: labels no longer fit their links, and a list that was empty gets a selection. */
function withPageRestored(before: State, state: State): State {
	const {pane, link, scroll} = state.place;
	const page = currentPage(state);
	if (before.place.layout?.marks === page.marks) return state;
	if (state.overlay?.kind === 'labels') return dismiss(state);
	return page.isList && pane === 'page' && !link && scroll === 0 ? scrollToAnchor(state) : state;
}

/** Makes the tree, the page and the search results again after something has arrived, and keeps every cursor. */
export function refresh(before: State, changed = before): State {
	const state = clampState(keepingChoice(before, {...changed, revision: {}}));
	return withPageRestored(before, withCursorRestored(before, state));
}

/** Fills in the list of uses. */
export function takeUses(state: State, outcome: Outcome<Use[]>): State {
	const {view} = state.place;
	return view.kind === 'uses' ? refresh(state, withPlace(state, {view: {...view, outcome}})) : state;
}

/** Puts a newer snapshot of a project in the place of the older ones, in the history too. */
function replaceProject(state: State, project: Project, isReplaced: (other: Project) => boolean): State {
	const latest = (other: Project): Project => (isReplaced(other) ? project : other);
	const update = (place: Place): Place => ({
		...place,
		project: latest(place.project),
		tree: {...place.tree, project: latest(place.tree.project)},
		declared: place.declared && {...place.declared, project: latest(place.declared.project)},
	});
	const {overlay} = state;
	return refresh(state, {
		...state,
		home: latest(state.home),
		place: update(state.place),
		back: state.back.map(update),
		forward: state.forward.map(update),
		overlay: overlay?.kind === 'search' && overlay.found?.kind === 'symbols' ? {...overlay, found: undefined} : overlay,
	});
}

/** Takes the user's project as it is after an edit, which may even have changed its name. */
export const takeReload = (state: State, project: Project): State =>
	replaceProject(state, project, other => isSamePackage(other, state.home));

/** Takes a snapshot of a package that holds more of it. */
export function takeSnapshot(state: State, project: Project): State {
	const isSmaller = (other: Project): boolean => other.isPartial === true && other.files.length <= project.files.length;
	return replaceProject(state, project, other => isSamePackage(other, project) && isSmaller(other));
}

/** Goes to a package that has just been loaded. One that was opened by its row or its name unfolds in the tree. */
export function arrive(loading: State, project: Project, view: View): State {
	const state = takeSnapshot(loading, project);
	if (view.kind !== 'overview') return jump(state, view, project);
	const arrived = state.place.pane === 'tree' ? state : jump(state, view, project);
	const selected = selectRow(arrived, arrived.place.tree.index);
	const row = cursorRow(selected);
	return row?.node.dependency && !row.isOpen ? toggleRow(selected, row) : selected;
}
