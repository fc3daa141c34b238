import {once} from '../../model/once.js';
import {type CodeRun, highlight} from '../highlight.js';
import type {Row} from './page.js';
import {fold} from './text/fold.js';
import {prefixed} from './text/layout.js';
import {type Line, span} from './text/line.js';
import {columnsOf} from './text/width.js';

/** Narrow, because code shares the screen with the tree. */
const tabWidth = 2;

/** One line of code with its tabs as blanks. */
export function withoutTabs(line: string): string {
	if (!line.includes('\t')) return line;
	const cells = line.split('\t');
	const padded = (cell: string): string => cell + ' '.repeat(tabWidth - (columnsOf(cell) % tabWidth));
	return cells.map((cell, index) => (index === cells.length - 1 ? cell : padded(cell))).join('');
}

/** A line of highlighted code as spans. */
export const codeLine = (runs: CodeRun[]): Line =>
	runs.map(({text, token}) => (token ? span(text, token) : span(text)));

/** The rows of one line of code. Their number is known at once, but `runs` is called only when one comes into view. */
export function codeRows(text: string, runs: () => CodeRun[], width: number): Row[] {
	const plain = span(text);
	if (columnsOf(plain.text) <= width) return [() => codeLine(runs())];
	const coloured = once(() => fold(codeLine(runs()), width));
	return fold([plain], width).map((_, index) => () => coloured()[index] ?? []);
}

/** Highlighted code behind a bar. A long line goes on in the next, behind a broken bar. */
export function codeBlock(code: string, language: string | undefined, width: number): Row[] {
	const lines = code.split('\n').map(line => withoutTabs(line.trimEnd()));
	const highlighted = once(() => highlight(lines.join('\n'), language));
	return lines.flatMap((line, index) => {
		const rows = codeRows(line, () => highlighted()[index] ?? [], Math.max(1, width - 2));
		return prefixed(rows, [span('┆ ', 'muted')], [span('│ ', 'muted')]);
	});
}
