import {isTypeAliasDeclaration, type Node} from 'typescript/ast';
import {SymbolFlags, type Symbol as TsSymbol, type Type, TypeFlags} from 'typescript/async';
import type {Answer, Member} from '../answer.js';
import {type Located, propertiesOf} from '../locate/subject.js';
import type {Program} from '../programs/program.js';
import {describeCalls} from './calls.js';
import {choicesOf} from './choices.js';
import {commentOf} from './comments.js';
import {nodeOf, nodesOf, partsOf, textOfName} from './declarations.js';
import {linksInComment} from './links.js';
import {describeMembers, describeSymbol, describeValueType} from './members.js';
import {printerOf} from './print-type.js';
import {describeTypeParameter} from './signatures.js';
import {usableType} from './unions.js';

const asStatic = (member: Member): Member => ({...member, modifiers: [...new Set(['static', ...member.modifiers])]});

/** The name, kind and comment. A call's result has no symbol, and an alias without a comment has its target's. */
async function describeHead({program, symbol, alias, name, value, declared}: Located): Promise<Member> {
	if (!symbol) return {name: name ?? '', kind: 'variable', description: '', modifiers: [], tags: []};
	const head = await describeSymbol(program, symbol);
	const exported = commentOf((await nodesOf(program, alias))[0]).description;
	const typeOnlyKind = symbol.flags & SymbolFlags.Interface ? 'interface' : 'typedef';
	return {
		...head,
		name: name && name !== 'default' ? name : head.name.replace(/^"(?:.*\/)?|"$/g, ''),
		kind: declared && !value && head.kind !== 'class' ? typeOnlyKind : head.kind,
		description: exported || head.description,
	};
}

/** What follows the dot. With both a type and a value, as a class is, the value's members are the static ones. */
async function membersOfSubject({program, symbol, value, declared}: Located): Promise<Member[]> {
	const isModule = symbol && symbol.flags & SymbolFlags.Module;
	const [instance, own, exported] = await Promise.all([
		propertiesOf(declared),
		propertiesOf(value),
		isModule ? program.checker.getExportsOfModule(symbol) : [],
	]);
	const ownNames = new Set(own.map(each => each.name));
	const others = [...own, ...exported.filter(each => !ownNames.has(each.name))];
	const [ofType, ofValue] = await Promise.all(
		[instance, others].map(each => describeMembers(program, each, {home: symbol})),
	);
	const all = [...(ofType ?? []), ...(declared ? (ofValue ?? []).map(asStatic) : (ofValue ?? []))];
	return symbol && symbol.flags & SymbolFlags.Class ? all : all.filter(each => !each.modifiers.includes('protected'));
}

async function indexesOf(program: Program, type: Type): Promise<Answer['indexes']> {
	const printer = printerOf(program);
	if (type.flags & TypeFlags.Primitive || (await program.checker.isArrayLikeType(type))) return undefined;
	const indexes = (await type.getIndexInfos()).map(async ({keyType, valueType, declaration}) => {
		const node = await nodeOf(program, declaration);
		const name = textOfName(partsOf(partsOf(node).parameters?.[0]).name) ?? 'key';
		const [key, value] = await Promise.all([printer.type(keyType), printer.declared(valueType, partsOf(node).type)]);
		return {name, key, type: value, description: commentOf(node).description};
	});
	return indexes.length > 0 ? Promise.all(indexes) : undefined;
}

/** What only a class, an interface or an alias has. */
async function describeDeclared(program: Program, type: Type, nodes: Node[]): Promise<Partial<Answer>> {
	const printer = printerOf(program);
	const generic = nodes.find(node => partsOf(node).typeParameters && !partsOf(node).parameters);
	const parameters = generic
		? await program.checker.getTypeAtLocation([...(partsOf(generic).typeParameters ?? [])])
		: [];
	const typeParameters = await Promise.all(
		parameters
			.filter(each => each.isTypeParameter())
			.map(each => describeTypeParameter(program, each, commentOf(generic))),
	);
	const bases = await Promise.all(((await type.getBaseTypes()) ?? []).map(base => printer.type(base)));
	return {
		typeParameters: typeParameters.length > 0 ? typeParameters : undefined,
		extends: bases.length > 0 ? bases : undefined,
	};
}

async function typeOfSubject({program, symbol, value, declared}: Located, head: Member): Promise<Member['type']> {
	if (head.kind === 'typedef') return declared && printerOf(program).structure(declared);
	if (head.kind !== 'property' && head.kind !== 'variable') return undefined;
	return symbol ? describeValueType(program, symbol) : value && printerOf(program).type(value);
}

/** A value that says nothing of itself is explained by the comment on its type. */
async function descriptionOfType(program: Program, type: Type): Promise<string> {
	const symbol: TsSymbol | undefined = (await type.getAliasSymbol()) ?? (await type.getSymbol());
	const isOwn = symbol && !symbol.name.startsWith('__') && symbol.flags & (SymbolFlags.Type | SymbolFlags.Function);
	return isOwn ? program.checker.getDocumentationCommentOfSymbol(symbol) : '';
}

/** All that a page says of a subject. */
export async function describe(subject: Located): Promise<Answer> {
	const {program, symbol, value, declared} = subject;
	const [head, nodes] = await Promise.all([describeHead(subject), nodesOf(program, symbol)]);
	const whole = declared ?? value;
	const written = partsOf(nodes.find(isTypeAliasDeclaration) ?? nodes[0]).type;
	const [type, calls, members, indexes, choices, generics, links] = await Promise.all([
		typeOfSubject(subject, head),
		describeCalls(subject, head.name, nodes),
		subject.isConstructor ? [] : membersOfSubject(subject),
		whole && head.kind !== 'enum' ? usableType(whole).then(each => indexesOf(program, each)) : undefined,
		whole && choicesOf(program, whole, written),
		declared && describeDeclared(program, declared, nodes),
		linksInComment(program, head, nodes[0]),
	]);
	const description = !symbol && value ? await descriptionOfType(program, value) : head.description;
	const kind = subject.isConstructor ? 'constructor' : head.kind;
	return {...head, ...generics, ...calls, kind, description, type, members, indexes, choices, links};
}
