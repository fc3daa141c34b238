import {type NamePath, wholeModule} from '../../file-syntax.js';
import {field, type Node, partsOf} from '../../parser/grammar.js';
import {argumentsOf, calleeOf, isFunction, pathOf, stringOf, unwrap} from '../expressions.js';
import {PathAliases} from '../path-aliases.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from '../reader.js';
import {signatureOf} from '../signatures.js';
import {readStatements} from '../statements.js';
import {readValue} from '../values.js';
import {readNamelessExport} from './commonjs.js';

/** A function that is called on the spot, and what it is given. */
type Invocation = {wrapper: Node; inputs: Node[]};

const amdSpecials = new Set(['require', 'exports', 'module']);

function invocationIn(reader: Reader, call: Node): Invocation | undefined {
	const callee = calleeOf(call);
	if (isFunction(callee)) return {wrapper: callee, inputs: argumentsOf(call)};
	if (callee?.type !== 'member_expression') return undefined;
	const wrapper = unwrap(field(callee, 'object'));
	const isIndirect = isFunction(wrapper) && ['call', 'apply'].includes(reader.text(field(callee, 'property')));
	return isIndirect ? {wrapper, inputs: argumentsOf(call).slice(1)} : undefined;
}

const parametersOf = (reader: Reader, wrapper: Node): (string | undefined)[] =>
	signatureOf(reader, wrapper).params.map(param => param.name);

/** What an argument such as `ns`, `ns || (ns = {})` or `typeof window === 'object' ? window : this` stands for. */
function pathPassedBy(reader: Reader, scope: ReaderScope, input: Node | undefined): NamePath | undefined {
	const paths: (NamePath | undefined)[] = [];
	const pending = [input];
	while (pending.length > 0) {
		const node = unwrap(pending.pop());
		if (node?.type === 'ternary_expression') pending.push(field(node, 'alternative'), field(node, 'consequence'));
		else if (node?.type === 'binary_expression' || node?.type === 'assignment_expression')
			pending.push(field(node, 'left'));
		else paths.push(pathOf(reader, scope, node));
	}
	// Where the global object is one of the choices, files that are given it share what they put there.
	return paths.find(path => path?.length === 0) ?? paths[0];
}

function scopeInside(scope: ReaderScope): ReaderScope {
	return {
		...scope,
		level: scope.level === 'local' ? 'local' : 'wrapped',
		pathAliases: new PathAliases(scope.pathAliases),
	};
}

/** Reads a wrapper's statements, and gives back the expression that it returns. */
function readInside(reader: Reader, scope: ReaderScope, wrapper: Node): Node | undefined {
	const body = field(wrapper, 'body');
	if (body?.type !== 'statement_block') return body;
	const statements = partsOf(body);
	const exit = statements.find(statement => statement.type === 'return_statement');
	readStatements(
		reader,
		scope,
		statements.filter(statement => statement !== exit),
	);
	return partsOf(exit)[0];
}

/** Reads the function that builds an AMD or UMD module. What it returns is the module. */
function readModuleFactory(reader: Reader, scope: ReaderScope, factory: Node): void {
	reader.markCommonJs();
	const inner = scopeInside(scope);
	const returned = readInside(reader, inner, factory);
	if (!returned) return;
	const name = reader.text(returned);
	const range = rangeOf(returned);
	if (name !== 'exports' && parametersOf(reader, factory).includes(name)) {
		// The loader passes in an object, which the factory fills and hands back.
		reader.declare(inner, {name, localNames: [name], exposure: 'public', comments: [], range}, {kind: 'namespace'});
	}
	const comments = reader.comments.docsBefore(returned.parent?.startIndex ?? range.start);
	readNamelessExport(reader, inner, {name: wholeModule, comments, range}, returned);
}

function readAmdModule(reader: Reader, scope: ReaderScope, call: Node): boolean {
	if (scope.level === 'local' || reader.text(calleeOf(call)) !== 'define') return false;
	const parts = argumentsOf(call);
	const factory = parts.at(-1);
	if (factory?.type === 'object') {
		reader.markCommonJs();
		readNamelessExport(reader, scope, {name: wholeModule, comments: [], range: rangeOf(factory)}, factory);
		return true;
	}
	if (!isFunction(factory)) return false;
	const dependencies = partsOf(parts.find(part => part.type === 'array')).map(part => stringOf(reader, part));
	for (const [index, local] of parametersOf(reader, factory).entries()) {
		const from = dependencies[index];
		if (local && from && !amdSpecials.has(from)) reader.import(scope, call, {local, from, imported: [wholeModule]});
	}
	readModuleFactory(reader, scope, factory);
	return true;
}

/**
 * Reads an IIFE, AMD or UMD wrapper, whose body counts as the file's own. With a `head`, what the wrapper returns is
 * declared under that name. Returns false for any other expression.
 */
export function readWrapper(reader: Reader, scope: ReaderScope, call: Node, head?: Head): boolean {
	if (call.type !== 'call_expression') return false;
	const invocation = invocationIn(reader, call);
	if (!invocation) return !head && readAmdModule(reader, scope, call);
	const factory = invocation.inputs.findLast(isFunction);
	if (factory && !head) {
		readModuleFactory(reader, scope, factory);
		return true;
	}
	const inner = scopeInside(scope);
	for (const [index, name] of parametersOf(reader, invocation.wrapper).entries()) {
		const path = pathPassedBy(reader, scope, invocation.inputs[index]);
		if (name && path) inner.pathAliases.set(name, path);
	}
	const returned = readInside(reader, inner, invocation.wrapper);
	if (head) readValue(reader, inner, head, returned);
	return true;
}
