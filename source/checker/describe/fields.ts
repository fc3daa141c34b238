import {
	ObjectFlags,
	type Signature,
	SymbolFlags,
	type Symbol as TsSymbol,
	type Type,
	TypeFlags,
} from 'typescript/async';
import type {CheckedSignature, Member} from '../answer.js';
import {oncePerProgram, type Program} from '../programs/program.js';
import {fileOf, isBuiltInFile, nodeOf, partsOf} from './declarations.js';
import {type FieldNotes, withNotes} from './field-notes.js';
import {describeMembers} from './members.js';
import {parametersOf} from './parameters.js';
import {describeSignature, signatureCommentOf} from './signatures.js';
import {usableType} from './unions.js';

/** With more methods than this, a named type is something to use rather than to fill in, and has its own page. */
const maxMethods = 12;
const maxUnionParts = 12;
const maxBareKeys = 30;

const isRequiredMethod = ({flags}: TsSymbol): boolean =>
	Boolean(flags & SymbolFlags.Method && !(flags & SymbolFlags.Optional));

const isField = ({name, modifiers}: Member): boolean => !name.startsWith('[') && !modifiers.includes('protected');

/** Whether it is made by a class. TypeScript declares a built-in class as an interface with methods. */
async function isInstance(type: Type): Promise<boolean> {
	const symbol = await type.getSymbol();
	if (symbol && symbol.flags & SymbolFlags.Class) return true;
	return isBuiltInFile(fileOf(symbol)) && !type.isMappedType() && (await type.getProperties()).some(isRequiredMethod);
}

/** Whether it is plain data, rather than a primitive, a function, an array, an instance or a built-in like `Date`. */
async function isRecord(program: Program, type: Type): Promise<boolean> {
	if (type.isIntersectionType()) {
		const parts = await Promise.all((await type.getTypes()).map(part => usableType(part)));
		const areInstances = await Promise.all(parts.map(isInstance));
		if (areInstances.includes(true) || parts.some(part => part.flags & TypeFlags.Primitive)) return false;
	} else if (!type.isObjectType() && !type.isConditionalType()) return false;
	const [hasClass, calls, constructs, properties, isList] = await Promise.all([
		isInstance(type),
		type.getCallSignatures(),
		type.getConstructSignatures(),
		type.getProperties(),
		program.checker.isArrayLikeType(type),
	]);
	if (hasClass || isList || calls.length + constructs.length > 0) return false;
	// The keys of a `Record` over a long union are declared nowhere, and have nothing to say but their names.
	if (properties.filter(({declarations}) => declarations.length === 0).length > maxBareKeys) return false;
	if (type.isObjectType() && type.objectFlags & ObjectFlags.Anonymous) return true;
	const methods = properties.filter(isRequiredMethod);
	// A protocol such as `Iterable` or `Pipeable` marks a value that is passed around, not written out.
	if (methods.some(({name}) => name.startsWith('__@'))) return false;
	return methods.length <= maxMethods;
}

/** The fields of all the objects in a union. One that only some of them have is optional. */
async function mergedFields(program: Program, union: Type, records: Type[], home?: TsSymbol): Promise<Member[]> {
	const lists = await Promise.all(records.map(record => record.getProperties()));
	const shared = new Map((await union.getProperties()).map(symbol => [symbol.name, symbol]));
	const byName = new Map<string, TsSymbol>();
	for (const symbol of lists.flat()) {
		if (!byName.has(symbol.name)) byName.set(symbol.name, shared.get(symbol.name) ?? symbol);
	}
	const isInAll = (name: string): boolean => lists.every(list => list.some(symbol => symbol.name === name));
	return (await describeMembers(program, [...byName.values()], {home})).map(field =>
		isInAll(field.name) ? field : {...field, modifiers: [...new Set([...field.modifiers, 'optional'])]},
	);
}

