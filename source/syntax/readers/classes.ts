import {type CodeSignature, callSignatureName} from '../file-syntax.js';
import {childrenOf, field, type Node, partsOf} from '../parser/grammar.js';
import {argumentsOf, calleeOf, keyOf, unwrap, writtenPathOf} from './expressions.js';
import {readBody, readFunction} from './functions.js';
import {requiredTypeOf} from './modules/commonjs.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';
import {annotatedType, keywordsOf, typeParametersOf} from './signatures.js';
import {readValue} from './values.js';

/** What a function adds to the class that it returns. */
type MixinFunction = {signature: CodeSignature; modifiers: string[]; parameters: (string | undefined)[]};

const methodTypes = new Set(['method_definition', 'method_signature', 'abstract_method_signature']);
const fieldTypes = new Set(['field_definition', 'public_field_definition', 'property_signature']);

/** The classes and mixins that an `extends` expression names: `Lockable(Panel)` gives `Panel`, then `Lockable`. */
export function basesIn(reader: Reader, expression: Node | undefined): string[] {
	const bases: string[] = [];
	const pending = [expression];
	while (pending.length > 0) {
		const node = unwrap(pending.pop());
		const required = requiredTypeOf(reader, node);
		if (required) {
			bases.push(required);
		} else if (node?.type === 'call_expression' || node?.type === 'array') {
			const parts = node.type === 'array' ? partsOf(node) : argumentsOf(node);
			const callee = node.type === 'array' ? undefined : calleeOf(node);
			// In `mix(Base).with(A, B)` and `compose(A, B)` the function only joins the parts.
			const chained = unwrap(field(callee, 'object'));
			if (chained?.type === 'call_expression') pending.push(...[...argumentsOf(chained), ...parts].reverse());
			else pending.push(parts.length > 1 ? undefined : callee, ...parts.reverse());
		} else {
			const path = writtenPathOf(reader, node);
			if (path) bases.push(path.join('.'));
		}
	}
	return bases;
}

function heritageOf(reader: Reader, node: Node): {extends?: string[]; implements?: string[]} {
	const clauses = partsOf(partsOf(node).find(part => part.type === 'class_heritage'));
	const extension = clauses.find(clause => clause.type !== 'implements_clause');
	const implementation = clauses.find(clause => clause.type === 'implements_clause');
	const named = basesIn(reader, extension?.type === 'extends_clause' ? field(extension, 'value') : extension);
	const bases = named.flatMap(base => reader.mixinBases.get(base) ?? base);
	const typeArguments = reader.text(field(extension, 'type_arguments'));
	return {
		extends: extension && bases.map((base, index) => (index === 0 ? base + typeArguments : base)),
		implements: implementation && partsOf(implementation).map(type => reader.text(type)),
	};
}

/** Declares a class and its members. */
export function readClass(reader: Reader, scope: ReaderScope, head: Head, node: Node, mixin?: MixinFunction): number {
	const heritage = heritageOf(reader, node);
	const index = reader.declare(scope, head, {
		kind: 'class',
		typeParameters: typeParametersOf(reader, node),
		signature: mixin?.signature,
		modifiers: mixin?.modifiers ?? (node.type === 'abstract_class_declaration' ? ['abstract'] : []),
		extends: heritage.extends?.filter(base => !mixin?.parameters.includes(base)),
		implements: heritage.implements,
	});
	readMembers(reader, scope, index, partsOf(field(node, 'body')));
	return index;
}

function readParameterProperties(reader: Reader, scope: ReaderScope, owner: number, method: Node): void {
	for (const parameter of partsOf(field(method, 'parameters'))) {
		const {modifiers} = keywordsOf(reader, parameter);
		const isPublic = partsOf(parameter).some(part => part.type === 'accessibility_modifier');
		if (!isPublic && !modifiers.includes('readonly')) continue;
		const head: Head = {
			name: reader.text(field(parameter, 'pattern')),
			owner,
			instance: true,
			exposure: 'member',
			comments: reader.comments.docsBefore(parameter.startIndex),
			range: rangeOf(parameter),
			type: annotatedType(reader, field(parameter, 'type')),
			modifiers,
		};
		readValue(reader, scope, head, field(parameter, 'value'));
	}
}

function readNamedMember(reader: Reader, scope: ReaderScope, owner: number, node: Node, start: number): void {
	const key = field(node, node.type === 'field_definition' ? 'property' : 'name');
	if (!key) return;
	const {modifiers, accessor} = keywordsOf(reader, node, key);
	const name = keyOf(reader, key);
	const nameAt = key.startIndex;
	const comments = reader.comments.docsBefore(start);
	const head: Head = {
		name,
		owner,
		instance: !modifiers.includes('static'),
		exposure: 'member',
		comments: comments.length > 0 || nameAt === start ? comments : docsAfterDecorators(reader, node),
		range: {start, end: node.endIndex},
		nameAt,
		modifiers: key.type === 'private_property_identifier' ? [...modifiers, 'private'] : modifiers,
	};
	if (fieldTypes.has(node.type)) {
		head.type = annotatedType(reader, field(node, 'type'));
		readValue(reader, {...scope, self: {owner, instance: head.instance}}, head, field(node, 'value'));
	} else if (name === 'constructor' && head.instance) {
		readFunction(reader, scope, head, node, {kind: 'constructor'});
		if (reader.hasTypes) readParameterProperties(reader, scope, owner, node);
	} else {
		readFunction(reader, scope, head, node, {accessor});
	}
}

/** The doc comments between a declaration's decorators and its first keyword. */
export function docsAfterDecorators(reader: Reader, node: Node): number[] {
	const first = childrenOf(node).find(child => child.type !== 'decorator');
	return first ? reader.comments.docsBefore(first.startIndex) : [];
}

function readUnnamedMember(reader: Reader, scope: ReaderScope, owner: number, node: Node): void {
	const head = (name: string): Head => ({
		name,
		owner,
		instance: true,
		exposure: 'member',
		comments: reader.comments.docsBefore(node.startIndex),
		range: rangeOf(node),
	});
	switch (node.type) {
		case 'class_static_block':
			readBody(reader, scope, field(node, 'body'), {self: {owner}});
			break;
		case 'construct_signature':
			readFunction(reader, scope, head('constructor'), node, {kind: 'constructor'});
			break;
		case 'call_signature':
			readFunction(reader, scope, head(callSignatureName), node, {});
			break;
		case 'index_signature': {
			const key = field(node, 'name');
			if (!key) break;
			const name = `[${reader.text(key)}: ${reader.text(field(node, 'index_type'))}]`;
			const type = annotatedType(reader, field(node, 'type'));
			reader.declare(scope, head(name), {kind: 'variable', type, ...keywordsOf(reader, node)});
			break;
		}
	}
}

/** Declares the members of a class, an interface or an object type. */
export function readMembers(reader: Reader, scope: ReaderScope, owner: number, members: Node[]): void {
	// TypeScript's grammar puts a method's decorators beside it, and its comment comes before those.
	let decoratedFrom: number | undefined;
	for (const member of members) {
		if (member.type === 'decorator') {
			decoratedFrom ??= member.startIndex;
			continue;
		}
		const start = decoratedFrom ?? member.startIndex;
		decoratedFrom = undefined;
		reader.nested(member, () => {
			if (methodTypes.has(member.type) || fieldTypes.has(member.type))
				readNamedMember(reader, scope, owner, member, start);
			else if (member.type === 'ERROR') readMembers(reader, scope, owner, partsOf(member));
			else readUnnamedMember(reader, scope, owner, member);
		});
	}
}
