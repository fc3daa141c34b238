import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import {type CommandResult, symbolLine} from '../lines.js';

/** A run that found nothing. */
export const notFound = (message: string): CommandResult => ({text: '', exitCode: 1, message});

/** Lists the ids of the symbols that a name can mean. */
export function ambiguous(typed: string, symbols: ApiSymbol[]): CommandResult {
	const text = symbols.map(each => symbolLine(each.id, each)).join('');
	return {text, exitCode: 1, message: `"${typed}" is ambiguous; name one of these ${symbols.length}`};
}

/** Says that no symbol has the name, and offers the nearest ones. */
export async function noSuchSymbol(project: Project, typed: string): Promise<CommandResult> {
	const {searchFor} = await import('../../search/search.js');
	const results = searchFor(project.api).nearest(typed, 3);
	const nearest = new Set(results.map(({label}) => label));
	const hint = nearest.size > 0 ? `; the nearest are ${[...nearest].join(', ')}` : '';
	return notFound(`no symbol is named "${typed}"${hint}`);
}
