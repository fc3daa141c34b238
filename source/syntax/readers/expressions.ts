import {exportsRoot, type NamePath} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import type {Reader, ReaderScope} from './reader.js';

const functionTypes = new Set(['function_expression', 'arrow_function', 'generator_function']);
const transparentTypes = new Set([
	'parenthesized_expression',
	'as_expression',
	'satisfies_expression',
	'non_null_expression',
]);
const globalObjects = new Set(['window', 'globalThis', 'global', 'self']);
const maxValueLength = 80;

type FunctionNode = Node & {type: 'function_expression' | 'arrow_function' | 'generator_function'};

/** Whether the expression is a function. */
export const isFunction = (node: Node | undefined): node is FunctionNode =>
	node !== undefined && functionTypes.has(node.type);

/** The expression without its parentheses and type assertions. */
export function unwrap(expression: Node | undefined): Node | undefined {
	let node = expression;
	while (node && transparentTypes.has(node.type)) node = partsOf(node)[0];
	return node;
}

/** A call's arguments. */
export const argumentsOf = (call: Node): Node[] =>
	partsOf(field(call, 'arguments')).flatMap(node => unwrap(node) ?? []);

/** Many readers ask about the same call in turn, and each question would go to native code. */
let lastCall: {call: Node; callee: Node | undefined} | undefined;

/** What a call or `new` calls. */
export function calleeOf(call: Node): Node | undefined {
	if (lastCall?.call !== call)
		lastCall = {call, callee: unwrap(field(call, call.type === 'new_expression' ? 'constructor' : 'function'))};
	return lastCall.callee;
}

/** What a string literal says. */
export function stringOf(reader: Reader, node: Node | undefined): string | undefined {
	return node?.type === 'string' ? reader.text(node).slice(1, -1) : undefined;
}

/** A member's name: `size`, `#secret`, `content-type` or `[Symbol.iterator]`. */
export function keyOf(reader: Reader, key: Node | undefined): string {
	const literal = key?.type === 'computed_property_name' ? partsOf(key)[0] : key;
	return stringOf(reader, literal) || reader.text(key);
}

/** The dotted name that an expression is, as written. */
export function writtenPathOf(reader: Reader, expression: Node | undefined): NamePath | undefined {
	const steps: string[] = [];
	let node = unwrap(expression);
	while (node?.type === 'member_expression' || node?.type === 'subscript_expression') {
		const step =
			node.type === 'member_expression'
				? reader.text(field(node, 'property'))
				: subscriptOf(reader, field(node, 'index'));
		if (!step) return undefined;
		steps.push(step);
		node = unwrap(field(node, 'object'));
	}
	if (node?.type !== 'identifier' && node?.type !== 'this') return undefined;
	steps.push(reader.text(node));
	return steps.reverse();
}

function subscriptOf(reader: Reader, index: Node | undefined): string | undefined {
	const isWellKnown = index?.type === 'member_expression' && reader.text(field(index, 'object')) === 'Symbol';
	return isWellKnown ? `[${reader.text(index)}]` : stringOf(reader, index);
}

/** The dotted name that an expression is, with aliases spelt out. The global object is the empty path. */
export function pathOf(reader: Reader, scope: ReaderScope, expression: Node | undefined): NamePath | undefined {
	const path = writtenPathOf(reader, expression);
	if (!path) return undefined;
	const [first = '', second] = path;
	const aliased = second === undefined ? undefined : scope.pathAliases.get(`${first}.${second}`);
	if (aliased) return [...aliased, ...path.slice(2)];
	const root = scope.pathAliases.get(first);
	if (root) return [...root, ...path.slice(1)];
	if (first === 'module' && second === 'exports') return [exportsRoot, ...path.slice(2)];
	// A declaration file has no code, so there `exports` is an ordinary name.
	if (first === 'exports' && !scope.isAmbient) return [exportsRoot, ...path.slice(1)];
	const isGlobal = scope.level !== 'local' && (globalObjects.has(first) || first === 'this');
	return isGlobal ? path.slice(1) : path;
}

/** The expression's text, where it is short enough to show as a value. */
export function shortValueOf(reader: Reader, node: Node | undefined): string | undefined {
	if (!node || node.endIndex - node.startIndex > maxValueLength) return undefined;
	const text = reader.text(node);
	return text.includes('\n') ? undefined : text;
}

const literalTypes = new Map([
	['string', 'string'],
	['template_string', 'string'],
	['number', 'number'],
	['true', 'boolean'],
	['false', 'boolean'],
	['regex', 'RegExp'],
]);

/** The type that a literal or a `new` plainly has. */
export function typeOfValue(reader: Reader, node: Node): string | undefined {
	if (node.type !== 'new_expression') return literalTypes.get(node.type);
	const name = writtenPathOf(reader, calleeOf(node));
	return name && name[0] !== 'this' ? name.join('.') + reader.text(field(node, 'type_arguments')) : undefined;
}
