// Objects, functions and tuples that have no name, printed part by part.
import type {Node} from 'typescript/ast';
import {
	ElementFlags,
	type IndexInfo,
	type Signature,
	SymbolFlags,
	type Symbol as TsSymbol,
	type TupleTypeReference,
	type Type,
} from 'typescript/async';
import type {CheckedType} from '../answer.js';
import type {Program} from '../programs/program.js';
import {nameOf, nodeOf, partsOf} from './declarations.js';
import {elementsOf, type Parameter, parametersOf, type TupleElement} from './parameters.js';
import {printByChecker} from './print-by-checker.js';
import {concat, operand, printList} from './type-text.js';

/** Prints the types of the parts. */
export type PartPrinter = {
	readonly program: Program;
	type(type: Type): Promise<CheckedType>;
	declared(type: Type, written: Node | undefined, isOptional: boolean): Promise<CheckedType>;
	result(signature: Signature): Promise<CheckedType>;
};

async function printParameter(
	printer: PartPrinter,
	{name, type, optional, rest, node}: Parameter,
): Promise<CheckedType> {
	const printed = await printer.declared(type, partsOf(node).type, optional);
	return concat(rest ? '...' : '', name, optional ? '?: ' : ': ', printed);
}

async function printSignature(printer: PartPrinter, signature: Signature, arrow: string): Promise<CheckedType> {
	const [generics, parameters] = await Promise.all([
		signature.getTypeParameters(),
		parametersOf(printer.program, signature),
	]);
	const [genericList, parameterList, result] = await Promise.all([
		printList(generics, ', ', each => printer.type(each)),
		printList(parameters, ', ', each => printParameter(printer, each)),
		printer.result(signature),
	]);
	const head = generics.length > 0 ? concat('<', genericList, '>') : '';
	return concat(signature.isConstruct ? 'new ' : '', head, '(', parameterList, ')', arrow, result);
}

async function printProperty(printer: PartPrinter, symbol: TsSymbol): Promise<CheckedType> {
	const {program} = printer;
	const isOptional = Boolean(symbol.flags & SymbolFlags.Optional);
	const [name, type, node] = await Promise.all([
		nameOf(program, symbol),
		program.checker.getTypeOfSymbol(symbol),
		nodeOf(program, symbol.declarations[0]),
	]);
	const key = /^(?:[\p{ID_Continue}$]+|\[.*\])$/u.test(name) ? name : `'${name}'`;
	const [only, second] = symbol.flags & SymbolFlags.Method ? await type.getCallSignatures() : [];
	if (only && !second) return concat(key, await printSignature(printer, only, ': '));
	return concat(key, isOptional ? '?: ' : ': ', await printer.declared(type, partsOf(node).type, isOptional));
}

async function printIndex(printer: PartPrinter, {keyType, valueType}: IndexInfo): Promise<CheckedType> {
	return concat('[key: ', await printer.type(keyType), ']: ', await printer.type(valueType));
}

/** An object or a function. With `isTooDeep`, an object's members are left out. */
export async function printObject(
	printer: PartPrinter,
	type: Type,
	{isTooDeep}: {isTooDeep: boolean},
): Promise<CheckedType> {
	const [properties, calls, constructs, indexes] = await Promise.all([
		type.getProperties(),
		type.getCallSignatures(),
		type.getConstructSignatures(),
		type.getIndexInfos(),
	]);
	if (type.isMappedType() && properties.length === 0) return printByChecker(printer.program, type);
	const signatures = [...calls, ...constructs];
	const entries = [
		...signatures.map(each => () => printSignature(printer, each, ': ')),
		...indexes.map(each => () => printIndex(printer, each)),
		...properties.map(each => () => printProperty(printer, each)),
	];
	if (entries.length === 1 && signatures[0]) return printSignature(printer, signatures[0], ' => ');
	if (entries.length > 0 && isTooDeep) return concat('{…}');
	return concat('{', await printList(entries, '; ', print => print()), '}');
}

async function printElement(printer: PartPrinter, {name, type, flags}: TupleElement): Promise<CheckedType> {
	const isOptional = Boolean(flags & ElementFlags.Optional);
	const printed = await printer.declared(type, undefined, isOptional);
	const whole = flags & ElementFlags.Rest ? concat(operand(printed, 'array'), '[]') : printed;
	const [dots, mark] = [flags & ElementFlags.Variable ? '...' : '', isOptional ? '?' : ''];
	return name ? concat(dots, name, mark, ': ', whole) : concat(dots, whole, mark);
}

/** A tuple, with the names of its elements. */
export async function printTuple(printer: PartPrinter, type: TupleTypeReference): Promise<CheckedType> {
	const [target, elements = []] = await Promise.all([type.getTarget(), elementsOf(printer.program, type)]);
	const list = await printList(elements, ', ', each => printElement(printer, each));
	return concat(target.readonly ? 'readonly [' : '[', list, ']');
}
