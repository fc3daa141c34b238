import {type ReferenceGroup, type Relation, referencesTo} from '../../../model/references.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {briefOf, isListed} from '../listing.js';
import type {Page, PageContext, Row} from '../page.js';
import {section, spaced} from '../text/layout.js';
import {joined, span} from '../text/line.js';
import {clip} from '../text/width.js';
import {wrap} from '../text/wrap.js';

const headings: Record<Relation, string> = {
	returns: 'Returned by',
	accepts: 'Accepted by',
	holds: 'Held by',
	throws: 'Thrown by',
	fires: 'Fired by',
	uses: 'Used in types by',
	links: 'Linked from',
};

/** The references that a page would list. */
export function listedReferences(symbol: ApiSymbol, context: PageContext): ReferenceGroup[] {
	return referencesTo(context.project.api, symbol)
		.map(({relation, symbols}) => ({relation, symbols: symbols.filter(each => isListed(each, context))}))
		.filter(({symbols}) => symbols.length > 0);
}

/** Who returns, accepts, holds, throws or links to a symbol. Its own members come late, and deprecated ones last. */
export function referencesPage(symbol: ApiSymbol, context: PageContext): Page {
	const {width, project} = context;
	const groups = listedReferences(symbol, context);
	const rowOf =
		(each: ApiSymbol): Row =>
		() =>
			clip(briefOf(each, width, project.api.labelOf(each)), width);
	const lateness = (each: ApiSymbol): number =>
		2 * Number(each.modifiers.includes('deprecated')) + Number(each.parent === symbol.id);
	const sections = groups.map(({relation, symbols}) => {
		const ordered = symbols.toSorted((a, b) => lateness(a) - lateness(b));
		return section(
			[span(headings[relation], 'heading'), span(` ${symbols.length}`, 'muted')],
			ordered.map(rowOf),
			width,
		);
	});
	const sizes = groups.map(({relation, symbols}) => [
		span(`${headings[relation].toLowerCase()} ${symbols.length}`.replaceAll(' ', '\u00A0'), 'muted'),
	]);
	const title = [
		...wrap([span(`References to ${project.api.labelOf(symbol)}`, 'strong')], width),
		...(groups.length > 1 ? wrap(joined(sizes, span(', ', 'muted')), width) : []),
	];
	return {rows: spaced([title, ...sections]), isList: true};
}
