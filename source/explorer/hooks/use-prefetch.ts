import {inSlices, type Steps} from '../../model/steps.js';
import {lineAt} from '../../render/terminal/page.js';
import {selectRow} from '../actions/tree.js';
import {currentPage} from '../state/current-page.js';
import {geometryOf} from '../state/geometry.js';
import type {State} from '../state/state.js';
import {useTask} from './use-task.js';

/** Makes a screenful of the state's page from a line on. A page keeps the lines that it has made. */
function* prefetchLines(state: State, first: number): Steps {
	const page = currentPage(state);
	const {height} = geometryOf(state);
	for (let line = Math.max(first, 0); line < first + height; line++) {
		yield;
		lineAt(page, line);
	}
}

function* prefetch(state: State): Steps {
	const {pane, scroll, tree} = state.place;
	const {height} = geometryOf(state);
	if (pane === 'page') {
		yield* prefetchLines(state, scroll + height);
		yield* prefetchLines(state, currentPage(state).rows.length - height);
	}
	yield* prefetchLines(selectRow(state, tree.index + 1), 0);
	yield* prefetchLines(selectRow(state, tree.index - 1), 0);
}

/** Between keys, makes what a movement key would show next: more of this page, and those of the neighbouring rows. */
export function usePrefetch(state: State): void {
	const isIdle = !state.overlay && !state.progress;
	useTask(async signal => isIdle && inSlices(prefetch(state), signal), [state.place, isIdle], 1);
}
