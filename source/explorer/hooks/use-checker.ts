import {useRef} from 'react';
import {questionKey} from '../../checker/question.js';
import {typesOf} from '../../project/types/type-store.js';
import {findUses} from '../effects/uses.js';
import {openQuestionsOf} from '../state/pending.js';
import type {PendingQuestion, State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {keyPauseMs, useTask} from './use-task.js';

/**
 * Asks the checker what the screen needs, once the keys pause, and redraws as the answers arrive. A question on which
 * it failed is asked again when it next comes into view.
 */
export function useChecker(state: State, dispatch: Dispatch): void {
	const {project, view} = state.place;
	const questions = openQuestionsOf(state);
	const keys = new Set(questions.map(({question}) => questionKey(question)));
	const ask = async (asked: PendingQuestion): Promise<void> => {
		await typesOf(asked.project).ask(asked.question);
		dispatch({type: 'refresh'});
	};
	const lastKeys = useRef(new Set<string>());
	const hasJustFailed = (each: PendingQuestion): boolean =>
		lastKeys.current.has(questionKey(each.question)) && typesOf(each.project).peek(each.question) !== undefined;
	useTask(
		() => {
			const wanted = questions.filter(each => !hasJustFailed(each));
			lastKeys.current = keys;
			return Promise.all(wanted.map(ask));
		},
		[[...keys].join(), project, state.home],
		keyPauseMs,
	);

	const used = view.kind === 'uses' ? view.question : undefined;
	useTask(
		async signal => {
			const outcome = used && (await findUses(state.home, used, signal));
			if (outcome && !signal.aborted) dispatch({type: 'uses-found', outcome});
		},
		[used, state.home],
	);
}
