import {questionKey} from '../../checker/question.js';
import {typesOf} from '../../project/types/type-store.js';
import {pendingQuestionsOf, questionOfView} from '../state/pending.js';
import type {PendingQuestion, State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {keyPauseMs, useTask} from './use-task.js';

/** Asks the checker what the screen waits for, once the keys pause, and redraws as the answers arrive. */
export function useChecker(state: State, dispatch: Dispatch): void {
	const {project, view} = state.place;
	const pending = pendingQuestionsOf(state);
	const ask = async (asked: PendingQuestion): Promise<void> => {
		await typesOf(asked.project).ask(asked.question);
		dispatch({type: 'refresh'});
	};
	const keys = pending.map(({question}) => questionKey(question)).join();
	useTask(() => Promise.all(pending.map(ask)), [keys, project, state.revision], keyPauseMs);

	// Coming to a page on which the checker failed tries it again.
	useTask(
		async () => {
			const question = questionOfView(project, view);
			const failure = question && typesOf(project).peek(question)?.failure;
			if (failure && failure.cause !== 'not-found') await ask({project, question});
		},
		[project, view],
		keyPauseMs,
	);

	const used = view.kind === 'uses' ? view.question : undefined;
	useTask(
		async signal => {
			const outcome = used && (await typesOf(state.home).usesOf(used));
			if (outcome && !signal.aborted) dispatch({type: 'uses-found', outcome});
		},
		[used, state.home],
	);
}
