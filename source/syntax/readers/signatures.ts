import type {CodeParam, CodeSignature, CodeTypeParameter} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {keyOf, shortValueOf} from './expressions.js';
import type {Reader} from './reader.js';

/** The type after a `:`. */
export function annotatedType(reader: Reader, annotation: Node | undefined): string | undefined {
	const text = reader.text(annotation);
	return (text.startsWith(':') ? text.slice(1) : text).trim() || undefined;
}

/** A type's text. The comment on a union's first choice stands before the union's node, so it is taken in. */
export function typeTextOf(reader: Reader, type: Node | undefined): string {
	const [comment] = type?.type === 'union_type' ? reader.comments.docsBefore(type.startIndex) : [];
	return reader.file.text.slice(reader.comments.all[comment ?? -1]?.start ?? type?.startIndex, type?.endIndex ?? 0);
}

/** The `<T extends Base = Default>` of a declaration. */
export function typeParametersOf(reader: Reader, node: Node): CodeTypeParameter[] | undefined {
	const list = field(node, 'type_parameters');
	if (!list) return undefined;
	return partsOf(list).map(parameter => ({
		name: reader.text(field(parameter, 'name')),
		constraint: reader.text(partsOf(field(parameter, 'constraint'))[0]) || undefined,
		default: reader.text(partsOf(field(parameter, 'value'))[0]) || undefined,
	}));
}

function patternOf(reader: Reader, pattern: Node): string {
	// Dots are kept for the fields of a parameter.
	const names = partsOf(pattern).map(part =>
		keyOf(reader, field(part, 'key') ?? field(part, 'left') ?? part).replace('...', '…'),
	);
	return pattern.type === 'array_pattern' ? `[${names.join(', ')}]` : `{${names.join(', ')}}`;
}

/** The defaults in `{size = 1, at: {x = 0} = {}}`: `size`, `at` and `at.x`. */
function fieldDefaultsIn(reader: Reader, pattern: Node): CodeParam['fieldDefaults'] {
	const defaults: CodeParam['fieldDefaults'] = [];
	const visit = (object: Node | undefined, prefix: string): void => {
		for (const part of object?.type === 'object_pattern' ? partsOf(object) : []) {
			const binding = part.type === 'pair_pattern' ? field(part, 'value') : part;
			const value = field(binding, 'right');
			const name = prefix + keyOf(reader, field(part, 'key') ?? field(part, 'left'));
			if (value) defaults.push({name, value: shortValueOf(reader, value) ?? '…'});
			reader.nested(part, () => visit(value ? field(binding, 'left') : binding, `${name}.`));
		}
	};
	if (reader.text(pattern).includes('=')) visit(pattern, '');
	return defaults.length > 0 ? defaults : undefined;
}

function bindingOf(reader: Reader, pattern: Node | undefined): CodeParam {
	switch (pattern?.type) {
		case 'rest_pattern':
			return {...bindingOf(reader, partsOf(pattern)[0]), rest: true};
		case 'object_pattern':
		case 'array_pattern':
			return {pattern: patternOf(reader, pattern), fieldDefaults: fieldDefaultsIn(reader, pattern)};
		default:
			return {name: reader.text(pattern)};
	}
}

function paramOf(reader: Reader, node: Node): CodeParam {
	const isTyped = node.type === 'required_parameter' || node.type === 'optional_parameter';
	const hasDefault = node.type === 'assignment_pattern';
	const param = bindingOf(reader, isTyped ? field(node, 'pattern') : hasDefault ? field(node, 'left') : node);
	const value = isTyped ? field(node, 'value') : hasDefault ? field(node, 'right') : undefined;
	if (isTyped) param.type = annotatedType(reader, field(node, 'type'));
	if (value || node.type === 'optional_parameter') param.optional = true;
	if (value) param.default = shortValueOf(reader, value) ?? '…';
	return param;
}

function paramsOf(reader: Reader, node: Node): CodeParam[] {
	const list = field(node, 'parameters');
	if (!list) {
		const only = field(node, 'parameter');
		return only ? [paramOf(reader, only)] : [];
	}
	const hasDocs = reader.comments.hasDocIn(list);
	const params: CodeParam[] = [];
	for (const part of partsOf(list)) {
		const param = paramOf(reader, part);
		if (hasDocs) param.comments = reader.comments.docsBefore(part.startIndex);
		// TypeScript's `this` parameter is never passed.
		if (param.name !== 'this' && part.type !== 'ERROR') params.push(param);
	}
	return params;
}

/** The signature of any kind of function, method or function type. */
export function signatureOf(reader: Reader, node: Node): CodeSignature {
	const params = paramsOf(reader, node);
	const usesArguments = reader.text(node).includes('arguments') || undefined;
	if (!reader.hasTypes) return {params, usesArguments};
	const returned = field(
		node,
		node.type === 'construct_signature' || node.type === 'constructor_type' ? 'type' : 'return_type',
	);
	return {
		params,
		usesArguments,
		typeParameters: typeParametersOf(reader, node),
		returns: annotatedType(reader, returned),
	};
}

const modifierWords = new Map([
	['static', 'static'],
	['static get', 'static'],
	['async', 'async'],
	['*', 'generator'],
	['readonly', 'readonly'],
	['abstract', 'abstract'],
	['override', 'override'],
	['private', 'private'],
	['protected', 'protected'],
	['?', 'optional'],
]);

/** The keywords around a member's or function's name. */
export function keywordsOf(reader: Reader, node: Node, name?: Node): {modifiers: string[]; accessor?: 'get' | 'set'} {
	const isBare =
		name !== undefined &&
		name.startIndex === node.startIndex &&
		(!reader.hasTypes || '(<:'.includes(reader.file.text.charAt(name.endIndex)));
	if (isBare) return {modifiers: []};
	const words = node.children.flatMap(child => {
		const isKeyword = !child.isNamed || child.type === 'accessibility_modifier' || child.type === 'override_modifier';
		return isKeyword ? (child.isNamed ? reader.text(child) : child.type) : [];
	});
	const gets = words.includes('get') || words.includes('static get');
	return {
		modifiers: words.flatMap(word => modifierWords.get(word) ?? []),
		accessor: gets ? 'get' : words.includes('set') ? 'set' : undefined,
	};
}
