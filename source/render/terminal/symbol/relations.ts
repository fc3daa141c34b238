import type {Target} from '../../../document/view.js';
import type {Api} from '../../../model/api.js';
import {groupBy} from '../../../model/grouping.js';
import {basesOf, overriddenMembersOf, overridersOf, subclassesOf} from '../../../model/inheritance.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {isMember} from '../../../model/traits.js';
import {linkSpan, symbolLink} from '../links.js';
import type {PageContext} from '../page.js';
import {type Fact, factTable} from '../text/layout.js';
import {joined, type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';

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

/** Relatives under one label. */
type Group = {label: string; symbols: ApiSymbol[]; names: string[]};

/** Whether going from `base` to `heir`, or from their members, is implementing rather than extending. */
function isImplementing(api: Api, heir: ApiSymbol, base: ApiSymbol): boolean {
	const kindOf = (symbol: ApiSymbol) => (isMember(symbol) ? api.parentOf(symbol) : symbol)?.kind;
	return kindOf(heir) === 'class' && kindOf(base) === 'interface';
}

function groupsAbove(api: Api, member: ApiSymbol): Group[] {
	const labelOf = (base: ApiSymbol): string => (isImplementing(api, member, base) ? 'Implements' : 'Overrides');
	return [...groupBy(overriddenMembersOf(api, member), labelOf)].map(([label, symbols]) => ({
		label,
		symbols,
		names: symbols.map(each => api.labelOf(each)),
	}));
}

function groupsBelow(api: Api, symbol: ApiSymbol): Group[] {
	const heirs = isMember(symbol) ? overridersOf(api, symbol) : subclassesOf(api, symbol).toSorted(byName);
	const plainLabel = isMember(symbol) ? 'Overridden by' : 'Extended by';
	const labelOf = (heir: ApiSymbol): string => (isImplementing(api, heir, symbol) ? 'Implemented by' : plainLabel);
	const typeOf = (heir: ApiSymbol): ApiSymbol => (isMember(heir) && api.parentOf(heir)) || heir;
	return [...groupBy(heirs, labelOf)].map(([label, symbols]) => ({
		label,
		symbols,
		names: distinctNames(api, symbols.map(typeOf), typeOf(symbol)),
	}));
}

/** The chain of first bases, where it says more than the declaration does. */
function ancestorFacts(api: Api, type: ApiSymbol): Fact[] {
	const links = lineageOf(api, type).map(base => [symbolLink(base)]);
	return links.length > 1
		? [{label: 'Ancestors', value: width => wrap(joined(links, span(' › ', 'muted')), width)}]
		: [];
}

/** What the symbol extends or overrides, and what extends or overrides it. */
export function relationLines(symbol: ApiSymbol, {project: {api}, width, isInteractive}: PageContext): Line[] {
	const factOf = ({label, symbols, names}: Group): Fact => {
		const links = symbols.map((each, index) => [symbolLink(each, names[index])]);
		const value = (room: number): Line[] =>
			isInteractive ? someOf(links, {kind: 'hierarchy', id: symbol.id}, room) : wrap(joined(links, span(', ')), room);
		return {label, value};
	};
	const above = isMember(symbol) ? groupsAbove(api, symbol).map(factOf) : ancestorFacts(api, symbol);
	return factTable([...above, ...groupsBelow(api, symbol).map(factOf)], width);
}
