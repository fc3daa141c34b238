import type {HelpTopic} from '../document/view.js';
import {groupBy} from '../model/grouping.js';
import * as commands from './actions/commands.js';
import {showLabels, typeLabel} from './actions/labels.js';
import {goBack, goForward, toggleView} from './actions/navigation.js';
import {followSelected, moveBySection, moveOnPage, nextLink, previousLink} from './actions/page.js';
import {down, goToRelative, relativesHint, showHierarchy, showReferences, showUses, up} from './actions/relatives.js';
import {choose, complete, dismiss, edits, moveChoice, openSearch} from './actions/search.js';
import {activateRow, collapse, expand, moveInTree, switchPane} from './actions/tree.js';
import {hints} from './hints.js';
import {searchHelp} from './search/help.js';
import {geometryOf} from './state/geometry.js';
import type {Overlay, Place, State} from './state/state.js';

/** The part of the screen that receives keys. */
export type Mode = Place['pane'] | Overlay['kind'];

/** One row of the keymap. */
export type KeyBinding = {
	/** As the help shows them. `text` stands for any character that no earlier row takes. */
	keys: string[];
	modes: Mode[];
	run: (state: State, key: string) => State;
	/** Its line in the help. Rows with the same words share a line. */
	help?: string;
	hint?: Hint;
};

/** A key's place in the footer, where it can do something. */
type Hint = {
	/** A lower rank is kept longer when room is short. */
	rank: number;
	/** Set where the key is about what the page shows, rather than a way to move. */
	isAboutPage?: boolean;
	keys?: string;
	text: string | ((state: State) => string | false | undefined);
};

const isAboutPage = true;

const panes: Mode[] = ['tree', 'page'];
const lists: Mode[] = [...panes, 'picker'];
const choosers: Mode[] = ['search', 'picker'];
const everywhere: Mode[] = [...panes, ...choosers, 'labels'];

/** The part of the screen that receives keys now. */
export const modeOf = (state: State): Mode => state.overlay?.kind ?? state.place.pane;

const movers = {tree: moveInTree, page: moveOnPage, search: moveChoice, picker: moveChoice, labels: dismiss};
const byRows = (rows: number) => (state: State) => movers[modeOf(state)](state, rows);
const byScreens = (screens: number) => (state: State) =>
	byRows(Math.sign(screens) * Math.max(1, Math.floor(Math.abs(screens) * (geometryOf(state).height - 1))))(state);
const requestEffect = (kind: 'quit' | 'suspend' | 'repaint') => (state: State) => ({...state, effect: {kind}});
const showHelp = (state: State): State => toggleView(state, {kind: 'help', topics: helpTopics()});

