import {unescape as percentDecoded} from 'node:querystring';
import {slug} from 'github-slugger';
import {dedentBlock} from '../../comments/indentation.js';
import type {LinkSource} from '../links.js';
import {type Block, type Heading, plainTextOf, type Run} from '../text.js';
import {isElement, type MarkupElement, type MarkupNode, parseMarkup, rawTextOf} from './markup.js';
import {isBlockElement, maxMarkupDepth, type ProseContext, runsOf, trimmed} from './runs.js';

/** Below the heading of a member, the deepest that a manual has. */
const levelInEntry = 5;
/** Most descriptions are lines of words with nothing in them that Markdown or HTML gives a meaning. */
const plainWords = /^\p{L}[\p{L}\p{N} ,.;'"()?!-]*(?:\n\p{L}[\p{L}\p{N} ,.;'"()?!-]*){0,20}$/u;
const titles = new Set(['dt', 'summary', 'caption', 'figcaption']);

/** The language of a file's code and of the examples in it, as a code fence names it. */
export const languageOf = (file: string): string => (/\.[cm]?tsx?$/i.test(file) ? 'ts' : 'js');

/** A block of code, unless there is none. */
export function codeBlocks(code: string, language?: string): Block[] {
	return code.trim() === '' ? [] : [{kind: 'code', code: dedentBlock(code), language}];
}

function paragraphs(runs: Run[]): Block[] {
	const content = trimmed(runs);
	return content.length > 0 ? [{kind: 'paragraph', runs: content}] : [];
}

const elementsIn = (element: MarkupElement): MarkupElement[] => element.children.filter(isElement);

function preformatted(pre: MarkupElement, context: ProseContext): Block[] {
	const classes = [pre, ...elementsIn(pre)].map(element => element.attribs.class ?? '').join(' ');
	return codeBlocks(
		rawTextOf(pre, context.inlines),
		/\blang(?:uage)?-([\w+-]{1,20})/.exec(classes)?.[1]?.toLowerCase(),
	);
}

function heading(element: MarkupElement, context: ProseContext): Block[] {
	const runs = trimmed(runsOf(element.children, context));
	if (runs.length === 0) return [];
	const level = Math.min(context.topLevel + Number(element.name[1]) - 1, 6);
	const block: Heading = {kind: 'heading', level, slug: slug(plainTextOf(runs)), runs};
	for (const key of [block.slug, element.attribs.id]) {
		if (key && !context.headings.has(key)) context.headings.set(key, block);
	}
	return [block];
}

function list({name, attribs, children}: MarkupElement, context: ProseContext): Block[] {
	const items = children.map(child => blocksOf([child], context)).filter(item => item.length > 0);
	const start = name === 'ol' ? Number(/^\d{1,6}$/.exec(attribs.start ?? '')?.[0] ?? 1) : undefined;
	return items.length > 0 ? [{kind: 'list', start, items}] : [];
}

function table(element: MarkupElement, context: ProseContext): Block[] {
	const parts = elementsIn(element);
	const rowElements = parts
		.flatMap(part => (part.name === 'tr' ? part : elementsIn(part)))
		.filter(row => row.name === 'tr');
	const [first] = rowElements;
	if (!first) return blocksOf(element.children, context);
	const rows = rowElements.map(row => elementsIn(row).map(cell => trimmed(runsOf(cell.children, context))));
	if (rows.every(row => row.every(cell => cell.length === 0))) return [];
	const hasHead = elementsIn(first).every(cell => cell.name === 'th');
	const captions = parts.filter(part => part.name === 'caption');
	return [...blocksOf(captions, context), {kind: 'table', head: hasHead ? rows.shift() : undefined, rows}];
}

function elementBlocks(element: MarkupElement, outer: ProseContext): Block[] {
	const {name, children} = element;
	const context = {...outer, depth: outer.depth + 1};
	if (context.depth > maxMarkupDepth) return paragraphs([rawTextOf(element, context.inlines)]);
	if (name === 'hr') return [{kind: 'rule'}];
	if (name === 'pre') return preformatted(element, context);
	if (name === 'table') return table(element, context);
	if (name === 'ul' || name === 'ol') return list(element, context);
	if (name === 'blockquote') return [{kind: 'quote', blocks: blocksOf(children, context)}];
	if (/^h[1-6]$/.test(name)) return heading(element, context);
	if (!titles.has(name)) return blocksOf(children, context);
	return paragraphs([{kind: 'emphasis', emphasis: 'strong', runs: trimmed(runsOf(children, context))}]);
}

function blocksOf(nodes: MarkupNode[], context: ProseContext): Block[] {
	const blocks: Block[][] = [];
	let start = 0;
	for (const [index, node] of nodes.entries()) {
		// An inline element that was never closed holds the blocks after it.
		if (!isElement(node) || !(isBlockElement(node) || node.children.some(isBlockElement))) continue;
		blocks.push(paragraphs(runsOf(nodes.slice(start, index), context)), elementBlocks(node, context));
		start = index + 1;
	}
	return [...blocks.flat(), ...paragraphs(runsOf(nodes.slice(start), context))];
}

/**
 * A text with its Markdown, HTML and inline tags understood. This is also the sanitiser: the result is built anew from
 * the few things that a `Block` can be, so a script, a handler or an unclosed element has no way through.
 */
export function proseOf(text: string, author: LinkSource, {topLevel = levelInEntry, isReadme = false} = {}): Block[] {
	if (text.trim() === '') return [];
	if (plainWords.test(text) && !/www\.| {2}\n/.test(text)) return paragraphs([text.replace(/[ \n]+/g, ' ')]);
	const {nodes, inlines} = parseMarkup(text, isReadme);
	const [headings, fragments] = [new Map(), []];
	const context: ProseContext = {author, inlines, topLevel, isReadme, headings, fragments, depth: 0, isInLink: false};
	const blocks = blocksOf(nodes, context);
	for (const {slug: name, link} of context.fragments) link.heading = context.headings.get(percentDecoded(name));
	return blocks;
}
