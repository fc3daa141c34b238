import {maxCodeDepth} from '../../limits.js';
import {field, type Node, partsOf} from '../../parser/grammar.js';
import {readMembers} from '../classes.js';
import {isFunction, keyOf, shortValueOf, stringOf} from '../expressions.js';
import {PathAliases} from '../path-aliases.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from '../reader.js';
import {signatureOf, typeParametersOf, typeTextOf} from '../signatures.js';
import {readStatements} from '../statements.js';

/** Declares an interface and its members. */
export function readInterface(reader: Reader, scope: ReaderScope, head: Head, node: Node): void {
	const bases = partsOf(node).find(part => part.type === 'extends_type_clause');
	const index = reader.declare(scope, head, {
		kind: 'interface',
		typeParameters: typeParametersOf(reader, node),
		extends: bases && partsOf(bases).map(base => reader.text(base)),
	});
	readMembers(reader, scope, index, partsOf(field(node, 'body')));
}

/** The object literals whose members a value of this type surely has: `{…}`, `Base & {…}`, `Readonly<{…}>`. */
function objectTypesIn(reader: Reader, type: Node | undefined): Node[] {
	const objects: Node[] = [];
	const pending = type ? [type] : [];
	for (let node = pending.pop(); node; node = pending.pop()) {
		if (node.type === 'object_type') objects.push(node);
		else if (node.type === 'intersection_type' || node.type === 'parenthesized_type')
			pending.push(...partsOf(node).reverse());
		else if (node.type === 'generic_type' && reader.text(field(node, 'name')) === 'Readonly') {
			pending.push(...partsOf(field(node, 'type_arguments')));
		}
	}
	return objects;
}

/** Whether the type is a callable object, such as `{(force: number): void; twice(): void}`. */
export function hasCallSignature(reader: Reader, type: Node | undefined): boolean {
	return objectTypesIn(reader, type).some(object => partsOf(object).some(member => member.type === 'call_signature'));
}

/** Declares the members that a type written in place gives to its owner's instances, or else to the owner itself. */
export function readTypeMembers(
	reader: Reader,
	scope: ReaderScope,
	owner: number,
	type: Node | undefined,
	instance = true,
): void {
	const first = reader.found.declarations.length;
	for (const object of objectTypesIn(reader, type)) readMembers(reader, scope, owner, partsOf(object));
	for (const member of reader.found.declarations.slice(first)) if (member.owner === owner) member.instance = instance;
}

/** Declares a type alias, with the members or the signature that its type spells out. */
export function readTypeAlias(reader: Reader, scope: ReaderScope, head: Head, node: Node): void {
	const type = field(node, 'value');
	// The comment may follow the `=`, unless it is there for a union's first choice.
	const mayFollow = head.comments.length === 0 && type !== undefined && type.type !== 'union_type';
	const commented = mayFollow ? {...head, comments: reader.comments.docsBefore(type.startIndex)} : head;
	const index = reader.declare(scope, commented, {
		kind: 'typedef',
		type: typeTextOf(reader, type),
		typeParameters: typeParametersOf(reader, node),
		signature: type?.type === 'function_type' ? signatureOf(reader, type) : undefined,
	});
	readTypeMembers(reader, scope, index, type);
}

/** Declares an enum and its members. */
export function readEnum(reader: Reader, scope: ReaderScope, head: Head, node: Node): void {
	const owner = reader.declare(scope, head, {kind: 'enum'});
	for (const member of partsOf(field(node, 'body'))) {
		const name = keyOf(reader, field(member, 'name') ?? member);
		const comments = reader.comments.docsBefore(member.startIndex);
		reader.declare(
			scope,
			{name, owner, exposure: 'member', comments, range: rangeOf(member)},
			{kind: 'variable', modifiers: ['readonly'], value: shortValueOf(reader, field(member, 'value'))},
		);
	}
}

/** Whether it is `export {…}`, `export * from`, `export = name` or `export default name`, rather than a declaration. */
function listsExports(statement: Node): boolean {
	if (statement.type !== 'export_statement' || field(statement, 'declaration')) return false;
	const value = field(statement, 'value');
	return value ? value.type !== 'class' && !isFunction(value) : statement.child(1)?.type !== 'as';
}

/** In an ambient body every declaration is exported, unless a statement lists some exports. That is TypeScript's rule. */
export const exportsEverything = (statements: Node[]): boolean => !statements.some(listsExports);

function readBlock(
	reader: Reader,
	scope: ReaderScope,
	owner: number,
	body: Node | undefined,
	exportsAll: boolean,
): void {
	readStatements(
		reader,
		{...scope, owner, exportsAll, detachedBody: undefined, pathAliases: new PathAliases(scope.pathAliases)},
		partsOf(body),
	);
}

/** Declares `namespace A.B {…}` or `declare module 'name' {…}`, and what it holds. */
export function readNamespace(reader: Reader, scope: ReaderScope, head: Head, node: Node): void {
	const body = field(node, 'body') ?? scope.detachedBody;
	const moduleName = stringOf(reader, field(node, 'name'));
	if (moduleName !== undefined) {
		const module = {name: moduleName, exposure: 'public', comments: head.comments, range: head.range} as const;
		const owner = reader.declare(scope, module, {kind: 'module'});
		readBlock(reader, {...scope, isAmbient: true}, owner, body, exportsEverything(partsOf(body)));
		return;
	}
	let inner = scope;
	const names = head.name.split('.').map(name => name.trim());
	if (names.length > maxCodeDepth) {
		reader.reportDepth(node);
		return;
	}
	for (const [depth, name] of names.entries()) {
		const comments = depth === names.length - 1 ? head.comments : [];
		const exportedAs = depth === 0 ? head.exportedAs && [name] : [name];
		const step = {...head, name, localNames: [name], comments, exportedAs};
		inner = {...inner, owner: reader.declare(inner, step, {kind: 'namespace'})};
	}
	// Unlike an ambient module's, an ambient namespace's members stay reachable beside an `export {…}`.
	readBlock(reader, scope, inner.owner as number, body, Boolean(scope.isAmbient));
}

/** Declares `declare global {…}` as a namespace whose names every file sees. */
export function readGlobalBlock(reader: Reader, scope: ReaderScope, body: Node): void {
	const ambient = {...scope, isAmbient: true};
	const head: Head = {name: 'global', exposure: 'public', comments: [], range: rangeOf(body)};
	readBlock(reader, ambient, reader.declare(ambient, head, {kind: 'namespace', isGlobal: true}), body, true);
}
