import type {View} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import type {Choice} from '../search/choice.js';
import {clampState} from '../state/clamp-state.js';
import {currentPage, visibleLinks} from '../state/current-page.js';
import {geometryOf, topShowing} from '../state/geometry.js';
import {startOf} from '../state/start.js';
import {type OpenEffect, type Preparation, type State, setNotice, withPlace} from '../state/state.js';
import {topNodesIn, treeRowsOf} from '../tree/rows.js';
import {trailToPackage, trailToPage} from '../tree/trail.js';

const maxHistoryLength = 200;

/** Puts the tree's cursor on the row of the place's page, opening what hides it. */
export function reveal(state: State): State {
	const {project, view} = state.place;
	const keys = trailToPage(topNodesIn(state), project, view, state.showsPrivate).map(({key}) => key);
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
export const show = (state: State, view: View, project: Project): State =>
	withPlace(state, {project, view, scroll: 0, link: undefined, layout: undefined, declared: undefined});

/** Scrolls to the row that the reader came for, and in a list selects it. */
export function scrollToAnchor(state: State): State {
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

/** Changes to a tree that holds the project: the user's own if it can, and otherwise the project's. */
function withTreeFor(state: State, project: Project): State {
	const holds = (candidate: State): boolean => trailToPackage(topNodesIn(candidate), project).length > 0;
	if (holds(state)) return state;
	const {tree} = state.back.findLast(place => place.tree.project === state.home) ?? startOf(state.home, state.size);
	const atHome = withPlace(state, {tree});
	return holds(atHome) ? atHome : withPlace(state, startOf(project, state.size));
}

/** Goes to a page, in this project or another. */
export function jump(state: State, view: View, project: Project = state.place.project): State {
	const arrived = show(withTreeFor(pushHistory(state), project), view, project);
	return scrollToAnchor(reveal(withPlace(arrived, {pane: 'page'})));
}

/** Asks for the browser. An address comes from someone else's comment, so it may only be that of a web page. */
export function browseTo(state: State, address: string): State {
	const url = URL.canParse(address) ? new URL(address) : undefined;
	if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
		return setNotice(state, `Only http and https addresses are opened, not ${address}`);
	}
	return {...setNotice(state, `Opening ${url.href}`), effect: {kind: 'browse', url: url.href}};
}

/** Asks for another package to be loaded. */
export function openPackage(state: State, name: string, target: OpenEffect['target'], project: Project): State {
	return {
		...setNotice(state, `Loading ${name}… Press Esc to stay here.`),
		effect: {kind: 'open', name, target, project},
	};
}

/** Has what a key needs made ready, and the key then pressed again. */
export function prepareAndRetry(state: State, key: string, preparation: Preparation): State {
	return {...setNotice(state, 'One moment… Press Esc to cancel.'), effect: {kind: 'prepare', preparation, key}};
}

/** Follows a link or a search result of a project, wherever it leads. */
export function follow(state: State, target: Choice['target'], project = state.place.project): State {
	const closed = {...state, overlay: undefined};
	switch (target.kind) {
		case 'web':
			return browseTo(closed, target.url);
		case 'external':
			return openPackage(closed, target.link.external?.module ?? target.link.name, target, project);
		case 'export':
			return openPackage(closed, target.result.specifier, target, project);
		case 'dependency':
			return openPackage(closed, target.dependency.name, target, project);
		case 'elsewhere':
			return follow(closed, target.view, target.project);
		default:
			return jump(closed, target, project);
	}
}

/** Follows the only choice, or offers the several. */
export function followOrPick(state: State, title: string, choices: Choice[]): State {
	const [first, second] = choices;
	if (first && !second) return follow(state, first.target, first.project);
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
export function toggleView(state: State, view: View, project?: Project): State {
	return state.place.view.kind === view.kind && state.back.length > 0 ? goBack(state) : jump(state, view, project);
}
