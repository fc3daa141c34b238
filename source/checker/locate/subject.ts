import {type Signature, SymbolFlags, type Symbol as TsSymbol, type Type, TypeFlags} from 'typescript/async';
import {withoutAlias} from '../describe/declarations.js';
import {usableType} from '../describe/unions.js';
import type {Program} from '../programs/program.js';
import type {Start} from '../question.js';

/** What the start of a question, or one of its steps, leads to. A class has both a `value` and a `declared` type. */
export type Located = {
	program: Program;
	/** Absent for the result of a call. */
	symbol?: TsSymbol;
	/** The import or re-export through which `symbol` was reached. */
	alias?: TsSymbol;
	/** The name by which it was reached. */
	name?: string;
	/** Its type as a value. */
	value?: Type;
	/** The type that it declares. */
	declared?: Type;
	/** Set where only the constructor of the class is meant. */
	isConstructor?: boolean;
};

const typeFlags = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias;

/** A symbol as a subject, in the meaning that is asked for if it has both. */
export async function subjectOf(program: Program, named: TsSymbol, meaning?: Start['meaning']): Promise<Located> {
	const {checker} = program;
	const symbol = await withoutAlias(program, named);
	const [isValue, isType] = [symbol.flags & SymbolFlags.Value, symbol.flags & typeFlags];
	const [value, declared] = await Promise.all([
		isValue && !(isType && meaning === 'type') ? checker.getTypeOfSymbol(symbol) : undefined,
		isType && !(isValue && meaning === 'value') ? checker.getDeclaredTypeOfSymbol(symbol) : undefined,
	]);
	return {program, symbol, alias: named === symbol ? undefined : named, value, declared};
}

/** What an editor offers after a value of this type. The methods of strings and numbers count; a function's do not. */
export async function propertiesOf(given: Type | undefined): Promise<readonly TsSymbol[]> {
	const type = given && (await usableType(given));
	if (!type) return [];
	return (type.flags & TypeFlags.StructuredType ? type : await type.getApparentType()).getProperties();
}

/** The overloads of a subject's value, or else of the type that it declares. */
export async function signaturesOf(
	{value, declared, symbol}: Located,
	kind: 'call' | 'new',
): Promise<readonly Signature[]> {
	const isClass = symbol && symbol.flags & SymbolFlags.Class;
	for (const given of [value, isClass ? undefined : declared]) {
		const type = given && (await usableType(given));
		const signatures = await (kind === 'call' ? type?.getCallSignatures() : type?.getConstructSignatures());
		if (signatures?.length) return signatures;
	}
	return [];
}
