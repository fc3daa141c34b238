// Breaks declarations and types into lines, as a code formatter would: the outermost group that is too wide breaks first.
import type {Run} from '../document/text.js';

/** A line of code, and how many columns it is indented. */
export type CodeLine = {indent: number; runs: Run[]};

const indentWidth = 2;

/** The characters up to the first place where a line may end, and whether there is such a place. */
function lengthToBreak(runs: Run[], from: number, stopsAtSoftBreak: boolean): {length: number; hasBreak: boolean} {
	let length = 0;
	for (let index = from; index < runs.length; index++) {
		const run = runs[index] as Run;
		if (typeof run === 'string') length += run.length;
		else if (run.kind === 'break' || (run.kind === 'softBreak' && stopsAtSoftBreak)) return {length, hasBreak: true};
		else if (run.kind === 'softBreak') length += run.flat.length;
		else if ('text' in run) length += run.text.length;
		else {
			const inner = lengthToBreak(run.runs, 0, stopsAtSoftBreak);
			length += inner.length;
			if (inner.hasBreak) return {length, hasBreak: true};
		}
	}
	return {length, hasBreak: false};
}

/** The runs as lines of at most `width` columns, as far as their soft breaks allow. */
export function breakCode(runs: Run[], width: number): CodeLine[] {
	let line: CodeLine = {indent: 0, runs: []};
	const lines = [line];
	let column = 0;

	function startLine(indent: number): void {
		line = {indent, runs: []};
		lines.push(line);
		column = indent;
	}

	function append(run: Run): void {
		line.runs.push(run);
		column += lengthToBreak([run], 0, false).length;
	}

	/** `tail` is how many characters must follow the group on its last line. */
	function appendGroup(group: Run[], tail: number): void {
		const {indent} = line;
		const fits = column + lengthToBreak(group, 0, false).length + tail <= width;
		for (const [index, run] of group.entries()) {
			if (typeof run === 'string') append(run);
			else if (run.kind === 'break') startLine(indent);
			else if (run.kind === 'group') {
				const rest = fits ? {length: -Infinity, hasBreak: true} : lengthToBreak(group, index + 1, true);
				appendGroup(run.runs, rest.length + (rest.hasBreak ? 0 : tail));
			} else if (run.kind !== 'softBreak') append(run);
			else if (fits) append(run.flat);
			else {
				append(run.before ?? '');
				startLine(indent + (run.isClosing ? 0 : indentWidth));
			}
		}
	}

	appendGroup(runs, 0);
	return lines;
}
