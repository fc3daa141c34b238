import type {Project} from '../../project/project.js';
import type {Line} from './text/line.js';

/** A line, or the means to make it. A long page makes only the lines that come into view. */
export type Row = Line | (() => Line);

/** Styled lines with links, already fitted to a width. */
export type Page = {
	rows: Row[];
	/** The row that the reader came for, where that is not the first. */
	anchor?: number;
	/** Set where the page is a list of links, so that moving down goes from link to link. */
	isList?: boolean;
};

/** All that a page depends on, besides what it is about. */
export type PageContext = {
	project: Project;
	width: number;
	showsInherited: boolean;
	showsPrivate: boolean;
	/** False for printed pages, which name no keys and cannot leave anything behind a link. */
	isInteractive: boolean;
};

/** One line of a page; an empty one beyond its end. */
export function lineAt(page: Page, index: number): Line {
	const row = page.rows[index] ?? [];
	if (typeof row !== 'function') return row;
	const line = row();
	page.rows[index] = line;
	return line;
}

/** The same context, for text that will be indented. */
export function narrowed<Context extends {width: number}>(context: Context, columns: number): Context {
	return {...context, width: Math.max(1, context.width - columns)};
}
