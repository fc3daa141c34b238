import {isTypeParameterDeclaration, type Node} from 'typescript/ast';
import type {Signature, TypeParameter as TsTypeParameter} from 'typescript/async';
import type {TypeParameter} from '../../model/symbol.js';
import {tagName, tagText} from '../../model/traits.js';
import type {CheckedParam, CheckedSignature, CheckedType} from '../answer.js';
import {oncePerProgram, type Program} from '../programs/program.js';
import {commentOf, type DocComment, findTag, isHiddenBy} from './comments.js';
import {declarationAt, nodeOf, partsOf, textOfName} from './declarations.js';
import {isOptional, type Parameter, parametersOf} from './parameters.js';
import {printerOf} from './print-type.js';

/** The type, marked as inferred if the declaration that it belongs to does not write one. */
export const markInferred = (type: CheckedType, node: Node | undefined): CheckedType =>
	node && !partsOf(node).type && !node.getSourceFile().isDeclarationFile ? {...type, inferred: true} : type;

/**
 * The overloads that users can call, the plainest first: those with fewer parameters, then fewer required ones, and
 * deprecated ones last. One without parameters ties with one that has a single parameter, so that the author's order decides.
 */
export async function plainestFirst(program: Program, signatures: readonly Signature[]): Promise<Signature[]> {
	if (signatures.length < 2) return [...signatures];
	const ranked = signatures.map(async signature => {
		const node = await nodeOf(program, signature.declaration);
		const comment = commentOf(node);
		return {
			signature,
			isHidden: isHiddenBy(comment),
			deprecated: findTag(comment, 'deprecated') ? 1 : 0,
			count: Math.max(signature.parameters.length, 1),
			required: Math.max(partsOf(node).parameters?.filter(each => !isOptional(each)).length ?? 0, 1),
		};
	});
	const all = await Promise.all(ranked);
	const shown = all.some(each => !each.isHidden) ? all.filter(each => !each.isHidden) : all;
	return shown
		.sort((a, b) => a.deprecated - b.deprecated || a.count - b.count || a.required - b.required)
		.map(each => each.signature);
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
		constraint: constraint && (await printer.declared(constraint, written?.constraint)),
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
