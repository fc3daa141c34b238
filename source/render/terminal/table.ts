import {indented, spaced} from './text/layout.js';
import {joined, type Line, spaces, span} from './text/line.js';
import {fit, widestOf} from './text/width.js';
import {wrap} from './text/wrap.js';

const gap = 2;
const minColumnWidth = 10;

/** Narrow columns get all that they want, and the wide ones share the rest. */
function shareWidth(wanted: number[], width: number): number[] {
	const widths = [...wanted];
	const narrowestFirst = [...wanted.entries()].sort(([, a], [, b]) => a - b);
	let room = width - gap * (wanted.length - 1);
	for (const [done, [column, columns]] of narrowestFirst.entries()) {
		const share = Math.min(columns, Math.floor(room / (wanted.length - done)));
		widths[column] = share;
		room -= share;
	}
	return widths;
}

function rowLines(cells: Line[], widths: number[]): Line[] {
	const columns = widths.map((width, column) => wrap(cells[column] ?? [], Math.max(1, width)));
	const height = columns.reduce((tallest, lines) => Math.max(tallest, lines.length), 0);
	return Array.from({length: height}, (_, index) => {
		const parts = widths.map((width, column) => fit(columns[column]?.[index] ?? [], width));
		return joined(parts, spaces(gap));
	});
}

/** For a table too wide for columns: each row as a short list, its cells named by the header. */
function recordLines(header: Line[], body: Line[][], width: number): Line[] {
	const records = body.map(cells =>
		cells.flatMap((cell, column) => {
			const name = header[column];
			const lines = wrap(name ? [...name, span(': '), ...cell] : cell, Math.max(1, width - 2));
			return column === 0 ? lines : indented(lines, 2);
		}),
	);
	return spaced(records);
}

/** A table in columns, with its cells wrapped. */
export function tableLines(header: Line[], body: Line[][], width: number): Line[] {
	const rows = [header, ...body];
	const count = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
	const wanted = Array.from({length: count}, (_, column) =>
		widestOf(rows.flatMap(cells => wrap(cells[column] ?? [], width))),
	);
	const widths = shareWidth(wanted, width);
	const isCramped = widths.some((given, column) => given < Math.min(minColumnWidth, wanted[column] ?? 0));
	if (isCramped) return recordLines(header, body, width);
	const rules = widths.map(columns => [span('─'.repeat(columns), 'muted')]);
	const rule = header.length > 0 ? [joined(rules, spaces(gap))] : [];
	return [...rowLines(header, widths), ...rule, ...body.flatMap(cells => rowLines(cells, widths))];
}
