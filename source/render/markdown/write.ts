import type {ManualContents} from '../../document/manual/contents.js';
import {type Block, isBlocks, type Run} from '../../document/text.js';
import {listOf} from '../manual-text.js';
import {printable} from '../printable.js';
import {headingMark} from './anchors.js';
import {writeLine} from './runs.js';

/** Sets `first` before the first line and `rest` before the others. */
function prefixed(text: string, first: string, rest: string): string {
	const lines = text.split('\n');
	return lines.map((line, index) => (index === 0 ? first + line : line ? rest + line : rest.trimEnd())).join('\n');
}

/** An item of a list, with all of its lines indented to stay inside it. */
export const listItem = (text: string, bullet = '- '): string => prefixed(text, bullet, ' '.repeat(bullet.length));

function writeCode(code: string, language = 'js'): string {
	const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
	const fence = '`'.repeat(longestRun + 1);
	return `${fence}${language}\n${code.replace(/[^\n\t]+/g, printable)}\n${fence}`;
}

function writeList(items: Block[][], start: number | undefined, contents: ManualContents): string {
	const bulletOf = (index: number): string => (start === undefined ? '- ' : `${start + index}. `);
	return items.map((item, index) => listItem(writeMarkdown(item, contents), bulletOf(index))).join('\n');
}

function writeTable(head: Run[][], rows: Run[][][], contents: ManualContents): string {
	const columns = rows.reduce((most, row) => Math.max(most, row.length), Math.max(head.length, 1));
	const writeRow = (cells: string[]): string => `| ${cells.join(' | ')} |`;
	const top = Array.from({length: columns}, (_, index) => writeLine(head[index] ?? [], contents));
	return [top, top.map(() => '---'), ...rows.map(row => row.map(cell => writeLine(cell, contents)))]
		.map(writeRow)
		.join('\n');
}

function writeBlock(block: Block, contents: ManualContents): string {
	switch (block.kind) {
		case 'paragraph':
			return writeLine(block.runs, contents);
		case 'heading':
			return `${'#'.repeat(block.level)} ${writeLine(block.runs, contents)}${headingMark(contents.anchorOfHeading(block))}`;
		case 'code':
			return writeCode(block.code, block.language);
		case 'items':
			return writeBlock(listOf(block), contents);
		case 'list':
			return writeList(block.items, block.start, contents);
		case 'quote':
			return prefixed(writeMarkdown(block.blocks, contents), '> ', '> ');
		case 'table':
			return writeTable(block.head ?? [], block.rows, contents);
		case 'rule':
			return '***';
	}
}

/** Formatted text as Markdown, in GitHub's flavour. */
export const writeMarkdown = (text: Run[] | Block[], contents: ManualContents): string =>
	isBlocks(text) ? text.map(block => writeBlock(block, contents)).join('\n\n') : writeLine(text, contents);
