import {type ReferenceGroup, type Relation, referencesTo} from '../../model/references.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {type DocumentContext, isListed} from '../context.js';
import {type Document, incompleteNotes, untitled} from '../document.js';
import {itemOf} from '../items.js';
import {aside, emphasised, itemList, lines} from '../text.js';

const titles: Record<Relation, string> = {
	returns: 'Returned by',
	accepts: 'Accepted by',
	holds: 'Held by',
	throws: 'Thrown by',
	fires: 'Fired by',
	uses: 'Used in types by',
	links: 'Linked from',
};

/** The references that a page would list. */
export function listedReferences(symbol: ApiSymbol, context: DocumentContext): ReferenceGroup[] {
	return referencesTo(context.project.api, symbol)
		.map(({relation, symbols}) => ({relation, symbols: symbols.filter(each => isListed(each, context))}))
		.filter(({symbols}) => symbols.length > 0);
}

/**
 * The symbols that return, accept, hold, throw or link to a symbol. Its own members sort after others, and
 * deprecated ones last.
 */
export function referencesDocument(symbol: ApiSymbol, context: DocumentContext): Document {
	const {api} = context.project;
	const groups = listedReferences(symbol, context);
	const rankOf = (each: ApiSymbol): number =>
		2 * Number(each.modifiers.includes('deprecated')) + Number(each.parent === symbol.id);
	const sections = groups.map(({relation, symbols}) => {
		const ordered = symbols.toSorted((a, b) => rankOf(a) - rankOf(b));
		const items = ordered.map(each => itemOf(each, context, api.labelOf(each)));
		return {title: [titles[relation], aside(` ${symbols.length}`)], blocks: itemList(items, 'signatures')};
	});
	const sizes = groups.map(({relation, symbols}) =>
		`${titles[relation].toLowerCase()} ${symbols.length}`.replaceAll(' ', '\u00A0'),
	);
	const title = [
		[emphasised('strong', `References to ${api.labelOf(symbol)}`)],
		...(groups.length > 1 ? [[aside(sizes.join(', '))]] : []),
		...incompleteNotes('references', context),
	];
	return {sections: [untitled(lines(...title)), ...sections], isList: true};
}
