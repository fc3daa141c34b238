// Which declaration's comment speaks for a symbol that has several declarations, or none with a comment.
import {isInterfaceDeclaration, type Node, SyntaxKind} from 'typescript/ast';
import {CheckFlags, type Symbol as TsSymbol, type Type} from 'typescript/async';
import {oncePerProgram, type Program} from '../programs/program.js';
import {commentOf, type DocComment, isHiddenBy} from './comments.js';
import {nodesOf, partsOf} from './declarations.js';

const maxAncestors = 20;

/** What a class or an interface extends and implements. */
const heritageOf = oncePerProgram(async (program, owner: Node | undefined): Promise<Type[]> => {
	const {heritageClauses = []} = (owner ?? {}) as {heritageClauses?: readonly {types: readonly Node[]}[]};
	const written = heritageClauses.flatMap(clause => [...clause.types]);
	return written.length > 0 ? program.checker.getTypeAtLocation(written) : [];
});

/** The declarations of the members that a member overrides or implements. */
async function overriddenBy(program: Program, node: Node | undefined, name: string): Promise<Node[]> {
	if (partsOf(node).modifiers?.some(({kind}) => kind === SyntaxKind.StaticKeyword)) return [];
	const bases = await heritageOf(program, node?.parent);
	return (await Promise.all(bases.map(async base => nodesOf(program, await base.getProperty(name))))).flat();
}

/**
 * A symbol's declarations. A member of a union is declared in each choice, and each comment is true only of that
 * choice, so where the choices extend one type, its declaration stands for them all.
 */
export async function generalDeclarationsOf(program: Program, symbol: TsSymbol): Promise<Node[]> {
	const nodes = await nodesOf(program, symbol);
	const owners = [...new Set(nodes.map(node => node.parent))];
	if (!(symbol.checkFlags & CheckFlags.Synthetic) || owners.length < 2 || !owners.every(isInterfaceDeclaration))
		return nodes;
	const [first, ...others] = (await Promise.all(nodes.map(node => overriddenBy(program, node, symbol.name)))).flat();
	return first && others.length > 0 && others.every(other => other === first) ? [first] : nodes;
}

/** The first comment that says something. That of an internal overload counts only if all are internal. */
export function bestComment(nodes: Node[]): DocComment {
	const all = nodes.map(commentOf);
	const shown = all.some(each => !isHiddenBy(each)) ? all.filter(each => !isHiddenBy(each)) : all;
	return shown.find(each => each.description) ?? shown.find(each => each.tags.length > 0) ?? commentOf(undefined);
}

const saysSomething = (text: string): boolean => text !== '' && !/^\{@inheritDoc\b[^}]*\}$/i.test(text);

/** A symbol's own description, or else that of the nearest member that it overrides. */
export async function descriptionOf(program: Program, symbol: TsSymbol, own: Node[]): Promise<string> {
	let nodes = own;
	for (let depth = 0; nodes.length > 0 && depth < maxAncestors; depth++) {
		const {description} = bestComment(nodes);
		if (saysSomething(description)) return description;
		nodes = await overriddenBy(program, nodes[0], symbol.name);
	}
	// The text of a `@typedef` or a `@property` is in a tag, which TypeScript has already tied to the symbol.
	const isJavaScript = /\.[cm]?jsx?$/.test(own[0]?.getSourceFile().fileName ?? '');
	return isJavaScript ? program.checker.getDocumentationCommentOfSymbol(symbol) : '';
}
