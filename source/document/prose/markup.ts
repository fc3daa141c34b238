import {parseDocument} from 'htmlparser2';
import {Marked} from 'marked';
import {type Inline, splitInlineTags} from '../../model/inline-tags.js';
import {withHtmlUnindented} from './unindent.js';

/** A node of parsed HTML. */
export type MarkupNode = ReturnType<typeof parseDocument>['children'][number];

/** An HTML element. */
export type MarkupElement = Extract<MarkupNode, {attribs: unknown}>;

/** A description as a tree of HTML, in whose text each inline tag stands as a numbered placeholder. */
export type Markup = {nodes: MarkupNode[]; inlines: Inline[]};

/** The elements that mean something in a comment. Any other, such as `<T>` or `<canvas>`, is meant as text. */
const knownElements = new Set(
	`a b big blockquote br caption center cite code dd del details div dl dt em figcaption figure font h1 h2 h3 h4 h5 h6
	hr i img ins kbd li mark ol p pre s samp small span strike strong sub summary sup table tbody td tfoot th thead tr tt
	u ul var`.split(/\s+/),
);

/** Control codes, which `withoutPlaceholders` keeps out of the text itself. */
const [opener, closer] = ['\u0001', '\u0002'];
const placeholder = new RegExp(`${opener}(\\d+)${closer}`);

const withoutPlaceholders = (text: string): string => text.replaceAll(opener, '␁').replaceAll(closer, '␂');

// Markdown's rules for emphasis and links take quadratic time on a paragraph full of unclosed marks.
const maxMarksInParagraph = 1000;
const maxTextLength = 200_000;

const escapeHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A lone capital is a type parameter, even where HTML has an element of that name. */
const isKnown = (name: string): boolean => !/^[A-Z]$/.test(name) && knownElements.has(name.toLowerCase());

const escapeUnknownElements = (html: string): string =>
	html.replace(/<\/?([a-z][\w-]*)/gi, (tag, name) => (isKnown(name) ? tag : escapeHtml(tag)));

/** Lets one of marked's own rules be tried only where the text ahead matches. */
const onlyAt = (start: RegExp) => (source: string) => (start.test(source) ? false : undefined);

const checkbox = ({checked}: {checked: boolean}): string => (checked ? '[x] ' : '[ ] ');

const markdown = new Marked({
	renderer: {
		html: ({text}) => escapeUnknownElements(text),
		checkbox,
	},
	tokenizer: {
		// One tilde is part of a namepath or means "about"; only two strike text out.
		del: onlyAt(/^~~/),
		// The regular expressions of these two rules take long to compile, and most comments need neither.
		blockquote: onlyAt(/^ {0,3}>/),
		lheading: onlyAt(/^(?:[^\n]+\n)+? {0,3}(?:=+|-+)[ \t]*(?:\n|$)/),
	},
});

function isQuickToParse(text: string): boolean {
	const isCrowded = (paragraph: string): boolean => (paragraph.match(/[*_[<>`~]/g)?.length ?? 0) > maxMarksInParagraph;
	return text.length <= maxTextLength && !text.split('\n\n').some(isCrowded);
}

const fenceOrTightHeading = /^(```|~~~).*?^\1|^(#{1,6})(?=\p{Lu}\p{Ll}[^\n.]{0,60}$)/gmsu;

/** Older Markdown needed no blank after the marks of a heading: `##Methods`. */
const withSpacedHeadings = (text: string): string =>
	text.replace(fenceOrTightHeading, (found, _, marks) => (marks ? `${marks} ` : found));

const plainHtml = (text: string): string => `<p>${escapeHtml(text).replaceAll('\n\n', '<p>')}`;

/** A README is written for a web page: an element in it is never meant as text, and its HTML may be of any length. */
const readmeMarkdown = new Marked({renderer: {checkbox}});

/** GitHub's `> [!NOTE]` as a word in bold. */
const withAlertsNamed = (text: string): string =>
	text.replace(/^(> *)\[!([A-Z])([A-Z]+)\]/gm, (_, mark, first, rest) => `${mark}**${first}${rest.toLowerCase()}:**`);

function htmlOf(text: string, isReadme: boolean): string {
	try {
		if (isReadme && isQuickToParse(text.replace(/<[^<>]*>|^\s*[-*|].*/gm, '\n\n')))
			return readmeMarkdown.parse(withAlertsNamed(text), {async: false});
		return isQuickToParse(text)
			? markdown.parse(withSpacedHeadings(withHtmlUnindented(text)), {async: false})
			: plainHtml(text);
	} catch {
		// Lists or quotes nested beyond the depth of the stack.
		return plainHtml(text);
	}
}

/** Reads a description. Its Markdown becomes HTML, so that one reader serves both ways of writing. */
export function parseMarkup(description: string, isReadme = false): Markup {
	const inlines = splitInlineTags(withoutPlaceholders(description));
	const parts = inlines.map((inline, index) => {
		if (inline.kind === 'text') return inline.text;
		const mark = `${opener}${index}${closer}`;
		return inline.kind === 'code' && inline.text.includes('\n') ? `\n\n<pre>${mark}</pre>\n\n` : mark;
	});
	return {nodes: parseDocument(htmlOf(parts.join(''), isReadme)).children, inlines};
}

/** The runs of a text node, with its inline tags back in place. */
export function inlinesIn(text: string, inlines: Inline[]): Inline[] {
	return text
		.split(placeholder)
		.flatMap((part, index) => (index % 2 === 0 ? {kind: 'text', text: part} : (inlines[Number(part)] ?? [])));
}

/** Whether the node is an element, rather than text or a comment. */
export const isElement = (node: MarkupNode): node is MarkupElement => 'attribs' in node;

/** All the text inside a node, with its blanks and line ends as written. */
export function rawTextOf(node: MarkupNode, inlines: Inline[]): string {
	const pending = [node];
	let text = '';
	for (let next = pending.pop(); next; next = pending.pop()) {
		if (next.type === 'text') for (const inline of inlinesIn(next.data, inlines)) text += inline.text;
		if (!isElement(next)) continue;
		if (next.name === 'br') text += '\n';
		for (const child of next.children.toReversed()) pending.push(child);
	}
	return text;
}
