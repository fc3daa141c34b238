import type {Row} from '../page.js';
import {type Line, spaces, span} from './line.js';
import {columnsOf, widthOf} from './width.js';
import {wrap} from './wrap.js';

/** A label and its value, such as `Since` and `1.2`. The value is made for the width that is left. */
export type Fact = {label: string; value: (width: number) => Line[]};

const longestLabel = 20;

/** The groups one under another, with an empty line between each two. Empty groups take no room. */
export function spaced<Item extends Row>(groups: readonly (readonly Item[])[]): (Item | Line)[] {
	const filled = groups.filter(group => group.length > 0);
	return filled.flatMap<Item | Line>((group, index) => (index === 0 ? group : [[], ...group]));
}

/** The lines, each after a margin. The first line may have its own, such as a bullet. */
export function prefixed(lines: readonly Line[], margin: Line, firstMargin = margin): Line[] {
	return lines.map((line, index) => [...(index === 0 ? firstMargin : margin), ...line]);
}

/** The lines, moved to the right. */
export const indented = (lines: readonly Line[], columns: number): Line[] => prefixed(lines, [spaces(columns)]);

/** Rows under a ruled heading, or nothing if there are no rows. */
export function section<Item extends Row>(title: string | Line, rows: readonly Item[], width: number): (Item | Line)[] {
	if (rows.length === 0) return [];
	const heading = typeof title === 'string' ? [span(title, 'heading')] : title;
	const ruleWidth = width - widthOf(heading) - 1;
	if (ruleWidth < 1) return [...wrap(heading, width), ...rows];
	return [[...heading, spaces(1), span('─'.repeat(ruleWidth), 'muted')], ...rows];
}

/** Whether the row starts a section. */
export const isHeading = (row: Row | undefined): boolean =>
	typeof row === 'object' && row[0]?.styles.includes('heading') === true;

/** Facts with their values in one column. A value goes under its label where the label is long or the page narrow. */
export function factTable(facts: readonly Fact[], width: number): Line[] {
	const labels = facts.map(({label}) => columnsOf(label)).filter(columns => columns <= longestLabel);
	const column = labels.reduce((widest, columns) => Math.max(widest, columns), 0) + 2;
	return facts.flatMap(({label, value}) => {
		const name = [span(label, 'muted')];
		const isBeside = widthOf(name) < column && width - column >= 20;
		const lines = value(Math.max(1, width - (isBeside ? column : 2)));
		if (!isBeside || lines.length === 0) return [...wrap(name, width), ...indented(lines, 2)];
		return prefixed(lines, [spaces(column)], [...name, spaces(column - widthOf(name))]);
	});
}
