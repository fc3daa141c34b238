import type {Node} from 'typescript/ast';
import {SymbolFlags, type Type, TypeFormatFlags} from 'typescript/async';
import type {CheckedType} from '../answer.js';
import type {Program} from '../programs/program.js';
import {nodeOf} from './declarations.js';
import {concat, linkedName} from './type-text.js';

/** A name, unless it is a key or the tail of a dotted one. Strings are matched only to be passed over. */
const stringOrName = /('(?:\\.|[^'\\])*'|(?<![\w$.])[A-Z_$][\w$]*(?![\w$]|\??:))/;

const maxLength = 3000;

/** TypeScript's own way to shorten a type leaves brackets open, so it is kept for those that are very long. */
async function textOf({checker}: Program, type: Type): Promise<string> {
	const flags =
		TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
		TypeFormatFlags.InTypeAlias |
		TypeFormatFlags.UseSingleQuotesForStringLiteralType;
	const whole = await checker.typeToString(type, undefined, flags | TypeFormatFlags.NoTruncation);
	return whole.length <= maxLength ? whole : checker.typeToString(type, undefined, flags);
}

async function whereWritten(program: Program, type: Type): Promise<Node | undefined> {
	const handle = type.isConditionalType() ? (await type.getRoot()).node : (await type.getSymbol())?.declarations[0];
	return nodeOf(program, handle);
}

/**
 * A type that still waits for type arguments, such as a conditional or a mapped one, in TypeScript's own words. Its
 * names are looked up where it is written.
 */
export async function printByChecker(program: Program, type: Type): Promise<CheckedType> {
	const [text, node] = await Promise.all([textOf(program, type), whereWritten(program, type)]);
	const pieces = text.split(stringOrName).map(async (piece, index) => {
		if (index % 2 === 0 || piece.startsWith("'")) return piece;
		return linkedName(program, piece, await program.checker.resolveName(piece, SymbolFlags.Type, node));
	});
	return concat(...(await Promise.all(pieces)));
}
