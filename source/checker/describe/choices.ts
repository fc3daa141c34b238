import {isParenthesizedTypeNode, isUnionTypeNode, type Node, type UnionTypeNode} from 'typescript/ast';
import {type Type, TypeFlags} from 'typescript/async';
import type {UnionChoice} from '../answer.js';
import type {Program} from '../programs/program.js';
import {commentOf, parseComment} from './comments.js';
import {fileOf, isBuiltInFile, nodesOf, partsOf} from './declarations.js';
import {fieldsOf} from './fields.js';
import {printerOf} from './print-type.js';
import {alternativesOf} from './unions.js';

const maxChoices = 300;
const maxChoicesWithFields = 20;

function textOfComments(trivia: string): string {
	const comments = trivia.match(/\/\*[\s\S]*?\*\/|\/\/.*/g) ?? [];
	const texts = comments.map(comment =>
		comment.startsWith('//')
			? comment.replace(/^\/+\s*/, '')
			: parseComment(comment.replace(/^\/\*+/, '/**'), 1).description,
	);
	return texts.filter(text => !/^(?:eslint|biome|prettier|@ts)-/.test(text)).join('\n');
}

/** Each choice's comment: the one before it, or else a `//` comment after it on its line. */
function commentsIn(union: UnionTypeNode): string[] {
	const {text} = union.getSourceFile();
	const lineCommentAt = (position: number): string =>
		/^[ \t;|]*\/\/.*/.exec(text.slice(position, position + 500))?.[0] ?? '';
	return union.types.map((choice, index) => {
		const previousEnd = union.types[index - 1]?.end;
		const from = previousEnd === undefined ? union.pos : previousEnd + lineCommentAt(previousEnd).length;
		return textOfComments(text.slice(from, choice.getStart())) || textOfComments(lineCommentAt(choice.end));
	});
}

/** The comments of the choices of a written union, and of the unions that it names, in the order of writing. */
async function addWritten(program: Program, written: Node | undefined, into: Map<Type, string>): Promise<void> {
	if (written && isParenthesizedTypeNode(written)) return addWritten(program, written.type, into);
	if (!written || !isUnionTypeNode(written)) return;
	const comments = commentsIn(written);
	const types = await Promise.all(written.types.map(node => program.checker.getTypeFromTypeNode(node)));
	for (const [index, type] of types.entries()) {
		if (into.has(type)) continue;
		into.set(type, comments[index] ?? '');
		if (type.isUnionType()) await addWritten(program, await aliasedNodeOf(program, type), into);
	}
}

async function aliasedNodeOf(program: Program, type: Type): Promise<Node | undefined> {
	const nodes = await nodesOf(program, await type.getAliasSymbol());
	return nodes.map(node => partsOf(node).type).find(Boolean);
}

/** The comment on the declaration of a choice that has a name. */
async function ownDescriptionOf(program: Program, type: Type): Promise<string> {
	const symbol = (await type.getAliasSymbol()) ?? (await type.getSymbol());
	if (!symbol || symbol.name.startsWith('__') || type.isTypeParameter() || isBuiltInFile(fileOf(symbol))) return '';
	return commentOf((await nodesOf(program, symbol))[0]).description;
}

/** A union's parts. A named union of literals among them is opened, since its values are what users look for. */
async function partsOfUnion(program: Program, type: Type): Promise<Type[]> {
	if (!type.isUnionType() || type.flags & (TypeFlags.Boolean | TypeFlags.EnumLike)) return [type];
	const parts = (await alternativesOf(program, type)).map(async part => {
		const isOfLiterals = part.isUnionType() && (await part.getTypes()).every(each => each.isLiteralType());
		return isOfLiterals ? partsOfUnion(program, part) : part;
	});
	return [...new Set((await Promise.all(parts)).flat())];
}

/** The choices of a union, in the order of `written` where that is how it was declared. Nothing for another type. */
export async function choicesOf(
	program: Program,
	type: Type,
	written: Node | undefined,
): Promise<UnionChoice[] | undefined> {
	let parts = (await partsOfUnion(program, type)).filter(part => !(part.flags & TypeFlags.Undefined));
	if (parts.length === 1 && parts[0] !== type) parts = await partsOfUnion(program, parts[0] as Type);
	if (parts.filter(part => !(part.flags & TypeFlags.Null)).length < 2 || parts.length > maxChoices) return undefined;
	const comments = new Map<Type, string>();
	await addWritten(program, written, comments);
	await addWritten(program, await aliasedNodeOf(program, await type.getNonNullableType()), comments);
	const order = [...comments.keys()];
	const positionOf = (part: Type): number => (comments.has(part) ? order.indexOf(part) : order.length);
	const choices = parts
		.sort((a, b) => positionOf(a) - positionOf(b))
		.map(async part => ({
			type: await printerOf(program).type(part),
			description: comments.get(part) || (await ownDescriptionOf(program, part)),
			fields: parts.length <= maxChoicesWithFields ? await fieldsOf(program, part) : undefined,
		}));
	return Promise.all(choices);
}
