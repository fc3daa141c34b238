import type {Api} from '../model/api.js';
import {headOf} from '../model/inheritance.js';
import {importPathsOf} from '../model/packages/import-paths.js';
import {rankOf, ranks, routesTo} from '../model/packages/public-api.js';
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

const isDocumented = (symbol: ApiSymbol): boolean =>
	symbol.description !== '' || (symbol.signatures?.some(signature => signature.description) ?? false);

/** Whether it is a constant with a function type, or with an object type of overloads. */
const isFunctionValue = ({kind, type}: ApiSymbol): boolean =>
	kind === 'variable' && /^(?:\{\s*(?:\/\*.*?\*\/\s*)?)?[(<]/s.test(type?.text ?? '');

/** A member is used as much as its owner is, and `Effect.map` as much as the type `Effect.Effect`. */
function usesOf(api: Api, symbol: ApiSymbol, mentions: Map<string, number>): number {
	const namespace = routesTo(api, symbol)[0]?.names.at(-2);
	const mainType = namespace === undefined ? 0 : mentions.get(`${symbol.parent}:${namespace}`);
	return (mentions.get(isMember(symbol) ? (symbol.parent ?? '') : symbol.id) ?? 0) + (mainType ?? 0);
}

/** How unlikely a symbol is to be wanted, by its kind, its modifiers, its comment and how much it is used. */
function ownCostOf(api: Api, symbol: ApiSymbol, name: string, mentions: Map<string, number>): number {
	const path = api.pathOf(symbol);
	const uses = usesOf(api, symbol, mentions);
	let cost =
		symbol.isFile && !isExportedAs(api, symbol, name)
			? penalty.file
			: kindCosts[isFunctionValue(symbol) ? 'function' : symbol.kind];
	if (path.some(isPrivate)) cost += penalty.private;
	else if (path.some(each => each.modifiers.includes('deprecated'))) cost += penalty.deprecated;
	if (symbol.modifiers.includes('protected') || /^_|_$/.test(name)) cost += penalty.protected;
	if (!isDocumented(symbol)) cost += penalty.undocumented;
	// Beyond a few hundred uses, more of them only break ties.
	return cost + Math.max(penalty.unused - 3.5 * Math.log2(1 + uses), 1 / (1 + uses));
}

/** Whether one of the package's import paths leads to the symbol under this name. */
export const isExportedAs = (api: Api, symbol: ApiSymbol, name: string): boolean =>
	routesTo(api, symbol).some(({names}) => names.at(-1) === name);

/** In a package, matches of one tier are listed in these groups. */
const groups = {mainExport: 0, otherExport: 1, memberOfMainExport: 2, memberOfOtherExport: 3, unexported: 4};

function groupOf(api: Api, symbol: ApiSymbol): number {
	const rank = rankOf(api, symbol);
	if (rank === ranks.unexported) return groups.unexported;
	const routes = routesTo(api, symbol);
	if (routes.length === 0 && isMember(symbol)) {
		if (isPrivate(symbol)) return groups.unexported;
		return rank === ranks.mainEntry ? groups.memberOfMainExport : groups.memberOfOtherExport;
	}
	// A global, or the `map` of `Effect.map`, has the main entry's rank but is not one of its own exports.
	const isOwnExport = routes.some(({path, names}) => path.isMain && names.length === 1);
	return isOwnExport ? groups.mainExport : groups.otherExport;
}

const groupWidth = 130;

/** The part of a symbol's base cost that comes from how it is exported. */
export const exportCostOf = (api: Api, symbol: ApiSymbol): number =>
	importPathsOf(api).length === 0 ? 0 : groupOf(api, symbol) * groupWidth;

/** Costs up to this are kept as they are within a group. Higher ones are scaled down to fit in the rest of it. */
const [maxUnscaled, scale] = [80, 1 / 11];

/**
 * What any match of the symbol under this name costs, whatever was typed. It is always less than the gap between two
 * tiers, so it only orders the matches within one.
 */
export function baseCostOf(api: Api, symbol: ApiSymbol, name: string, mentions: Map<string, number>): number {
	const cost = ownCostOf(api, symbol, name, mentions);
	if (importPathsOf(api).length === 0) return cost;
	return exportCostOf(api, symbol) + Math.min(cost, maxUnscaled) + Math.max(cost - maxUnscaled, 0) * scale;
}
