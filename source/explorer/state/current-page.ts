import {subjectOf, type Target, type View} from '../../document/view.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import {lineAt, type Page, type PageContext} from '../../render/terminal/page.js';
import {pageOf} from '../../render/terminal/page-of.js';
import {textOf} from '../../render/terminal/text/line.js';
import {chosenIn} from '../search/choices.js';
import {geometryOf, pageWidthOf, textWidth} from './geometry.js';
import type {LinkPlace, State} from './state.js';

/** A link of the page, and where it is. */
export type PlacedLink = LinkPlace & {target: Target; text: string};

/** A page with its view, and the project whose page it is. */
export type ShownPage = {project: Project; view: View; page: Page};

/** What pages depend on in this state. */
export function contextOf(state: State, width = pageWidthOf(state.place.view, state.size)): PageContext {
	const {showsInherited, showsPrivate, showsWritten} = state;
	return {project: state.place.project, width, showsInherited, showsPrivate, showsWritten, isInteractive: true};
}

/** By state, since the components and the footer's hints ask for it some twenty times in a frame. */
const pages = new WeakMap<State, Page>();

/** The page of the place. */
export function currentPage(state: State): Page {
	const page = pages.get(state) ?? pageOf(state.place.view, contextOf(state));
	pages.set(state, page);
	return page;
}

/** The page that the chosen result would open, if there is room to preview it and its package is loaded. */
export function previewOf(state: State): ShownPage | undefined {
	const pane = geometryOf(state).page;
	const {target: view, project} = chosenIn(state) ?? {};
	if (
		!pane ||
		!project ||
		!view ||
		view.kind === 'web' ||
		view.kind === 'elsewhere' ||
		view.kind === 'external' ||
		view.kind === 'export'
	)
		return undefined;
	return {project, view, page: pageOf(view, {...contextOf(state, textWidth(view, pane.width)), project})};
}

/** The symbol that the page is about. */
export const currentSymbol = ({place}: State): ApiSymbol | undefined => place.project.api.get(subjectOf(place.view));

/** The links that start on a line, left to right. One that runs on from the line above belongs to that line. */
export function linksOn(page: Page, line: number): PlacedLink[] {
	const targets = new Set(lineAt(page, line).flatMap(({target}) => target ?? []));
	if (targets.size > 0) for (const {target} of lineAt(page, line - 1)) if (target) targets.delete(target);
	const textOfLink = (target: Target): string => textOf(lineAt(page, line).filter(each => each.target === target));
	return [...targets].map((target, index) => ({line, index, target, text: textOfLink(target)}));
}

/** The links in view, in reading order. */
export function visibleLinks(state: State): PlacedLink[] {
	const {page: pane, height} = geometryOf(state);
	if (!pane) return [];
	const page = currentPage(state);
	return Array.from({length: height}, (_, row) => linksOn(page, state.place.scroll + row)).flat();
}

/** Where the selected link leads. */
export function selectedTarget(state: State): Target | undefined {
	const {link, pane} = state.place;
	return link && pane === 'page' ? linksOn(currentPage(state), link.line)[link.index]?.target : undefined;
}
