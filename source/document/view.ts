import type {Link} from '../model/symbol.js';

/** A part of the help page: things to type, each with what it does. */
export type HelpTopic = {title: string; entries: [typed: string, meaning: string][]};

/** Names a page of one project. It is plain data, so it still means the same after the project is read again. */
export type View =
	| {kind: 'overview' | 'diagnostics'}
	| {kind: 'help'; topics: HelpTopic[]}
	| {kind: 'symbol' | 'hierarchy' | 'references'; id: string}
	/** `keys` lead through the outline to a folder or a group of exports. */
	| {kind: 'folder'; keys: string[]}
	| {kind: 'source'; file: string; line: number; id?: string};

/** Where a link on a page leads. */
export type Target =
	| View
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
