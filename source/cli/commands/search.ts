import type {Project} from '../../project/project.js';
import {searchFor} from '../../search/search.js';
import {type CommandResult, symbolLine} from '../lines.js';

/** `--search`: the best 20 matches, one a line. */
export function search(project: Project, query: string): CommandResult {
	const results = searchFor(project.api).complete(query, {limit: 20});
	if (results.length === 0) return {text: '', exitCode: 1, message: `nothing matches "${query}"`};
	return {text: results.map(({label, symbol}) => symbolLine(label, symbol)).join(''), exitCode: 0};
}
