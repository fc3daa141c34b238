import type {Api} from '../../model/api.js';
import {groupBy} from '../../model/grouping.js';
import {basesOf, overriddenMembersOf, overridersOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {type DocumentContext, isListed} from '../context.js';
import {symbolLink} from '../links.js';
import {joined, type Run} from '../text.js';
import type {Target} from '../view.js';

/** Related things under one title, such as `Overrides`. */
export type Relation = {
	title: string;
	links: Run[];
	/** For a list that may be cut short: its links one by one, and the page that has them all. */
	list?: {links: Run[]; whole: Target};
};

const maxAncestors = 30;

/** Orders symbols by name, the same in every locale. */
export const byName = (a: ApiSymbol, b: ApiSymbol): number => (a.name < b.name ? -1 : Number(a.name > b.name));

/** The symbol's first base, that one's first base, and so on to the top. */
export function lineageOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	const lineage = new Set([type]);
	for (const each of lineage) {
		const [base] = basesOf(api, each);
		if (base) lineage.add(base);
	}
	return [...lineage].slice(1);
}

/** The symbols' names, each after its owner's or its folder's where another of them, or `beside`, has the same. */
export function distinctNames(api: Api, symbols: ApiSymbol[], beside?: ApiSymbol): string[] {
	const namesakes = groupBy(beside ? [...symbols, beside] : symbols, ({name}) => name);
	return symbols.map(symbol => {
		if (namesakes.get(symbol.name)?.every(other => other === symbol)) return symbol.name;
		const label = api.labelOf(symbol);
		if (label !== symbol.name) return label;
		const folder = symbol.file.split('/').at(-2);
		return folder ? `${folder}/${symbol.name}` : symbol.name;
	});
}

/** The symbol itself, or for a member the type that declares it. */
export const typeOf = (api: Api, symbol: ApiSymbol): ApiSymbol => (isMember(symbol) && api.parentOf(symbol)) || symbol;

const isImplementing = (api: Api, derived: ApiSymbol, base: ApiSymbol): boolean =>
	typeOf(api, derived).kind === 'class' && typeOf(api, base).kind === 'interface';

/** The chain of first bases, where it says more than the declaration does. */
function ancestorRelations(api: Api, type: ApiSymbol): Relation[] {
	const links = lineageOf(api, type)
		.slice(0, maxAncestors)
		.map(base => [symbolLink(base)]);
	return links.length > 1 ? [{title: 'Ancestors', links: joined(links, ' › ')}] : [];
}

/** What the symbol extends or overrides, and what extends or overrides it. */
export function relationsOf(symbol: ApiSymbol, context: DocumentContext): Relation[] {
	const {api} = context.project;
	const relationOf = (title: string, symbols: ApiSymbol[], names: string[]): Relation => {
		const links = symbols.map((each, index) => symbolLink(each, names[index]));
		const whole: Target = {kind: 'hierarchy', id: symbol.id};
		return {
			title,
			links: joined(
				links.map(link => [link]),
				', ',
			),
			list: {links, whole},
		};
	};
	const listed = (symbols: ApiSymbol[]): ApiSymbol[] =>
		symbols.filter(each => isListed(each, context) && isListed(typeOf(api, each), context));
	const above = groupBy(listed(overriddenMembersOf(api, symbol)), base =>
		isImplementing(api, symbol, base) ? 'Implements' : 'Overrides',
	);
	const derived = isMember(symbol) ? overridersOf(api, symbol) : subclassesOf(api, symbol).toSorted(byName);
	const plainTitle = isMember(symbol) ? 'Overridden by' : 'Extended by';
	const below = groupBy(listed(derived), each => (isImplementing(api, each, symbol) ? 'Implemented by' : plainTitle));
	return [
		...ancestorRelations(api, symbol),
		...[...above].map(([title, bases]) =>
			relationOf(
				title,
				bases,
				bases.map(base => api.labelOf(base)),
			),
		),
		...[...below].map(([title, symbols]) => {
			const types = symbols.map(each => typeOf(api, each));
			return relationOf(title, symbols, distinctNames(api, types, typeOf(api, symbol)));
		}),
	];
}
