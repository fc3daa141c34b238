import {exportsRoot, type NamePath} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {headAt, placeAt} from './assignments.js';
import {argumentsOf, calleeOf, keyOf, pathOf, stringOf, unwrap, writtenPathOf} from './expressions.js';
import {readBody} from './functions.js';
import {requiredTypeOf} from './modules/commonjs.js';
import {readExportHelper, readStarExport, returnedBy} from './modules/compiled-exports.js';
import {isCapitalised} from './naming.js';
import {readObjectMembers} from './objects.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';
import {readValue} from './values.js';

const mergingCalls = new Set(['assign', 'extend', 'mixin', 'mixIn', 'merge', '__assign', '_extends']);
const inheritingCalls = new Set(['inherits', 'inherit', '__extends', '_inherits', '_inheritsLoose', 'setPrototypeOf']);
const accessorCalls = /^_*(?:add|define)\w*[GS]etter$/;

const withoutPrototype = (path: NamePath): NamePath => (path.at(-1) === 'prototype' ? path.slice(0, -1) : path);

/** The name of the class or mixin that an expression such as `Base.prototype` refers to. */
function baseNamedBy(reader: Reader, scope: ReaderScope, node: Node | undefined): string | undefined {
	const path = pathOf(reader, scope, node);
	if (!path) return requiredTypeOf(reader, node)?.replace(/\.prototype$/, '');
	return path.length > 0 && path[0] !== 'this' && path[0] !== exportsRoot
		? withoutPrototype(path).join('.')
		: undefined;
}

/** The `Base` of `Object.create(Base.prototype)`. */
export function prototypeSourceOf(reader: Reader, scope: ReaderScope, node: Node): string | undefined {
	const isCreation = node.type === 'call_expression' && reader.text(calleeOf(node)) === 'Object.create';
	return isCreation ? baseNamedBy(reader, scope, argumentsOf(node)[0]) : undefined;
}

/** Records that the class or object at the path inherits from, or mixes in, the one that the node names. */
export function readBase(reader: Reader, scope: ReaderScope, path: NamePath, node: Node | undefined): void {
	const named = node?.type === 'new_expression' ? calleeOf(node) : node;
	const base = (node && prototypeSourceOf(reader, scope, node)) ?? baseNamedBy(reader, scope, named);
	const isPlain = base === undefined || base === 'Object' || path[0] === 'this';
	if (isPlain || !node) return;
	reader.found.heritage.push({
		path: withoutPrototype(path),
		base,
		line: reader.lineAt(node.startIndex),
		scope: scope.owner,
	});
}

const calleeNameOf = (reader: Reader, call: Node): string => writtenPathOf(reader, calleeOf(call))?.at(-1) ?? '';

/** Reads `var proto = extend(Child, Base)`, where the call gives back the new prototype. Returns its path. */
export function readPrototypeCall(
	reader: Reader,
	scope: ReaderScope,
	name: string,
	call: Node | undefined,
): NamePath | undefined {
	if (call?.type !== 'call_expression' || !/^(?:p|_?proto(?:type)?)$/.test(name)) return undefined;
	const callee = calleeNameOf(reader, call);
	const [child, base] = argumentsOf(call);
	const path = callee === 'extend' || inheritingCalls.has(callee) ? pathOf(reader, scope, child) : undefined;
	if (!path || !isCapitalised(path.at(-1))) return undefined;
	readBase(reader, scope, path, base);
	return [...path, 'prototype'];
}

