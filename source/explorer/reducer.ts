import {Api} from '../model/api.js';
import type {ApiSymbol, Link} from '../model/symbol.js';
import type {Progress, Project} from '../project/project.js';
import type {SearchResult} from '../search/search.js';
import {offerWebPage} from './actions/commands.js';
import {click, type Point, turnWheel} from './actions/mouse.js';
import {followOrPick, jump, reveal} from './actions/navigation.js';
import {dismiss, paste, takeResults, takeTypedText} from './actions/search.js';
import {bindingFor, isFieldKey} from './keymap.js';
import {choiceOf} from './state/choices.js';
import {clampState} from './state/clamp-state.js';
import {currentSymbol} from './state/current-page.js';
import {geometryOf, topShowing} from './state/geometry.js';
import {startOf} from './state/start.js';
import {type Place, type Size, type State, setNotice, withPlace} from './state/state.js';
import {cursorRow, treeRowsOf} from './state/tree.js';

/** Something that the user did. */
export type Input =
	| {type: 'key'; key: string}
	/** A key or an escape sequence that has no name. */
	| {type: 'unknown-key'}
	| {type: 'paste'; text: string}
	| ({type: 'click'} & Point)
	| ({type: 'wheel'; notches: number} & Point);

/** The name given to `--at`, and the symbols that have it. */
type Wanted = {name: string; symbols: ApiSymbol[]};

/** Something that changes the state. */
export type Action =
	| Input
	/** The text field has changed the text before the caret. */
	| {type: 'typed'; text: string; fieldKey: number}
	| {type: 'loaded'; project: Project; wanted?: Wanted}
	| {type: 'resize'; size: Size}
	| {type: 'progress'; progress: Progress}
	| {type: 'notice'; notice: string | undefined}
	/** The slow passes of a search have ended. */
	| {type: 'found'; query: string; results: SearchResult[]}
	/** A file changed, and `project` replaces `previous`. */
	| {type: 'reloaded'; previous: Project; project: Project}
	/** A link has led to a symbol of another project. */
	| {type: 'opened'; project: Project; symbol: ApiSymbol}
	| {type: 'unopened'; link: Link; cause: string};

/** Whether the action is the user's own. */
export const isInput = (action: Action): action is Input =>
	['key', 'unknown-key', 'paste', 'click', 'wheel'].includes(action.type);

/**
 * The explorer on a project's overview, or at a wanted symbol. If several have its name they are offered in a picker,
 * and if none has, the name is searched for.
 */
export function initialState(project: Project, size: Size, wanted?: Wanted): State {
	const place = startOf(project, size);
	// It is not clamped yet, because that would make the overview, which a start at a symbol has no use for.
	const state = {size, place, back: [], forward: [], showsInherited: true, showsPrivate: false, fieldKey: 0};
	if (!wanted) return clampState(state);
	const {name, symbols} = wanted;
	if (symbols.length === 0) return clampState(setNotice(paste(state, name), `No symbol is named ${name}.`));
	const choices = symbols.map(symbol => choiceOf(project.api, symbol));
	return clampState(followOrPick(state, `${choices.length} symbols are named ${name}`, choices));
}

/** The explorer on an empty project, which stands in until the real one has loaded. */
export function loadingState(size: Size): State {
	const api = new Api({format: 1, symbols: [], diagnostics: []});
	const project = {name: 'docwalk', root: '', files: [], skipped: [], entries: [], api, readSource: () => ''};
	return {...initialState(project, size), progress: {stage: 'finding', done: 0, total: 0}};
}

function press(state: State, key: string): State {
	if (isFieldKey(state, key)) return state;
	const binding = bindingFor(state, key);
	if (binding) return binding.run(state, key);
	return setNotice(state, `${key} does nothing here. Press ${state.overlay ? 'Esc to leave' : '? for the keys'}.`);
}

function resize(state: State, size: Size): State {
	if (size.columns === state.size.columns && size.rows === state.size.rows) return state;
	// Other links will be in view, and labels that changed under the user's fingers would mislead.
	const resized = {...(state.overlay?.kind === 'labels' ? dismiss(state) : state), size};
	const {tree} = resized.place;
	const top = topShowing(tree.index, tree.top, treeRowsOf(resized).length, geometryOf(resized).height);
	return withPlace(resized, {tree: {...tree, top}});
}

function reload(state: State, previous: Project, project: Project): State {
	const update = (place: Place): Place => (place.project === previous ? {...place, project} : place);
	const {overlay} = state;
	const reloaded = clampState({
		...state,
		place: update(state.place),
		back: state.back.map(update),
		forward: state.forward.map(update),
		overlay: overlay?.kind === 'search' ? {...overlay, found: undefined, cursor: 0, top: 0} : overlay,
	});
	return cursorRow(reloaded)?.node.symbol === currentSymbol(reloaded) ? reloaded : reveal(reloaded);
}

function apply(state: State, action: Action): State {
	const cleared = {...state, notice: undefined};
	switch (action.type) {
		case 'key':
			return press(cleared, action.key);
		case 'unknown-key':
			return state;
		case 'typed':
			// The field also sees keys that are not its own, and would type Ctrl-w as a w.
			return action.fieldKey === state.fieldKey ? takeTypedText(state, action.text) : state;
		case 'loaded':
			return {...initialState(action.project, state.size, action.wanted), fieldKey: state.fieldKey + 1};
		case 'paste':
			return paste(cleared, action.text);
		case 'click':
			return click(cleared, action);
		case 'wheel':
			return turnWheel(cleared, action, action.notches);
		case 'resize':
			return resize(state, action.size);
		case 'progress':
			return {...state, progress: action.progress};
		case 'notice':
			return {...state, notice: action.notice};
		case 'found':
			return takeResults(state, action.query, action.results);
		case 'reloaded':
			return reload(state, action.previous, action.project);
		case 'opened':
			return jump(cleared, {kind: 'symbol', id: action.symbol.id}, action.project);
		case 'unopened':
			return offerWebPage(state, action.link, action.cause);
	}
}

/** The state after an action. It changes nothing: whatever must happen outside is left in `effect`. */
export function reduce(state: State, action: Action): State {
	const next = clampState(apply({...state, effect: undefined}, action));
	if (!isInput(action)) return next;
	const isForField = action.type === 'key' && isFieldKey(state, action.key);
	return {...next, offeredUrl: undefined, fieldKey: next.fieldKey + Number(!isForField)};
}
