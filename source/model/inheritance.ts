import {oncePerApi, type SymbolGraph} from './api.js';
import {addTo} from './grouping.js';
import type {ApiSymbol, Link, Type, TypeLink} from './symbol.js';
import {isMember, isStatic} from './traits.js';

/** The members that a type gets from one ancestor. */
export type InheritedGroup = {from: ApiSymbol; members: ApiSymbol[]};

/** How far up members and their texts are looked for. */
export const maxAncestors = 200;

/** TypeScript's utility types that derive a type from their first argument, which then counts as a base. */
export const utilityTypes = new Set(['Omit', 'Partial', 'Pick', 'Readonly', 'Required']);

/** The link to the type that a heritage clause names: `Base` in `Base<Item>` and in `Omit<Base, 'size'>`. */
export function headOf({text, links}: Type): TypeLink | undefined {
	let index = 0;
	for (let link = links[0]; link?.builtIn && utilityTypes.has(link.name); link = links[++index]) {
		const next = links[index + 1];
		if (!next || text.slice(link.start + link.name.length, next.start).trim() !== '<') break;
	}
	return links[index];
}

/** Whether the clause takes only some of its base's members, with an `Omit` or a `Pick`. */
export function isSubset(clause: Type): boolean {
	const head = headOf(clause);
	const utilities = clause.links.slice(0, head && clause.links.indexOf(head));
	return utilities.some(({name}) => name === 'Omit' || name === 'Pick');
}

/** Whether a base's member is sure to get through the clause. Keys such as `keyof T` are left to the checker. */
function letsThrough(clause: Type, name: string): boolean {
	if (!isSubset(clause)) return true;
	return clause.keyFilters?.every(({utility, keys}) => keys.includes(name) === (utility === 'Pick')) ?? false;
}

const clausesOf = (type: ApiSymbol): Type[] => [...(type.extends ?? []), ...(type.implements ?? [])];

function basesIn(api: SymbolGraph, type: ApiSymbol, clauses: Type[]): ApiSymbol[] {
	const bases = clauses.flatMap(clause => {
		const link = headOf(clause);
		return (link && api.targetOf(link, type)) ?? [];
	});
	return [...new Set(bases)].filter(base => base !== type);
}

/** What the type extends or mixes in, then what it implements, as far as `api` has them. */
export const basesOf = (api: SymbolGraph, type: ApiSymbol): ApiSymbol[] => basesIn(api, type, clausesOf(type));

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
function reachableFrom(start: ApiSymbol, next: (type: ApiSymbol) => ApiSymbol[], limit = Infinity): ApiSymbol[] {
	const reached = new Set([start]);
	for (const type of reached) {
		if (reached.size > limit) break;
		for (const neighbour of next(type)) reached.add(neighbour);
	}
	return [...reached].slice(1);
}

function ancestorsThrough(api: SymbolGraph, type: ApiSymbol, isFollowed: (clause: Type) => boolean): ApiSymbol[] {
	const through = (clauses: typeof clausesOf): ApiSymbol[] =>
		reachableFrom(type, each => basesIn(api, each, clauses(each).filter(isFollowed)), maxAncestors);
	return [...new Set([...through(each => each.extends ?? []), ...through(clausesOf)])];
}

/** Every type above this one: the classes and mixins nearest first, then the interfaces. */
export const ancestorsOf = (api: SymbolGraph, type: ApiSymbol): ApiSymbol[] => ancestorsThrough(api, type, () => true);

/** The bases of the type and of its ancestors that are in packages which `api` does not hold yet. */
export function unresolvedBasesOf(api: SymbolGraph, type: ApiSymbol): {from: ApiSymbol; link: Link}[] {
	return [type, ...ancestorsOf(api, type)].flatMap(from =>
		clausesOf(from).flatMap(clause => {
			const link = headOf(clause);
			return link?.external && !api.targetOf(link, from) ? {from, link} : [];
		}),
	);
}

/** Every type below this one, nearest first. */
export function descendantsOf(api: SymbolGraph, type: ApiSymbol): ApiSymbol[] {
	return reachableFrom(type, each => subclassesOf(api, each));
}

/** Members with the same key override each other. An event never overrides a method of its name. */
const overrideKeyOf = (member: ApiSymbol): string =>
	`${member.kind === 'event' ? '!' : isStatic(member)} ${member.name}`;

const isInheritable = (symbol: ApiSymbol): boolean =>
	isMember(symbol) && symbol.kind !== 'constructor' && !symbol.name.startsWith('#');

/** The members that the type gets and does not redeclare, grouped by where they come from. */
export function inheritedMembersOf(api: SymbolGraph, type: ApiSymbol): InheritedGroup[] {
	if (!type.extends && !type.implements) return [];
	const taken = new Set(api.childrenOf(type).map(overrideKeyOf));
	const ancestors = ancestorsOf(api, type);
	const hasSubset = [type, ...ancestors].some(each => clausesOf(each).some(isSubset));
	const isReached = (from: ApiSymbol, {name}: ApiSymbol): boolean =>
		!hasSubset || ancestorsThrough(api, type, clause => letsThrough(clause, name)).includes(from);
	return ancestors.flatMap(from => {
		const members = api
			.childrenOf(from)
			.filter(member => isInheritable(member) && !taken.has(overrideKeyOf(member)) && isReached(from, member));
		for (const member of members) taken.add(overrideKeyOf(member));
		return members.length > 0 ? {from, members} : [];
	});
}

function sameMemberIn(api: SymbolGraph, type: ApiSymbol, member: ApiSymbol): ApiSymbol | undefined {
	return api
		.childrenOf(type)
		.find(each => each.name === member.name && isMember(each) && overrideKeyOf(each) === overrideKeyOf(member));
}

/** The first member with the same key along each path that `next` leads from the member's owner. */
function nearestSameMembers(api: SymbolGraph, member: ApiSymbol, next: typeof basesOf): ApiSymbol[] {
	const owner = api.parentOf(member);
	if (!owner || !isInheritable(member)) return [];
	const types = reachableFrom(owner, type =>
		type !== owner && sameMemberIn(api, type, member) ? [] : next(api, type),
	);
	return types.flatMap(type => sameMemberIn(api, type, member) ?? []);
}

/** The members that this one directly overrides or implements. */
export function overriddenMembersOf(api: SymbolGraph, member: ApiSymbol): ApiSymbol[] {
	return nearestSameMembers(api, member, basesOf);
}

/** The members that directly override or implement this one. */
export function overridersOf(api: SymbolGraph, member: ApiSymbol): ApiSymbol[] {
	return nearestSameMembers(api, member, subclassesOf);
}

/** The nearest ancestor of a type, or overridden member of a member, that has a description. */
export function documentedBaseOf(api: SymbolGraph, symbol: ApiSymbol): ApiSymbol | undefined {
	if (!isMember(symbol)) return ancestorsOf(api, symbol).find(base => base.description !== '');
	const owner = isInheritable(symbol) ? api.parentOf(symbol) : undefined;
	for (const type of owner ? ancestorsOf(api, owner) : []) {
		const match = sameMemberIn(api, type, symbol);
		if (match?.description) return match;
	}
	return undefined;
}
