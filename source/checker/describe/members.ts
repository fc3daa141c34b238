import {isEnumMember, type Node, SyntaxKind} from 'typescript/ast';
import {SymbolFlags, type Symbol as TsSymbol} from 'typescript/async';
import type {SymbolKind} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';
import type {Member, Owner} from '../answer.js';
import {oncePerProgram, type Program} from '../programs/program.js';
import {commentOf, defaultIn, findTag, isHiddenBy} from './comments.js';
import {declarationAt, nameOf, nodeOf, nodesOf, partsOf, textOfName, withoutAlias} from './declarations.js';
import {bestComment, descriptionOf, generalDeclarationsOf} from './member-comments.js';
import {plainestFirst} from './overload-order.js';
import {platformOwnerOf} from './platform.js';
import {printerOf} from './print-type.js';
import {describeSignature, markInferred} from './signatures.js';
import {usableType} from './unions.js';

/** A value goes before a type of the same name, and both before a namespace. */
const kindsByFlag: [SymbolFlags, SymbolKind][] = [
	[SymbolFlags.Class, 'class'],
	[SymbolFlags.Enum, 'enum'],
	[SymbolFlags.Method, 'method'],
	[SymbolFlags.Function, 'function'],
	[SymbolFlags.Property | SymbolFlags.Accessor | SymbolFlags.EnumMember, 'property'],
	[SymbolFlags.Variable, 'variable'],
	[SymbolFlags.Interface, 'interface'],
	[SymbolFlags.TypeAlias, 'typedef'],
	[SymbolFlags.Module, 'namespace'],
];

const modifiersByKeyword = new Map([
	[SyntaxKind.StaticKeyword, 'static'],
	[SyntaxKind.ProtectedKeyword, 'protected'],
	[SyntaxKind.PrivateKeyword, 'private'],
	[SyntaxKind.AbstractKeyword, 'abstract'],
	[SyntaxKind.AsyncKeyword, 'async'],
]);

const ownerKinds = new Set([
	SyntaxKind.ClassDeclaration,
	SyntaxKind.ClassExpression,
	SyntaxKind.InterfaceDeclaration,
	SyntaxKind.TypeAliasDeclaration,
	SyntaxKind.JSTypeAliasDeclaration,
	SyntaxKind.EnumDeclaration,
]);

/** A row in a list has no room for these, and they would be most of an answer's size. */
const pageOnlyTags = new Set(['example', 'param', 'returns', 'see', 'remarks', 'template', 'typeParam', 'throws']);

/** The model's kind for a symbol. */
export const kindOf = ({flags}: TsSymbol): SymbolKind => kindsByFlag.find(([flag]) => flags & flag)?.[1] ?? 'property';

/** The named type that a member is written in. A member of an inline type inside another member has none. */
function ownerOf(member: Node | undefined): Owner | undefined {
	for (let node = member?.parent; node; node = node.parent) {
		const name = textOfName(partsOf(node).name);
		if (name && ownerKinds.has(node.kind)) return {name, declaration: declarationAt(node, name)};
		const isFieldOfThis = member?.kind === SyntaxKind.BinaryExpression;
		if (name && !isFieldOfThis) return undefined;
	}
	return undefined;
}

async function modifiersOf(program: Program, symbol: TsSymbol, nodes: Node[]): Promise<string[]> {
	const written = partsOf(nodes[0]).modifiers?.flatMap(({kind}) => modifiersByKeyword.get(kind) ?? []) ?? [];
	const isDeprecated = nodes.length > 0 && nodes.every(node => findTag(commentOf(node), 'deprecated'));
	const isProperty = symbol.flags & (SymbolFlags.Property | SymbolFlags.Accessor);
	return [
		...written,
		...(symbol.flags & SymbolFlags.Optional ? ['optional'] : []),
		...(isProperty && (await program.checker.isReadonlySymbol(symbol)) ? ['readonly'] : []),
		...(isDeprecated ? ['deprecated'] : []),
		...(isHiddenBy(bestComment(nodes)) ? ['internal'] : []),
	];
}

