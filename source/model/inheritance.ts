import {type Api, oncePerApi} from './api.js';
import {addTo} from './grouping.js';
import type {ApiSymbol, Link, Type} from './symbol.js';
import {isMember, isStatic} from './traits.js';

/** The members that a type gets from one ancestor. */
export type InheritedGroup = {from: ApiSymbol; members: ApiSymbol[]};

/** The link to the type that a heritage clause names: `Base` in `Base<Item>`. */
export const headOf = (type: Type): Link | undefined => type.links[0];

function targetsOf(api: Api, types: Type[] = []): ApiSymbol[] {
	return types.flatMap(type => api.get(headOf(type)?.target) ?? []);
}

/** What the type extends or mixes in, then what it implements, as far as this project declares them. */
export function basesOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	const bases = new Set([...targetsOf(api, type.extends), ...targetsOf(api, type.implements)]);
	bases.delete(type);
	return [...bases];
}

const subclassIndex = oncePerApi(api => {
	const subclasses = new Map<ApiSymbol, ApiSymbol[]>();
	for (const symbol of api.symbols) {
		if (!symbol.extends && !symbol.implements) continue;
		for (const base of basesOf(api, symbol)) addTo(subclasses, base, symbol);
	}
	return subclasses;
});

/** The types that directly extend, mix in or implement this one. */
export function subclassesOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	return subclassIndex(api).get(type) ?? [];
}

/** Nearest first and each once, so that a cycle ends. */
function reachableFrom(start: ApiSymbol, next: (type: ApiSymbol) => ApiSymbol[]): ApiSymbol[] {
	const reached = new Set([start]);
	for (const type of reached) {
		for (const neighbour of next(type)) reached.add(neighbour);
	}
	return [...reached].slice(1);
}

/** Every type above this one: the classes and mixins nearest first, then the interfaces. */
export function ancestorsOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	const extended = reachableFrom(type, each => targetsOf(api, each.extends));
	return [...new Set([...extended, ...reachableFrom(type, each => basesOf(api, each))])];
}

/** Every type below this one, nearest first. */
export function descendantsOf(api: Api, type: ApiSymbol): ApiSymbol[] {
	return reachableFrom(type, each => subclassesOf(api, each));
}

/** Members with the same slot replace each other. An event never replaces a method of its name. */
const slotOf = (member: ApiSymbol): string => `${member.kind === 'event' ? '!' : isStatic(member)} ${member.name}`;

const isInheritable = (symbol: ApiSymbol): boolean =>
	isMember(symbol) && symbol.kind !== 'constructor' && !symbol.name.startsWith('#');

/** The members that the type gets and does not redeclare, grouped by where they come from. */
export function inheritedMembersOf(api: Api, type: ApiSymbol): InheritedGroup[] {
	const taken = new Set(api.childrenOf(type).map(slotOf));
	return ancestorsOf(api, type).flatMap(from => {
		const members = api.childrenOf(from).filter(member => isInheritable(member) && !taken.has(slotOf(member)));
		for (const member of members) taken.add(slotOf(member));
		return members.length > 0 ? {from, members} : [];
	});
}

/** The first member in the same slot along each path that `next` leads from the member's owner. */
function nearestCounterparts(api: Api, member: ApiSymbol, next: typeof basesOf): ApiSymbol[] {
	const owner = api.parentOf(member);
	if (!owner || !isInheritable(member)) return [];
	const slot = slotOf(member);
	const counterpartIn = (type: ApiSymbol): ApiSymbol | undefined =>
		api.childrenOf(type).find(each => each.name === member.name && isMember(each) && slotOf(each) === slot);
	const types = reachableFrom(owner, type => (type !== owner && counterpartIn(type) ? [] : next(api, type)));
	return types.flatMap(type => counterpartIn(type) ?? []);
}

/** The members that this one directly overrides or implements. */
export function overriddenMembersOf(api: Api, member: ApiSymbol): ApiSymbol[] {
	return nearestCounterparts(api, member, basesOf);
}

/** The members that directly override or implement this one. */
export function overridersOf(api: Api, member: ApiSymbol): ApiSymbol[] {
	return nearestCounterparts(api, member, subclassesOf);
}

/** The nearest ancestor of a type, or overridden member of a member, that has a description. */
export function documentedBaseOf(api: Api, symbol: ApiSymbol): ApiSymbol | undefined {
	const above = isMember(symbol)
		? reachableFrom(symbol, member => overriddenMembersOf(api, member))
		: ancestorsOf(api, symbol);
	return above.find(base => base.description !== '');
}
