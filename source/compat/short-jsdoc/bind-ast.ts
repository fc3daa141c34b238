import {type Ast, type AstNode, type AstType, membersOf, own, ownersIn, partsOf, type TypeNode} from './ast.js';
import type {Names} from './names.js';
import {childrenNamed} from './shortcuts.js';
import {type CustomTypes, shapeOf, type TypeShape} from './type-shape.js';

/** What binding needs besides the tree. */
export type BindSettings = {names: Names; defaultClass: string; customTypesFor(holder: AstNode): CustomTypes};

function bindShape(shape: TypeShape, holder: AstNode, names: Names): AstType {
	const bind = (part: TypeShape): AstType => bindShape(part, holder, names);
	if (typeof shape === 'string') return names.type(shape, holder);
	if (Array.isArray(shape)) return shape.map(bind);
	const {params, properties, ...rest} = shape;
	const fields = Object.entries(properties ?? {}).map(([name, type]) => [name, bind(type)]);
	if (properties) return {...rest, properties: Object.fromEntries(fields)};
	// A declared class is copied, so that one use's type arguments do not show in the others.
	return params ? {...rest, ...names.type(shape.name, holder), params: params.map(bind)} : rest;
}

function bindType(node: AstNode, holder: AstNode, {names, customTypesFor}: BindSettings): void {
	if (typeof node.type !== 'string' || node.type === '') return;
	node.typeOriginalString = node.type;
	node.type = bindShape(shapeOf(node.type, customTypesFor(holder)), holder, names);
}

function basesOf(node: AstNode, annotation: string, {names}: BindSettings): TypeNode[] {
	return childrenNamed(node, annotation).flatMap(({type, name}) => {
		const shape = shapeOf(typeof type === 'string' ? type : name);
		const head = typeof shape === 'string' || Array.isArray(shape) ? shape : shape.name;
		return typeof head === 'string' && head !== '' ? names.type(head, node) : [];
	});
}

function bindHeritage(node: AstNode, settings: BindSettings): void {
	const {names, defaultClass} = settings;
	const [base = names.type(defaultClass, node)] = basesOf(node, 'extends', settings);
	node.extends = base === node ? names.native(node.name) : base;
	node.implements = basesOf(node, 'implements', settings);
}

/** Replaces every type's text with the nodes that it names, and gives each class its `extends` and `implements`. */
export function bindAst(ast: Ast, settings: BindSettings): void {
	for (const node of Object.values(ast.classes)) {
		// JSON gives each class a copy of its module.
		node.module = own(ast.modules, node.module?.name ?? '') ?? node.module;
		bindHeritage(node, settings);
	}
	for (const holder of ownersIn(ast).flatMap(owner => [owner, ...membersOf(owner)])) {
		for (const node of [holder, ...partsOf(holder)]) bindType(node, holder, settings);
	}
}
