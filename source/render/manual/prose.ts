import {unescape as percentDecoded} from 'node:querystring';
import {slug} from 'github-slugger';
import {dedented} from '../../document/symbol-content.js';
import type {Link} from '../../model/symbol.js';
import {isElement, type MarkupElement, type MarkupNode, parseMarkup, rawTextOf} from '../terminal/prose/markup.js';
import type {Plan} from './plan.js';
import {deepestMarkup, isBlockElement, type Reading, runsOf, trimmed} from './prose-runs.js';
import {type Block, plainTextOf, type Run} from './rich.js';

/** Below the heading of a member, the deepest that a manual has. */
const levelInEntry = 5;
const titles = new Set(['dt', 'summary', 'caption', 'figcaption']);

/** The language of a file's code and of the examples in it, as a code fence names it. */
export const languageOf = (file: string): string => (/\.[cm]?tsx?$/i.test(file) ? 'ts' : 'js');

/** A block of code, unless there is none. */
export function codeBlocks(code: string, language = 'js'): Block[] {
	return code.trim() === '' ? [] : [{kind: 'code', code: dedented(code), language}];
}

function paragraphs(runs: Run[]): Block[] {
	const content = trimmed(runs);
	return content.length > 0 ? [{kind: 'paragraph', runs: content}] : [];
}

const elementsIn = (element: MarkupElement): MarkupElement[] => element.children.filter(isElement);

function preformatted(pre: MarkupElement, reading: Reading): Block[] {
	const classes = [pre, ...elementsIn(pre)].map(element => element.attribs.class ?? '').join(' ');
	return codeBlocks(rawTextOf(pre, reading.inlines), /\blang(?:uage)?-([\w+-]{1,20})/.exec(classes)?.[1]);
}

function heading(element: MarkupElement, reading: Reading): Block[] {
	const runs = trimmed(runsOf(element.children, reading));
	if (runs.length === 0) return [];
	const name = slug(plainTextOf(runs));
	const anchor = reading.plan.newAnchor(name);
	for (const key of [name, element.attribs.id])
		if (key && !reading.headings.has(key)) reading.headings.set(key, anchor);
	return [{kind: 'heading', level: Math.min(reading.topLevel + Number(element.name[1]) - 1, 6), anchor, runs}];
}

function list({name, attribs, children}: MarkupElement, reading: Reading): Block[] {
	const items = children.map(child => blocksOf([child], reading)).filter(item => item.length > 0);
	const start = name === 'ol' ? Number(/^\d{1,6}$/.exec(attribs.start ?? '')?.[0] ?? 1) : undefined;
	return items.length > 0 ? [{kind: 'list', start, items}] : [];
}

function table(element: MarkupElement, reading: Reading): Block[] {
	const parts = elementsIn(element);
	const rowElements = parts
		.flatMap(part => (part.name === 'tr' ? part : elementsIn(part)))
		.filter(row => row.name === 'tr');
	const [first] = rowElements;
	if (!first) return blocksOf(element.children, reading);
	const rows = rowElements.map(row => elementsIn(row).map(cell => trimmed(runsOf(cell.children, reading))));
	const hasHead = elementsIn(first).every(cell => cell.name === 'th');
	const captions = parts.filter(part => part.name === 'caption');
	return [...blocksOf(captions, reading), {kind: 'table', head: hasHead ? rows.shift() : undefined, rows}];
}

function elementBlocks(element: MarkupElement, outer: Reading): Block[] {
	const {name, children} = element;
	const reading = {...outer, depth: outer.depth + 1};
	if (reading.depth > deepestMarkup) return paragraphs([rawTextOf(element, reading.inlines)]);
	if (name === 'hr') return [{kind: 'rule'}];
	if (name === 'pre') return preformatted(element, reading);
	if (name === 'table') return table(element, reading);
	if (name === 'ul' || name === 'ol') return list(element, reading);
	if (name === 'blockquote') return [{kind: 'quote', blocks: blocksOf(children, reading)}];
	if (/^h[1-6]$/.test(name)) return heading(element, reading);
	if (!titles.has(name)) return blocksOf(children, reading);
	return paragraphs([{kind: 'emphasis', emphasis: 'strong', runs: trimmed(runsOf(children, reading))}]);
}

function blocksOf(nodes: MarkupNode[], reading: Reading): Block[] {
	const blocks: Block[][] = [];
	let start = 0;
	for (const [index, node] of nodes.entries()) {
		// An inline element that was never closed holds the blocks after it.
		if (!isElement(node) || !(isBlockElement(node) || node.children.some(isBlockElement))) continue;
		blocks.push(paragraphs(runsOf(nodes.slice(start, index), reading)), elementBlocks(node, reading));
		start = index + 1;
	}
	return [...blocks.flat(), ...paragraphs(runsOf(nodes.slice(start), reading))];
}

/**
 * A text from a comment, with its Markdown, HTML and inline tags understood. This is the sanitiser: the result is built
 * anew from the few things that a `Block` can be, so a script, a handler or an unclosed element has no way through.
 */
export function proseOf(text: string, links: Link[] | undefined, plan: Plan, topLevel = levelInEntry): Block[] {
	if (text.trim() === '') return [];
	const {nodes, inlines} = parseMarkup(text);
	const [headings, fragments] = [new Map(), []];
	const reading: Reading = {
		plan,
		links: links ?? [],
		inlines,
		topLevel,
		headings,
		fragments,
		depth: 0,
		isInLink: false,
	};
	const blocks = blocksOf(nodes, reading);
	for (const {slug: name, link} of reading.fragments) link.anchor = reading.headings.get(percentDecoded(name));
	return blocks;
}