// biome-ignore format: a table reads best with a row to a line
const sections: Record<string, KeyBinding[]> = {
	Find: [
		{keys: ['/'], modes: panes, run: openSearch, help: 'search by name, expression, signature or words', hint: {rank: 1, text: 'search'}},
		{keys: ['f'], modes: panes, run: showLabels, help: 'label the links in view; type a label to follow it', hint: {rank: 5, text: hints.labels}},
		{keys: ['[', 'Backspace', 'Esc'], modes: panes, run: goBack, help: 'back', hint: {rank: 3, text: hints.back}},
		{keys: [']'], modes: panes, run: goForward, help: 'forward', hint: {rank: 9, text: hints.forward}},
	],
	'About the symbol': [
		{keys: ['x'], modes: panes, run: goToRelative(down), help: 'to a subclass; on a member, to an override', hint: {rank: 2, isAboutPage, text: state => relativesHint(state, down)}},
		{keys: ['b'], modes: panes, run: goToRelative(up), help: 'to the base; on a member, to what it overrides', hint: {rank: 2, isAboutPage, text: state => relativesHint(state, up)}},
		{keys: ['t'], modes: panes, run: showHierarchy, help: 'the hierarchy around the class', hint: {rank: 6, isAboutPage, text: hints.hierarchy}},
		{keys: ['r'], modes: panes, run: showReferences, help: 'what returns, accepts, holds or mentions it', hint: {rank: 6, isAboutPage, text: hints.references}},
		{keys: ['u'], modes: panes, run: showUses, help: 'where your code uses it', hint: {rank: 5, isAboutPage, text: hints.uses}},
		{keys: ['s'], modes: panes, run: commands.showSource, help: 'the source', hint: {rank: 6, isAboutPage, text: hints.source}},
		{keys: ['e'], modes: panes, run: commands.edit, help: 'edit the file in $VISUAL or $EDITOR', hint: {rank: 10, isAboutPage, text: hints.editing}},
		{keys: ['y'], modes: panes, run: commands.copyName, help: 'copy the name', hint: {rank: 11, isAboutPage, text: hints.copying}},
		{keys: ['Y'], modes: panes, run: commands.copyImportLine, help: 'copy the import line', hint: {rank: 5, isAboutPage, text: hints.importing}},
		{keys: ['o'], modes: panes, run: commands.browse, help: 'open the web link in a browser', hint: {rank: 1, isAboutPage, text: hints.browsing}},
	],
	Show: [
		{keys: ['w'], modes: panes, run: commands.toggleWritten, help: 'declarations as written, or with types worked out', hint: {rank: 7, isAboutPage, text: hints.written}},
		{keys: ['i'], modes: panes, run: commands.toggleInherited, help: 'inherited members, on and off', hint: {rank: 7, isAboutPage, text: hints.inherited}},
		{keys: ['p'], modes: panes, run: commands.togglePrivate, help: 'private symbols, on and off', hint: {rank: 12, isAboutPage, text: hints.privacy}},
		{keys: ['!'], modes: panes, run: commands.showDiagnostics, help: 'what was read, skipped or not resolved', hint: {rank: 6, isAboutPage, text: hints.diagnostics}},
	],
	Move: [
		{keys: ['↓', 'j'], modes: lists, run: byRows(1), help: 'down, up', hint: {rank: 8, keys: '↑↓', text: hints.vertical}},
		{keys: ['↑', 'k'], modes: lists, run: byRows(-1), help: 'down, up'},
		{keys: ['→', 'l'], modes: ['tree'], run: expand, help: 'tree: expand; collapse or go to the parent', hint: {rank: 3, text: hints.expansion}},
		{keys: ['←', 'h'], modes: ['tree'], run: collapse, help: 'tree: expand; collapse or go to the parent', hint: {rank: 3, text: hints.collapse}},
		{keys: ['→', 'l'], modes: ['page'], run: nextLink, help: 'page: next link; previous link, then the tree', hint: {rank: 7, keys: '←→', text: hints.links}},
		{keys: ['←', 'h'], modes: ['page'], run: previousLink, help: 'page: next link; previous link, then the tree'},
		{keys: ['Enter'], modes: ['tree'], run: activateRow, help: 'open the page or the folder; follow the link', hint: {rank: 4, text: hints.opening}},
		{keys: ['Enter'], modes: ['page'], run: followSelected, hint: {rank: 1, text: hints.following}},
		{keys: ['Tab', 'Shift-Tab'], modes: panes, run: switchPane, help: 'the other pane', hint: {rank: 4, text: hints.otherPane}},
		{keys: ['PgDn', 'Space'], modes: lists, run: byScreens(1), help: 'a screen down, up'},
		{keys: ['PgUp'], modes: [...lists, 'search'], run: byScreens(-1), help: 'a screen down, up'},
		{keys: ['Ctrl-d'], modes: lists, run: byScreens(0.5), help: 'half a screen down, up'},
		{keys: ['Ctrl-u'], modes: lists, run: byScreens(-0.5), help: 'half a screen down, up'},
		{keys: ['}'], modes: panes, run: state => moveBySection(state, 1), help: "the page's next section, previous section", hint: {rank: 9, text: hints.sections}},
		{keys: ['{'], modes: panes, run: state => moveBySection(state, -1), help: "the page's next section, previous section"},
		{keys: ['g', 'Home'], modes: lists, run: byRows(-Infinity), help: 'to the top, the end'},
		{keys: ['G', 'End'], modes: lists, run: byRows(Infinity), help: 'to the top, the end'},
	],
	'The explorer': [
		{keys: ['?'], modes: panes, run: showHelp, help: 'this help', hint: {rank: 0, text: hints.help}},
		{keys: ['Ctrl-l'], modes: everywhere, run: requestEffect('repaint'), help: 'redraw the screen'},
		{keys: ['Ctrl-z'], modes: everywhere, run: requestEffect('suspend'), help: 'suspend'},
		{keys: ['q'], modes: lists, run: requestEffect('quit'), help: 'quit', hint: {rank: 0, text: hints.quitting}},
		{keys: ['Ctrl-c'], modes: everywhere, run: requestEffect('quit'), help: 'quit'},
	],
	'While searching': [
		{keys: ['↓', 'Ctrl-n'], modes: choosers, run: byRows(1), help: 'next result', hint: {rank: 1, keys: '↑↓', text: hints.results}},
		{keys: ['↑', 'Ctrl-p', 'Shift-Tab'], modes: choosers, run: byRows(-1), help: 'previous result'},
		{keys: ['Tab'], modes: choosers, run: complete, help: 'complete the name after a dot; else next result', hint: {rank: 1, text: hints.completing}},
		{keys: ['/'], modes: ['picker'], run: openSearch, hint: {rank: 2, text: 'narrow the list'}},
		{keys: ['PgDn'], modes: ['search'], run: byScreens(1)},
		{keys: ['Enter'], modes: choosers, run: choose, help: 'open the result', hint: {rank: 1, text: hints.choosing}},
		{keys: ['←', 'Ctrl-b'], modes: ['search'], run: edits.left},
		{keys: ['→', 'Ctrl-f'], modes: ['search'], run: edits.right},
		{keys: ['Alt-b', 'Alt-←', 'Ctrl-←'], modes: ['search'], run: edits.wordLeft, help: 'a word to the left'},
		{keys: ['Alt-f', 'Alt-→', 'Ctrl-→'], modes: ['search'], run: edits.wordRight, help: 'a word to the right'},
		{keys: ['Home', 'Ctrl-a'], modes: ['search'], run: edits.start},
		{keys: ['End', 'Ctrl-e'], modes: ['search'], run: edits.end},
		{keys: ['Delete', 'Ctrl-d'], modes: ['search'], run: edits.eraseAfter},
		{keys: ['Ctrl-w', 'Alt-Backspace'], modes: ['search'], run: edits.eraseWord, help: 'erase a word'},
		{keys: ['Alt-d'], modes: ['search'], run: edits.eraseNextWord},
		{keys: ['Ctrl-k'], modes: ['search'], run: edits.eraseToEnd},
		{keys: ['Ctrl-u'], modes: ['search'], run: edits.eraseAll, help: 'erase the line', hint: {rank: 2, text: hints.erasing}},
		{keys: ['text'], modes: ['labels'], run: typeLabel, hint: {rank: 1, keys: 'a…z', text: 'type a label to follow its link'}},
		{keys: ['Esc'], modes: [...choosers, 'labels'], run: dismiss, help: 'leave', hint: {rank: 0, text: 'cancel'}},
		{keys: ['Backspace', '['], modes: ['picker', 'labels'], run: dismiss},
	],
};

