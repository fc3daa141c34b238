import type {Question} from '../../checker/question.js';
import type {DocumentContext} from '../../document/context.js';
import type {Line} from './text/line.js';

/** A line, or a function that makes it. A long page makes only the lines that come into view. */
export type Row = Line | (() => Line);

/** Styled lines with links, already fitted to a width. */
export type Page = {
	rows: Row[];
	/** The row to scroll to when the page opens, where that is not the first. */
	anchor?: number;
	/** Set where the page is a list of links, so that moving down goes from link to link. */
	isList?: boolean;
	/** The questions to ask the checker. The page is made again when one of them is settled. */
	pending: Question[];
	/** The questions on which the checker failed. Asking one again starts the checker again. */
	failed: Question[];
	/** The row of each heading, parameter and member, by a name that stays the same when the checker's answers add rows. */
	marks: Map<string, number>;
};

/** All that a page depends on, besides what it is about. */
export type PageContext = DocumentContext & {width: number};

/** What laying out a document needs. A printed page cuts no names short, and spells out its web addresses. */
export type Layout = Pick<PageContext, 'width' | 'isInteractive'>;

const markOfRow = new WeakMap<Row, string>();

/** Names the first of the rows, for `Page.marks`. */
export function marked<Item extends Row>(name: string, rows: Item[]): Item[] {
	if (rows[0]) markOfRow.set(rows[0], name);
	return rows;
}

/** Passes a row's name on to a row that was made from it. */
export function withMarkOf(source: Row, made: Row): Row {
	const name = markOfRow.get(source);
	if (name !== undefined) markOfRow.set(made, name);
	return made;
}

/** A page of these rows. */
export function pageWith(rows: Row[], rest: Partial<Page> = {}): Page {
	const marks = new Map<string, number>();
	for (const [index, row] of rows.entries()) {
		const name = markOfRow.get(row);
		if (name !== undefined && !marks.has(name)) marks.set(name, index);
	}
	return {rows, marks, pending: [], failed: [], ...rest};
}

/** After a page is made again with more answers, the row that now shows what `row` showed. Row 0 stays row 0. */
export function rowAfterChange(before: Page, after: Page, row: number): number {
	const [name, start] = [...before.marks].findLast(([each, index]) => index <= row && after.marks.has(each)) ?? [];
	return name === undefined || row === 0 ? row : (after.marks.get(name) ?? 0) + row - (start ?? 0);
}

/** One line of a page; an empty one beyond its end. */
export function lineAt(page: Page, index: number): Line {
	const row = page.rows[index] ?? [];
	if (typeof row !== 'function') return row;
	const line = row();
	page.rows[index] = line;
	return line;
}

/** The same layout, for text that will be indented. */
export const narrowed = (layout: Layout, columns: number): Layout => ({
	...layout,
	width: Math.max(1, layout.width - columns),
});
