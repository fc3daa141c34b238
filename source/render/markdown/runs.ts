import type {ManualContents} from '../../document/manual/contents.js';
import {type Emphasis, plainTextOf, type Run} from '../../document/text.js';
import {type Address, addressOf, codeRun} from '../manual-text.js';
import {printable} from '../printable.js';
import {linkMark} from './anchors.js';

const entities: Record<string, string> = {'<': '&lt;', '>': '&gt;', '&': '&amp;', '`': '&#96;'};
const needsEntity = /[<>`]|&(?=[#\w]|$)/g;

/** Signs that mean something anywhere in a line, and those that do so only beside certain neighbours. */
const needsBackslash =
	/[\\*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<!\S)#|!$|:(?=\/\/|[\w+-]{1,40}:)|(?<=www)\./giu;

const marks = new Map<Emphasis, string>([
	['strong', '**'],
	['em', '*'],
]);

/** Markdown's own marks work beside any neighbour only around text that starts and ends with a letter or a digit. */
const isWordy = (text: string): boolean => /^[\p{L}\p{N}]/u.test(text) && /[\p{L}\p{N}]$/u.test(text.slice(-2));

const escaped = (text: string): string =>
	printable(text)
		.replace(needsBackslash, '\\$&')
		.replace(needsEntity, sign => entities[sign] ?? sign);

const escapedUrl = (url: string): string =>
	url
		.replace(/[()<>\\|`[\]\s]/g, sign => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
		.replaceAll('&', '&amp;');

/** Markdown as a link, if the address leads anywhere. */
export function linked(text: string, {anchor, url}: Address): string {
	if (anchor) return linkMark(anchor, text);
	return url ? `[${text}](${escapedUrl(url)})` : text;
}

/** Whether the run is written as bare text, with no link and no markup. */
function isPlain(run: Run): boolean {
	if (typeof run === 'string' || run.kind === 'token') return true;
	if (run.kind === 'link') return run.runs.every(inner => typeof inner === 'object' && inner.kind === 'token');
	return run.kind === 'emphasis' && run.emphasis === 'aside' && run.runs.every(isPlain);
}

/** Backticks cannot hold a link. They are also avoided around whatever would be markup if they failed to pair. */
function writeEmphasis(emphasis: Emphasis, runs: Run[], contents: ManualContents): string {
	if (['aside', 'warning', 'error'].includes(emphasis)) return writeRuns(runs, contents);
	const code = emphasis === 'code' && runs.every(isPlain) ? printable(plainTextOf(runs)).trim() : '';
	if (code && !/[`<|]|\]\(|\\$/.test(code)) return `\`${code}\``;
	const content = writeRuns(runs, contents);
	const mark = isWordy(content) ? marks.get(emphasis) : undefined;
	return mark ? mark + content + mark : `<${emphasis}>${content}</${emphasis}>`;
}

function writeRun(run: Run, contents: ManualContents): string {
	if (typeof run === 'string') return escaped(run);
	switch (run.kind) {
		case 'break':
			return '<br>';
		case 'softBreak':
			return run.flat;
		case 'group':
			// A browser wraps a signature by itself.
			return writeRun(codeRun(run.runs, Infinity), contents);
		case 'emphasis':
			return writeEmphasis(run.emphasis, run.runs, contents);
		case 'token':
			return escaped(run.text);
		case 'link':
			return linked(writeRuns(run.runs, contents), addressOf(run, contents));
		case 'image':
			return `![${escaped(run.text)}](${escapedUrl(run.url)})`;
	}
}

function writeRuns(runs: Run[], contents: ManualContents): string {
	// Some signs are escaped only beside certain neighbours, so neighbouring strings are joined first.
	const merged: Run[] = [];
	for (const run of runs) {
		const last = merged.at(-1);
		if (typeof last === 'string' && typeof run === 'string') merged[merged.length - 1] = last + run;
		else merged.push(run);
	}
	return merged.map(run => writeRun(run, contents)).join('');
}

/** Runs as one line of Markdown, which cannot be taken for a list, a rule or code even where it starts a line. */
export function writeLine(runs: Run[], contents: ManualContents): string {
	return writeRuns(runs, contents)
		.trim()
		.replace(/^[-+=]/, '\\$&')
		.replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
