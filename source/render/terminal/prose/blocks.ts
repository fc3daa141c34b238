import {codeBlock} from '../code.js';
import {narrowed} from '../page.js';
import {indented, prefixed, spaced} from '../text/layout.js';
import {type Line, spaces, span, styled} from '../text/line.js';
import {wrap} from '../text/wrap.js';
import {deepestMarkup, type ProseContext, spansOf} from './inline.js';
import {isElement, type MarkupElement, type MarkupNode, rawTextOf} from './markup.js';
import {tableLines} from './table.js';

type BlockRenderer = (element: MarkupElement, context: ProseContext) => Line[];

const container: BlockRenderer = (element, context) => spaced(blocksOf(element.children, context));

const heading: BlockRenderer = (element, context) =>
	wrap(styled(spansOf(element.children, context), 'strong'), context.width);

const quotation: BlockRenderer = (element, context) =>
	prefixed(container(element, narrowed(context, 2)), [span('▎ ', 'muted')]);

const preformatted: BlockRenderer = (element, context) => {
	const classes = element.children.find(isElement)?.attribs.class ?? element.attribs.class ?? '';
	const language = /\blang(?:uage)?-([\w+#-]+)/.exec(classes)?.[1];
	return codeBlock(rawTextOf(element, context.inlines), language?.toLowerCase(), context.width);
};

const list: BlockRenderer = (element, context) => {
	const items = element.children.filter(node => isElement(node) || rawTextOf(node, context.inlines).trim());
	const first = Number(element.attribs.start) || 1;
	const markerOf = (index: number): string => (element.name === 'ol' ? `${first + index}. ` : '• ');
	const margin = markerOf(items.length - 1).length;
	return items.flatMap((item, index) => {
		const isItem = isElement(item) && item.name === 'li';
		const lines = blocksOf(isItem ? item.children : [item], narrowed(context, margin)).flat();
		const marker = isItem ? span(markerOf(index).padStart(margin), 'muted') : spaces(margin);
		return prefixed(lines, [spaces(margin)], [marker]);
	});
};

const renderers = new Map<string, BlockRenderer>([
	...['p', 'div', 'center', 'details', 'figure', 'figcaption', 'li'].map(name => [name, container] as const),
	...['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'summary', 'dt', 'caption'].map(name => [name, heading] as const),
	['ul', list],
	['ol', list],
	['pre', preformatted],
	['blockquote', quotation],
	['table', tableLines],
	['dl', (element, context) => blocksOf(element.children, context).flat()],
	['dd', (element, context) => indented(container(element, narrowed(context, 2)), 2)],
	['hr', (_, context) => [[span('╌'.repeat(context.width), 'muted')]]],
]);

/** Whether the node starts a new line of its own. */
export const isBlock = (node: MarkupNode): boolean => isElement(node) && renderers.has(node.name);

/** The lines of each paragraph, list, table or piece of code. */
export function blocksOf(nodes: MarkupNode[], context: ProseContext): Line[][] {
	const inner = {...context, depth: context.depth + 1};
	const blocks: Line[][] = [];
	let paragraph: MarkupNode[] = [];
	for (const node of nodes) {
		const render = isElement(node) && context.depth < deepestMarkup && renderers.get(node.name);
		if (render) {
			blocks.push(wrap(spansOf(paragraph, context), context.width), render(node, inner));
			paragraph = [];
		} else {
			paragraph.push(node);
		}
	}
	return [...blocks, wrap(spansOf(paragraph, context), context.width)];
}
