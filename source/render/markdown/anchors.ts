import Slugger from 'github-slugger';
import {parseDocument} from 'htmlparser2';
import {Lexer, marked, type Token} from 'marked';
import {isElement, type MarkupNode, rawTextOf} from '../../document/prose/markup.js';

// GitHub numbers equal headings in order, and a template may add or drop any. So anchors are written as marks, and
// become slugs once the whole text is there. No text from a project holds control codes, so none can forge a mark.
const [headingStart, linkStart, middle, end] = ['\u0003', '\u0004', '\u0005', '\u0006'];
const headingMarks = new RegExp(`${headingStart}([^${end}]*)${end}`, 'g');
const linkMarks = new RegExp(`${linkStart}([^${middle}]*)${middle}([^${end}]*)${end}`, 'g');

/** Put at the end of a heading, this makes the heading the place that the anchor leads to. */
export const headingMark = (anchor: string): string => headingStart + anchor + end;

/** Stands for a link to an anchor. */
export const linkMark = (anchor: string, markdown: string): string => linkStart + anchor + middle + markdown + end;

function headingTextsIn(nodes: MarkupNode[]): string[] {
	return nodes
		.filter(isElement)
		.flatMap(node => (/^h[1-6]$/.test(node.name) ? rawTextOf(node, []) : headingTextsIn(node.children)));
}

/** The text of every heading as a reader sees it, with its mark. */
function headingsIn(tokens: Token[]): string[] {
	return tokens.flatMap(token => {
		if (token.type === 'list') return headingsIn(token.items);
		if (token.type === 'blockquote' || token.type === 'list_item') return headingsIn(token.tokens ?? []);
		if (token.type !== 'heading' && !(token.type === 'html' && /<h[1-6]/i.test(token.raw))) return [];
		const html = marked.parse(token.raw.replace(linkMarks, '$2'), {async: false});
		return headingTextsIn(parseDocument(html).children);
	});
}

/** Turns the marks into links to the slugs that GitHub gives the headings. A link with no heading becomes its text. */
export function withSlugs(markdown: string): string {
	const slugger = new Slugger();
	const slugs = new Map<string, string>();
	for (const heading of headingsIn(new Lexer().blockTokens(markdown, []))) {
		const slug = slugger.slug(heading.replace(headingMarks, ''));
		for (const [, anchor = ''] of heading.matchAll(headingMarks)) if (!slugs.has(anchor)) slugs.set(anchor, slug);
	}
	return markdown.replace(headingMarks, '').replace(linkMarks, (_, anchor: string, text: string) => {
		const slug = slugs.get(anchor);
		return slug ? `[${text}](#${slug})` : text;
	});
}
