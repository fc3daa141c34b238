import type {Target, View} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import {clampState} from '../state/clamp-state.js';
import {currentPage, visibleLinks} from '../state/current-page.js';
import {geometryOf, pageWidthOf, topShowing} from '../state/geometry.js';
import {startOf} from '../state/start.js';
import {type Choice, type State, setNotice, withPlace} from '../state/state.js';
import {keysToward, treeRowsOf} from '../state/tree.js';

const maxHistoryLength = 200;

/** Puts the tree's cursor on the row of the place's page, opening what hides it. */
export function reveal(state: State): State {
	const keys = keysToward(state, state.place.view);
	const key = keys.at(-1);
	if (key === undefined) return state;
	const tree = {...state.place.tree, key, revealed: keys.slice(0, -1)};
	const rows = treeRowsOf(withPlace(state, {tree}));
	const index = rows.findIndex(row => row.node.key === key);
	const {height} = geometryOf(state);
	const isInView = index >= tree.top && index < tree.top + height;
	const top = topShowing(index, isInView ? tree.top : index - Math.floor(height / 2), rows.length, height);
	return withPlace(state, {tree: {...tree, index, top}});
}

/** Shows a page from its top. */
export function show(state: State, view: View): State {
	return withPlace(state, {view, scroll: 0, link: undefined, width: pageWidthOf(view, state.size)});
}

/** Scrolls to the row that the reader came for, and in a list selects it. */
function scrollToAnchor(state: State): State {
	const {anchor = 0, isList} = currentPage(state);
	const {height} = geometryOf(state);
	const isInView = isList && anchor < height - 2;
	const scrolled = clampState(withPlace(state, {scroll: isInView ? 0 : anchor - Math.floor(height / 3)}));
	const link = isList ? visibleLinks(scrolled).find(({line}) => line >= anchor) : undefined;
	return withPlace(scrolled, {link: link && {line: link.line, index: link.index}});
}

/** Notes the place, so that going back returns to it. */
export function pushHistory(state: State): State {
	return {...state, overlay: undefined, back: [...state.back.slice(1 - maxHistoryLength), state.place], forward: []};
}

/** Goes to a page, in this project or another. */
export function jump(state: State, view: View, project: Project = state.place.project): State {
	const left = pushHistory(state);
	const arrived = project === state.place.project ? left : withPlace(left, startOf(project, state.size));
	return scrollToAnchor(reveal(withPlace(show(arrived, view), {pane: 'page'})));
}

/** Asks for the browser. An address comes from someone else's comment, so it may only be that of a web page. */
export function browseTo(state: State, address: string): State {
	const url = URL.canParse(address) ? new URL(address) : undefined;
	if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
		return setNotice(state, `Only http and https addresses are opened, not ${address}`);
	}
	return {...setNotice(state, `Opening ${url.href}`), effect: {kind: 'browse', url: url.href}};
}

/** Follows a link, wherever it leads. */
export function follow(state: State, target: Target): State {
	const ready = {...state, overlay: undefined};
	if (target.kind === 'web') return browseTo(ready, target.url);
	if (target.kind !== 'external') return jump(ready, target);
	const {link, fromFile} = target;
	const effect = {kind: 'open', project: state.place.project, link, fromFile} as const;
	return {...setNotice(ready, `Loading ${link.external?.module ?? link.name}… Press Esc to stay here.`), effect};
}

/** Follows the only choice, or offers the several. */
export function followOrPick(state: State, title: string, choices: Choice[]): State {
	const [first, second] = choices;
	if (first && !second) return follow(state, first.target);
	return {...state, overlay: {kind: 'picker', title, choices, cursor: 0, top: 0}};
}

/** Returns to the place before the last jump. */
export function goBack(state: State): State {
	const place = state.back.at(-1);
	if (!place) return setNotice(state, 'This is where you started. Press q to quit.');
	return {...state, place, back: state.back.slice(0, -1), forward: [...state.forward, state.place]};
}

/** Undoes `goBack`. */
export function goForward(state: State): State {
	const place = state.forward.at(-1);
	if (!place) return setNotice(state, 'There is nothing to go forward to.');
	return {...state, place, back: [...state.back, state.place], forward: state.forward.slice(0, -1)};
}

/** Opens a view such as the source or the help. The key that opened it closes it again. */
export function toggleView(state: State, view: View): State {
	return state.place.view.kind === view.kind && state.back.length > 0 ? goBack(state) : jump(state, view);
}
