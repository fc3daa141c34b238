import {urlOf} from '../document/view.js';
import {isType} from '../model/traits.js';
import {importLineOf, inheritsMembers, locationOf, nameOf} from './actions/commands.js';
import {nextSection} from './actions/page.js';
import {hasHierarchy} from './actions/relatives.js';
import {hasChildren} from './actions/tree.js';
import {choicesOf, chooserOf, chosenIn} from './search/choices.js';
import {currentPage, currentSymbol, selectedTarget, visibleLinks} from './state/current-page.js';
import {geometryOf} from './state/geometry.js';
import {questionOfView} from './state/pending.js';
import type {State} from './state/state.js';
import {cursorRow} from './tree/rows.js';

/** A key's words in the footer, or nothing where the key has nothing to do. */
type Hint = (state: State) => string | false | undefined;

const viewsWithPrivateSymbols = new Set(['overview', 'folder', 'symbol', 'hierarchy', 'references']);

const isOn = (state: State, kind: State['place']['view']['kind']): boolean => state.place.view.kind === kind;

function choicesIn(state: State): number {
	const chooser = chooserOf(state);
	return chooser ? choicesOf(state, chooser).length : 0;
}

function vertical(state: State): string | false {
	if (state.overlay || (state.progress && !isOn(state, 'help'))) return false;
	if (state.place.pane === 'tree' || currentPage(state).isList) return 'move';
	return currentPage(state).rows.length > geometryOf(state).height && 'scroll';
}

function expansion(state: State): string | false {
	const row = cursorRow(state);
	return row !== undefined && !row.isOpen && hasChildren(row) && 'expand';
}

function following(state: State): string | false {
	const target = selectedTarget(state);
	if (!target || target.kind === 'web') return false;
	if (target.kind === 'source') return 'show source';
	return target.kind === 'external' ? 'load' : 'open';
}

/** Names the site, so that nobody opens an address unseen. */
function browsing(state: State): string | false {
	const target = selectedTarget(state);
	const url = target && urlOf(target);
	return url !== undefined && `open ${URL.canParse(url) ? new URL(url).host : ''}`;
}

function references(state: State): string | false {
	const symbol = currentSymbol(state);
	return symbol !== undefined && isType(symbol) && !isOn(state, 'references') && 'references';
}

function privacy(state: State): string | false {
	if (state.progress || !viewsWithPrivateSymbols.has(state.place.view.kind)) return false;
	return state.showsPrivate ? 'hide private' : 'show private';
}

/** The footer's words for each key whose use depends on the state. */
export const hints = {
	vertical,
	expansion,
	following,
	browsing,
	references,
	labels: state => visibleLinks(state).length > 0 && 'follow',
	links: state => !currentPage(state).isList && visibleLinks(state).length > 0 && 'links',
	sections: state => state.place.pane === 'page' && nextSection(state, 1) !== undefined && 'next section',
	back: state => state.back.length > 0 && 'back',
	forward: state => state.forward.length > 0 && 'forward',
	hierarchy: state => hasHierarchy(state) && !isOn(state, 'hierarchy') && 'hierarchy',
	source: state => locationOf(state) && !isOn(state, 'source') && 'source',
	diagnostics: state =>
		isOn(state, 'overview') &&
		!state.progress &&
		(state.place.project.api.model.diagnostics.length > 0 ? 'diagnostics' : 'what was read'),
	uses: state => nameOf(state) && !isOn(state, 'source') && 'uses',
	importing: state => importLineOf(state) && 'copy import',
	written: state =>
		questionOfView(state.place.project, state.place.view) && (state.showsWritten ? 'worked out' : 'as written'),
	completing: state => chosenIn(state)?.completion !== undefined && 'complete',
	inherited: state => inheritsMembers(state) && 'inherited',
	privacy,
	collapse: state => cursorRow(state)?.isOpen && 'collapse',
	opening: state => (isOn(state, 'dependency') ? 'open' : cursorRow(state)?.node.symbol && 'read'),
	otherPane: state => !state.progress && (state.place.pane === 'page' ? 'tree' : !nameOf(state) && 'page'),
	editing: state => locationOf(state) && 'edit',
	copying: state => nameOf(state) && 'copy name',
	quitting: state => !state.overlay && 'quit',
	help: state => (isOn(state, 'help') ? 'close' : 'help'),
	results: state => choicesIn(state) > 1 && 'choose',
	choosing: state => choicesIn(state) > 0 && 'open',
	erasing: ({overlay}) => overlay?.kind === 'search' && overlay.query !== '' && 'clear',
} satisfies Record<string, Hint>;
