import type {Api} from '../../model/api.js';
import {groupBy} from '../../model/grouping.js';
import {basesOf, overriddenMembersOf, overridersOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {linkSpan, symbolLink} from '../links.js';
import type {PageContext} from '../page.js';
import {type Fact, factTable} from '../text/layout.js';
import {joined, type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';
import type {Target} from '../view.js';

const mostLines = 2;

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
		const others = namesakes.get(symbol.name)?.filter(other => other !== symbol) ?? [];
		if (others.length === 0) return symbol.name;
		const label = api.labelOf(symbol);
		if (label !== symbol.name) return label;
		const folder = symbol.file.split('/').at(-2);
		return folder ? `${folder}/${symbol.name}` : symbol.name;
	});
}

/** As many of the names as fit in a couple of lines, then a link to where the rest are. */
function someOf(names: Line[], rest: Target, width: number): Line[] {
	for (let count = Math.min(names.length, width); count > 0; count--) {
		const left = names.length - count;
		const more = left > 0 ? [span(' and '), linkSpan(`${left}\u00A0more`, rest)] : [];
		const lines = wrap([...joined(names.slice(0, count), span(', ')), ...more], width);
		if (lines.length <= mostLines || count === 1) return lines;
	}
	return [];
}

/** What the symbol extends or overrides, and what extends or overrides it. */
export function relationLines(symbol: ApiSymbol, context: PageContext): Line[] {
	const {api} = context.project;
	const listed = (label: string, symbols: ApiSymbol[], names: string[]): Fact[] => {
		if (symbols.length === 0) return [];
		const links = symbols.map((each, index) => [symbolLink(each, names[index])]);
		const value = (width: number): Line[] =>
			context.isInteractive
				? someOf(links, {kind: 'hierarchy', id: symbol.id}, width)
				: wrap(joined(links, span(', ')), width);
		return [{label, value}];
	};
	if (isMember(symbol)) {
		const overridden = overriddenMembersOf(api, symbol);
		const overriders = overridersOf(api, symbol);
		const owners = overriders.map(each => api.parentOf(each) ?? each);
		const facts = [
			...listed(
				'Overrides',
				overridden,
				overridden.map(each => api.labelOf(each)),
			),
			...listed('Overridden by', overriders, distinctNames(api, owners)),
		];
		return factTable(facts, context.width);
	}
	const lineage = lineageOf(api, symbol).map(base => [symbolLink(base)]);
	const chain: Fact = {label: 'Ancestors', value: width => wrap(joined(lineage, span(' › ', 'muted')), width)};
	const below = subclassesOf(api, symbol).toSorted(byName);
	const implementers = new Set(below.filter(each => symbol.kind === 'interface' && each.kind === 'class'));
	const extenders = below.filter(each => !implementers.has(each));
	const facts = [
		...(lineage.length > 1 ? [chain] : []),
		...listed('Extended by', extenders, distinctNames(api, extenders, symbol)),
		...listed('Implemented by', [...implementers], distinctNames(api, [...implementers], symbol)),
	];
	return factTable(facts, context.width);
}