/** Every key. This one table drives the input, the footer and the help. */
export const keymap: readonly KeyBinding[] = Object.values(sections).flat();

const isCharacter = (key: string): boolean => [...key].length === 1 && !'↑↓←→'.includes(key);

/** Whether the key is left to the search's text field. */
export const isFieldKey = (state: State, key: string): boolean =>
	modeOf(state) === 'search' && (isCharacter(key) || key === 'Space' || key === 'Backspace');

/** What a key does in this state. A key is a character or a name such as `PgDn`. */
export function bindingFor(state: State, key: string): KeyBinding | undefined {
	const active = keymap.filter(({modes}) => modes.includes(modeOf(state)));
	const named = (name: string): KeyBinding | undefined => active.find(({keys}) => keys.includes(name));
	// An arrow with Ctrl or Alt is a plain arrow, unless a row says otherwise.
	return named(key) ?? named(isCharacter(key) ? 'text' : key.replace(/^.+-(?=[↑↓←→])/, ''));
}

/** Keys that share a line of help, each row's first key first: `↓ ↑ j k`. */
function keysOf(bindings: KeyBinding[]): string {
	const ranked = bindings.flatMap(({keys}) => keys.map((key, rank) => ({key, rank})));
	return ranked
		.sort((a, b) => a.rank - b.rank)
		.map(({key}) => key)
		.join(' ');
}

function helpTopics(): HelpTopic[] {
	const topics = Object.entries(sections).map(([title, bindings]): HelpTopic => {
		const lines = [...groupBy(bindings, ({help}) => help)];
		return {title, entries: lines.flatMap(([help, rows]) => (help ? [[keysOf(rows), help]] : []))};
	});
	return topics.toSpliced(1, 0, searchHelp);
}
