import type {Inline} from '../../model/inline-tags.js';
import type {Link} from '../../model/symbol.js';
import {inlinesIn, isElement, type MarkupElement, type MarkupNode, rawTextOf} from '../terminal/prose/markup.js';
import type {Plan} from './plan.js';
import {type Destination, type Emphasis, emphasised, type Run, safeUrl} from './rich.js';

/** What reading one text of a comment needs. */
export type Reading = {
	plan: Plan;
	/** Where the names in the text lead. */
	links: Link[];
	inlines: Inline[];
	/** The level that the text's `# heading` gets. */
	topLevel: number;
	/** The text's headings, and the links to them, by the slug that GitHub would give. */
	headings: Map<string, string>;
	fragments: {slug: string; link: Destination}[];
	/** How many elements are open. */
	depth: number;
	isInLink: boolean;
};

/** Markup nested deeper than this is shown as its bare text. */
export const deepestMarkup = 40;

const elementsByEmphasis: [Emphasis, string][] = [
	['strong', 'b strong mark'],
	['em', 'i em cite var u ins'],
	['code', 'code tt samp pre'],
	['del', 'del s strike'],
	['sub', 'sub'],
	['sup', 'sup'],
	['kbd', 'kbd'],
];
const emphasisOfElement = new Map(
	elementsByEmphasis.flatMap(([emphasis, names]) => names.split(' ').map(name => [name, emphasis])),
);

const blockElements = new Set(
	`blockquote caption center dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre summary table tbody
	td tfoot th thead tr ul`.split(/\s+/),
);

/** Whether the node is an element that takes whole lines. */
export const isBlockElement = (node: MarkupNode): boolean => isElement(node) && blockElements.has(node.name);

/** Where a name or an address in a comment leads. */
export function destinationNamed(name: string, links: Link[], plan: Plan): Destination {
	const link = links.find(each => each.name === name);
	return link ? plan.destinationOf(link) : {url: safeUrl(name)};
}

function inlineRun(inline: Inline, reading: Reading): Run {
	if (inline.kind === 'text') return inline.text.replace(/[ \t\n]+/g, ' ');
	if (inline.kind === 'code') return emphasised('code', inline.text);
	const text = inline.text.replace(/^`(.*)`$/, '$1').replace(/\s+/g, ' ');
	const destination = reading.isInLink ? {} : destinationNamed(inline.name, reading.links, reading.plan);
	const isName = text !== inline.text || (inline.text === inline.name && !safeUrl(text));
	return {kind: 'link', ...destination, runs: [isName ? emphasised('code', text) : text]};
}

function linkRuns({attribs: {href = ''}, children}: MarkupElement, reading: Reading): Run[] {
	const runs = runsOf(children, {...reading, isInLink: true});
	if (reading.isInLink) return runs;
	const link = {kind: 'link' as const, ...destinationNamed(href, reading.links, reading.plan), runs};
	if (href.startsWith('#') && !link.anchor) reading.fragments.push({slug: href.slice(1), link});
	return [link];
}

function elementRuns(element: MarkupElement, outer: Reading): Run[] {
	const {name, attribs, children} = element;
	const reading = {...outer, depth: outer.depth + 1};
	if (name === 'br') return [{kind: 'break'}];
	if (reading.depth > deepestMarkup) return [rawTextOf(element, reading.inlines)];
	if (name === 'a') return linkRuns(element, reading);
	if (name === 'img') {
		const url = safeUrl(attribs.src);
		if (url) return [{kind: 'image', text: attribs.alt || 'image', url}];
		return attribs.alt ? [attribs.alt] : [];
	}
	const emphasis = emphasisOfElement.get(name);
	const runs = runsOf(children, reading);
	const content: Run[] = emphasis && runs.length > 0 ? [{kind: 'emphasis', emphasis, runs}] : runs;
	return isBlockElement(element) ? [...content, {kind: 'break'}] : content;
}

/** Markup as runs. Of an element only its meaning is kept, and of its attributes only a safe address. */
export function runsOf(nodes: MarkupNode[], reading: Reading): Run[] {
	return nodes.flatMap(node => {
		if (isElement(node)) return elementRuns(node, reading);
		if (node.type !== 'text') return [];
		return inlinesIn(node.data, reading.inlines).flatMap(inline => inlineRun(inline, reading) || []);
	});
}

/** The runs without the blanks and line breaks around them. */
export function trimmed(runs: Run[]): Run[] {
	const isSolid = (run: Run): boolean => (typeof run === 'string' ? run.trim() !== '' : run.kind !== 'break');
	const kept = runs.slice(Math.max(runs.findIndex(isSolid), 0), runs.findLastIndex(isSolid) + 1);
	return kept.map((run, index) => {
		if (typeof run !== 'string') return run;
		const text = index === 0 ? run.trimStart() : run;
		return index === kept.length - 1 ? text.trimEnd() : text;
	});
}
