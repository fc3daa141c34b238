import {type NamePath, wholeModule} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {readClassFactory} from './class-factories.js';
import {readClass} from './classes.js';
import {argumentsOf, calleeOf, isFunction, shortValueOf, typeOfValue, unwrap, writtenPathOf} from './expressions.js';
import {readFunction} from './functions.js';
import {aliasIn} from './modules/commonjs.js';
import {readWrapper} from './modules/wrappers.js';
import {readObjectMembers} from './objects.js';
import {prototypeSourceOf} from './prototypes.js';
import {addPropsType, wrapsComponent} from './react.js';
import type {Head, Reader, ReaderScope} from './reader.js';
import {searchForDocs} from './statements.js';

/** Calls that give back their argument. */
const passThroughCalls = new Set(['Object.freeze', 'Object.seal', 'Object.preventExtensions']);

const passesThrough = (reader: Reader, call: Node): boolean =>
	passThroughCalls.has(reader.text(calleeOf(call))) || wrapsComponent(reader, call);

/** The expression that decides what a value is: the `{…}` of `x || {…}` or of `Object.freeze({…})`. */
function unwrapInitializer(reader: Reader, expression: Node | undefined): Node | undefined {
	let node = unwrap(expression);
	while (node) {
		if (node.type === 'call_expression' && passesThrough(reader, node)) {
			node = argumentsOf(node)[0];
		} else if (node.type === 'binary_expression' && ['||', '??'].includes(reader.text(field(node, 'operator')))) {
			const right = unwrap(field(node, 'right'));
			const fallback = right?.type === 'assignment_expression' ? unwrap(field(right, 'right')) : right;
			if (fallback?.type !== 'object' && !isFunction(fallback)) break;
			node = fallback;
		} else if (node.type === 'ternary_expression' && isFunction(unwrap(field(node, 'consequence')))) {
			node = unwrap(field(node, 'consequence'));
		} else {
			break;
		}
	}
	return node;
}

/** A function or class expression's own name is better than the file's. */
function withOwnName(reader: Reader, head: Head, node: Node): Head {
	const name = head.isNameless && reader.text(field(node, 'name'));
	return name ? {...head, name, isNameless: false, localNames: [name, ...(head.localNames ?? [])]} : head;
}

/** Declares a name whose value is another name. An export of that kind is not a symbol unless it is documented. */
function readAlias(reader: Reader, scope: ReaderScope, head: Head, aliasOf: NamePath, node: Node): void {
	const {exportedAs = []} = head;
	for (const name of exportedAs) reader.export(scope, node, {name, local: aliasOf});
	const isDeclared = head.localNames !== undefined && exportedAs.length > 0 && !head.isNameless;
	const isBareExport = exportedAs.length > 0 && !isDeclared;
	const details = {kind: 'variable', aliasOf, value: shortValueOf(reader, node)} as const;
	reader.declare(scope, isBareExport ? {...head, exposure: 'documented'} : head, details);
}

function readObject(reader: Reader, scope: ReaderScope, head: Head, object: Node): void {
	const holdsExports = Boolean(head.isNameless && head.exportedAs?.includes(wholeModule));
	const value = object.namedChildCount === 0 ? '{}' : undefined;
	const owner = reader.declare(scope, head, {kind: 'variable', holdsExports, value});
	const isData = head.instance || head.exposure === 'local' || head.exposure === 'documented';
	const isNested = head.literal !== undefined && head.comments.length === 0 && !head.exportedAs;
	readObjectMembers(reader, scope, object, {
		owner,
		comments: head.comments,
		exports: holdsExports,
		onlyDocumented: isData,
		onlyFunctions: isNested,
	});
}

function readOtherValue(reader: Reader, scope: ReaderScope, head: Head, node: Node): void {
	const base = prototypeSourceOf(reader, scope, node);
	const owner = reader.declare(scope, head, {
		kind: 'variable',
		value: shortValueOf(reader, node),
		valueType: typeOfValue(reader, node),
		extends: base === undefined ? undefined : [base],
	});
	searchForDocs(reader, scope, node, owner);
}