/** Reads something that is merged into the object at the path: a literal of members, a base, or a call with both. */
export function readMergedInto(reader: Reader, scope: ReaderScope, path: NamePath, node: Node | undefined): void {
	const place = placeAt(reader, scope, path);
	if (!node || !place) return;
	const parts = node.type === 'call_expression' ? argumentsOf(node) : [];
	reader.nested(node, () => {
		if (node.type === 'object') {
			// `constructor: Shape` only restores what replacing the prototype lost.
			const intercept = (member: Head, value?: Node): boolean =>
				member.name === 'constructor' && value?.type === 'identifier';
			readObjectMembers(reader, scope, node, {...place, intercept});
		} else if (mergingCalls.has(calleeNameOf(reader, node))) {
			for (const part of parts) readMergedInto(reader, scope, path, part);
		} else if (place.exports) {
			readStarExport(reader, scope, node);
		} else if (path.at(-1) === 'prototype') {
			readBase(reader, scope, path, node);
			readDescriptors(reader, scope, path, parts[1]);
		}
	});
}

/** Declares a property from its `{get, set, value}` descriptor. */
function readDescriptor(reader: Reader, scope: ReaderScope, head: Head, descriptor: Node | undefined): void {
	const parts = descriptor?.type === 'object' ? partsOf(descriptor) : [];
	const entries = new Map(
		parts.map(part => [keyOf(reader, field(part, 'key') ?? field(part, 'name')), unwrap(field(part, 'value')) ?? part]),
	);
	const inner = parts.flatMap(part => reader.comments.docsBefore(part.startIndex));
	const comments = head.comments.length > 0 ? head.comments : inner.slice(0, 1);
	const isWritable = entries.has('set') || reader.text(entries.get('writable')) === 'true' || parts.length === 0;
	const modifiers = isWritable || head.exportedAs ? [] : ['readonly'];
	const getter = entries.get('get');
	const value = entries.get('value') ?? (getter && head.exportedAs ? returnedBy(getter) : undefined);
	readValue(reader, scope, {...head, comments, modifiers}, value?.type === 'statement_block' ? undefined : value);
	if (getter) readBody(reader, scope, field(getter, 'body'), {});
}

function readDescriptors(reader: Reader, scope: ReaderScope, path: NamePath, descriptors: Node | undefined): void {
	for (const pair of descriptors?.type === 'object' ? partsOf(descriptors) : []) {
		const name = keyOf(reader, field(pair, 'key'));
		if (name === '' || name === 'constructor') continue;
		const head = headAt(reader, scope, [...path, name], reader.comments.docsBefore(pair.startIndex), rangeOf(pair));
		if (head) readDescriptor(reader, scope, head, unwrap(field(pair, 'value')));
	}
}

/** Reads a call that adds to an object: `Object.defineProperty`, `Object.assign`, `inherits` and the like. */
export function readDefiningCall(reader: Reader, scope: ReaderScope, call: Node, comments: number[]): boolean {
	const callee = calleeNameOf(reader, call);
	const [first, second, third, ...others] = argumentsOf(call);
	if (readExportHelper(reader, scope, callee, first, second)) return true;
	const path = pathOf(reader, scope, first);
	if (!path?.length || !second) return false;
	const isCertain = scope.level !== 'local' || scope.locals?.has(path[0] ?? '');
	if (callee === 'defineProperty') {
		const name = stringOf(reader, second) ?? `[${reader.text(second)}]`;
		const head = name === '__esModule' ? undefined : headAt(reader, scope, [...path, name], comments, rangeOf(call));
		if (head && (second.type === 'string' || comments.length > 0)) readDescriptor(reader, scope, head, third);
	} else if (callee === 'defineProperties') {
		readDescriptors(reader, scope, path, second);
	} else if (accessorCalls.test(callee) && second.type === 'string' && comments.length > 0) {
		const head = headAt(reader, scope, [...path, stringOf(reader, second) ?? ''], comments, rangeOf(call));
		if (head) reader.declare(scope, head, {kind: 'variable', accessor: callee.endsWith('Setter') ? 'set' : 'get'});
	} else if (inheritingCalls.has(callee) && isCertain) {
		readBase(reader, scope, path, second);
	} else if (mergingCalls.has(callee)) {
		for (const part of [second, third, ...others]) readMergedInto(reader, scope, path, part);
	} else {
		return false;
	}
	return true;
}
