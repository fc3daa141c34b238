import {type Ast, type AstNode, type AstType, isDeclared, membersOf, ownersIn, partsOf} from './ast.js';

/** Sees a node, which is `this` too. */
export type NodeVisitor = (this: AstNode, node: AstNode) => void;

/** Sees a type, and the node that has it. A union is an array. */
export type TypeVisitor = (type: AstType, holder?: AstNode) => void;

/** Visits a type's parts, then the type. */
export function recurseType(type: AstType | string | undefined, visit: TypeVisitor, holder?: AstNode): void {
	if (!type || typeof type === 'string') return;
	for (const part of typesIn(type)) recurseType(part, visit, holder);
	visit(type, holder);
}

/** The `properties` of a declared class and the `params` of a declared function are not parts of the type. */
function typesIn(type: AstType): AstType[] {
	if (Array.isArray(type)) return type;
	const {params = [], properties = {}} = type;
	if (type.annotation === 'function') return [];
	return isDeclared(type) ? params : [...params, ...Object.values(properties)];
}

/** Visits each class and then each module: itself, its members with their parts and types, and an undeclared base. */
export function recurseAst(ast: Ast, visitNode?: NodeVisitor, visitType?: TypeVisitor): void {
	const visit = (node: AstNode): void => {
		visitNode?.call(node, node);
		if (visitType) recurseType(node.type, visitType, node);
		for (const part of partsOf(node)) visit(part);
	};
	for (const owner of ownersIn(ast)) {
		visit(owner);
		for (const member of membersOf(owner)) visit(member);
		if (owner.extends && !isDeclared(owner.extends)) visit(owner.extends as AstNode);
	}
}
