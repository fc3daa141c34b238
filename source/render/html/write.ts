import {type Block, type Destination, isBlocks, type Rich, type Run} from '../manual/rich.js';
import {type CodeRun, highlight, type TokenKind} from '../terminal/highlight.js';
import {printable} from '../terminal/printable.js';

/** One letter each, because a large manual has hundreds of thousands. */
const tokenClasses: Record<TokenKind, string> = {
	keyword: 'k',
	string: 's',
	number: 'n',
	literal: 'n',
	comment: 'c',
	type: 't',
	function: 'f',
	property: 'p',
};

const entities: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;'};

const withEntities = (text: string): string => text.replace(/[&<>"']/g, sign => entities[sign] ?? sign);
const escaped = (text: string): string => withEntities(printable(text));
const element = (name: string, content: string): string => `<${name}>${content}</${name}>`;

function coloured({text, token}: CodeRun): string {
	const html = withEntities(text);
	return token ? `<span class="${tokenClasses[token]}">${html}</span>` : html;
}

function linked(content: string, {anchor, url}: Destination): string {
	if (anchor) return `<a href="#${escaped(anchor)}">${content}</a>`;
	return url ? `<a href="${escaped(url)}" rel="noreferrer">${content}</a>` : content;
}

function writeRun(run: Run, isInLink: boolean): string {
	if (typeof run === 'string') return escaped(run);
	switch (run.kind) {
		case 'break':
			return '<br>';
		case 'emphasis':
			return element(run.emphasis, writeRuns(run.runs, isInLink));
		case 'token':
			return coloured({...run, text: printable(run.text)});
		case 'link':
			return linked(writeRuns(run.runs, true), run);
		case 'image':
			// The page loads nothing from the network, so a picture is a link to it.
			return linked(escaped(`[${run.text}]`), isInLink ? {} : run);
	}
}

const writeRuns = (runs: Run[], isInLink = false): string => runs.map(run => writeRun(run, isInLink)).join('');

function writeCode(code: string, language: string): string {
	const lines = highlight(code.replace(/[^\n\t]+/g, printable), language);
	return element('pre', element('code', lines.map(runs => runs.map(coloured).join('')).join('\n')));
}

function writeRow(cells: Run[][], name: 'th' | 'td'): string {
	return element('tr', cells.map(cell => element(name, writeRuns(cell))).join(''));
}

function writeBlock(block: Block): string {
	switch (block.kind) {
		case 'paragraph':
			return element('p', writeRuns(block.runs));
		case 'heading':
			return `<h${block.level} id="${escaped(block.anchor)}">${writeRuns(block.runs)}</h${block.level}>`;
		case 'code':
			return writeCode(block.code, block.language);
		case 'list': {
			const items = block.items.map(item => element('li', writeHtml(item))).join('');
			return block.start === undefined ? element('ul', items) : `<ol start="${block.start}">${items}</ol>`;
		}
		case 'quote':
			return element('blockquote', writeHtml(block.blocks));
		case 'table':
			return element(
				'table',
				(block.head ? writeRow(block.head, 'th') : '') + block.rows.map(row => writeRow(row, 'td')).join(''),
			);
		case 'rule':
			return '<hr>';
	}
}

/** Formatted text as HTML. Plain text is safe both between tags and in a quoted attribute. */
export const writeHtml = (rich: Rich): string => (isBlocks(rich) ? rich.map(writeBlock).join('') : writeRuns(rich));
