import {type Line, type Span, spaces, textOf} from './line.js';
import {startOf} from './width.js';

/** Ends at the last place where code reads well broken: after a blank, a comma or a bracket, or before a dot. */
const upToLastJoint = /^.*(?:[ ,([{]|\)(?=\.))/s;

/** How much of the text from `start` goes in one row. */
function rowLength(text: string, start: number, room: number): number {
	// Only so much can matter to this row, and a generated line may be megabytes long.
	const ahead = text.slice(start, start + 32 * (room + 1));
	const fitting = startOf(ahead, room) || startOf(ahead, 2) || ahead;
	if (fitting === ahead || ahead[fitting.length] === ' ') return fitting.length;
	const jointed = upToLastJoint.exec(fitting)?.[0] ?? '';
	return jointed.trim().length > fitting.trim().length / 3 ? jointed.length : fitting.length;
}

/** Breaks a line of code to a width, between words if it can. Further rows are indented beyond the first. */
export function fold(line: Line, width: number): Line[] {
	const text = textOf(line);
	const hanging = Math.min(Math.max(0, text.search(/\S/)) + 2, Math.floor(width / 3));
	let current: Span[] = [];
	const rows = [current];
	let done = 0;
	let rowStart = 0;
	let rowEnd = rowLength(text, 0, width);
	for (const each of line) {
		const spanEnd = done + each.text.length;
		while (done < spanEnd) {
			if (done === rowEnd) {
				current = [spaces(hanging)];
				rows.push(current);
				rowStart = text[done] === ' ' ? done + 1 : done;
				rowEnd = rowStart + rowLength(text, rowStart, width - hanging);
			}
			const end = Math.min(spanEnd, rowEnd);
			current.push({...each, text: text.slice(Math.max(done, rowStart), end)});
			done = end;
		}
	}
	return rows;
}
