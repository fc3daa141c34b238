import type {PageContext} from '../page.js';
import {spaced} from '../text/layout.js';
import {type Line, lineBreak, type Span, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';
import {blocksOf, isBlock} from './blocks.js';
import {type Author, spansOf} from './inline.js';
import {isElement, type MarkupNode, parseMarkup} from './markup.js';

const longestOpening = 600;
const sentenceEnd = /(?<!\b(?:e\.g|i\.e|etc|vs|cf))[.!?](?= |$)|。/;

/** A description as wrapped lines: its Markdown, HTML, links and code. */
export function proseLines(
	text: string,
	author: Author,
	context: Pick<PageContext, 'width' | 'isInteractive'>,
): Line[] {
	if (text.trim() === '') return [];
	const {nodes, inlines} = parseMarkup(text);
	return spaced(
		blocksOf(nodes, {author, inlines, width: context.width, spellsAddresses: !context.isInteractive, depth: 0}),
	);
}

/** The nodes of the first paragraph, passing over headings, code and tables. */
function openingOf(nodes: MarkupNode[]): MarkupNode[] {
	const isBlank = (node: MarkupNode): boolean => !isElement(node) && (node.type !== 'text' || node.data.trim() === '');
	const isPassedOver = (node: MarkupNode): boolean => isElement(node) && /^(?:pre|table|h[r1-6])$/.test(node.name);
	const start = nodes.findIndex(node => !isBlank(node) && !isPassedOver(node));
	const first = nodes[start];
	if (!first) return [];
	if (isElement(first) && isBlock(first)) return openingOf(first.children);
	const end = nodes.findIndex((node, index) => index > start && isBlock(node));
	return nodes.slice(start, end < 0 ? undefined : end);
}

function firstSentenceOf(line: Line): Line {
	const sentence: Span[] = [];
	for (const each of line) {
		const end = each.styles.includes('code') ? -1 : each.text.search(sentenceEnd);
		if (end >= 0) return [...sentence, {...each, text: each.text.slice(0, end + 1)}];
		sentence.push(each);
	}
	return sentence;
}

/** The first sentence of a description, as one quiet line. */
export function summaryLine(text: string, author: Author): Line {
	const {nodes, inlines} = parseMarkup(text.slice(0, longestOpening));
	const spans = spansOf(openingOf(nodes), {author, inlines, width: Infinity, spellsAddresses: false, depth: 0});
	const unbroken = spans.map(each => (each === lineBreak ? span(' ') : each));
	const [line = []] = wrap(unbroken, Number.MAX_SAFE_INTEGER);
	return firstSentenceOf(line).map(each => ({...each, styles: each.target ? ['muted', 'quietLink'] : ['muted']}));
}
