import {isTypeNode} from 'typescript/ast';
import type {Symbol as TsSymbol, Type} from 'typescript/async';
import {oncePerProgram, type Program} from '../programs/program.js';
import {fileOf, isLibraryFile, nodesOf, partsOf} from './declarations.js';

type GenericSlot = {parameter: Type; fallback?: Type};

const slotsOf = oncePerProgram(async (program, symbol: TsSymbol): Promise<GenericSlot[]> => {
	if (isLibraryFile(fileOf(symbol))) return [];
	const nodes = (await nodesOf(program, symbol)).filter(node => !isTypeNode(node) && !partsOf(node).parameters);
	const written = nodes.map(node => partsOf(node).typeParameters).find(Boolean) ?? [];
	const slots = written.map(async node => {
		const parameter = await program.checker.getTypeAtLocation(node);
		return {parameter, fallback: parameter.isTypeParameter() ? await parameter.getDefault() : undefined};
	});
	return Promise.all(slots);
});

/** Whether `actual` is `pattern` with the earlier arguments put in, as in `<A, B = A, C = Box<A>>`. */
async function isFilledIn(program: Program, pattern: Type, actual: Type, given: Map<Type, Type>): Promise<boolean> {
	if ((given.get(pattern) ?? pattern) === actual) return true;
	if (!pattern.isTypeReference() || !actual.isTypeReference()) return false;
	if ((await pattern.getTarget()) !== (await actual.getTarget())) return false;
	const [patterns = [], actuals = []] = await Promise.all(
		[pattern, actual].map(each => program.checker.getTypeArguments(each)),
	);
	return patterns.every((each, index) => (given.get(each) ?? each) === actuals[index]);
}

/** The type arguments that someone would write: those at the end that only repeat their defaults are left out. */
export async function withoutDefaultArguments(
	program: Program,
	generic: TsSymbol,
	all: readonly Type[],
): Promise<readonly Type[]> {
	if (all.length === 0) return all;
	const slots = await slotsOf(program, generic);
	const given = new Map(slots.map(({parameter}, index) => [parameter, all[index] ?? parameter]));
	const areDefaults = all.map((actual, index) => {
		const fallback = slots[index]?.fallback;
		return fallback !== undefined && isFilledIn(program, fallback, actual, given);
	});
	return all.slice(0, (await Promise.all(areDefaults)).lastIndexOf(false) + 1);
}
