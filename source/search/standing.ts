import type {Api} from '../model/api.js';
import {headOf} from '../model/inheritance.js';
import {visitReferences} from '../model/references.js';
import {eachInSteps, type Steps} from '../model/steps.js';
import type {ApiSymbol, Link, SymbolKind} from '../model/symbol.js';
import {isMember, isPrivate} from '../model/traits.js';

const kindCosts: Record<SymbolKind, number> = {
	class: 0,
	interface: 15,
	enum: 15,
	function: 15,
	namespace: 20,
	module: 20,
	typedef: 30,
	variable: 35,
	method: 75,
	event: 85,
	property: 90,
	attribute: 90,
	constructor: 100,
};

const penalty = {private: 330, deprecated: 200, protected: 40, undocumented: 45, file: 160, unused: 30};

/** How often the rest of the project mentions each symbol, by id. An export is a mention, and a subclass is several. */
export function* countMentions(api: Api): Steps<Map<string, number>> {
	const mentions = new Map<string, number>();
	const count = (link: Link | undefined, weight: number): void => {
		if (link?.target) mentions.set(link.target, (mentions.get(link.target) ?? 0) + weight);
	};
	yield* eachInSteps(api.symbols, symbol => {
		visitReferences(api, symbol, (_, links = []) => {
			for (const link of links) count(link, 1);
		});
		for (const base of symbol.extends ?? []) count(headOf(base), 3);
		for (const exported of symbol.exports ?? []) count(exported, 1);
	});
	return mentions;
}

/** Whether it, or something that it is a part of, is private. */
export const isHidden = (api: Api, symbol: ApiSymbol): boolean => api.pathOf(symbol).some(isPrivate);

const isDocumented = (symbol: ApiSymbol): boolean =>
	symbol.description !== '' || (symbol.signatures?.some(signature => signature.description) ?? false);

/** How unlikely a symbol is to be the one wanted, whatever was typed. Always less than the gap between two tiers. */
export function standingOf(api: Api, symbol: ApiSymbol, mentions: Map<string, number>): number {
	const path = api.pathOf(symbol);
	const uses = mentions.get(isMember(symbol) ? (symbol.parent ?? '') : symbol.id) ?? 0;
	let cost = symbol.isFile ? penalty.file : kindCosts[symbol.kind];
	if (path.some(isPrivate)) cost += penalty.private;
	else if (path.some(each => each.modifiers.includes('deprecated'))) cost += penalty.deprecated;
	if (symbol.modifiers.includes('protected') || /^_|_$/.test(symbol.name)) cost += penalty.protected;
	if (!isDocumented(symbol)) cost += penalty.undocumented;
	return cost + Math.max(penalty.unused - 3.5 * Math.log2(1 + uses), 0);
}