/** `const add = curry(function add(a, b) {})` is still that function. */
function wrappedFunctionOfSameName(reader: Reader, {name}: Head, node: Node): Node | undefined {
	const inner = node.type === 'call_expression' ? argumentsOf(node).find(isFunction) : undefined;
	return inner && reader.text(field(inner, 'name')) === name ? inner : undefined;
}

/** Reads `Object.assign(function () {}, {field})`, which is that function with fields. Returns false for any other value. */
function readFunctionWithFields(reader: Reader, scope: ReaderScope, head: Head, node: Node): boolean {
	if (node.type !== 'call_expression' || reader.text(calleeOf(node)) !== 'Object.assign') return false;
	const [first, ...sources] = argumentsOf(node);
	if (!isFunction(unwrapInitializer(reader, first)) && !declaresFunction(reader, first)) return false;
	const owner = reader.found.declarations.length;
	readValue(reader, scope, head, first);
	for (const source of sources) if (source.type === 'object') readObjectMembers(reader, scope, source, {owner});
	return true;
}

/** Whether the node is the name of a function that the file has declared. */
function declaresFunction(reader: Reader, node: Node | undefined): boolean {
	const name = node?.type === 'identifier' ? reader.text(node) : undefined;
	return (
		name !== undefined &&
		reader.found.declarations.some(each => each.kind === 'function' && each.localNames?.includes(name))
	);
}

function readInitializer(reader: Reader, scope: ReaderScope, head: Head, initializer: Node): void {
	const node = wrappedFunctionOfSameName(reader, head, initializer) ?? initializer;
	if (isFunction(node)) {
		const comments = head.comments.length > 0 ? head.comments : reader.comments.docsBefore(node.startIndex);
		readFunction(reader, scope, withOwnName(reader, {...head, comments}, node), node);
	} else if (node.type === 'class') {
		readClass(reader, scope, withOwnName(reader, head, node), node);
	} else if (node.type === 'object') {
		readObject(reader, scope, head, node);
	} else if (scope.parameters?.includes(writtenPathOf(reader, node)?.[0] ?? '')) {
		// `this.size = size` says nothing of the value, and is not an alias of an outer `size`.
		reader.declare(scope, head, {kind: 'variable'});
	} else if (
		!readWrapper(reader, scope, node, head) &&
		!readClassFactory(reader, scope, head, node) &&
		!readFunctionWithFields(reader, scope, head, node)
	) {
		const aliasOf = head.type === undefined ? aliasIn(reader, scope, node) : undefined;
		if (aliasOf) readAlias(reader, scope, head, aliasOf, node);
		else readOtherValue(reader, scope, head, node);
	}
}

/** `make() as Shape` gives a type to a name that has none. So do a function's `satisfies`, and a JSDoc cast on an export. */
function withAssertion(reader: Reader, head: Head, value: Node): Head {
	if (value.type === 'parenthesized_expression' && head.exportedAs && head.comments.length === 0)
		return {...head, comments: reader.comments.docsBefore(value.startIndex)};
	const isAssertion =
		value.type === 'as_expression' || (value.type === 'satisfies_expression' && isFunction(unwrap(value)));
	const [inner, asserted] = isAssertion ? partsOf(value) : [];
	const type = reader.text(asserted);
	const saysMore = asserted && type !== 'any' && !(head.isNameless && unwrap(inner)?.type === 'identifier');
	return saysMore && head.type === undefined ? {...head, type} : head;
}

/** Declares `name = value` as whatever the value makes it: a function, a class, an object, an alias or a variable. */
export function readValue(reader: Reader, scope: ReaderScope, given: Head, value: Node | undefined): void {
	const head = value ? withAssertion(reader, given, value) : given;
	const node = unwrapInitializer(reader, value);
	const index = reader.found.declarations.length;
	if (node) reader.nested(node, () => readInitializer(reader, scope, head, node));
	else reader.declare(scope, head, {kind: 'variable'});
	if (reader.hasTypes && isFunction(node)) addPropsType(reader, reader.found.declarations[index], value);
}
