import {oncePerApi, type SymbolGraph} from './api.js';
import {addTo} from './grouping.js';
import type {ApiSymbol, Link, Type} from './symbol.js';
import {isMember, isStatic} from './traits.js';

/** The members that a type gets from one ancestor. */
export type InheritedGroup = {from: ApiSymbol; members: ApiSymbol[]};

/** How far up members and their texts are looked for. */
export const maxAncestors = 200;

/** These only trim or loosen the type in their first argument. */
export const utilityTypes = new Set(['Omit', 'Partial', 'Pick', 'Readonly', 'Required']);

/** The link to the type that a heritage clause names: `Base` in `Base<Item>` and in `Omit<Base, 'size'>`. */
export function headOf({text, links}: Type): Link | undefined {
	let index = 0;
	for (let link = links[0]; link?.builtIn && utilityTypes.has(link.name); link = links[++index]) {
		const next = links[index + 1];
		if (!next || text.slice(link.start + link.name.length, next.start).trim() !== '<') break;
	}
	return links[index];
}

/** Makes a test of whether a base's member gets past the clause's `Omit` or `Pick`, as far as that lists names. */
function sieveOf({text}: Type): (member: ApiSymbol) => boolean {
	const {utility, keys = ''} = /\b(?<utility>Omit|Pick)<.*,(?<keys>[^,<]*)>/s.exec(text.slice(0, 2000))?.groups ?? {};
	const listed = [...keys.matchAll(/(["'])(.*?)\1/g)].map(match => match[2]);
	return ({name}) => listed.length === 0 || listed.includes(name) === (utility === 'Pick');
}

function targetsOf(api: SymbolGraph, from: ApiSymbol, clauses: Type[] = []): ApiSymbol[] {
	return clauses.flatMap(clause => {
		const link = headOf(clause);
		return (link && api.targetOf(link, from)) ?? [];
	});
}

/** What the type extends or mixes in, then what it implements, as far as this project declares them. */
export function basesOf(api: SymbolGraph, type: ApiSymbol): ApiSymbol[] {
	const bases = new Set([...targetsOf(api, type, type.extends), ...targetsOf(api, type, type.implements)]);
	bases.delete(type);
	return [...bases];
}

const subclassIndex = oncePerApi((api: SymbolGraph) => {
	const subclasses = new Map<ApiSymbol, ApiSymbol[]>();
	for (const symbol of api.symbols) {
		if (!symbol.extends && !symbol.implements) continue;
		for (const base of basesOf(api, symbol)) addTo(subclasses, base, symbol);
	}
	return subclasses;
});

/** The types that directly extend, mix in or implement this one. */
export function subclassesOf(api: SymbolGraph, type: ApiSymbol): ApiSymbol[] {
	return subclassIndex(api).get(type) ?? [];
}

/** Nearest first and each once, so that a cycle ends. */
function reachableFrom(start: ApiSymbol, next: (type: ApiSymbol) => ApiSymbol[], most = Infinity): ApiSymbol[] {
	const reached = new Set([start]);
	for (const type of reached) {
		if (reached.size > most) break;
		for (const neighbour of next(type)) reached.add(neighbour);
	}
	return [...reached].slice(1);
}

/** Every type above this one: the classes and mixins nearest first, then the interfaces. */
export function ancestorsOf(api: SymbolGraph, type: ApiSymbol): ApiSymbol[] {
	const extended = reachableFrom(type, each => targetsOf(api, each, each.extends), maxAncestors);
	return [...new Set([...extended, ...reachableFrom(type, each => basesOf(api, each), maxAncestors)])];
}

/** The bases of the type and of its ancestors that are in packages which `api` does not hold yet. */
export function unresolvedBasesOf(api: SymbolGraph, type: ApiSymbol): {from: ApiSymbol; link: Link}[] {
	return [type, ...ancestorsOf(api, type)].flatMap(from =>
		[...(from.extends ?? []), ...(from.implements ?? [])].flatMap(clause => {
			const link = headOf(clause);
			return link?.external && !api.targetOf(link, from) ? {from, link} : [];
		}),
	);
}

/** Every type below this one, nearest first. */
export function descendantsOf(api: SymbolGraph, type: ApiSymbol): ApiSymbol[] {
	return reachableFrom(type, each => subclassesOf(api, each));
}

/** Members with the same slot replace each other. An event never replaces a method of its name. */
const slotOf = (member: ApiSymbol): string => `${member.kind === 'event' ? '!' : isStatic(member)} ${member.name}`;

const isInheritable = (symbol: ApiSymbol): boolean =>
	isMember(symbol) && symbol.kind !== 'constructor' && !symbol.name.startsWith('#');

/** The members that the type gets and does not redeclare, grouped by where they come from. */
export function inheritedMembersOf(api: SymbolGraph, type: ApiSymbol): InheritedGroup[] {
	const taken = new Set(api.childrenOf(type).map(slotOf));
	const ancestors = ancestorsOf(api, type);
	const trimming = [type, ...ancestors]
		.flatMap(from => (from.extends ?? []).map(clause => ({from, clause})))
		.filter(({clause}) => headOf(clause) !== clause.links[0])
		.map(({from, clause}) => ({
			reached: targetsOf(api, from, [clause]).flatMap(base => [base, ...ancestorsOf(api, base)]),
			letsThrough: sieveOf(clause),
		}));
	return ancestors.flatMap(from => {
		const sieves = trimming.filter(({reached}) => reached.includes(from));
		const members = api
			.childrenOf(from)
			.filter(member => isInheritable(member) && !taken.has(slotOf(member)))
			.filter(member => sieves.length === 0 || sieves.some(({letsThrough}) => letsThrough(member)));
		for (const member of members) taken.add(slotOf(member));
		return members.length > 0 ? {from, members} : [];
	});
}

function counterpartIn(api: SymbolGraph, type: ApiSymbol, member: ApiSymbol): ApiSymbol | undefined {
	return api
		.childrenOf(type)
		.find(each => each.name === member.name && isMember(each) && slotOf(each) === slotOf(member));
}

/** The first member in the same slot along each path that `next` leads from the member's owner. */
function nearestCounterparts(api: SymbolGraph, member: ApiSymbol, next: typeof basesOf): ApiSymbol[] {
	const owner = api.parentOf(member);
	if (!owner || !isInheritable(member)) return [];
	const types = reachableFrom(owner, type =>
		type !== owner && counterpartIn(api, type, member) ? [] : next(api, type),
	);
	return types.flatMap(type => counterpartIn(api, type, member) ?? []);
}

/** The members that this one directly overrides or implements. */
export function overriddenMembersOf(api: SymbolGraph, member: ApiSymbol): ApiSymbol[] {
	return nearestCounterparts(api, member, basesOf);
}

/** The members that directly override or implement this one. */
export function overridersOf(api: SymbolGraph, member: ApiSymbol): ApiSymbol[] {
	return nearestCounterparts(api, member, subclassesOf);
}

/** The nearest ancestor of a type, or overridden member of a member, that has a description. */
export function documentedBaseOf(api: SymbolGraph, symbol: ApiSymbol): ApiSymbol | undefined {
	if (!isMember(symbol)) return ancestorsOf(api, symbol).find(base => base.description !== '');
	const owner = isInheritable(symbol) ? api.parentOf(symbol) : undefined;
	for (const type of owner ? ancestorsOf(api, owner) : []) {
		const counterpart = counterpartIn(api, type, symbol);
		if (counterpart?.description) return counterpart;
	}
	return undefined;
}
