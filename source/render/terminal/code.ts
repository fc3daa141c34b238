import {dedented} from '../../document/symbol-content.js';
import {type CodeRun, highlight} from './highlight.js';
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

/** Highlighted code behind a bar. A long line goes on in the next, behind a broken bar. */
export function codeBlock(code: string, language: string | undefined, width: number): Line[] {
	if (code.trim() === '') return [];
	return highlight(dedented(code.replace(/.+/g, withoutTabs)), language).flatMap(runs =>
		prefixed(fold(codeLine(runs), Math.max(1, width - 2)), [span('┆ ', 'muted')], [span('│ ', 'muted')]),
	);
}
