import {marked, type Row, withMarkOf} from '../page.js';
import {type Line, spaces, span, textOf} from './line.js';
import {columnsOf, widthOf} from './width.js';
import {wrap} from './wrap.js';

/** A label and its value, such as `Since` and `1.2`. The value is made for the width that is left. */
export type Fact = {label: string; value: (width: number) => Row[]};

const maxLabelWidth = 20;

/** The groups one under another, with an empty line between each two. Empty groups take no room. */
export function spaced<Item extends Row>(groups: readonly (readonly Item[])[]): (Item | Line)[] {
	const filled = groups.filter(group => group.length > 0);
	return filled.flatMap<Item | Line>((group, index) => (index === 0 ? group : [[], ...group]));
}

/** The lines, each after a margin. The first line may have its own, such as a bullet. */
export function prefixed<Item extends Row>(rows: readonly Item[], margin: Line, firstMargin = margin): (Item | Line)[] {
	return rows.map((row: Row, index) => {
		const before = index === 0 ? firstMargin : margin;
		const made = typeof row === 'function' ? () => [...before, ...row()] : [...before, ...row];
		return withMarkOf(row, made) as Item | Line;
	});
}

/** The lines, moved to the right. */
export const indented = <Item extends Row>(rows: readonly Item[], columns: number): (Item | Line)[] =>
	prefixed(rows, [spaces(columns)]);

/** A heading with a rule after it, up to the width. */
export function ruledHeading(heading: Line, width: number): Line[] {
	const ruleWidth = width - widthOf(heading) - 1;
	return ruleWidth < 1 ? wrap(heading, width) : [[...heading, spaces(1), span('─'.repeat(ruleWidth), 'muted')]];
}

/** Rows under a ruled heading, or nothing if there are no rows. */
export function section<Item extends Row>(title: string | Line, rows: readonly Item[], width: number): (Item | Line)[] {
	if (rows.length === 0) return [];
	const heading = typeof title === 'string' ? [span(title, 'heading')] : title;
	return [...marked(textOf(heading), ruledHeading(heading, width)), ...rows];
}

/** Whether the row starts a section. */
export const isHeading = (row: Row | undefined): boolean =>
	typeof row === 'object' && row[0]?.styles.includes('heading') === true;

/** Facts with their values in one column. A value goes under its label where the label is long or the page narrow. */
export function factTable(facts: readonly Fact[], width: number): Row[] {
	const labels = facts.map(({label}) => columnsOf(label)).filter(columns => columns <= maxLabelWidth);
	const column = labels.reduce((widest, columns) => Math.max(widest, columns), 0) + 2;
	return facts.flatMap(({label, value}) => {
		const name = [span(label, 'muted')];
		const isBeside = widthOf(name) < column && width - column >= 20;
		const lines = value(Math.max(1, width - (isBeside ? column : 2)));
		if (!isBeside || lines.length === 0) return [...wrap(name, width), ...indented(lines, 2)];
		return prefixed(lines, [spaces(column)], [...name, spaces(column - widthOf(name))]);
	});
}
