import path from 'node:path';
import {urlOf} from '../../document/view.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import type {Link} from '../../model/symbol.js';
import {currentSymbol, selectedTarget, visibleLinks} from '../state/current-page.js';
import {type State, setNotice} from '../state/state.js';
import {browseTo, reveal, toggleView} from './navigation.js';

/** The line of source that the page is about. In the diagnostics it is the selected one. */
export function locationOf(state: State): {file: string; line: number; id?: string} | undefined {
	const {view} = state.place;
	const target = view.kind === 'diagnostics' ? selectedTarget(state) : view;
	const symbol = currentSymbol(state);
	if (symbol) return {file: symbol.file, line: symbol.line, id: symbol.id};
	return target?.kind === 'source' ? target : undefined;
}

/** Shows the source at the declaration. */
export function showSource(state: State): State {
	const location = locationOf(state);
	return location
		? toggleView(state, {kind: 'source', ...location})
		: setNotice(state, 'Go to a symbol to see its source.');
}

/** Shows what could not be read or resolved. */
export function showDiagnostics(state: State): State {
	const {project, view} = state.place;
	const hasSome = project.api.model.diagnostics.length > 0 || view.kind === 'diagnostics';
	return hasSome
		? toggleView(state, {kind: 'diagnostics'})
		: setNotice(state, 'No diagnostics: everything was read and resolved.');
}

/** Asks for the editor at the declaration. */
export function edit(state: State): State {
	const location = locationOf(state);
	if (!location) return setNotice(state, 'Go to a symbol to edit its file.');
	return {
		...state,
		effect: {kind: 'edit', path: path.join(state.place.project.root, location.file), line: location.line},
	};
}

/** Asks for the symbol's name to be put on the clipboard. */
export function copyName(state: State): State {
	const symbol = currentSymbol(state);
	if (!symbol) return setNotice(state, 'Go to a symbol to copy its name.');
	const text = state.place.project.api.labelOf(symbol);
	return {...setNotice(state, `Copied ${text}`), effect: {kind: 'copy', text}};
}

/** The address of the selected link. With none selected, the first in view that a comment wrote, or else a built-in's. */
function addressInView(state: State): string | undefined {
	if (state.offeredUrl) return state.offeredUrl;
	const selected = selectedTarget(state);
	if (selected) return urlOf(selected);
	const targets = visibleLinks(state).map(({target}) => target);
	return [...targets.filter(({kind}) => kind === 'web'), ...targets].map(urlOf).find(Boolean);
}

/** Asks for the browser. */
export function browse(state: State): State {
	const url = addressInView(state);
	if (url) return browseTo(state, url);
	return setNotice(
		state,
		selectedTarget(state) ? 'The selected link has no web page.' : 'There is no web link in view.',
	);
}

/** Says why a link could not be loaded, and offers its web page if it has one. */
export function offerWebPage(state: State, {name, url}: Link, cause: string): State {
	if (!url) return setNotice(state, `Cannot open ${name}: ${cause}.`);
	return {...setNotice(state, `Press o for ${name} on MDN: ${cause}.`), offeredUrl: url};
}

/** Whether the page is that of a type with inherited members. */
export function inheritsMembers(state: State): boolean {
	const symbol = state.place.view.kind === 'symbol' ? currentSymbol(state) : undefined;
	return symbol !== undefined && inheritedMembersOf(state.place.project.api, symbol).length > 0;
}

/** Shows or hides inherited members on every page. */
export function toggleInherited(state: State): State {
	const showsInherited = !state.showsInherited;
	const where = inheritsMembers(state) ? '' : ' This page has none.';
	return setNotice({...state, showsInherited}, `Inherited members are ${showsInherited ? 'shown' : 'hidden'}.${where}`);
}

/** Shows or hides private symbols in the tree, on pages and in searches. */
export function togglePrivate(state: State): State {
	const showsPrivate = !state.showsPrivate;
	return setNotice(reveal({...state, showsPrivate}), `Private symbols are ${showsPrivate ? 'shown' : 'hidden'}.`);
}
