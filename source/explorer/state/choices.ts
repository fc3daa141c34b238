import path from 'node:path';
import type {Api} from '../../model/api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {kindMarks, statusStyles} from '../../render/terminal/listing.js';
import {type Line, spaces, span, textOf} from '../../render/terminal/text/line.js';
import {graphemesOf} from '../../render/terminal/text/width.js';
import {type SearchOptions, type SearchResult, searchFor} from '../../search/search.js';
import type {Choice, Chooser, SearchPrompt, State} from './state.js';

/** The quick results of each search, for the query that it was last asked. */
const lastFound = new WeakMap<Api, {asked: string; results: SearchResult[]}>();

/** Beyond this many results, another letter is quicker than scrolling. */
export const maxResults = 100;

/** What the explorer asks of a search. */
export const searchOptionsOf = (state: State): SearchOptions => ({
	limit: maxResults,
	includePrivate: state.showsPrivate,
});

function markedLabel({symbol, label, matched}: SearchResult): Line {
	let start = 0;
	return graphemesOf(label).map(grapheme => {
		const isMatched = matched.includes(start);
		start += grapheme.length;
		return isMatched ? span(grapheme, 'match', 'strong') : span(grapheme, ...statusStyles(symbol));
	});
}

/** Where a symbol is. The file's name is left out if the label already tells it. */
function whereIs({file}: ApiSymbol, label: string): string {
	const {dir, name} = path.posix.parse(file);
	if (label.split(/[#.]/).every(part => part !== name)) return file;
	return dir && `${dir}/`;
}

function choiceOfResult(result: SearchResult): Choice {
	const {symbol, label, note} = result;
	const name = [kindMarks[symbol.kind], spaces(1), ...markedLabel(result)];
	return {name, note, place: whereIs(symbol, label), target: {kind: 'symbol', id: symbol.id}};
}

/** A symbol as a row of a picker. */
export const choiceOf = (api: Api, symbol: ApiSymbol): Choice =>
	choiceOfResult({symbol, label: api.labelOf(symbol), matched: []});

/** What the prompt has found so far. */
export function resultsOf(state: State, prompt: SearchPrompt): SearchResult[] {
	if (prompt.found) return prompt.found;
	const {api} = state.place.project;
	const asked = `${state.showsPrivate} ${prompt.query}`;
	const last = lastFound.get(api);
	const results = last?.asked === asked ? last.results : searchFor(api).quick(prompt.query, searchOptionsOf(state));
	lastFound.set(api, {asked, results});
	return results;
}

/** The search prompt or the picker, if one is open. */
export const chooserOf = ({overlay}: State): Chooser | undefined => (overlay?.kind === 'labels' ? undefined : overlay);

/** The rows of a picker, or those of them that hold every word of a query. Nothing where the project is searched. */
function listedChoices(chooser: Chooser): Choice[] | undefined {
	if (chooser.kind === 'picker') return chooser.choices;
	const words = chooser.query.toLowerCase().split(' ');
	// The first span is the mark of the kind.
	return chooser.among?.filter(({name}) => words.every(word => textOf(name.slice(1)).toLowerCase().includes(word)));
}

const resultsIn = (state: State, chooser: Chooser): SearchResult[] =>
	chooser.kind === 'search' ? resultsOf(state, chooser) : [];

/** How many rows there are to choose from. */
export const choiceCount = (state: State, chooser: Chooser): number =>
	(listedChoices(chooser) ?? resultsIn(state, chooser)).length;

/** So many of the rows to choose from, starting at `first`. */
export function choicesFrom(state: State, chooser: Chooser, first: number, count: number): Choice[] {
	const part = <Item>(items: Item[]): Item[] => items.slice(first, first + count);
	const listed = listedChoices(chooser);
	return listed ? part(listed) : part(resultsIn(state, chooser)).map(choiceOfResult);
}

/** The row under the cursor. */
export const chosenIn = (state: State, chooser: Chooser): Choice | undefined =>
	choicesFrom(state, chooser, chooser.cursor, 1)[0];

/** The prompt, if it is open and searches the whole project. */
export const projectSearchOf = ({overlay}: State): SearchPrompt | undefined =>
	overlay?.kind === 'search' && !overlay.among ? overlay : undefined;