/** What a symbol's declarations and comments say of it, without its type. */
export async function describeSymbol(program: Program, symbol: TsSymbol): Promise<Member> {
	const [name, nodes] = await Promise.all([nameOf(program, symbol), generalDeclarationsOf(program, symbol)]);
	const comment = bestComment(nodes);
	const [node] = nodes;
	const [description, modifiers, constant] = await Promise.all([
		descriptionOf(program, symbol, nodes),
		modifiersOf(program, symbol, nodes),
		node && isEnumMember(node) ? program.checker.getConstantValue(node) : undefined,
	]);
	return {
		name,
		kind: kindOf(symbol),
		description,
		modifiers,
		tags: comment.tags,
		value: constant === undefined ? defaultIn(comment) : JSON.stringify(constant),
		declaration: node && declarationAt(node, name),
		owner: ownerOf(node),
	};
}

/** The type of a variable or a property, as its declaration would write it. */
export async function describeValueType(program: Program, symbol: TsSymbol): Promise<Member['type']> {
	const [type, nodes] = await Promise.all([program.checker.getTypeOfSymbol(symbol), nodesOf(program, symbol)]);
	const node = nodes.find(each => !ownerKinds.has(each.kind) && each.kind !== SyntaxKind.ModuleDeclaration);
	const printed = await printerOf(program).declared(
		type,
		partsOf(node).type,
		Boolean(symbol.flags & SymbolFlags.Optional),
	);
	return node?.kind === SyntaxKind.SetAccessor ? printed : markInferred(printed, node);
}

/** `save = () => {}` is a method to its users, as it is in the model. */
async function isWrittenAsFunction(program: Program, symbol: TsSymbol): Promise<boolean> {
	const {initializer} = partsOf(await nodeOf(program, symbol.valueDeclaration));
	return initializer?.kind === SyntaxKind.ArrowFunction || initializer?.kind === SyntaxKind.FunctionExpression;
}

/** A member as a row of a list. */
const describeMember = oncePerProgram(async (program, named: TsSymbol): Promise<Member> => {
	const symbol = await withoutAlias(program, named);
	const described = await describeSymbol(program, symbol);
	const tags = described.tags.filter(tag => !pageOnlyTags.has(tagName(tag)));
	const member = {...described, tags, name: named === symbol ? described.name : named.name};
	const isValue = member.kind === 'property' || member.kind === 'variable';
	if (isValue && !(await isWrittenAsFunction(program, symbol))) {
		return symbol.flags & SymbolFlags.EnumMember ? member : {...member, type: await describeValueType(program, symbol)};
	}
	if (!isValue && member.kind !== 'method' && member.kind !== 'function') return member;
	const type = await usableType(await program.checker.getTypeOfSymbol(symbol));
	const [plainest, ...others] = await plainestFirst(program, await type.getCallSignatures());
	if (!plainest) return {...member, type: await describeValueType(program, symbol)};
	const signatures = [{...(await describeSignature(program, plainest)), description: undefined}];
	const kind = member.kind === 'property' || member.kind === 'method' ? 'method' : 'function';
	return {...member, kind, signatures, overloads: others.length > 0 ? others.length + 1 : undefined};
});

async function describeName(program: Program, symbol: TsSymbol): Promise<Member> {
	const {name, kind, modifiers} = await describeSymbol(program, symbol);
	return {name, kind, modifiers, description: '', tags: []};
}

const isOffered = ({modifiers}: Member): boolean => !modifiers.includes('private') && !modifiers.includes('internal');

/** The members that an editor offers. `home` is the symbol whose page lists them: its own are never folded away. */
export async function describeMembers(
	program: Program,
	symbols: readonly TsSymbol[],
	{home, namesOnly}: {home?: TsSymbol; namesOnly?: boolean},
): Promise<Member[]> {
	const named = symbols.filter(
		({name, flags}) => !/^(?:#|__#|export=$)/.test(name) && !(flags & SymbolFlags.Prototype),
	);
	const members = named.map(async (symbol): Promise<Member | undefined> => {
		const owner = await platformOwnerOf(symbol, home);
		if (!owner) return (namesOnly ? describeName : describeMember)(program, symbol);
		if (symbol.name.startsWith('__@')) return undefined;
		return {name: symbol.name, kind: kindOf(symbol), description: '', modifiers: [], tags: [], owner};
	});
	return (await Promise.all(members)).filter(member => member !== undefined).filter(isOffered);
}