/** The fields of a type that is plain data, such as an object of options. Nothing for any other type. */
export const fieldsOf = oncePerProgram(async (program, given: Type): Promise<Member[] | undefined> => {
	const type = await usableType(given);
	const parts = type.isUnionType() ? await type.getTypes() : [type];
	const objects = parts.filter(part => !(part.flags & TypeFlags.Primitive));
	if (objects.length > maxUnionParts) return undefined;
	const usable = await Promise.all(objects.map(part => usableType(part)));
	const areRecords = await Promise.all(usable.map(part => isRecord(program, part)));
	const records = usable.filter((_, index) => areRecords[index]);
	// The options of Node's own functions are what the page is about, so they are not folded as the platform's.
	const symbol = await records[0]?.getSymbol();
	const home = isBuiltInFile(fileOf(symbol)) && !records[0]?.isMappedType() ? symbol : undefined;
	const fields = records.length > 0 ? await mergedFields(program, type, records, home) : [];
	// What a project adds to a dependency's type comes first, as a component's own props do.
	const isInstalled = ({declaration}: Member): number => Number(!declaration || declaration.package !== undefined);
	const named = fields.filter(isField).sort((a, b) => isInstalled(a) - isInstalled(b));
	return named.some(({owner}) => !owner?.platform) ? named : undefined;
});

/**
 * The members of a result that is not plain data, such as a class's instance. With many methods it has its own page,
 * so only their names are given.
 */
const instanceMembersOf = oncePerProgram(async (program, given: Type): Promise<Member[] | undefined> => {
	const type = await usableType(given);
	if (!type.isObjectType()) return undefined;
	const [symbol, properties] = await Promise.all([type.getSymbol(), type.getProperties()]);
	if (!symbol || isBuiltInFile(fileOf(symbol))) return undefined;
	const methods = properties.filter(isRequiredMethod);
	const isLarge = methods.length > maxMethods && methods.length > properties.length / 2;
	if (!isLarge && !(symbol.flags & SymbolFlags.Class)) return undefined;
	const members = (await describeMembers(program, properties, {namesOnly: isLarge})).filter(isField);
	return members.length > 0 ? members : undefined;
});

async function resultFields(program: Program, signature: Signature): Promise<{fields?: Member[]; awaited?: true}> {
	const result = await signature.getReturnType();
	if (signature.isConstruct || (result.isTypeParameter() && result.isThisType)) return {};
	const isPromise = /^Promise(?:Like)?$/.test((await result.getSymbol())?.name ?? '') && result.isTypeReference();
	const [value = result] = isPromise ? await program.checker.getTypeArguments(result) : [];
	// A result whose type the caller decides has no fields to speak of, unless a default says what it usually is.
	const known = value.isTypeParameter() ? await value.getDefault() : value;
	const fields = known && ((await fieldsOf(program, known)) ?? (await instanceMembersOf(program, known)));
	return {fields, awaited: (fields && isPromise) || undefined};
}

/** One overload with its fields. `own` is the comment and the body of the function whose page it is on. */
export async function describeWithFields(
	program: Program,
	signature: Signature,
	own: Pick<FieldNotes, 'comment' | 'implementation'>,
): Promise<CheckedSignature> {
	const [described, parameters, result, node] = await Promise.all([
		describeSignature(program, signature),
		parametersOf(program, signature),
		resultFields(program, signature),
		nodeOf(program, signature.declaration),
	]);
	const written = signatureCommentOf(node);
	const comment = written.params.size > 0 ? written : own.comment;
	const implementation = partsOf(node).body ? node : own.implementation;
	const params = described.params.map(async (param, index) => {
		const type = parameters[index]?.type;
		const fields = type && !param.rest ? await fieldsOf(program, type) : undefined;
		const description = param.description || comment.params.get(param.name)?.description || '';
		return {
			...param,
			description,
			fields: fields && withNotes(fields, {comment, implementation, index, name: param.name}),
		};
	});
	return {...described, params: await Promise.all(params), returns: {description: '', ...described.returns, ...result}};
}
