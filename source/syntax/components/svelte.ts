import {field, type Node, partsOf} from '../parser/grammar.js';
import {argumentsOf, calleeOf, keyOf, unwrap} from '../readers/expressions.js';
import {rangeOf} from '../readers/reader.js';
import {annotatedType} from '../readers/signatures.js';
import {readDeclaration, readStatements} from '../readers/statements.js';
import {type Component, declarationIn, declaratorsIn} from './component.js';
import {readEmittedEvents} from './emitted-events.js';
import type {Script} from './scripts.js';
import {defaultOf, namesInPattern, parseTypeAlias, propIn, readEventsType, readPropsType} from './typed-members.js';

/** `on:click` with no handler passes the event on to the parent. */
const forwardedEvents = /<!--.*?(?:-->|$)|(?<=\s)on:([\w:-]+)(?:\|\w+)*(?=[\s/>])/gs;

/** The call that a variable is set to, if it calls the function of this name. */
function callTo({reader}: Component, name: string, value: Node | undefined): Node | undefined {
	const call = unwrap(value);
	return call?.type === 'call_expression' && reader.text(calleeOf(call)) === name ? call : undefined;
}

/** Adds the props of `@type {Props}` or `@type {{size: number}}` on `$props()`. */
function readCommentedType(component: Component, statement: Node): void {
	const {comments} = component.reader;
	const text = comments.all[comments.docsBefore(statement.startIndex).at(-1) ?? -1]?.text ?? '';
	const written = /@type\s*\{(.+)\}/s.exec(text.replace(/^\s*\*/gm, ''))?.[1];
	const {reader, alias} = (written && parseTypeAlias(`=${written}`)) || {};
	const type = field(alias, 'value');
	if (!reader || !type) return;
	for (const part of type.type === 'intersection_type' ? partsOf(type) : [type]) {
		if (part.type !== 'object_type') component.addBase(reader.text(part));
		for (const prop of partsOf(part).flatMap(member => propIn(reader, member) ?? [])) {
			component.add(component.props, prop.name, rangeOf(statement), {...prop, comments: []});
		}
	}
}

/** Reads `let {size = 1, open = $bindable(false)}: Props = $props()`. */
function readPropsRune(component: Component, statement: Node, declarator: Node): void {
	const {reader} = component;
	readPropsType(component, partsOf(field(declarator, 'type'))[0]);
	readCommentedType(component, statement);
	for (const {name, node, value} of namesInPattern(reader, field(declarator, 'name'))) {
		const bindable = callTo(component, '$bindable', value);
		const details = defaultOf(reader, bindable ? argumentsOf(bindable)[0] : value);
		const modifiers = [...(details.modifiers ?? []), ...(bindable ? ['bindable'] : [])];
		component.add(component.props, name, rangeOf(node), {...details, modifiers});
	}
}

/** Reads the `size: number = 1` of an exported `let`. Its comment stands before it, or before the `let`. */
function readPropVariable(component: Component, name: string, declarator: Node, statement: Node): void {
	const {reader} = component;
	const isFirst = declaratorsIn(statement)[0]?.startIndex === declarator.startIndex;
	component.add(component.props, name, rangeOf(isFirst ? statement : declarator), {
		...defaultOf(reader, field(declarator, 'value')),
		type: annotatedType(reader, field(declarator, 'type')),
	});
}

const isAssignable = (declaration: Node | null): boolean =>
	['let', 'var'].includes(declaration?.firstChild?.type ?? '');

/** Reads `export {className as class}`. */
function readExportList(component: Component, statement: Node): void {
	const {reader} = component;
	for (const specifier of statement.descendantsOfType('export_specifier')) {
		const local = reader.text(field(specifier, 'name'));
		const name = keyOf(reader, field(specifier, 'alias')) || local;
		const declarator = component.variables.get(local);
		if (declarator?.parent && isAssignable(declarator.parent)) {
			readPropVariable(component, name, declarator, declarator.parent);
			// Its comment is now the prop's.
			for (const variable of component.declarationsOf(local)) variable.comments = [];
		} else {
			component.expose(local, name, specifier);
		}
	}
}

/** In the instance script, an exported `let` is a prop, and an exported constant or function is a member. */
function readInstanceExport(component: Component, statement: Node): void {
	const {reader, scope} = component;
	const declaration = declarationIn(statement);
	const nameOf = (node: Node): string => reader.text(field(node, 'name'));
	const declarators = declaratorsIn(statement);
	if (isAssignable(declaration)) {
		for (const declarator of declarators) readPropVariable(component, nameOf(declarator), declarator, statement);
	} else if (field(statement, 'declaration')) {
		const start = statement.startIndex;
		readDeclaration(reader, scope, declaration, {start, comments: reader.comments.docsBefore(start)});
		for (const node of declarators.length > 0 ? declarators : [declaration])
			component.expose(nameOf(node), nameOf(node), node);
	} else {
		readExportList(component, statement);
	}
}

function readEvents(component: Component, source: string): void {
	const dispatchers: string[] = [];
	for (const [name, declarator] of component.variables) {
		const call = callTo(component, 'createEventDispatcher', field(declarator, 'value'));
		if (!call) continue;
		dispatchers.push(name);
		readEventsType(component, partsOf(field(call, 'type_arguments'))[0]);
	}
	readEventsType(component, field(component.types.get('$$Events'), 'name'));
	readEmittedEvents(component, source, dispatchers);
	for (const {0: directive, 1: name, index: start} of source.matchAll(forwardedEvents)) {
		const isInMarkup = component.reader.file.text[start] !== source[start];
		if (name && isInMarkup)
			component.add(component.events, name, {start, end: start + directive.length}, {comments: []});
	}
}

/** Reads a Svelte component, with runes or with `export let`. `source` is the whole file. */
export function readSvelte(component: Component, statements: Node[], source: string, scripts: Script[]): void {
	const instance = scripts.find(({attributes}) => !('module' in attributes) && attributes.context !== 'module');
	const isInstanceExport = (statement: Node): boolean =>
		statement.type === 'export_statement' &&
		instance !== undefined &&
		statement.startIndex >= instance.start &&
		statement.startIndex < instance.end &&
		!/^(?:interface|type_alias)_/.test(declarationIn(statement).type);
	const propsRuneIn = (statement: Node): Node | undefined =>
		declaratorsIn(statement).find(declarator => callTo(component, '$props', field(declarator, 'value')));

	readStatements(
		component.reader,
		component.scope,
		statements.filter(each => !isInstanceExport(each) && !propsRuneIn(each)),
	);
	readPropsType(component, field(component.types.get('$$Props'), 'name'));
	for (const statement of statements) {
		const rune = propsRuneIn(statement);
		if (rune) readPropsRune(component, statement, rune);
		else if (isInstanceExport(statement)) readInstanceExport(component, statement);
	}
	readEvents(component, source);
}
