import {type Signature, SymbolFlags, type Symbol as TsSymbol, TypeFlags} from 'typescript/async';
import type {Program} from '../programs/program.js';
import {commentOf, findTag, isHiddenBy} from './comments.js';
import {fileOf, isBuiltInFile, nodeOf, partsOf} from './declarations.js';
import {isOptional, parametersOf} from './parameters.js';

/** More overloads than this differ in their parameters, and their fields are not worth fetching. */
const maxComparedByFields = 6;

const isRequiredField = (symbol: TsSymbol): boolean =>
	Boolean(symbol.flags & SymbolFlags.Property) &&
	!(symbol.flags & SymbolFlags.Optional) &&
	!isBuiltInFile(fileOf(symbol));

async function countRequiredFields(program: Program, signature: Signature): Promise<number> {
	const parameters = await parametersOf(program, signature);
	const objects = parameters.filter(({type}) => type.flags & (TypeFlags.Object | TypeFlags.Intersection));
	return (await Promise.all(objects.map(({type}) => type.getProperties()))).flat().filter(isRequiredField).length;
}

/**
 * The overloads that users can call, the plainest first: those with fewer parameters, then fewer required ones, then
 * fewer required fields in them. Deprecated ones come last. One without parameters ties with one that has a single
 * parameter, so that the author's order decides.
 */
export async function plainestFirst(program: Program, signatures: readonly Signature[]): Promise<Signature[]> {
	if (signatures.length < 2) return [...signatures];
	const ranked = signatures.map(async signature => {
		const node = await nodeOf(program, signature.declaration);
		const comment = commentOf(node);
		return {
			signature,
			isHidden: isHiddenBy(comment),
			deprecated: findTag(comment, 'deprecated') ? 1 : 0,
			count: Math.max(signature.parameters.length, 1),
			required: Math.max(partsOf(node).parameters?.filter(each => !isOptional(each)).length ?? 0, 1),
			fields: signatures.length <= maxComparedByFields ? await countRequiredFields(program, signature) : 0,
		};
	});
	const all = await Promise.all(ranked);
	const shown = all.some(each => !each.isHidden) ? all.filter(each => !each.isHidden) : all;
	shown.sort(
		(a, b) => a.deprecated - b.deprecated || a.count - b.count || a.required - b.required || a.fields - b.fields,
	);
	return shown.map(each => each.signature);
}
