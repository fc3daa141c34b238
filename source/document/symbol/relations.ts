import type {SymbolGraph} from '../../model/api.js';
import {groupBy} from '../../model/grouping.js';
import {basesOf, overriddenMembersOf, overridersOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {type DocumentContext, isListed} from '../context.js';
import {linkTo} from '../links.js';
import {joined, type Run} from '../text.js';
import type {Target} from '../view.js';
import {graphOf, labelOf, relativeTarget, typeOf} from './relatives.js';

/** Related things under one title, such as `Overrides`. */
export type RelationRow = {
	title: string;
	links: Run[];
	/** For a list that may be cut short: its links one by one, and the page that has them all. */
	list?: {links: Run[][]; whole: Target};
};

const maxAncestors = 30;

/** Orders symbols by name, the same in every locale. */
export const byName = (a: ApiSymbol, b: ApiSymbol): number => (a.name < b.name ? -1 : Number(a.name > b.name));

/** The symbol's first base, that one's first base, and so on to the top. */
export function lineageOf(graph: SymbolGraph, type: ApiSymbol): ApiSymbol[] {
	const lineage = new Set([type]);
	for (const each of lineage) {
		const [base] = basesOf(graph, each);
		if (base) lineage.add(base);
	}
	return [...lineage].slice(1);
}

/** The symbols' names, each after its owner's or its folder's where another of them, or `beside`, has the same. */
export function distinctNames(symbols: ApiSymbol[], context: DocumentContext, beside?: ApiSymbol): string[] {
	const sameNamed = groupBy(beside ? [...symbols, beside] : symbols, ({name}) => name);
	return symbols.map(symbol => {
		if (sameNamed.get(symbol.name)?.every(other => other === symbol)) return symbol.name;
		const label = labelOf(symbol, context);
		if (label !== symbol.name) return label;
		const folder = symbol.file.split('/').at(-2);
		return folder ? `${folder}/${symbol.name}` : symbol.name;
	});
}

/** The chain of first bases, where it says more than the declaration does. */
function ancestorRelations(type: ApiSymbol, context: DocumentContext): RelationRow[] {
	const links = lineageOf(graphOf(context), type)
		.slice(0, maxAncestors)
		// A class and the interface that adds to it have one name.
		.filter((base, index, bases) => base.name !== bases[index - 1]?.name)
		.map(base => [linkTo(relativeTarget(base, context), base.name)]);
	return links.length > 1 ? [{title: 'Ancestors', links: joined(links, ' › ')}] : [];
}

/**
 * What the symbol extends or overrides, and what extends or overrides it. With `hasOwnPage`, a member's overriders go by
 * their classes' names. Without it, as in a manual, private relatives are left out, because they have no entry to link to.
 */
export function relationsOf(symbol: ApiSymbol, context: DocumentContext, hasOwnPage: boolean): RelationRow[] {
	const graph = graphOf(context);
	const ownerOf = (each: ApiSymbol): ApiSymbol => typeOf(graph, each);
	const isImplementing = (derived: ApiSymbol, base: ApiSymbol): boolean =>
		ownerOf(derived).kind === 'class' && ownerOf(base).kind === 'interface';
	const listed = (symbols: ApiSymbol[]): ApiSymbol[] =>
		symbols.filter(each => hasOwnPage || (isListed(each, context) && isListed(ownerOf(each), context)));
	const relationOf = (title: string, symbols: ApiSymbol[], names: string[]): RelationRow => {
		const links = symbols.map((each, index) => [linkTo(relativeTarget(each, context), names[index] ?? '')]);
		return {title, links: joined(links, ', '), list: {links, whole: {kind: 'hierarchy', id: symbol.id}}};
	};
	const overridden = listed(overriddenMembersOf(graph, symbol));
	const above = groupBy(overridden, base => (isImplementing(symbol, base) ? 'Implements' : 'Overrides'));
	const derived = listed(isMember(symbol) ? overridersOf(graph, symbol) : subclassesOf(graph, symbol).toSorted(byName));
	const plainTitle = isMember(symbol) ? 'Overridden by' : 'Extended by';
	const below = groupBy(derived, each => (isImplementing(each, symbol) ? 'Implemented by' : plainTitle));
	const labelsOf = (symbols: ApiSymbol[]): string[] => symbols.map(each => labelOf(each, context));
	const ownerNamesOf = (symbols: ApiSymbol[]): string[] =>
		distinctNames(symbols.map(ownerOf), context, ownerOf(symbol));
	return [
		...ancestorRelations(symbol, context),
		...[...above].map(([title, symbols]) => relationOf(title, symbols, labelsOf(symbols))),
		...[...below].map(([title, symbols]) =>
			relationOf(title, symbols, hasOwnPage ? ownerNamesOf(symbols) : labelsOf(symbols)),
		),
	];
}
