import {SymbolFlags, type Symbol as TsSymbol, type Type} from 'typescript/async';
import {usableType} from '../describe/unions.js';
import type {Step} from '../question.js';
import {type Located, propertiesOf, subjectOf} from './subject.js';

type MemberStep = Extract<Step, {kind: 'member'}>;

/** A property of a type. In a union, one that only some choices have will do. */
async function propertyOf(given: Type | undefined, name: string): Promise<TsSymbol | undefined> {
	if (!given) return undefined;
	const type = await usableType(given);
	// A key such as `[Symbol.iterator]` has a made-up name, `__@iterator@12`.
	const computed = /^\[(?:.*\.)?(.+)\]$/.exec(name)?.[1];
	if (computed) return (await type.getProperties()).find(each => each.name.startsWith(`__@${computed}@`));
	const property = await (await type.getApparentType()).getProperty(name);
	if (property || !type.isUnionType()) return property;
	return (await Promise.all((await type.getTypes()).map(part => part.getProperty(name)))).find(Boolean);
}

async function exportsOf({program, symbol}: Located): Promise<readonly TsSymbol[]> {
	return symbol && symbol.flags & SymbolFlags.Module ? program.checker.getExportsOfModule(symbol) : [];
}

/** Whether a value has a member of its own, rather than from a base class or as every function has a `name`. */
async function isWrittenOn({symbol, value}: Located, member: TsSymbol): Promise<boolean> {
	if (symbol && symbol.flags & SymbolFlags.Class)
		return [...(await symbol.getExports()).values()].some(({name}) => name === member.name);
	return (await propertiesOf(value)).some(({name}) => name === member.name);
}

/** Where the value and the type both have the name, and no side is asked for, the value's own member is meant. */
async function findMember(
	subject: Located,
	{name, side}: MemberStep,
): Promise<{symbol?: TsSymbol; isInstance?: boolean}> {
	const {program, symbol: owner, value, declared} = subject;
	const isModule = owner && owner.flags & SymbolFlags.Module;
	const [exported, ofValue, ofType] = await Promise.all([
		isModule ? program.checker.getMemberInModuleExports(owner, name) : undefined,
		propertyOf(value, name),
		propertyOf(declared, name),
	]);
	const own = exported ?? ofValue;
	if (!own || !ofType) return own ? {symbol: own} : {symbol: ofType, isInstance: true};
	const isStatic = side ? side === 'static' : await isWrittenOn(subject, own);
	return isStatic ? {symbol: own} : {symbol: ofType, isInstance: true};
}

/** What `await` makes of a subject's value. */
export async function awaited({program, value, declared}: Located): Promise<Located> {
	const type = value ?? declared;
	return {program, value: type && (await program.checker.getAwaitedType(await usableType(type)))};
}

/** What `.name` leads to. `isInstance` says that it is a member of the declared type rather than of the value. */
export async function memberStep(
	subject: Located,
	step: MemberStep,
): Promise<(Located & {isInstance?: boolean}) | undefined> {
	const {program, value, declared} = subject;
	const {name} = step;
	const isClass = subject.symbol && subject.symbol.flags & SymbolFlags.Class;
	if (isClass && name === 'constructor') return {...subject, name, isConstructor: true};
	if (isClass && name === 'prototype') return {program, name, value: declared};
	const {symbol, isInstance} = await findMember(subject, step);
	if (symbol) return {...(await subjectOf(program, symbol)), name, isInstance};
	const type = value ?? declared;
	const element = type && /^\d+$/.test(name) ? await (await usableType(type)).getNumberIndexType() : undefined;
	return element && {program, name, value: element};
}

/** The names that can follow a dot. */
export async function namesAfter(subject: Located): Promise<string[]> {
	const lists = await Promise.all([propertiesOf(subject.value), propertiesOf(subject.declared), exportsOf(subject)]);
	return [...new Set(lists.flat().map(each => each.name))].filter(name => !/^(?:#|__[@#]|prototype$)/.test(name));
}
