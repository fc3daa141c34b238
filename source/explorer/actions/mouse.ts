import type {Target} from '../../document/view.js';
import {lineAt} from '../../render/terminal/page.js';
import {columnsOf} from '../../render/terminal/text/width.js';
import {choicesOf, chooserOf} from '../search/choices.js';
import {currentPage, linksOn} from '../state/current-page.js';
import {geometryOf, topShowing} from '../state/geometry.js';
import {type State, withPlace} from '../state/state.js';
import {indentOf, treeRowsOf} from '../tree/rows.js';
import {follow} from './navigation.js';
import {choose, dismiss, moveChoice} from './search.js';
import {enterPage, hasChildren, selectRow, toggleRow} from './tree.js';

/** A cell of the screen, counted from 0. */
export type Point = {column: number; row: number};

const rowsPerNotch = 3;

function isOverList(state: State, {column}: Point): boolean {
	const {list} = geometryOf(state);
	return list !== undefined && column <= list.left + list.width;
}

/** Scrolls the pane under the pointer. */
export function turnWheel(turned: State, point: Point, notches: number): State {
	if (chooserOf(turned)) return moveChoice(turned, notches);
	const state = dismiss(turned);
	const {tree, scroll} = state.place;
	const distance = notches * rowsPerNotch;
	return withPlace(
		state,
		isOverList(state, point) ? {tree: {...tree, top: tree.top + distance}} : {scroll: scroll + distance},
	);
}

/** A click selects a row. On the row's arrow, or on a row already selected, it also opens or closes it. */
function clickTree(state: State, index: number, column: number): State {
	const row = treeRowsOf(state)[index];
	if (!row) return state;
	const {tree, pane} = state.place;
	const isAgain = index === tree.index && pane === 'tree';
	const moved = selectRow(state, index);
	// The row must stay under the pointer, or a second click would land on another.
	const selected = withPlace(moved, {tree: {...moved.place.tree, top: tree.top}});
	const isOnArrow = column <= indentOf(row, geometryOf(state).list?.width ?? 0) + 2;
	if (hasChildren(row)) return isAgain || isOnArrow ? toggleRow(selected, row) : selected;
	return isAgain ? enterPage(selected) : selected;
}

function targetAt(state: State, line: number, column: number): Target | undefined {
	let end = 0;
	for (const {text, target} of column < 0 ? [] : lineAt(currentPage(state), line)) {
		end += columnsOf(text);
		if (column < end) return target;
	}
	return undefined;
}

function clickPage(state: State, line: number, column: number): State {
	const target = targetAt(state, line, column);
	const link = linksOn(currentPage(state), line).find(each => each.target === target);
	const focused = withPlace(state, {pane: 'page', link: link && {line, index: link.index}});
	return target ? follow(focused, target) : focused;
}

/** Selects the row or follows the link under the pointer. */
export function click(state: State, point: Point): State {
	const {top, height, page} = geometryOf(state);
	const row = point.row - top;
	if (row < 0 || row >= height) return state;
	const chooser = chooserOf(state);
	if (chooser) {
		const count = choicesOf(state, chooser).length;
		const index = topShowing(chooser.cursor, chooser.top, count, height) + row;
		if (!isOverList(state, point) || index >= count) return state;
		return index === chooser.cursor ? choose(state) : moveChoice(state, index - chooser.cursor);
	}
	if (isOverList(state, point)) return clickTree(dismiss(state), state.place.tree.top + row, point.column);
	return clickPage(dismiss(state), state.place.scroll + row, point.column - (page?.left ?? 0));
}
