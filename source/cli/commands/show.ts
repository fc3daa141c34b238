import type {Project} from '../../project/project.js';
import {showPage} from '../../render/terminal/show.js';
import {lookUp} from '../../search/look-up.js';
import {type CommandResult, symbolLine} from '../lines.js';

const plainWidth = 80;
const maxWidth = 100;

function usesColour(isTerminal: boolean): boolean {
	const {NO_COLOR, FORCE_COLOR, TERM} = process.env;
	if (NO_COLOR || FORCE_COLOR === '0') return false;
	return FORCE_COLOR ? true : isTerminal && TERM !== 'dumb';
}

async function noSuchSymbol(project: Project, typed: string): Promise<CommandResult> {
	const {searchFor} = await import('../../search/search.js');
	const near = new Set(
		searchFor(project.api)
			.complete(typed, {limit: 3})
			.map(result => result.label),
	);
	const hint = near.size > 0 ? `; the nearest are ${[...near].join(', ')}` : '';
	return {text: '', exitCode: 1, message: `no symbol is named "${typed}"${hint}`};
}

/** `--show`: one symbol's page, or the ids of the symbols that an ambiguous name can mean. */
export async function show(project: Project, typed: string, isTerminal: boolean): Promise<CommandResult> {
	const candidates = lookUp(project.api, typed);
	const [symbol] = candidates;
	if (!symbol) return noSuchSymbol(project, typed);
	if (candidates.length > 1) {
		const text = candidates.map(each => symbolLine(each.id, each)).join('');
		return {text, exitCode: 1, message: `"${typed}" is ambiguous; name one of these ${candidates.length}`};
	}
	const width = (isTerminal && Math.min(process.stdout.columns, maxWidth)) || plainWidth;
	const page = showPage(project, symbol, {width, colour: usesColour(isTerminal)});
	return {text: page.endsWith('\n') ? page : `${page}\n`, exitCode: 0};
}
