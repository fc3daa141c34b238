import type {Outcome, Use} from '../checker/answer.js';
import type {View} from '../document/view.js';
import {Api} from '../model/api.js';
import type {Link} from '../model/symbol.js';
import type {Progress, Project} from '../project/project.js';
import {offerWebPage} from './actions/commands.js';
import {goToDependenciesIfEmpty, goToWanted, type StartTarget} from './actions/first-page.js';
import {click, type Point, turnWheel} from './actions/mouse.js';
import {paste, takeResults, takeTypedText} from './actions/search.js';
import {arrive, refresh, resize, takeReload, takeSnapshot, takeUses} from './actions/updates.js';
import {bindingFor, isFieldKey} from './keymap.js';
import {clampState} from './state/clamp-state.js';
import {startOf} from './state/start.js';
import {type Size, type SlowResults, type State, setNotice, withPlace} from './state/state.js';
import type {ProjectSymbol} from './state/subject.js';

/** Something that the user did. */
export type UserInput =
	| {type: 'key'; key: string}
	/** A key or an escape sequence that has no name. */
	| {type: 'unknown-key'}
	| {type: 'paste'; text: string}
	| ({type: 'click'} & Point)
	| ({type: 'wheel'; notches: number} & Point);

/** Something that changes the state. */
export type Action =
	| UserInput
	/** The text field has changed the text before the caret. */
	| {type: 'typed'; text: string; fieldKey: number}
	/** What a key was waiting for is ready. */
	| {type: 'retry'; key: string}
	| {type: 'resize'; size: Size}
	| {type: 'notice'; notice: string | undefined}
	| {type: 'progress'; progress: Progress}
	| {type: 'loaded'; project: Project; wanted?: StartTarget}
	/** A file changed, and the project was read again. */
	| {type: 'reloaded'; project: Project}
	| {type: 'watch-problem'; problem: string | undefined}
	/** More of a package has been read. */
	| {type: 'read'; project: Project}
	/** The checker has answered, or another package has been loaded. */
	| {type: 'refresh'}
	/** The slow part of a search has results. */
	| {type: 'found'; query: string; found: SlowResults}
	| {type: 'uses-found'; outcome: Outcome<Use[]>}
	/** The page's expression has been traced to a symbol of another package. */
	| {type: 'declared'; subject: ProjectSymbol}
	| {type: 'opened'; project: Project; view: View}
	| {type: 'unopened'; link: Link; cause: string};

const inputTypes = new Set<Action['type']>(['key', 'unknown-key', 'paste', 'click', 'wheel']);

/** Whether the action is the user's own. */
export const isInput = (action: Action): action is UserInput => inputTypes.has(action.type);

/** The explorer on a project's first page, or at what `--at` names. */
export function initialState(project: Project, size: Size, wanted?: StartTarget): State {
	const settings = {showsInherited: true, showsPrivate: false, showsWritten: false};
	const state = {
		...settings,
		size,
		home: project,
		place: startOf(project, size),
		back: [],
		forward: [],
		revision: {},
		fieldKey: 0,
	};
	// Clamping lays the page out, and a start at a symbol has no use for the first page.
	return clampState(wanted ? goToWanted(state, wanted) : goToDependenciesIfEmpty(state));
}

/** The explorer on an empty project, until the real one has loaded. */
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

function retry(state: State, key: string): State {
	return {...press({...state, isRetry: true}, key), isRetry: false, fieldKey: state.fieldKey + 1};
}

function apply(state: State, action: Action): State {
	const withoutNotice = {...state, notice: undefined};
	switch (action.type) {
		case 'key':
			return press(withoutNotice, action.key);
		case 'unknown-key':
			return state;
		case 'paste':
			return paste(withoutNotice, action.text);
		case 'click':
			return click(withoutNotice, action);
		case 'wheel':
			return turnWheel(withoutNotice, action, action.notches);
		case 'typed':
			// The field also sees keys that are not its own, and would type Ctrl-w as a w.
			return action.fieldKey === state.fieldKey ? takeTypedText(state, action.text) : state;
		case 'retry':
			return retry(refresh(withoutNotice), action.key);
		case 'resize':
			return resize(state, action.size);
		case 'notice':
			return {...state, notice: action.notice};
		case 'progress':
			return {...state, progress: action.progress};
		case 'loaded':
			return {...initialState(action.project, state.size, action.wanted), fieldKey: state.fieldKey + 1};
		case 'reloaded':
			return takeReload(state, action.project);
		case 'watch-problem':
			return {...state, watchProblem: action.problem, notice: action.problem ?? state.notice};
		case 'read':
			return takeSnapshot(state, action.project);
		case 'refresh':
			return refresh(state);
		case 'found':
			return takeResults(state, action.query, action.found);
		case 'uses-found':
			return takeUses(state, action.outcome);
		case 'declared':
			return withPlace(state, {declared: action.subject});
		case 'opened':
			return arrive(withoutNotice, action.project, action.view);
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
