import type {Outcome, Use} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import {packageOf} from '../../model/packages/import-paths.js';
import {UsageError} from '../../model/usage-error.js';
import {runLoad} from '../../project/load.js';
import {loadRecords} from '../../project/load-record.js';
import type {Project} from '../../project/project.js';
import {typesOf} from '../../project/types/type-store.js';

const isInstalled = ({api}: Project): boolean => packageOf(api)?.openedAs === 'package';

/** The folder of the user's own code. Where a package was opened by name, that is the working directory. */
export const ownFolderOf = (home: Project): string => (isInstalled(home) ? process.cwd() : home.root);

/** Where the user's own code uses what a question leads to. */
export async function findUses(home: Project, question: Question, signal: AbortSignal): Promise<Outcome<Use[]>> {
	if (!isInstalled(home)) return typesOf(home).usesOf(question);
	const {cache, plugins} = loadRecords.get(home)?.options ?? {};
	try {
		const own = await runLoad({input: ['.'], options: {cache, plugins, signal}, isLazy: true});
		if (own.files.length > 0) return await typesOf(own).usesOf(question);
	} catch (error) {
		if (!(error instanceof UsageError)) throw error;
	}
	return {failure: {cause: 'unavailable', reason: 'the working directory has no code of your own'}};
}
