import {pageOf} from '../../render/terminal/page-of.js';
import {contextOf, currentPage, linksOn} from './current-page.js';
import {clamp, geometryOf, pageWidthOf} from './geometry.js';
import {type State, withPlace} from './state.js';
import {treeRowsOf} from './tree.js';

function clampTree(state: State): State {
	const {tree} = state.place;
	const rows = treeRowsOf(state);
	const found = rows[tree.index]?.node.key === tree.key ? tree.index : rows.findIndex(row => row.node.key === tree.key);
	const index = found < 0 ? clamp(tree.index, 0, rows.length - 1) : found;
	const top = clamp(tree.top + index - tree.index, 0, rows.length - geometryOf(state).height);
	return withPlace(state, {tree: {...tree, key: rows[index]?.node.key ?? tree.key, index, top}});
}

/** At a new width the lines break elsewhere, so the reader keeps the same distance through the page. */
function reflow(state: State): State {
	const {view, scroll, link, width: oldWidth} = state.place;
	const width = pageWidthOf(view, state.size);
	if (width === oldWidth || (scroll === 0 && !link)) return withPlace(state, {width});
	const before = pageOf(view, contextOf(state, oldWidth));
	const after = currentPage(state);
	const growth = after.rows.length / Math.max(1, before.rows.length);
	const anchored = (after.anchor ?? 0) + Math.round((scroll - (before.anchor ?? 0)) * growth);
	return withPlace(state, {width, scroll: scroll === 0 ? 0 : anchored, link: growth === 1 ? link : undefined});
}

function clampPage(state: State): State {
	const page = currentPage(state);
	const {height} = geometryOf(state);
	const {link} = state.place;
	const scroll = clamp(state.place.scroll, 0, page.rows.length - height);
	const isInView = link && link.line >= scroll && link.line < scroll + height;
	return withPlace(state, {scroll, link: isInView && linksOn(page, link.line)[link.index] ? link : undefined});
}

/** Brings every cursor and scroll position within bounds, so that no single move has to. */
export function clampState(state: State): State {
	return clampPage(reflow(clampTree(state)));
}
