// What Vue is told at run time: the options of a component, and the objects and arrays given to its macros.
import {field, type Node, partsOf} from '../parser/grammar.js';
import {stringOf, unwrap, writtenPathOf} from '../readers/expressions.js';
import {readObjectMembers} from '../readers/objects.js';
import {type Reader, rangeOf} from '../readers/reader.js';
import {signatureOf} from '../readers/signatures.js';
import {type Component, type ComponentMember, isFunctionOrMethod, type MemberDetails} from './component.js';
import {defaultOf} from './typed-members.js';

const primitives = new Set(['String', 'Number', 'Boolean', 'Symbol', 'BigInt', 'Object']);

/** `my-button` as `MyButton`. */
export const componentName = (name: string): string =>
	name.replace(/(?:^|[^\p{L}\p{N}$]+)(.?)/gu, (_, first: string) => first.toUpperCase()) || name;

/** The type that `String`, `[String, Number]` or `Array as PropType<Item[]>` stands for. */
function typeOfConstructors(reader: Reader, node: Node | undefined): string | undefined {
	if (node?.type === 'as_expression') {
		const [inner, asserted] = partsOf(node);
		const stated = field(asserted, 'return_type') ?? partsOf(field(asserted, 'type_arguments'))[0];
		return stated ? reader.text(stated) : typeOfConstructors(reader, inner);
	}
	if (node?.type === 'array')
		return (
			partsOf(node)
				.map(part => typeOfConstructors(reader, part) ?? 'null')
				.join(' | ') || undefined
		);
	const name = writtenPathOf(reader, node)?.join('.');
	return name && primitives.has(name) ? name.toLowerCase() : name;
}

/** The `[]` of `() => []`. Vue calls such a function for the default, unless the prop is itself a function. */
export function producedBy(value: Node | undefined, type: string | undefined): Node | undefined {
	const node = unwrap(value);
	if (!node || !isFunctionOrMethod(node) || type === 'Function' || type?.includes('=>')) return node;
	const body = field(node, 'body');
	if (body?.type !== 'statement_block') return body;
	const [only, ...more] = partsOf(body);
	return only?.type === 'return_statement' && more.length === 0 ? partsOf(only)[0] : node;
}

/** What `String` or `{type: String, default: 'a', required: true}` says of a prop. */
export function propOptionsOf(component: Component, options: Node | undefined): MemberDetails {
	const {reader} = component;
	const isObject = component.resolve(options)?.type === 'object';
	const values = new Map(component.entriesOf(options).map(({name, value}) => [name, value]));
	const type = typeOfConstructors(reader, isObject ? values.get('type') : options);
	const modifiers = values.get('required')?.type === 'true' ? [] : ['optional'];
	return {...defaultOf(reader, producedBy(values.get('default'), type)), type, modifiers};
}

/** Adds a member for each string of an array. */
function readNames(
	component: Component,
	members: Map<string, ComponentMember>,
	list: Node | undefined,
	modifiers: string[],
): void {
	const array = component.resolve(list);
	for (const node of array?.type === 'array' ? partsOf(array) : []) {
		const name = stringOf(component.reader, node);
		if (name) component.add(members, name, rangeOf(node), {modifiers});
	}
}

/** Adds the props of `['size']` or `{size: Number}`. An object from another file can only be pointed to. */
export function readRuntimeProps(component: Component, props: Node | undefined): void {
	readNames(component, component.props, props, ['optional']);
	for (const {name, node, value} of component.entriesOf(props)) {
		component.add(component.props, name, rangeOf(node), propOptionsOf(component, value));
	}
	readBases(component, props);
}

/** Adds the events of `['change']` or `{change: (id: number) => id > 0}`. */
export function readRuntimeEvents(component: Component, emits: Node | undefined): void {
	readNames(component, component.events, emits, []);
	for (const {name, node, value} of component.entriesOf(emits)) {
		const signature =
			value && isFunctionOrMethod(value) ? {params: signatureOf(component.reader, value).params} : undefined;
		component.add(component.events, name, rangeOf(node), {signature});
	}
}

/** Notes the names in `Base`, `[First, Second]` or `{...shared}` that the file does not define itself. */
function readBases(component: Component, value: Node | undefined): void {
	const node = component.resolve(value);
	const spread = (part: Node): Node[] => (part.type === 'spread_element' ? partsOf(part) : []);
	const parts =
		node?.type === 'array' ? partsOf(node) : node?.type === 'object' ? partsOf(node).flatMap(spread) : [node];
	for (const part of parts) {
		const path = writtenPathOf(component.reader, component.resolve(part));
		if (path) component.addBase(path.join('.'));
	}
}

function readName(component: Component, value: Node | undefined): void {
	const name = stringOf(component.reader, component.resolve(value));
	if (name) component.declaration.name = componentName(name);
}

/** Most methods only serve the template, so those with a comment are taken for the public ones. */
function readMethods({reader, scope, index}: Component, methods: Node | undefined): void {
	if (methods?.type !== 'object') return;
	readObjectMembers(reader, scope, methods, {owner: index, instance: true, onlyDocumented: true});
}

const optionReaders = new Map([
	['name', readName],
	['props', readRuntimeProps],
	['emits', readRuntimeEvents],
	['extends', readBases],
	['mixins', readBases],
	['methods', readMethods],
]);

/** Reads a component's options object. */
export function readOptions(component: Component, options: Node | undefined): void {
	for (const {name, value} of component.entriesOf(options)) optionReaders.get(name)?.(component, value);
}
