import {type NamePath, wholeModule} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {readClass} from './classes.js';
import {aliasIn} from './commonjs.js';
import {typePropsOf, wrapsComponent} from './components.js';
import {argumentsOf, calleeOf, isFunction, shortValueOf, typeOfValue, unwrap, writtenPathOf} from './expressions.js';
import {readClassFactory} from './factories.js';
import {readFunction} from './functions.js';
import {readObjectMembers} from './objects.js';
import {prototypeSourceOf} from './prototypes.js';
import type {Reader, Scope, Target} from './reader.js';
import {searchForDocs} from './statements.js';
import {readWrapper} from './wrappers.js';

/** Calls that give back their argument. */
const passThroughCalls = new Set(['Object.freeze', 'Object.seal', 'Object.preventExtensions']);

const passesThrough = (reader: Reader, call: Node): boolean =>
	passThroughCalls.has(reader.text(calleeOf(call))) || wrapsComponent(reader, call);

/** The expression that decides what a value is: the `{…}` of `x || {…}` or of `Object.freeze({…})`. */
function essenceOf(reader: Reader, expression: Node | undefined): Node | undefined {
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
function withOwnName(reader: Reader, target: Target, node: Node): Target {
	const name = target.isNameless && reader.text(field(node, 'name'));
	return name ? {...target, name, isNameless: false, localNames: [name, ...(target.localNames ?? [])]} : target;
}

/** Declares a name whose value is another name. An export of that kind is no symbol unless it is documented. */
function readAlias(reader: Reader, scope: Scope, target: Target, aliasOf: NamePath, node: Node): void {
	const {exportedAs = []} = target;
	for (const name of exportedAs) reader.export(scope, node, {name, local: aliasOf});
	const isDeclared = target.localNames !== undefined && exportedAs.length > 0 && !target.isNameless;
	const isBareExport = exportedAs.length > 0 && !isDeclared;
	const details = {kind: 'variable', aliasOf, value: shortValueOf(reader, node)} as const;
	reader.declare(scope, isBareExport ? {...target, standing: 'documented'} : target, details);
}

function readObject(reader: Reader, scope: Scope, target: Target, object: Node): void {
	const holdsExports = Boolean(target.isNameless && target.exportedAs?.includes(wholeModule));
	const value = object.namedChildCount === 0 ? '{}' : undefined;
	const owner = reader.declare(scope, target, {kind: 'variable', holdsExports, value});
	const isData = target.instance || target.standing === 'local' || target.standing === 'documented';
	const isNested = target.literal !== undefined && target.comments.length === 0 && !target.exportedAs;
	readObjectMembers(reader, scope, object, {
		owner,
		comments: target.comments,
		exports: holdsExports,
		onlyDocumented: isData,
		onlyFunctions: isNested,
	});
}

function readOtherValue(reader: Reader, scope: Scope, target: Target, node: Node): void {
	const base = prototypeSourceOf(reader, scope, node);
	const owner = reader.declare(scope, target, {
		kind: 'variable',
		value: shortValueOf(reader, node),
		valueType: typeOfValue(reader, node),
		extends: base === undefined ? undefined : [base],
	});
	searchForDocs(reader, scope, node, owner);
}

/** `const add = curry(function add(a, b) {})` is still that function. */
function wrappedNamesake(reader: Reader, {name}: Target, node: Node): Node | undefined {
	const inner = node.type === 'call_expression' ? argumentsOf(node).find(isFunction) : undefined;
	return inner && reader.text(field(inner, 'name')) === name ? inner : undefined;
}

function readEssence(reader: Reader, scope: Scope, target: Target, essence: Node): void {
	const node = wrappedNamesake(reader, target, essence) ?? essence;
	if (isFunction(node)) {
		const comments = target.comments.length > 0 ? target.comments : reader.comments.docsBefore(node.startIndex);
		readFunction(reader, scope, withOwnName(reader, {...target, comments}, node), node);
	} else if (node.type === 'class') {
		readClass(reader, scope, withOwnName(reader, target, node), node);
	} else if (node.type === 'object') {
		readObject(reader, scope, target, node);
	} else if (scope.parameters?.includes(writtenPathOf(reader, node)?.[0] ?? '')) {
		// `this.size = size` says nothing of the value, and is no alias of an outer `size`.
		reader.declare(scope, target, {kind: 'variable'});
	} else if (!readWrapper(reader, scope, node, target) && !readClassFactory(reader, scope, target, node)) {
		const aliasOf = target.type === undefined ? aliasIn(reader, scope, node) : undefined;
		if (aliasOf) readAlias(reader, scope, target, aliasOf, node);
		else readOtherValue(reader, scope, target, node);
	}
}

/** `make() as Shape` gives a type to a name that has none, and so does a JSDoc cast to an export. */
function withAssertion(reader: Reader, target: Target, value: Node): Target {
	if (value.type === 'parenthesized_expression' && target.exportedAs && target.comments.length === 0)
		return {...target, comments: reader.comments.docsBefore(value.startIndex)};
	const [inner, asserted] = value.type === 'as_expression' ? partsOf(value) : [];
	const type = reader.text(asserted);
	const saysMore = asserted && type !== 'any' && !(target.isNameless && unwrap(inner)?.type === 'identifier');
	return saysMore && target.type === undefined ? {...target, type} : target;
}

/** Declares `name = value` as whatever the value makes it: a function, a class, an object, an alias or a variable. */
export function readValue(reader: Reader, scope: Scope, given: Target, value: Node | undefined): void {
	const target = value ? withAssertion(reader, given, value) : given;
	const node = essenceOf(reader, value);
	const index = reader.found.declarations.length;
	if (node) reader.nested(node, () => readEssence(reader, scope, target, node));
	else reader.declare(scope, target, {kind: 'variable'});
	if (reader.hasTypes && isFunction(node)) typePropsOf(reader, reader.found.declarations[index], value);
}
