import {hasUnloadedRelatives, loadRelatives} from '../../project/dependencies/inheritance.js';
import {typesOf} from '../../project/types/type-store.js';
import {read} from '../effects/read.js';
import {currentSymbol} from '../state/current-page.js';
import {openQuestionsOf, pendingNeedsOf} from '../state/pending.js';
import type {State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {keyPauseMs, useTask} from './use-task.js';

/** Leaves the first page, and the first keys, the processor to themselves. */
const backgroundDelayMs = 250;

/** Reads between keys: first what the screen needs, then the bases in other packages, and the rest of the package. */
export function useReading(state: State, dispatch: Dispatch): void {
	const {project} = state.place;
	const needs = pendingNeedsOf(state);
	// The rest of the package waits while the checker has a question, so that the two do not compete for the processor.
	const isChecking =
		project.isPartial && openQuestionsOf(state).some(each => !typesOf(each.project).peek(each.question));
	const symbol = currentSymbol(state);

	useTask(
		async signal => {
			for (const each of needs) await read(each.project, each.need, dispatch, signal);
		},
		[JSON.stringify(needs.map(each => [each.project.name, each.need])), state.home],
		keyPauseMs,
	);
	useTask(
		async signal => {
			if (!symbol || !hasUnloadedRelatives(project, symbol)) return;
			await loadRelatives(project, symbol, {signal});
			dispatch({type: 'refresh'});
		},
		[project, symbol],
		keyPauseMs,
	);
	useTask(
		async signal => isChecking || read(project, {kind: 'everything'}, dispatch, signal),
		[project.root, project.name, project.isPartial, isChecking],
		backgroundDelayMs,
	);
}
