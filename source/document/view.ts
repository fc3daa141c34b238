import type {Outcome, Use} from '../checker/answer.js';
import type {Question} from '../checker/question.js';
import type {Link} from '../model/symbol.js';
import type {Dependency} from '../project/dependencies/list.js';
import type {Project} from '../project/project.js';

/** A part of the help page: things to type, each with what it does. */
export type HelpTopic = {title: string; entries: [typed: string, meaning: string][]};

/** Names a page of one project. It is plain data, so it still means the same after the project is read again. */
export type View =
	/** `section` is the slug of a heading in the README. */
	| {kind: 'overview'; section?: string}
	| {kind: 'diagnostics'}
	| {kind: 'help'; topics: HelpTopic[]}
	| {kind: 'symbol' | 'hierarchy' | 'references'; id: string}
	/** What only the checker knows, such as `z.string().email`. `id` is the symbol that declares it, if there is one. */
	| {kind: 'expression'; question: Question; label: string; id?: string}
	/** The members that `question` gets from the platform's type `from`, which its own page folds to a line. */
	| {kind: 'members'; question: Question; label: string; from: string}
	/** `keys` lead through the outline to a row that is no symbol, such as a folder or an import path. */
	| {kind: 'folder'; keys: string[]}
	/** Where the code under `root` uses something. The `outcome` is absent while the checker is still looking. */
	| {kind: 'uses'; question: Question; label: string; root: string; outcome?: Outcome<Use[]>}
	| {kind: 'dependencies'; title: string; dependencies: Dependency[]; problem?: string}
	| {kind: 'dependency'; dependency: Dependency}
	/** `file` is absolute where it is not one of the project's. */
	| {kind: 'source'; file: string; line: number; endLine?: number; id?: string};

/** Where a link on a page leads. */
export type Target =
	| View
	/** A page of another project that is loaded, such as that of a base class in a dependency. */
	| {kind: 'elsewhere'; project: Project; view: View}
	| {kind: 'web'; url: string}
	/** A built-in, or a name from another package, as seen from `fromFile`. */
	| {kind: 'external'; link: Link; fromFile: string};

/** The id of the symbol that a page is about, or that a link leads to. */
export const subjectOf = (target: Target): string | undefined => ('id' in target ? target.id : undefined);

/** The web address behind a link, if it has one. */
export function urlOf(target: Target): string | undefined {
	if (target.kind === 'web') return target.url;
	return target.kind === 'external' ? target.link.url : undefined;
}
