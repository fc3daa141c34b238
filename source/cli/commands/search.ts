import type {Project} from '../../project/project.js';
import {searchFor} from '../../search/search.js';
import {inferTypesFor} from '../../search/signatures/inferred-types.js';
import {type CommandResult, printMessage, symbolLine} from '../lines.js';
import {notFound} from './no-answer.js';

/** `--search`: the best 20 matches, one a line. */
export async function search(project: Project, query: string): Promise<CommandResult> {
	const failure = await inferTypesFor(project, query);
	if (failure) printMessage(`only written types were searched: ${failure.reason}`);
	const results = searchFor(project.api).complete(query, {limit: 20});
	if (results.length === 0) return notFound(`nothing matches "${query}"`);
	return {text: results.map(({label, symbol}) => symbolLine(label, symbol)).join(''), exitCode: 0};
}
