import type {Outcome} from './answer.js';
import {describe} from './describe/describe.js';
import {followQuestion} from './locate/follow-question.js';
import type {CheckerInput, CheckerTask} from './process/messages.js';
import type {FileStamps} from './programs/file-stamps.js';
import type {ProgramSet} from './programs/programs.js';
import {printResults} from './results.js';
import {findUses} from './uses/find-uses.js';

/** Does one task. An error in the server costs only this task, and its outcome has no stamps, so it is not cached. */
export async function runTask(
	task: CheckerTask,
	input: CheckerInput,
	programs: ProgramSet,
): Promise<{outcome: Outcome<unknown>; stamps?: FileStamps}> {
	try {
		if (task.kind === 'results') return await printResults(task.places, programs);
		const {kind, question} = task;
		if (kind === 'uses') return {outcome: await findUses(question, input, programs)};
		const program = await programs.programFor(question.start.file);
		return {outcome: await followQuestion(program, question, describe), stamps: program.stamps};
	} catch (error) {
		const [message] = String((error as Error).message).split('\n');
		return {outcome: {failure: {cause: 'crashed', reason: `the type checker failed: ${message}`}}};
	}
}
