import {parseType, type TypeNode, unwrapType} from '../../comments/types/parse-type.js';
import {isSubset, utilityTypes} from '../../model/inheritance.js';
import type {Type} from '../../model/symbol.js';

/** The strings of `'a' | 'b'`, or `undefined` if the type is anything else, such as `keyof T` or an alias. */
function literalsIn(node: TypeNode | undefined): string[] | undefined {
	const type = node && unwrapType(node);
	const choices = type?.kind === 'union' ? type.parts : [type];
	const literals = choices.flatMap(choice => /^(["'])([^"'\\]*)\1$/.exec(choice?.text ?? '')?.[2] ?? []);
	return literals.length === choices.length ? literals : undefined;
}

/** The keys of each `Omit` and `Pick` around a base, if all of them are written out. */
function keyFiltersOf(clause: Type): Type['keyFilters'] {
	const filters: NonNullable<Type['keyFilters']> = [];
	let node: TypeNode | undefined = parseType(clause.text);
	for (; node?.kind === 'generic' && utilityTypes.has(node.name); node = node.parts[0]) {
		if (node.name !== 'Omit' && node.name !== 'Pick') continue;
		const keys = literalsIn(node.parts[1]);
		if (!keys) return undefined;
		filters.push({utility: node.name, keys});
	}
	return node?.kind === 'name' || node?.kind === 'generic' ? filters : undefined;
}

/** A symbol's bases, without those that name the same thing as an earlier one. */
export function baseClauses(bases: Type[]): Type[] | undefined {
	if (bases.length === 0) return undefined;
	const keyOf = (type: Type): string => type.links[0]?.target ?? type.text;
	return bases
		.filter((base, index) => bases.findIndex(each => keyOf(each) === keyOf(base)) === index)
		.map(base => (isSubset(base) ? {...base, keyFilters: keyFiltersOf(base)} : base));
}
