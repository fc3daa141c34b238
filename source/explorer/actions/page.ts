import {lineAt, type Page} from '../../render/terminal/page.js';
import {isHeading} from '../../render/terminal/text/layout.js';
import {currentPage, linksOn, type PlacedLink, selectedTarget, visibleLinks} from '../state/current-page.js';
import {clamp, geometryOf, topShowing} from '../state/geometry.js';
import {type LinkPlace, type State, setNotice, withPlace} from '../state/state.js';
import {follow} from './navigation.js';
import {switchPane} from './tree.js';

/** How many lines are searched for a link. Each has to be laid out, which is slow in a long source file. */
const maxLinkDistance = 300;

/** The links on a line that the arrows stop at. Nobody wants to step through every `number`; labels still reach it. */
function stopsOn(page: Page, line: number): PlacedLink[] {
	const primitives = lineAt(page, line).filter(({styles}) => styles.includes('primitive'));
	return linksOn(page, line).filter(link => primitives.every(({target}) => target !== link.target));
}

/** The links of the nearest line that has any, from `line` on in one direction. */
function nearestLinks(page: Page, line: number, step: number): PlacedLink[] {
	for (let distance = 0; distance < maxLinkDistance; distance++) {
		const links = stopsOn(page, line + distance * step);
		if (links.length > 0) return links;
	}
	return [];
}

/** Selects a link and scrolls it into view. */
function selectLink(state: State, {line, index}: LinkPlace): State {
	const scroll = topShowing(line, state.place.scroll, currentPage(state).rows.length, geometryOf(state).height);
	return withPlace(state, {link: {line, index}, scroll, pane: 'page'});
}

/** Scrolls down, or up for a negative distance. */
function scrollPage(state: State, distance: number): State {
	const lowest = currentPage(state).rows.length - geometryOf(state).height;
	const scroll = clamp(state.place.scroll + distance, 0, lowest);
	if (scroll !== state.place.scroll) return withPlace(state, {scroll});
	return setNotice(state, `This is the ${distance < 0 ? 'top' : 'end'} of the page.`);
}

/** Scrolls; or in a list, moves the selection by about that many lines. */
export function moveOnPage(state: State, distance: number): State {
	const page = currentPage(state);
	if (!page.isList) return scrollPage(state, distance);
	const {link, scroll} = state.place;
	const step = Math.sign(distance);
	const line = clamp((link?.line ?? scroll - 1) + distance, 0, page.rows.length - 1);
	const [next] = [...nearestLinks(page, line, step), ...nearestLinks(page, line, -step)];
	if (!next || next.line === link?.line) return scrollPage(state, distance);
	return selectLink(Math.abs(distance) > 1 ? withPlace(state, {scroll: scroll + distance}) : state, next);
}

/** The line of the nearest heading that scrolling down, or up for a negative step, can bring to the top. */
export function nextSection(state: State, step: number): number | undefined {
	const {rows} = currentPage(state);
	const {scroll} = state.place;
	if (step > 0 && scroll >= rows.length - geometryOf(state).height) return undefined;
	for (let line = scroll + step; line >= 0 && line < rows.length; line += step) {
		if (line === 0 || isHeading(rows[line])) return line;
	}
	return undefined;
}

/** Scrolls to the next heading or to the one before, and in a list selects the first link under it. */
export function moveBySection(state: State, step: number): State {
	const line = nextSection(state, step);
	if (line === undefined) return setNotice(state, `There is no section ${step < 0 ? 'above' : 'further down'}.`);
	const page = currentPage(state);
	const [first] = page.isList ? nearestLinks(page, line, 1) : [];
	return withPlace(state, {scroll: line, link: first && {line: first.line, index: first.index}, pane: 'page'});
}

/** Selects the next link, at first the first in view. */
export function nextLink(state: State): State {
	const page = currentPage(state);
	const {link, scroll} = state.place;
	const beside = link && stopsOn(page, link.line).find(({index}) => index > link.index);
	const next = beside ?? nearestLinks(page, link ? link.line + 1 : scroll, 1)[0];
	return next
		? selectLink(state, next)
		: setNotice(state, link ? 'This is the last link.' : 'There are no links ahead.');
}

/** Selects the link before; with none before, goes to the tree. */
export function previousLink(state: State): State {
	const page = currentPage(state);
	const {link} = state.place;
	const beside = link && stopsOn(page, link.line).findLast(({index}) => index < link.index);
	const previous = link && (beside ?? nearestLinks(page, link.line - 1, -1).at(-1));
	return previous ? selectLink(state, previous) : switchPane(withPlace(state, {link: undefined}));
}

/** Follows the selected link. */
export function followSelected(state: State): State {
	const target = selectedTarget(state);
	if (target) return follow(state, target);
	const hasLinks = visibleLinks(state).length > 0;
	return setNotice(state, hasLinks ? 'Choose a link first: press → or f.' : 'There are no links in view.');
}
