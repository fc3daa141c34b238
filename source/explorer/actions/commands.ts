import path from 'node:path';
import {urlOf} from '../../document/view.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import {importLinesOf} from '../../model/packages/import-lines.js';
import {sourceOf} from '../../model/packages/import-paths.js';
import type {Link} from '../../model/symbol.js';
import {groupOf} from '../../project/dependencies/inheritance.js';
import {currentSymbol, selectedTarget, visibleLinks} from '../state/current-page.js';
import {type State, setNotice} from '../state/state.js';
import {declarationOf, subjectIn} from '../state/subject.js';
import {browseTo, prepareAndRetry, reveal, toggleView} from './navigation.js';

/** A place in a file. `file` is absolute, or relative to the root of the page's project. */
type Location = {file: string; line: number; endLine?: number; id?: string};

/** The line of source that the page is about. In a list of uses or of diagnostics it is the selected one. */
export function locationOf(state: State): Location | undefined {
	const {view} = state.place;
	const target = view.kind === 'diagnostics' || view.kind === 'uses' ? selectedTarget(state) : view;
	const symbol = currentSymbol(state);
	if (symbol) return {...sourceOf(symbol), id: symbol.id};
	if (target?.kind === 'source') return target;
	const declaration = declarationOf(state);
	return declaration && {file: declaration.file, line: declaration.line, endLine: declaration.endLine};
}

/** For a key that finds no location. That of an expression is known only once the checker has answered. */
const withoutLocation = (state: State, key: string, notice: string): State =>
	state.place.view.kind === 'expression' && !state.isRetry
		? prepareAndRetry(state, key, 'subject')
		: setNotice(state, notice);

/** Shows the source at the declaration. */
export function showSource(state: State, key: string): State {
	const location = locationOf(state);
	return location
		? toggleView(state, {kind: 'source', ...location})
		: withoutLocation(state, key, 'Go to a symbol to see its source.');
}

/** Shows what was read, what was skipped, and what could not be read or resolved. */
export const showDiagnostics = (state: State): State => toggleView(state, {kind: 'diagnostics'});

/** Asks for the editor at the declaration. */
export function edit(state: State, key: string): State {
	const location = locationOf(state);
	if (!location) return withoutLocation(state, key, 'Go to a symbol to edit its file.');
	return {
		...state,
		effect: {kind: 'edit', path: path.resolve(state.place.project.root, location.file), line: location.line},
	};
}

const copy = (state: State, text: string): State => ({
	...setNotice(state, `Copied ${text}`),
	effect: {kind: 'copy', text},
});

/** The name of the page's symbol, or its expression. */
export function nameOf(state: State): string | undefined {
	const {view, project} = state.place;
	const symbol = currentSymbol(state);
	return view.kind === 'expression' ? view.label : symbol && project.api.labelOf(symbol);
}

/** Asks for the name to be put on the clipboard. */
export function copyName(state: State): State {
	const name = nameOf(state);
	return name ? copy(state, name) : setNotice(state, 'Go to a symbol to copy its name.');
}

/** The statement that imports the page's symbol, or its owner. */
export function importLineOf(state: State): string | undefined {
	const subject = subjectIn(state);
	return subject && importLinesOf(subject.project.api, subject.symbol)[0]?.text;
}

/** Asks for the import line to be put on the clipboard. */
export function copyImportLine(state: State, key: string): State {
	const line = importLineOf(state);
	if (line) return copy(state, line);
	const name = nameOf(state);
	return withoutLocation(
		state,
		key,
		name ? `No entry point of a package exports ${name}.` : 'Go to a symbol to copy its import line.',
	);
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
	return symbol !== undefined && inheritedMembersOf(groupOf(state.place.project).graph, symbol).length > 0;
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

/** Switches every page between the types that the checker works out and the declarations as they are written. */
export function toggleWritten(state: State): State {
	const showsWritten = !state.showsWritten;
	return setNotice(
		{...state, showsWritten},
		showsWritten ? 'Declarations are shown as written.' : 'Types are worked out.',
	);
}
