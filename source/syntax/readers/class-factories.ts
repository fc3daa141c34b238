import type {Declaration, NamePath} from '../file-syntax.js';
import {field, type Node} from '../parser/grammar.js';
import {headAt} from './assignments.js';
import {basesIn} from './classes.js';
import {argumentsOf, calleeOf, isFunction, stringOf, writtenPathOf} from './expressions.js';
import {readFunction} from './functions.js';
import {isCapitalised} from './naming.js';
import {readObjectMembers} from './objects.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';

const factoryNames = new Set([
	'extend',
	'subclass',
	'Class',
	'createClass',
	'createReactClass',
	'defineClass',
	'declare',
]);
const heritageKeys = new Set(['Extends', 'extend', 'extends', 'Implements', 'Mixins', 'mixins', 'includes']);
const staticKeys = new Set(['statics', 'static']);

/** `Base.extend(…)` makes a class; `_.extend(…)` and `$.extend(…)` merge objects. */
function isFactory(callee: NamePath): boolean {
	const [name = '', receiver] = callee.toReversed();
	if (name === 'create') return receiver === 'Class';
	if (name === 'define') return isCapitalised(receiver);
	return factoryNames.has(name) && (name !== 'extend' || isCapitalised(receiver));
}

function basesOf(reader: Reader, callee: NamePath, parts: Node[]): string[] {
	const isCalledOnBase = callee.length > 1 && ['extend', 'subclass'].includes(callee.at(-1) ?? '');
	const passed = parts.filter(part => part.type !== 'call_expression').flatMap(part => basesIn(reader, part));
	return isCalledOnBase ? [callee.slice(0, -1).join('.'), ...passed] : passed;
}

function isConstructor(reader: Reader, member: Head, value: Node, className: string, callee: NamePath): boolean {
	if (member.name === 'constructor' || reader.text(field(value, 'name')) === className) return true;
	return member.name === 'initialize' && callee.includes('Class');
}

/** Declares the class that a call such as `Base.extend({…}, {…})` or `new Class({…})` makes, if it is such a call. */
export function readClassFactory(reader: Reader, scope: ReaderScope, head: Head, call: Node): boolean {
	if (call.type !== 'call_expression' && call.type !== 'new_expression') return false;
	const callee = writtenPathOf(reader, calleeOf(call));
	if (!callee || !isFactory(callee) || !(head.isNameless || isCapitalised(head.name))) return false;
	const parts = argumentsOf(call);
	const [members, statics] = parts.filter(part => part.type === 'object');
	const bases = basesOf(reader, callee, parts);
	const owner = reader.declare(scope, head, {kind: 'class', extends: bases});

	function intercept(member: Head, value: Node | undefined): boolean {
		if (!value) return false;
		if (isFunction(value) || value.type === 'method_definition') {
			const className = (reader.found.declarations[owner] as Declaration).name;
			if (!isConstructor(reader, member, value, className, callee as NamePath)) return false;
			const comments = [...new Set([...member.comments, ...reader.comments.docsBefore(value.startIndex)])];
			readFunction(reader, scope, {...member, name: 'constructor', comments}, value, {kind: 'constructor'});
		} else if (heritageKeys.has(member.name)) {
			bases.push(...[stringOf(reader, value) ?? basesIn(reader, value)].flat());
		} else if (value.type === 'object' && (staticKeys.has(member.name) || member.name === 'instance')) {
			readObjectMembers(reader, scope, value, {owner, instance: member.name === 'instance', intercept});
		} else {
			return false;
		}
		return true;
	}

	if (members) readObjectMembers(reader, scope, members, {owner, instance: true, intercept});
	if (statics) readObjectMembers(reader, scope, statics, {owner});
	return true;
}

/** Declares the class that a statement such as `Ext.define('app.Panel', {…})` names, if it is such a statement. */
export function readNamingFactory(reader: Reader, scope: ReaderScope, call: Node, comments: number[]): boolean {
	const [name, ...others] = argumentsOf(call);
	const path = stringOf(reader, name)?.split('.');
	if (!path || scope.level === 'local' || others.at(-1)?.type !== 'object') return false;
	const head = headAt(reader, scope, path, comments, rangeOf(call));
	return head !== undefined && readClassFactory(reader, scope, {...head, exposure: 'public'}, call);
}
