import {UsageError} from '../../model/usage-error.js';
import {dependenciesOf} from '../../project/dependencies/list.js';
import type {Project} from '../../project/project.js';
import {printable} from '../../render/printable.js';
import {searchDependencies} from '../../search/dependencies/dependency-search.js';
import {type CommandResult, printMessage} from '../lines.js';
import {withProgress} from '../progress.js';
import {notFound} from './no-answer.js';

/** `--search 'dep: …'`: the best 20 exports of the dependencies, each as `label <TAB> kind <TAB> import path`. */
export async function searchInDependencies(project: Project, query: string): Promise<CommandResult> {
	if (query === '') throw new UsageError("give a name after dep:, as in --search 'dep: debounce'");
	const {results, total, problems} = await withProgress(onProgress =>
		searchDependencies(project, query, {
			onPartial:
				onProgress &&
				(({done, total, reading}) =>
					onProgress({stage: 'reading', done, total, message: `Reading ${reading} (${done + 1} of ${total})`})),
		}),
	);
	for (const problem of problems) printMessage(problem);
	if (total === 0) return notFound(dependenciesOf(project).problem ?? `${project.name} has no dependencies to search`);
	if (results.length === 0) return notFound(`no export of a dependency matches "${query}"`);
	const lines = results.map(({label, kind, specifier}) => `${printable(label)}\t${kind}\t${printable(specifier)}\n`);
	return {text: lines.join(''), exitCode: 0};
}
