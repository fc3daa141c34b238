import type {Inline} from '../../model/inline-tags.js';
import {type LinkSource, linkTo, safeUrl, targetNamed} from '../links.js';
import {type Emphasis, emphasised, type Heading, type LinkRun, type Run} from '../text.js';
import {inlinesIn, isElement, type MarkupElement, type MarkupNode, rawTextOf} from './markup.js';

/** What turning the markup of one text into blocks needs. */
export type ProseContext = {
	author: LinkSource;
	inlines: Inline[];
	/** The level that the text's `# heading` gets. */
	topLevel: number;
	/** Set for a README, whose badges and logos are left out. */
	isReadme: boolean;
	/** The text's headings, and its links to them, by the slug that GitHub would give. */
	headings: Map<string, Heading>;
	fragments: {slug: string; link: LinkRun}[];
	/** How many elements are open. */
	depth: number;
	isInLink: boolean;
};

/** Markup nested deeper than this is shown as its bare text. */
export const maxMarkupDepth = 40;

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

function inlineRun(inline: Inline, context: ProseContext): Run {
	if (inline.kind === 'text') return inline.text.replace(/[ \t\r\n]+/g, ' ');
	if (inline.kind === 'code') return emphasised('code', inline.text);
	const text = inline.text.replace(/^`(.*)`$/, '$1').replace(/\s+/g, ' ');
	const target = context.isInLink ? undefined : targetNamed(inline.name, context.author);
	const isName = text !== inline.text || (inline.text === inline.name && !safeUrl(text));
	return linkTo(target, isName ? emphasised('code', text) : text);
}

function linkRuns({attribs: {href = ''}, children}: MarkupElement, context: ProseContext): Run[] {
	const runs = runsOf(children, {...context, isInLink: true});
	if (context.isInLink || trimmed(runs).length === 0) return runs;
	const link: LinkRun = {kind: 'link', target: targetNamed(href, context.author), runs};
	if (href.startsWith('#') && !link.target) context.fragments.push({slug: href.slice(1), link});
	return [link];
}

/** In a README, a picture that is a link is a badge or a sponsor's logo, and one with no caption is decoration. */
function isDecoration({attribs: {src = '', alt = ''}}: MarkupElement, {isReadme, isInLink}: ProseContext): boolean {
	return isReadme && (isInLink || alt.trim() === '' || /badge|shields\.io|logo|banner/i.test(`${src} ${alt}`));
}

function imageRuns(image: MarkupElement, context: ProseContext): Run[] {
	if (isDecoration(image, context)) return [];
	const {src, alt} = image.attribs;
	const url = safeUrl(src);
	if (url) return [{kind: 'image', text: alt || 'image', url}];
	return alt ? [emphasised('aside', `[${alt}]`)] : [];
}

function elementRuns(element: MarkupElement, outer: ProseContext): Run[] {
	const {name, children} = element;
	const context = {...outer, depth: outer.depth + 1};
	if (name === 'br') return [{kind: 'break'}];
	if (context.depth > maxMarkupDepth) return [rawTextOf(element, context.inlines)];
	if (name === 'a') return linkRuns(element, context);
	if (name === 'img') return imageRuns(element, context);
	const emphasis = emphasisOfElement.get(name);
	const runs = runsOf(children, context);
	const content: Run[] = emphasis && runs.length > 0 ? [{kind: 'emphasis', emphasis, runs}] : runs;
	return isBlockElement(element) ? [...content, {kind: 'break'}] : content;
}

/** Markup as runs. Of an element only its meaning is kept, and of its attributes only a safe address. */
export function runsOf(nodes: MarkupNode[], context: ProseContext): Run[] {
	return nodes.flatMap(node => {
		if (node.type === 'tag') return elementRuns(node, context);
		if (node.type !== 'text') return [];
		return inlinesIn(node.data, context.inlines).flatMap(inline => inlineRun(inline, context) || []);
	});
}

/** The runs without the blanks and line breaks around them. */
export function trimmed(runs: Run[]): Run[] {
	const isVisible = (run: Run): boolean => (typeof run === 'string' ? run.trim() !== '' : run.kind !== 'break');
	const kept = runs.slice(Math.max(runs.findIndex(isVisible), 0), runs.findLastIndex(isVisible) + 1);
	return kept.map((run, index) => {
		if (typeof run !== 'string') return run;
		const text = index === 0 ? run.trimStart() : run;
		return index === kept.length - 1 ? text.trimEnd() : text;
	});
}
