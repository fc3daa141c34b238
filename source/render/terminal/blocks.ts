import type {Block, Heading, PageBlock, Run, SourceLine} from '../../document/text.js';
import {highlight} from '../highlight.js';
import {codeBlock, codeLine} from './code.js';
import {itemRows} from './listing.js';
import {type Layout, marked, narrowed, type Row} from './page.js';
import {linkSpans, runLines, spansOf} from './runs.js';
import {tableLines} from './table.js';
import {factTable, prefixed, ruledHeading} from './text/layout.js';
import {type Line, spaces, span, styled} from './text/line.js';
import {clip, widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

/** Headings down to this level are ruled like a page's own. Only a README has headings of these levels. */
const maxRuledLevel = 3;

/** The name of a heading's row. */
export const headingMark = (slug: string): string => `#${slug}`;

function headingLines({level, slug, runs}: Heading, {width}: Layout): Line[] {
	const lines =
		level <= maxRuledLevel
			? ruledHeading(styled(spansOf(runs), 'heading'), width)
			: wrap(styled(spansOf(runs), 'strong'), width);
	return marked(headingMark(slug), lines);
}

function listRows(items: Block[][], start: number | undefined, layout: Layout): Row[] {
	const markerOf = (index: number): string => (start === undefined ? '• ' : `${start + index}. `);
	const margin = markerOf(items.length - 1).length;
	return items.flatMap((item, index) => {
		const rows = item.flatMap(block => oneBlockRows(block, narrowed(layout, margin)));
		return prefixed(rows, [spaces(margin)], [span(markerOf(index).padStart(margin), 'muted')]);
	});
}

/** A place with its message, or with its line of code, in which the match stands out. */
function placeRows({link, text, match}: SourceLine, {width}: Layout): Row[] {
	const place = [...linkSpans(spansOf(link.runs), link.target, 'entry'), spaces(1)];
	if (!match) return wrap([...place, span(text)], width, 4);
	const highlighted = (code: string): Line => codeLine(highlight(code)[0] ?? []);
	const before = text.slice(0, match.start).trimStart();
	// The match stays in view however long the line is.
	const room = width - widthOf(place) - (match.end - match.start) - Math.min(text.length - match.end, width / 4);
	const lead = before.length > room ? `…${before.slice(-Math.max(1, Math.floor(room - 1)))}` : before;
	const name = span(text.slice(match.start, match.end), 'match', 'strong');
	return [
		() => clip([...place, ...highlighted(lead), name, ...highlighted(text.slice(match.end, match.end + width))], width),
	];
}

function oneBlockRows(block: PageBlock, layout: Layout): Row[] {
	const cell = (runs: Run[]): Line => spansOf(runs, !layout.isInteractive);
	switch (block.kind) {
		case 'paragraph':
			return runLines(block.runs, layout);
		case 'heading':
			return headingLines(block, layout);
		case 'code':
			return codeBlock(block.code, block.language, layout.width);
		case 'items':
			return itemRows(block, layout);
		case 'list':
			return listRows(block.items, block.start, layout);
		case 'quote':
			return prefixed(blockRows(block.blocks, narrowed(layout, 2)), [span('▎ ', 'muted')]);
		case 'table': {
			const head = (block.head ?? []).map(runs => styled(cell(runs), 'strong'));
			return tableLines(
				head,
				block.rows.map(row => row.map(cell)),
				layout.width,
			);
		}
		case 'rule':
			return [[span('╌'.repeat(layout.width), 'muted')]];
		case 'facts':
			return factTable(
				block.facts.map(({label, runs}) => ({label, value: width => runLines(runs, {...layout, width})})),
				layout.width,
			);
		case 'places':
			return block.places.flatMap(place => placeRows(place, layout));
	}
}

/** Blocks one under another, with an empty line before each. A list of items follows what it belongs to directly. */
export function blockRows(blocks: PageBlock[], layout: Layout): Row[] {
	return blocks.flatMap((block, index) => {
		const rows = oneBlockRows(block, layout);
		return index === 0 || block.kind === 'items' ? rows : [[], ...rows];
	});
}
