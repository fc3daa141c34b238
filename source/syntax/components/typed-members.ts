// Props and events that a TypeScript type declares.
import {field, type Node, parse, partsOf} from '../parser/grammar.js';
import {keyOf, shortValueOf, typeOfValue, unwrap} from '../readers/expressions.js';
import {Reader, rangeOf} from '../readers/reader.js';
import {annotatedType, signatureOf, typeParametersOf} from '../readers/signatures.js';
import {type Component, joinTypeParameters, type MemberDetails} from './component.js';

const groupingTypes = new Set(['intersection_type', 'parenthesized_type', 'extends_type_clause']);

/** The members that the file spells out for a type, and the parts of it that are declared elsewhere. */
function expand(component: Component, type: Node | undefined): {members: Node[]; others: string[]} {
	const {reader, declaration} = component;
	const members: Node[] = [];
	const others: string[] = [];
	const seen = new Set<Node>();
	const pending = type ? [type] : [];
	for (let node = pending.shift(); node; node = pending.shift()) {
		const local = component.types.get(reader.text(node.type === 'generic_type' ? field(node, 'name') : node));
		if (node.type === 'object_type' || node.type === 'interface_body') members.push(...partsOf(node));
		else if (groupingTypes.has(node.type)) pending.push(...partsOf(node));
		else if (!local) others.push(reader.text(node));
		else if (!seen.has(local)) {
			seen.add(local);
			declaration.typeParameters = joinTypeParameters(declaration.typeParameters, typeParametersOf(reader, local));
			const bases = partsOf(local).filter(part => part.type === 'extends_type_clause');
			pending.push(field(local, 'body') ?? field(local, 'value') ?? local, ...bases);
		}
	}
	return {members, others};
}

/** Parses a piece of TypeScript that stands outside the scripts, or in a comment, as a type alias. */
export function parseTypeAlias(rest: string): {reader: Reader; alias: Node} | undefined {
	const text = `type _${rest}`;
	const root = parse(text, 'typescript');
	const [alias] = partsOf(root);
	if (!root || !alias || root.hasError) return undefined;
	return {reader: new Reader({path: '', text}, {roots: [root], grammar: 'typescript', errors: []}), alias};
}

/** The name, type and optionality of a property or method in a type. Nothing for an index or call signature. */
export function propIn(reader: Reader, member: Node): (MemberDetails & {name: string}) | undefined {
	if (member.type !== 'property_signature' && member.type !== 'method_signature') return undefined;
	const name = keyOf(reader, field(member, 'name'));
	const modifiers = member.children.some(child => child.type === '?') ? ['optional'] : [];
	if (member.type === 'property_signature')
		return {name, modifiers, type: annotatedType(reader, field(member, 'type'))};
	const returns = annotatedType(reader, field(member, 'return_type')) ?? 'void';
	return {name, modifiers, type: `${reader.text(field(member, 'parameters'))} => ${returns}`};
}

/** Adds the props of a type such as `{size: number} & Shared`. */
export function readPropsType(component: Component, type: Node | undefined): void {
	const {members, others} = expand(component, type);
	for (const member of members) {
		const prop = propIn(component.reader, member);
		if (prop) component.add(component.props, prop.name, rangeOf(member), prop);
	}
	for (const base of others) component.addBase(base);
}

/** The parameters that `[id: number, label?: string]` stands for. */
function paramsInTuple(reader: Reader, tuple: Node) {
	return partsOf(tuple).map((element, index) => {
		const name = reader.text(field(element, 'name'));
		if (!element.type.endsWith('_parameter')) return {name: `arg${index + 1}`, type: reader.text(element)};
		return {
			name: name.replace('...', ''),
			type: annotatedType(reader, field(element, 'type')),
			optional: element.type === 'optional_parameter' || undefined,
			rest: name.startsWith('...') || undefined,
		};
	});
}

/** Adds the events of `(event: 'open' | 'close', id: number): void`. */
function readEventSignature(component: Component, node: Node): void {
	const [first, ...params] = signatureOf(component.reader, node).params;
	for (const [, , name = ''] of first?.type?.matchAll(/(['"])(.+?)\1/g) ?? []) {
		component.add(component.events, name, rangeOf(node), {signature: {params}});
	}
}

/** Adds the events of a type: call signatures, `{change: [id: number]}`, or `{change: Detail}`. */
export function readEventsType(component: Component, type: Node | undefined): void {
	const {reader} = component;
	if (type?.type === 'function_type') readEventSignature(component, type);
	for (const member of expand(component, type).members) {
		if (member.type === 'call_signature') readEventSignature(component, member);
		const event = propIn(reader, member);
		if (!event) continue;
		const [payload] = partsOf(field(member, 'type'));
		const details =
			payload?.type === 'tuple_type' ? {signature: {params: paramsInTuple(reader, payload)}} : {type: event.type};
		component.add(component.events, event.name, rangeOf(member), details);
	}
}

/** What a default value says of a prop. */
export function defaultOf(reader: Reader, expression: Node | undefined): MemberDetails {
	const node = unwrap(expression);
	if (!node) return {};
	const value = shortValueOf(reader, node) ?? '…';
	return {
		modifiers: ['optional'],
		value: value === 'undefined' ? undefined : value,
		valueType: typeOfValue(reader, node),
	};
}

/** The names in `{size = 1, class: className}`, each with its default. */
export function namesInPattern(reader: Reader, pattern: Node | undefined): {name: string; node: Node; value?: Node}[] {
	const parts = pattern?.type === 'object_pattern' ? partsOf(pattern) : [];
	return parts
		.filter(node => node.type !== 'rest_pattern')
		.map(node => ({
			name: keyOf(reader, field(node, 'key') ?? field(node, 'left') ?? node),
			node,
			value: field(field(node, 'value') ?? node, 'right'),
		}));
}
