import type {Question} from '../../checker/question.js';
import type {View} from '../../document/view.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Progress, Project} from '../../project/project.js';
import type {DependencyResults} from '../../search/dependencies/dependency-search.js';
import type {SearchResult} from '../../search/search.js';
import type {Choice} from '../search/choice.js';

/** The terminal's size in characters. */
export type Size = {columns: number; rows: number};

/** The tree's cursor, scroll and open rows. */
export type TreePlace = {
	/** Whose tree it is: the user's project, unless a link has led to a package which that tree does not hold. */
	project: Project;
	/** The key of the row under the cursor, and its index, which serves if the row goes away. */
	key: string;
	index: number;
	top: number;
	/** The rows that the user opened (true) or closed (false). */
	toggled: ReadonlyMap<string, boolean>;
	/** The rows that the last jump opened. The next jump closes them, so that the tree stays short. */
	revealed: readonly string[];
};

/** The `index`th link on a line of the page. */
export type LinkPlace = {line: number; index: number};

/** How the page was laid out when the scroll and the selection were set. It finds them again once the page changes. */
export type PageLayout = {width: number; length: number; anchor: number; marks: Map<string, number>; linkText?: string};

/** Where the user is: all that going back restores. */
export type Place = {
	/** Whose page it is: the user's project, or a dependency. */
	project: Project;
	view: View;
	pane: 'tree' | 'page';
	tree: TreePlace;
	scroll: number;
	link: LinkPlace | undefined;
	layout: PageLayout | undefined;
	/** The symbol of another package that declares the page's expression, once a key has needed it. */
	declared?: {project: Project; symbol: ApiSymbol};
};

/** A cursor in a list that scrolls. */
export type ListPlace = {cursor: number; top: number};

/** The results of the slow part of a search. */
export type SlowResults = {kind: 'symbols'; results: SearchResult[]} | ({kind: 'exports'} & DependencyResults);

/** A question for the checker of one project. */
export type PendingQuestion = {project: Project; question: Question};

/** The search prompt. */
export type SearchPrompt = ListPlace & {
	kind: 'search';
	query: string;
	caret: number;
	found?: SlowResults;
	/** The rows of a picker, where the query narrows those rather than searching the project. */
	among?: Choice[];
};

/** A choice between several places to go. */
export type Picker = ListPlace & {kind: 'picker'; title: string; choices: Choice[]};

/** A list to choose from. */
export type Chooser = SearchPrompt | Picker;

/** What receives the keys for a moment, in front of the tree and the page. */
export type Overlay = Chooser | {kind: 'labels'; typed: string};

/** Asks for another package to be loaded, as `project` sees it. */
export type OpenEffect = {
	kind: 'open';
	name: string;
	project: Project;
	target: Extract<Choice['target'], {kind: 'external' | 'export' | 'dependency'}>;
};

/** What a key can have to wait for: the search's final results, or the page's symbol and its relatives. */
export type Preparation = 'search' | 'subject';

/** What the reducer asks to have done outside it. */
export type Effect =
	| {kind: 'quit' | 'suspend' | 'repaint'}
	| {kind: 'edit'; path: string; line: number}
	| {kind: 'copy'; text: string}
	| {kind: 'browse'; url: string}
	| {kind: 'prepare'; preparation: Preparation; key: string}
	| OpenEffect;

/** All that the explorer shows follows from this, and from the answers and packages that have arrived. */
export type State = {
	size: Size;
	/** The project that the user opened. */
	home: Project;
	place: Place;
	/** The places that `[` and `]` lead to, nearest last. */
	back: readonly Place[];
	forward: readonly Place[];
	showsInherited: boolean;
	showsPrivate: boolean;
	showsWritten: boolean;
	overlay?: Overlay;
	/** A new object whenever an answer or a package arrives, so that what was made before can be told to be stale. */
	revision: object;
	/** The React key of the search's text field. It changes with every input that is not the field's to handle. */
	fieldKey: number;
	/** Set until the project has loaded. */
	progress?: Progress;
	/** Shown in the footer until the next key. */
	notice?: string;
	/** Why changes to files are not noticed, while that lasts. */
	watchProblem?: string;
	/** The web page that the notice offers, for `o` to open. */
	offeredUrl?: string;
	/** Set while a key acts after a `prepare` effect, so that it does not ask for another. */
	isRetry?: boolean;
	/** What the last action asked for. */
	effect?: Effect;
};

/** The state with a part of its place changed. */
export const withPlace = (state: State, change: Partial<Place>): State => ({
	...state,
	place: {...state.place, ...change},
});

/** The state with a line for the footer. */
export const setNotice = (state: State, notice: string): State => ({...state, notice});
