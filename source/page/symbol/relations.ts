import type {Api} from '../../model/api.js';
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

/** The symbol's first base, that one's first base, and so on to the top. */
export function lineageOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	const lineage = new Set([type]);
	for (const each of lineage) {
		const [base] = basesOf(api, each);
		if (base) lineage.add(base);
	}
	return [...lineage].slice(1);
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
	const listed = (label: string, symbols: ApiSymbol[], nameOf: (each: ApiSymbol) => string): Fact[] => {
		if (symbols.length === 0) return [];
		const names = symbols.map(each => [symbolLink(each, nameOf(each))]);
		const value = (width: number): Line[] =>
			context.isInteractive
				? someOf(names, {kind: 'hierarchy', id: symbol.id}, width)
				: wrap(joined(names, span(', ')), width);
		return [{label, value}];
	};
	if (isMember(symbol)) {
		const overridden = listed('Overrides', overriddenMembersOf(api, symbol), each => api.labelOf(each));
		const overriders = listed('Overridden by', overridersOf(api, symbol), each => api.parentOf(each)?.name ?? '');
		return factTable([...overridden, ...overriders], context.width);
	}
	const lineage = lineageOf(api, symbol).map(base => [symbolLink(base)]);
	const chain: Fact = {label: 'Ancestors', value: width => wrap(joined(lineage, span(' › ', 'muted')), width)};
	const below = subclassesOf(api, symbol);
	const implementers = new Set(below.filter(each => symbol.kind === 'interface' && each.kind === 'class'));
	const extenders = below.filter(each => !implementers.has(each));
	const facts = [
		...(lineage.length > 1 ? [chain] : []),
		...listed('Extended by', extenders, each => each.name),
		...listed('Implemented by', [...implementers], each => each.name),
	];
	return factTable(facts, context.width);
}
