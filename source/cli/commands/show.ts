import type {View} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import {readPage} from '../../project/read-page.js';
import {showView} from '../../render/terminal/show.js';
import {readMeaning} from '../../search/read-meaning.js';
import type {CommandResult} from '../lines.js';
import {ambiguous, noSuchSymbol, notFound} from './no-answer.js';

const plainWidth = 80;
const maxWidth = 100;

function usesColour(isTerminal: boolean): boolean {
	const {NO_COLOR, FORCE_COLOR, TERM} = process.env;
	if (NO_COLOR || FORCE_COLOR === '0') return false;
	return FORCE_COLOR ? true : isTerminal && TERM !== 'dumb';
}

/** `--show`: the page of a symbol or an expression, or the ids of the symbols that an ambiguous name can mean. */
export async function show(
	opened: Project,
	task: {symbol: string; showsWritten?: boolean},
	isTerminal: boolean,
): Promise<CommandResult> {
	const {symbol: typed, showsWritten} = task;
	const {project, meaning} = await readMeaning(opened, typed);
	if (meaning.kind === 'ambiguous') return ambiguous(typed, meaning.symbols);
	if (meaning.kind === 'unknown') return meaning.message ? notFound(meaning.message) : noSuchSymbol(project, typed);
	const width = (isTerminal && Math.min(process.stdout.columns, maxWidth)) || plainWidth;
	const view: View = meaning.kind === 'symbol' ? {kind: 'symbol', id: meaning.symbol.id} : meaning;
	const withPage = await readPage(project, meaning.kind === 'symbol' ? meaning.symbol : meaning);
	return {text: await showView(withPage, view, {width, colour: usesColour(isTerminal), showsWritten}), exitCode: 0};
}
