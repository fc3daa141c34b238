import type {View} from '../../document/view.js';
import type {Size, State} from './state.js';

/** The columns that a pane's text takes. */
export type Pane = {left: number; width: number};

/** Where things are on the screen. The list is the tree, the search results or a picker. */
export type Geometry = {list?: Pane; page?: Pane; top: number; height: number; hasRules: boolean; footerHeight: number};

const minColumnsToSplit = 80;
const minColumnsToSplitWideView = 140;
const minColumnsForOneLineFooter = 160;
const maxPageWidth = 120;
const wideViews = new Set<View['kind']>(['source', 'help', 'diagnostics']);

/** Limits a value to a range. If `high` is below `low`, the result is `low`. */
export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** The first row to show so that the cursor is in view, with a little context and as little movement as possible. */
export function topShowing(cursor: number, top: number, count: number, height: number): number {
	const margin = clamp(Math.floor((height - 1) / 2), 0, 2);
	return clamp(clamp(top, cursor + margin + 1 - height, cursor - margin), 0, count - height);
}

/** Whether the view needs the whole screen, such as source code on a small one. */
export const hidesTree = (view: View, {columns}: Size): boolean =>
	wideViews.has(view.kind) && (columns < minColumnsToSplitWideView || view.kind === 'help');

/** Whether there is room for only one pane at a time. */
export const isNarrow = ({columns}: Size): boolean => columns < minColumnsToSplit;

/** The columns inside the screen's margins. */
export function wholePane({columns}: Size): Pane {
	const margin = columns >= 20 ? 1 : 0;
	return {left: margin, width: columns - 2 * margin};
}

function splitAt(listWidth: number, {columns}: Size): {list: Pane; page: Pane} {
	const left = listWidth + 3;
	return {list: {left: 0, width: listWidth}, page: {left, width: columns - left - 1}};
}

function placePanes(view: View, size: Size): {list?: Pane; page: Pane} {
	if (isNarrow(size) || hidesTree(view, size)) return {page: wholePane(size)};
	return splitAt(clamp(Math.round(size.columns * 0.3), 26, 42), size);
}

function panesOf({size, place, overlay, progress}: State): {list?: Pane; page?: Pane} {
	if (progress) return {page: wholePane(size)};
	const isChoosing = overlay?.kind === 'search' || overlay?.kind === 'picker';
	const hasNothingToPreview = overlay?.kind === 'search' && !overlay.among && overlay.query.trim() === '';
	if (hasNothingToPreview || (isNarrow(size) && (isChoosing || place.pane === 'tree')))
		return {list: {left: 0, width: size.columns}};
	return isChoosing ? splitAt(Math.min(Math.round(size.columns * 0.46), 64), size) : placePanes(place.view, size);
}

/** Lays out the screen. A low window drops the rules, then the footer, then the path. */
export function geometryOf(state: State): Geometry {
	const {rows, columns} = state.size;
	const hasRules = rows >= 12;
	const footerHeight = rows >= 16 && columns < minColumnsForOneLineFooter ? 2 : Number(rows >= 3);
	const top = Number(rows >= 2) + Number(hasRules);
	return {...panesOf(state), top, height: rows - top - Number(hasRules) - footerHeight, hasRules, footerHeight};
}

/** The width to lay a view out at in a pane. Prose is hard to read in very long lines. */
export const textWidth = (view: View, width: number): number =>
	wideViews.has(view.kind) ? width : Math.min(width, maxPageWidth);

/** The width of a view's page when no search or picker is open. */
export const pageWidthOf = (view: View, size: Size): number => textWidth(view, placePanes(view, size).page.width);
