import {type Page, rowAfterChange} from '../../render/terminal/page.js';
import {treeRowsOf} from '../tree/rows.js';
import {currentPage, linksOn, type PlacedLink} from './current-page.js';
import {clamp, geometryOf, pageWidthOf, topShowing} from './geometry.js';
import {type LinkPlace, type PageLayout, type State, withPlace} from './state.js';

/** How many lines from its expected place a selected link is looked for, once the page has changed. */
const maxLinkDrift = 40;

function clampTree(state: State): State {
	const {tree} = state.place;
	const rows = treeRowsOf(state);
	const found = rows[tree.index]?.node.key === tree.key ? tree.index : rows.findIndex(row => row.node.key === tree.key);
	const index = found < 0 ? clamp(tree.index, 0, rows.length - 1) : found;
	const top = clamp(tree.top + index - tree.index, 0, rows.length - geometryOf(state).height);
	return withPlace(state, {tree: {...tree, key: rows[index]?.node.key ?? tree.key, index, top}});
}

/** Where a line of the page has gone. Without marks to go by, it keeps its distance through a page of a new width. */
function movedLine(before: PageLayout, page: Page, width: number, line: number): number {
	if (line === 0 || width === before.width || [...before.marks.values()].some(row => row <= line)) {
		return rowAfterChange({...page, marks: before.marks}, page, line);
	}
	const growth = page.rows.length / Math.max(1, before.length);
	return (page.anchor ?? 0) + Math.round((line - before.anchor) * growth);
}

/** The nearest link to a line that has this text. */
function linkNear(page: Page, line: number, text: string | undefined): PlacedLink | undefined {
	for (let distance = 0; distance <= maxLinkDrift; distance++) {
		const link = [...linksOn(page, line + distance), ...linksOn(page, line - distance)].find(
			each => each.text === text,
		);
		if (link) return link;
	}
	return undefined;
}

/** When the page fills in, is edited or gets a new width, what was at the top stays there, and so does the selection. */
function keepPosition(state: State, page: Page, width: number): {scroll: number; link: LinkPlace | undefined} {
	const {scroll: oldScroll, link: oldLink, layout} = state.place;
	if (!layout || layout.marks === page.marks) return {scroll: oldScroll, link: oldLink};
	const scroll = movedLine(layout, page, width, oldScroll);
	const link = oldLink && linkNear(page, movedLine(layout, page, width, oldLink.line), layout.linkText);
	if (!link) return {scroll, link};
	const {height} = geometryOf(state);
	const isInView = link.line >= scroll && link.line < scroll + height;
	return {
		scroll: isInView ? scroll : topShowing(link.line, scroll, page.rows.length, height),
		link: {line: link.line, index: link.index},
	};
}

function clampPage(state: State): State {
	const page = currentPage(state);
	const {height} = geometryOf(state);
	const width = pageWidthOf(state.place.view, state.size);
	const {link, scroll: wanted} = keepPosition(state, page, width);
	const scroll = clamp(wanted, 0, page.rows.length - height);
	const isInView = link && link.line >= scroll && link.line < scroll + height;
	const selected = isInView ? linksOn(page, link.line)[link.index] : undefined;
	const layout = {
		width,
		marks: page.marks,
		length: page.rows.length,
		anchor: page.anchor ?? 0,
		linkText: selected?.text,
	};
	return withPlace(state, {scroll, link: selected && link, layout});
}

/** Brings every cursor and scroll position within bounds, so that no single action has to. */
export const clampState = (state: State): State => clampPage(clampTree(state));
