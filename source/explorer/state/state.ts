import type {Target, View} from '../../document/view.js';
import type {Link} from '../../model/symbol.js';
import type {Progress, Project} from '../../project/project.js';
import type {Line} from '../../render/terminal/text/line.js';
import type {SearchResult} from '../../search/search.js';

/** The terminal's size in characters. */
export type Size = {columns: number; rows: number};

/** How the tree stands. */
export type TreePlace = {
	/** The key of the row under the cursor, and its index, which serves if the row goes away. */
	key: string;
	index: number;
	top: number;
	/** The rows that the user opened. */
	opened: ReadonlySet<string>;
	/** The rows that the last jump opened. The next jump closes them, so that the tree stays short. */
	revealed: readonly string[];
};

/** The `index`th link on a line of the page. */
export type LinkPlace = {line: number; index: number};

/** Where the user is: all that going back restores. */
export type Place = {
	project: Project;
	view: View;
	pane: 'tree' | 'page';
	tree: TreePlace;
	scroll: number;
	link: LinkPlace | undefined;
	/** The width of the page when `scroll` and `link` were set. */
	width: number;
};

/** A row of the search results or of a picker. A `note` says why it is there, and is shown rather than its `place`. */
export type Choice = {name: Line; note?: string; place: string; target: Target};

/** A cursor in a list that scrolls. */
export type ListPlace = {cursor: number; top: number};

/** The search prompt. */
export type SearchPrompt = ListPlace & {
	kind: 'search';
	query: string;
	caret: number;
	/** There once the slow passes for this query have ended. */
	found?: SearchResult[];
	/** The rows of a picker, where the query narrows those rather than searching the project. */
	among?: Choice[];
};

/** A choice between several places to go. */
export type Picker = ListPlace & {kind: 'picker'; title: string; choices: Choice[]};

/** A list to choose from. */
export type Chooser = SearchPrompt | Picker;

/** What takes the keys for a moment, in front of the place. */
export type Overlay = Chooser | {kind: 'labels'; typed: string};

/** What the reducer asks of the world outside. */
export type Effect =
	| {kind: 'quit' | 'suspend' | 'repaint'}
	| {kind: 'edit'; path: string; line: number}
	| {kind: 'copy'; text: string}
	| {kind: 'browse'; url: string}
	| {kind: 'open'; project: Project; link: Link; fromFile: string};

/** All that the explorer shows follows from this. */
export type State = {
	size: Size;
	place: Place;
	/** The places that `[` and `]` lead to, nearest last. */
	back: readonly Place[];
	forward: readonly Place[];
	showsInherited: boolean;
	showsPrivate: boolean;
	overlay?: Overlay;
	/** The React key of the search's text field. It changes with every input that is not the field's to handle. */
	fieldKey: number;
	/** Set until the project has loaded. */
	progress?: Progress;
	/** Shown in the footer until the next key. */
	notice?: string;
	/** The web page that the notice offers, for `o` to open. */
	offeredUrl?: string;
	/** What the last action asked for. */
	effect?: Effect;
};

/** The key of the tree's first row, which stands for the project. */
export const overviewKey = '';

/** The state with a part of its place changed. */
export const withPlace = (state: State, change: Partial<Place>): State => ({
	...state,
	place: {...state.place, ...change},
});

/** The state unchanged, but for a line in the footer. */
export const setNotice = (state: State, notice: string): State => ({...state, notice});
