import {exportsRoot, type NamePath, type Range, wholeModule} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {readDestructuring} from './destructuring.js';
import {isFunction, pathOf, unwrap} from './expressions.js';
import {aliasIn, namelessHead, readRequire} from './modules/commonjs.js';
import {readExportTable} from './modules/compiled-exports.js';
import type {MemberOptions} from './objects.js';
import {readBase, readMergedInto, readPrototypeCall} from './prototypes.js';
import {exposureIn, type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';
import {annotatedType} from './signatures.js';
import {searchForDocs} from './statements.js';
import {hasCallSignature, readTypeMembers} from './typescript/declarations.js';
import {readTypedName} from './typescript/typed-names.js';
import {readValue} from './values.js';

/** Where the members of the object at a path belong. */
export function placeAt(
	reader: Reader,
	scope: ReaderScope,
	path: NamePath,
): (MemberOptions & ReaderScope['self']) | undefined {
	const [root = ''] = path;
	if (root === 'this') return path.length === 1 && scope.self ? {onlyDocumented: true, ...scope.self} : undefined;
	if (root === exportsRoot) reader.markCommonJs();
	if (root === exportsRoot && path.length === 1) return {exports: true};
	const instance = path.at(-1) === 'prototype';
	const onlyDocumented = scope.level === 'local' && !scope.locals?.has(root);
	return {path: instance ? path.slice(0, -1) : path, instance, onlyDocumented};
}

/** What an assignment to the path declares. */
export function headAt(
	reader: Reader,
	scope: ReaderScope,
	path: NamePath,
	comments: number[],
	range: Range,
): Head | undefined {
	const name = path.at(-1);
	if (name === undefined || name === 'this') return undefined;
	if (name === exportsRoot) {
		reader.markCommonJs();
		return namelessHead(reader, wholeModule, comments, range);
	}
	if (path.length === 1)
		return {name, localNames: [name], isAssigned: true, exposure: exposureIn(scope), comments, range};
	const place = placeAt(reader, scope, path.slice(0, -1));
	if (!place) return {name, exposure: 'local', comments, range};
	if (place.exports) return {name, exposure: 'public', exportedAs: [name], comments, range};
	const {owner, instance, literal, onlyDocumented} = place;
	const exposure = onlyDocumented || name === 'displayName' ? 'documented' : 'member';
	const isOwned = owner !== undefined || place.path !== undefined;
	return {name, owner, path: place.path, instance, literal, exposure: isOwned ? exposure : 'local', comments, range};
}

/** The left sides of `a = b.c = value`, and the value. */
function splitChain(expression: Node | undefined): {lefts: Node[]; value: Node | undefined} {
	const lefts: Node[] = [];
	let value = unwrap(expression);
	for (; value?.type === 'assignment_expression'; value = unwrap(field(value, 'right'))) {
		lefts.push(field(value, 'left') as Node);
	}
	return {lefts, value};
}

/** Reads `X.prototype = …` and `X.prototype.__proto__ = …`. Returns false for any other assignment. */
function readPrototypeChange(reader: Reader, scope: ReaderScope, paths: NamePath[], value: Node | undefined): boolean {
	const path = paths.find(each => each.at(-1) === 'prototype' || each.at(-1) === '__proto__');
	if (!path) return paths.some(each => each.at(-1) === 'constructor' && each.at(-2) === 'prototype');
	if (path.at(-1) === '__proto__') readBase(reader, scope, path.slice(0, -1), value);
	else readMergedInto(reader, scope, path, value);
	for (const other of paths) {
		if (other !== path && other.length <= 2) scope.pathAliases.set(other.join('.'), path);
	}
	return true;
}

/** Orders the names in `a = b.c = module.exports = value`: a member's first, and the one taken from the file last. */
const rankOf = (head: Head): number => (head.path ? 0 : head.isNameless ? 2 : 1);

/** Declares the value under the best of its names, and the other members as aliases of that one. */
function readHeads(reader: Reader, scope: ReaderScope, heads: Head[], written: Node | undefined): void {
	if (heads.length === 1) {
		readValue(reader, scope, heads[0] as Head, written);
		return;
	}
	const value = unwrap(written);
	const [main, ...others] = heads.toSorted((a, b) => rankOf(a) - rankOf(b));
	if (!main) {
		if (value) searchForDocs(reader, scope, value);
		return;
	}
	const localNames = heads.flatMap(head => head.localNames ?? []);
	const exportedAs = [...new Set(heads.flatMap(head => head.exportedAs ?? []))];
	const merged: Head = {
		...main,
		exposure: exportedAs.length > 0 ? 'public' : main.exposure,
		localNames: localNames.length > 0 ? localNames : undefined,
		exportedAs: exportedAs.length > 0 ? exportedAs : undefined,
	};
	readValue(reader, scope, merged, written);
	const mainPath = main.path && [...main.path, ...(main.instance ? ['prototype'] : []), main.name];
	const aliasOf = isFunction(value) ? mainPath : value?.type === 'identifier' && aliasIn(reader, scope, value);
	for (const other of others) {
		if (other.path && aliasOf) reader.declare(scope, {...other, comments: []}, {kind: 'variable', aliasOf});
	}
}

function readChain(
	reader: Reader,
	scope: ReaderScope,
	expression: Node | undefined,
	first: Pick<Head, 'comments' | 'range'> & {declared?: Head},
): void {
	const {declared, comments, range} = first;
	const isBareName = !declared && expression?.type === 'member_expression';
	const {lefts, value} = isBareName ? {lefts: [expression], value: undefined} : splitChain(expression);
	// `exports.a = exports.b = void 0` only announces names that a compiler defines further down.
	if (!declared && value?.type === 'unary_expression' && reader.text(value) === 'void 0') return;
	const paths = lefts.map(left => pathOf(reader, scope, left) ?? []);
	if (paths[0]?.join() === exportsRoot && readExportTable(reader, scope, value)) return;
	if (readPrototypeChange(reader, scope, declared ? [...paths, [declared.name]] : paths, value)) return;
	const heads = paths.flatMap((path, index) => {
		const head = headAt(reader, scope, path, comments, range);
		const isGlobal = path.length === 1 && head?.localNames && lefts[index]?.type !== 'identifier';
		return head && isGlobal && reader.found.system !== 'esm'
			? {...head, exposure: 'public' as const, exportedAs: [head.name]}
			: (head ?? []);
	});
	readHeads(reader, scope, declared ? [declared, ...heads] : heads, lefts.length === 0 ? expression : value);
}

/** Reads an assignment statement. */
export function readAssignment(reader: Reader, scope: ReaderScope, assignment: Node, comments: number[]): void {
	const left = field(assignment, 'left');
	if (left?.type === 'identifier' && readRequire(reader, scope, left, field(assignment, 'right'))) return;
	readChain(reader, scope, assignment, {comments, range: rangeOf(assignment)});
}

/** Notes `var proto = Shape.prototype`, `var self = this` and `var root = window`, which declare nothing new. */
function readPathAlias(reader: Reader, scope: ReaderScope, name: string, value: Node | undefined): boolean {
	const path = pathOf(reader, scope, value) ?? readPrototypeCall(reader, scope, name, value);
	const last = path?.at(-1);
	if (!path || !(last === undefined || last === 'prototype' || last === 'this' || last === exportsRoot)) return false;
	scope.pathAliases.set(name, path);
	if (last === exportsRoot) reader.found.exportsName = name;
	return true;
}

/** Reads one `name = value` of a `var`, `let` or `const`. `headFor` says what a name declared there is. */
export function readDeclarator(reader: Reader, scope: ReaderScope, node: Node, headFor: (name: string) => Head): void {
	const pattern = field(node, 'name');
	const value = field(node, 'value');
	if (!pattern) return;
	if (pattern.type !== 'identifier') {
		readDestructuring(reader, scope, pattern, value, headFor);
		return;
	}
	const declared = headFor(reader.text(pattern));
	if (
		!declared.exportedAs &&
		(readRequire(reader, scope, pattern, value) || readPathAlias(reader, scope, declared.name, value))
	)
		return;
	const annotation = reader.hasTypes ? field(node, 'type') : undefined;
	declared.type = annotatedType(reader, annotation);
	if (scope.level === 'local' && !aliasIn(reader, scope, value)) scope.locals?.add(declared.name);
	const [type] = partsOf(annotation);
	if (annotation && (!value || hasCallSignature(reader, type))) {
		readTypedName(reader, scope, declared, type);
		return;
	}
	const index = reader.found.declarations.length;
	if (unwrap(value)?.type === 'assignment_expression')
		readChain(reader, scope, value, {declared, comments: declared.comments, range: declared.range});
	else readValue(reader, scope, declared, value);
	if (type && reader.found.declarations[index]?.name === declared.name)
		readTypeMembers(reader, scope, index, type, false);
}
