import type {ManualContents} from '../../document/manual/contents.js';
import {type Block, isBlocks, type Run, type TokenKind} from '../../document/text.js';
import {type CodeRun, highlight} from '../highlight.js';
import {type Address, addressOf, codeRun, listOf} from '../manual-text.js';
import {printable} from '../printable.js';

/** A signature of more characters than this gets a line for each parameter. */
const codeWidth = 92;

/** One letter each, because a large manual has hundreds of thousands. */
const tokenClasses: Record<TokenKind, string> = {
	keyword: 'k',
	string: 's',
	number: 'n',
	literal: 'n',
	comment: 'c',
	type: 't',
	primitive: 't',
	function: 'f',
	property: 'p',
};

const entities: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;'};

const withEntities = (text: string): string => text.replace(/[&<>"']/g, sign => entities[sign] ?? sign);

/** Plain text that is safe both between tags and in a quoted attribute. */
export const escaped = (text: string): string => withEntities(printable(text));
const element = (name: string, content: string): string => `<${name}>${content}</${name}>`;

function coloured({text, token}: CodeRun): string {
	const html = withEntities(text);
	return token ? `<span class="${tokenClasses[token]}">${html}</span>` : html;
}

/** HTML as a link, if the address leads anywhere. */
export function linked(content: string, {anchor, url}: Address): string {
	if (anchor) return `<a href="#${escaped(anchor)}">${content}</a>`;
	return url ? `<a href="${escaped(url)}" rel="noreferrer">${content}</a>` : content;
}

function writeRun(run: Run, contents: ManualContents, isInLink: boolean): string {
	if (typeof run === 'string') return escaped(run);
	switch (run.kind) {
		case 'break':
			return '<br>';
		case 'softBreak':
			return run.flat;
		case 'group':
			return writeRun(codeRun(run.runs, codeWidth), contents, isInLink);
		case 'emphasis': {
			const content = writeRuns(run.runs, contents, isInLink);
			return ['aside', 'warning', 'error'].includes(run.emphasis)
				? `<span class="c">${content}</span>`
				: element(run.emphasis, content);
		}
		case 'token':
			return coloured({...run, text: printable(run.text)});
		case 'link':
			return linked(writeRuns(run.runs, contents, true), addressOf(run, contents));
		case 'image':
			// The page loads nothing from the network, so a picture is a link to it.
			return linked(escaped(`[${run.text}]`), isInLink ? {} : run);
	}
}

const writeRuns = (runs: Run[], contents: ManualContents, isInLink = false): string =>
	runs.map(run => writeRun(run, contents, isInLink)).join('');

function writeCode(code: string, language = 'js'): string {
	const lines = highlight(code.replace(/[^\n\t]+/g, printable), language);
	return element('pre', element('code', lines.map(runs => runs.map(coloured).join('')).join('\n')));
}

function writeBlock(block: Block, contents: ManualContents): string {
	const write = (text: Run[] | Block[]): string => writeHtml(text, contents);
	const writeRow = (cells: Run[][], name: 'th' | 'td'): string =>
		element('tr', cells.map(cell => element(name, write(cell))).join(''));
	switch (block.kind) {
		case 'paragraph':
			return element('p', write(block.runs));
		case 'heading':
			return `<h${block.level} id="${escaped(contents.anchorOfHeading(block))}">${write(block.runs)}</h${block.level}>`;
		case 'code':
			return writeCode(block.code, block.language);
		case 'items':
			return `<div class="items">${write([listOf(block)])}</div>`;
		case 'list': {
			const items = block.items.map(item => element('li', write(item))).join('');
			return block.start === undefined ? element('ul', items) : `<ol start="${block.start}">${items}</ol>`;
		}
		case 'quote':
			return element('blockquote', write(block.blocks));
		case 'table':
			return element(
				'table',
				(block.head ? writeRow(block.head, 'th') : '') + block.rows.map(row => writeRow(row, 'td')).join(''),
			);
		case 'rule':
			return '<hr>';
	}
}

/** Formatted text as HTML. */
export const writeHtml = (text: Run[] | Block[], contents: ManualContents): string =>
	isBlocks(text) ? text.map(block => writeBlock(block, contents)).join('') : writeRuns(text, contents);
