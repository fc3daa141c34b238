import type {Target} from '../../../document/view.js';
import type {Inline} from '../../../model/inline-tags.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {linkSpan, linkStyleOf, targetOf} from '../links.js';
import {type Line, lineBreak, type Span, span, styled, textOf} from '../text/line.js';
import type {Style} from '../text/theme.js';
import {inlinesIn, isElement, type MarkupElement, type MarkupNode, rawTextOf} from './markup.js';

/** The symbol whose comment holds a text, and so knows where its links lead. */
export type Author = Pick<ApiSymbol, 'file' | 'links'>;

/** What turning markup into spans and lines needs. */
export type ProseContext = {
	author: Author;
	inlines: Inline[];
	width: number;
	/** Whether to write a web link's address after its text, because it cannot be followed. */
	spellsAddresses: boolean;
	/** How many elements are open. */
	depth: number;
};

/** Markup nested deeper than this is shown as its bare text. */
export const deepestMarkup = 40;

const elementsByStyle: [Style, string[]][] = [
	['strong', ['b', 'strong', 'mark']],
	['emphasis', ['i', 'em', 'cite', 'var', 'u', 'ins']],
	['code', ['code', 'tt', 'kbd', 'samp']],
	['struck', ['del', 's', 'strike']],
];
const styleOfElement = new Map(elementsByStyle.flatMap(([style, names]) => names.map(name => [name, style])));

const isWebAddress = (address: string): boolean => /^https?:\/\//i.test(address);

function targetNamed(name: string, author: Author): Target | undefined {
	const link = author.links?.find(each => each.name === name);
	if (link) return targetOf(link, author.file);
	return isWebAddress(name) ? {kind: 'web', url: name} : undefined;
}

function linked(text: Line, target: Target, context: ProseContext): Line {
	const link = text.map(each => ({...each, styles: [...each.styles, linkStyleOf(target)], target}));
	const needsAddress = context.spellsAddresses && target.kind === 'web' && !target.url.endsWith(textOf(text));
	return needsAddress ? [...link, span(` (${target.url})`, 'muted')] : link;
}

/** A name from a comment as a link, or as code where it leads nowhere. */
export function nameSpan(name: string, author: Author): Span {
	const target = targetNamed(name, author);
	return target ? linkSpan(name, target) : span(name, 'code');
}

function inlineSpans(inline: Inline, context: ProseContext): Line {
	if (inline.kind === 'text') return [span(inline.text)];
	if (inline.kind === 'code') return [span(inline.text, 'code')];
	const target = targetNamed(inline.name, context.author);
	const text = inline.text.replace(/^`(.*)`$/, '$1');
	if (target) return linked([span(text)], target, context);
	return [inline.text === inline.name ? span(text, 'code') : span(text)];
}

function elementSpans(element: MarkupElement, context: ProseContext): Line {
	const {name, attribs} = element;
	if (name === 'br') return [lineBreak];
	if (name === 'img' && !attribs.alt && !isWebAddress(attribs.src ?? '')) return [];
	if (context.depth > deepestMarkup) return [span(rawTextOf(element, context.inlines))];
	const content =
		name === 'img'
			? [span(`[${attribs.alt || 'image'}]`, 'muted')]
			: spansOf(element.children, {...context, depth: context.depth + 1});
	const address = attribs.href ?? attribs.src;
	const target = address === undefined ? undefined : targetNamed(address, context.author);
	if (target) return linked(content, target, context);
	if (name === 'sup' || name === 'sub') return [span(name === 'sup' ? '^' : '_'), ...content];
	const style = styleOfElement.get(name);
	return style ? styled(content, style) : content;
}

/** Markup as one run of text, yet to be wrapped. */
export function spansOf(nodes: MarkupNode[], context: ProseContext): Line {
	return nodes.flatMap(node => {
		if (isElement(node)) return elementSpans(node, context);
		if (node.type !== 'text') return [];
		return inlinesIn(node.data, context.inlines).flatMap(inline => inlineSpans(inline, context));
	});
}
