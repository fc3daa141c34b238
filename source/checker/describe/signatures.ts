import {isTypeParameterDeclaration, type Node} from 'typescript/ast';
import {type Signature, type TypeParameter as TsTypeParameter, type Type, TypeFlags} from 'typescript/async';
import type {TypeParameter} from '../../model/symbol.js';
import {tagName, tagText} from '../../model/traits.js';
import type {CheckedParam, CheckedSignature, CheckedType} from '../answer.js';
import {oncePerProgram, type Program} from '../programs/program.js';
import {commentOf, type DocComment, findTag} from './comments.js';
import {declarationAt, nodeOf, partsOf, textOfName} from './declarations.js';
import {type Parameter, parametersOf} from './parameters.js';
import {printerOf} from './print-type.js';

/** The type, marked as inferred if the declaration that it belongs to does not write one. */
export const markInferred = (type: CheckedType, node: Node | undefined): CheckedType =>
	node && !partsOf(node).type && !node.getSourceFile().isDeclarationFile ? {...type, inferred: true} : type;

/** A bound that is a conditional type is hard to read, so what it comes to in every case is given where that is known. */
async function plainBound(program: Program, bound: Type): Promise<Type> {
	const base = bound.isConditionalType() ? await program.checker.getBaseConstraintOfType(bound) : undefined;
	return base && !(base.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never)) ? base : bound;
}

/** A type parameter with its bound, its default, and what the declaration's comment says of it. */
export async function describeTypeParameter(
	program: Program,
	type: TsTypeParameter,
	comment: DocComment,
): Promise<TypeParameter> {
	const printer = printerOf(program);
	const [symbol, constraint, fallback] = await Promise.all([type.getSymbol(), type.getConstraint(), type.getDefault()]);
	const node = await nodeOf(program, symbol?.declarations[0]);
	const written = node && isTypeParameterDeclaration(node) ? node : undefined;
	const isAbout = (tag: DocComment['tags'][number]): boolean =>
		['template', 'typeParam'].includes(tagName(tag)) && tag.name === symbol?.name;
	return {
		name: symbol?.name ?? '',
		constraint: constraint && (await printer.declared(await plainBound(program, constraint), written?.constraint)),
		default: fallback && (await printer.declared(fallback, written?.defaultType)),
		description: comment.tags.find(isAbout)?.text,
	};
}

async function describeParameter(program: Program, parameter: Parameter, comment: DocComment): Promise<CheckedParam> {
	const {name, type, optional, rest, node} = parameter;
	const documented = comment.params.get(name);
	return {
		name,
		type: markInferred(await printerOf(program).declared(type, partsOf(node).type, optional), node),
		optional: optional || undefined,
		rest: rest || undefined,
		default: partsOf(node).initializer?.getText() ?? documented?.default,
		description: documented?.description || commentOf(node).description,
	};
}

/** The comment of a signature. That of `type Listener = () => void` or `on: () => void` stands before the name. */
export function signatureCommentOf(node: Node | undefined): DocComment {
	const isWholeType = node && !node.jsDoc && partsOf(node.parent).type === node;
	return commentOf(isWholeType ? node.parent : node);
}

/** One overload, without the fields of its parameters and result. */
export const describeSignature = oncePerProgram(async (program, signature: Signature): Promise<CheckedSignature> => {
	const node = await nodeOf(program, signature.declaration);
	const comment = signatureCommentOf(node);
	const [typeParameters, params, result] = await Promise.all([
		signature
			.getTypeParameters()
			.then(all => Promise.all(all.map(each => describeTypeParameter(program, each, comment)))),
		parametersOf(program, signature).then(all =>
			Promise.all(all.map(each => describeParameter(program, each, comment))),
		),
		printerOf(program).result(signature),
	]);
	const deprecated = findTag(comment, 'deprecated');
	return {
		description: comment.description || undefined,
		deprecated: deprecated && tagText(deprecated),
		typeParameters: typeParameters.length > 0 ? typeParameters : undefined,
		params,
		returns: {
			type: signature.isConstruct ? result : markInferred(result, node),
			description: findTag(comment, 'returns')?.text ?? '',
		},
		declaration: node && declarationAt(node, textOfName(partsOf(node.parent).name) ?? ''),
	};
});
