import type {Destination, Emphasis, Run} from '../manual/rich.js';
import {printable} from '../terminal/printable.js';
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

function linked(text: string, {anchor, url}: Destination): string {
	if (anchor) return linkMark(anchor, text);
	return url ? `[${text}](${escapedUrl(url)})` : text;
}

/** Backticks cannot hold a link. They are also avoided around whatever would be markup if they failed to pair. */
function writeEmphasis(emphasis: Emphasis, runs: Run[]): string {
	const texts = runs.map(run => (typeof run === 'string' ? run : run.kind === 'token' ? run.text : '`'));
	const code = emphasis === 'code' ? printable(texts.join('')).trim() : '';
	if (code && !/[`<|]|\]\(|\\$/.test(code)) return `\`${code}\``;
	const content = writeRuns(runs);
	const mark = isWordy(content) ? marks.get(emphasis) : undefined;
	return mark ? mark + content + mark : `<${emphasis}>${content}</${emphasis}>`;
}

function writeRun(run: Run): string {
	if (typeof run === 'string') return escaped(run);
	switch (run.kind) {
		case 'break':
			return '<br>';
		case 'emphasis':
			return writeEmphasis(run.emphasis, run.runs);
		case 'token':
			return escaped(run.text);
		case 'link':
			return linked(writeRuns(run.runs), run);
		case 'image':
			return `![${escaped(run.text)}](${escapedUrl(run.url)})`;
	}
}

const writeRuns = (runs: Run[]): string => runs.map(writeRun).join('');

/** Runs as one line of Markdown, which cannot be taken for a list, a rule or code even where it starts a line. */
export function writeLine(runs: Run[]): string {
	return writeRuns(runs)
		.trim()
		.replace(/^[-+=]/, '\\$&')
		.replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
