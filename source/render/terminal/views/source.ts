import path from 'node:path';
import type {View} from '../../../document/view.js';
import {readText} from '../../../input/text/read-file.js';
import {sourceOf} from '../../../model/packages/import-paths.js';
import {type CodeRun, highlight} from '../../highlight.js';
import {codeRows, withoutTabs} from '../code.js';
import {type Page, type PageContext, pageWith, type Row} from '../page.js';
import {prefixed} from '../text/layout.js';
import {span} from '../text/line.js';
import {wrap} from '../text/wrap.js';

type SourceView = Extract<View, {kind: 'source'}>;

/** A file is highlighted in stretches of about this many lines, each when it first comes into view. */
const stretchLength = 60;
const maxStretchLength = 3000;

/** Whether highlighting can safely restart here: at a doc comment, or at an empty line after a closing bracket. */
function resetsHighlighting(lines: string[], index: number): boolean {
	const line = lines[index]?.trim() ?? '';
	return line.startsWith('/**') || (line === '' && /^[})\]];?$/.test(lines[index - 1] ?? ''));
}

/** For each line, a function that returns its highlighted runs. */
function highlightLazily(lines: string[], language: string): (() => CodeRun[])[] {
	const getters: (() => CodeRun[])[] = [];
	while (getters.length < lines.length) {
		const start = getters.length;
		const limit = Math.min(lines.length, start + maxStretchLength);
		let end = Math.min(limit, start + stretchLength);
		while (end < limit && !resetsHighlighting(lines, end)) end++;
		let runs: CodeRun[][] | undefined;
		for (let index = start; index < end; index++) {
			getters.push(() => {
				runs ??= highlight(lines.slice(start, end).join('\n'), language);
				return runs[index - start] ?? [];
			});
		}
	}
	return getters;
}

function listing(text: string, view: SourceView, {project, width}: PageContext): Page {
	const lines = text
		.replace(/\n$/, '')
		.split('\n')
		.map(line => withoutTabs(line.trimEnd()));
	const runs = highlightLazily(lines, /\.[cm]?tsx?$/i.test(view.file) ? 'typescript' : 'javascript');
	// After an edit, the view's line is stale and the symbol's is current.
	const symbol = project.api.get(view.id);
	const {line: start, endLine} = (symbol && [symbol, sourceOf(symbol)].find(({file}) => file === view.file)) ?? view;
	const first = Math.min(start, lines.length);
	const last = endLine ?? first;
	const digits = String(lines.length).length;
	const margin = [span(`${' '.repeat(digits)} ┆ `, 'muted')];
	const room = Math.max(1, width - digits - 3);
	let anchor = 0;
	const rows: Row[] = [];
	for (const [index, line] of lines.entries()) {
		const number = index + 1;
		const label = String(number).padStart(digits);
		const isDeclaration = number >= first && number <= last;
		const gutter = isDeclaration ? [span(`${label} ┃ `, 'accent')] : [span(`${label} │ `, 'muted')];
		if (number === first) anchor = rows.length;
		for (const row of prefixed(codeRows(line, runs[index] ?? (() => []), room), margin, gutter)) rows.push(row);
	}
	return pageWith(rows, {anchor});
}

/** A whole file, highlighted and numbered, with the declaration marked. */
export function sourcePage(view: SourceView, context: PageContext): Page {
	let text: string;
	try {
		text = path.isAbsolute(view.file) ? readText(view.file) : context.project.readSource(view.file);
	} catch (error) {
		const cause = error instanceof Error ? error.message : String(error);
		return pageWith(wrap([span(`Cannot show ${view.file}: ${cause}`, 'error')], context.width));
	}
	return listing(text, view, context);
}
