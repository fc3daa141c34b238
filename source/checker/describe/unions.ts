import {type Type, TypeFlags, type UnionType} from 'typescript/async';
import type {Program} from '../programs/program.js';

/** A union's parts as people write them: named unions kept whole, `boolean` as one, `null` and `undefined` last. */
export async function alternativesOf(program: Program, union: UnionType): Promise<Type[]> {
	const origin = await union.getOrigin();
	let parts = [...(await (origin?.isUnionType() ? origin : union).getTypes())];
	const booleans = parts.filter(part => part.flags & TypeFlags.BooleanLiteral);
	if (booleans.length === 2) {
		const whole = await program.checker.getBaseTypeOfLiteralType(booleans[0] as Type);
		parts = parts.filter(part => part !== booleans[1]).map(part => (part === booleans[0] ? whole : part));
	}
	const rank = ({flags}: Type): number => (flags & TypeFlags.Undefined ? 2 : flags & TypeFlags.Null ? 1 : 0);
	return parts.sort((a, b) => rank(a) - rank(b));
}

/** What a value of the type can be used as: without `null` and `undefined`, and a type parameter as its bound. */
export async function usableType(type: Type, depth = 0): Promise<Type> {
	if (type.isSubstitutionType()) return usableType(await type.getBaseType(), depth);
	if (type.isTypeParameter() && depth < 5) {
		const [bound, fallback] = await Promise.all([type.getConstraint(), type.getDefault()]);
		const next = bound ?? fallback;
		return next ? usableType(next, depth + 1) : type;
	}
	if (!type.isUnionType()) return type;
	const present = (await type.getTypes()).filter(part => !(part.flags & TypeFlags.Nullable));
	return present.length === 1 ? usableType(present[0] as Type, depth + 1) : type.getNonNullableType();
}
