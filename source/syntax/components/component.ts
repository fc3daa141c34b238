import type {CodeTypeParameter, Declaration, Range} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {isFunction, keyOf, unwrap} from '../readers/expressions.js';
import {readFunction} from '../readers/functions.js';
import {type Reader, type ReaderScope, rangeOf} from '../readers/reader.js';

/** A prop or an event. */
export type ComponentMember = Pick<
	Declaration,
	'name' | 'comments' | 'modifiers' | 'type' | 'valueType' | 'value' | 'signature'
> & {
	range: Range;
};

/** What is known of a member from one place. */
export type MemberDetails = Partial<Omit<ComponentMember, 'name' | 'range'>>;

/** One `key: value` or method of an object literal. A method is its own value. */
export type ObjectProperty = {name: string; node: Node; value: Node | undefined};

/** The declaration in a statement, whether or not it is exported. */
export const declarationIn = (statement: Node): Node => field(statement, 'declaration') ?? statement;

/** The `name = value` parts of a `const`, `let` or `var` statement. */
export const declaratorsIn = (statement: Node): Node[] =>
	partsOf(declarationIn(statement)).filter(part => part.type === 'variable_declarator');

/** Whether the value of an entry is a function or a method. */
export const isFunctionOrMethod = (value: Node): boolean => isFunction(value) || value.type === 'method_definition';

/** The first type parameters, then those of the second that have other names. */
export function joinTypeParameters(
	first: CodeTypeParameter[] = [],
	second: CodeTypeParameter[] = [],
): CodeTypeParameter[] | undefined {
	const joined = [...first, ...second.filter(({name}) => !first.some(known => known.name === name))];
	return joined.length > 0 ? joined : undefined;
}

/** A component being read. Its props and events are gathered from several places, and then declared. */
export class Component {
	readonly reader: Reader;
	readonly scope: ReaderScope;
	/** Its own declaration, a class, and the index of that. */
	readonly declaration: Declaration;
	readonly index: number;
	readonly props = new Map<string, ComponentMember>();
	readonly events = new Map<string, ComponentMember>();
	/** The top-level interfaces and type aliases, by name. */
	readonly types = new Map<string, Node>();
	/** The top-level variables' declarators, by name. */
	readonly variables = new Map<string, Node>();

	constructor(reader: Reader, scope: ReaderScope, name: string, statements: Node[]) {
		this.reader = reader;
		this.scope = scope;
		const range = {start: 0, end: reader.file.text.length};
		const head = {name, range, exposure: 'public' as const, comments: [], exportedAs: ['default']};
		this.index = reader.declare(scope, head, {kind: 'class', modifiers: ['component']});
		this.declaration = reader.found.declarations[this.index] as Declaration;
		const nameOf = (node: Node): string => reader.text(field(node, 'name'));
		for (const node of statements.map(declarationIn)) {
			if (node.type === 'interface_declaration' || node.type === 'type_alias_declaration')
				this.types.set(nameOf(node), node);
		}
		for (const declarator of statements.flatMap(declaratorsIn)) this.variables.set(nameOf(declarator), declarator);
	}

	/** Adds a prop or an event. If it is known already, the details only fill its gaps. */
	add(members: Map<string, ComponentMember>, name: string, range: Range, details: MemberDetails = {}): void {
		const known = members.get(name);
		const {comments = this.reader.comments.docsBefore(range.start), modifiers = []} = details;
		members.set(name, {
			name,
			range: known?.range ?? range,
			comments: known?.comments.length ? known.comments : comments,
			modifiers: [...new Set([...(known?.modifiers ?? []), ...modifiers])],
			type: known?.type ?? details.type,
			valueType: known?.valueType ?? details.valueType,
			value: known?.value ?? details.value,
			signature: known?.signature ?? details.signature,
		});
	}

	/** Notes a type or a component of another file, whose members are this one's too. */
	addBase(base: string): void {
		this.declaration.extends = [...new Set([...(this.declaration.extends ?? []), base])];
	}

	/** An expression, or for the name of a top-level variable, that variable's value. */
	resolve(expression: Node | undefined): Node | undefined {
		const node = unwrap(expression);
		const declarator = node?.type === 'identifier' ? this.variables.get(this.reader.text(node)) : undefined;
		return unwrap(field(declarator, 'value')) ?? node;
	}

	/** The entries of an object literal, with those that it spreads from the file's other literals. */
	entriesOf(expression: Node | undefined, seen = new Set<number>()): ObjectProperty[] {
		const object = this.resolve(expression);
		if (object?.type !== 'object' || seen.has(object.startIndex)) return [];
		seen.add(object.startIndex);
		return partsOf(object).flatMap(node => {
			if (node.type === 'spread_element') return this.entriesOf(partsOf(node)[0], seen);
			const key = field(node, 'key') ?? field(node, 'name') ?? node;
			return {name: keyOf(this.reader, key), node, value: field(node, 'value') ?? node};
		});
	}

	/** What has been declared under a top-level name so far. A function may have several overloads. */
	declarationsOf(name: string): Declaration[] {
		return this.reader.found.declarations.filter(each => each.level === 'top' && each.localNames?.includes(name));
	}

	/** Makes a top-level function or variable, which must have been read already, a member that a parent can reach. */
	expose(localName: string, name: string, node: Node, value?: Node): void {
		const {reader, scope} = this;
		const member = {name, owner: this.index, instance: true, exposure: 'member'} as const;
		const locals = this.declarationsOf(localName);
		const comments = reader.comments.docsBefore(node.startIndex);
		for (const local of locals) Object.assign(local, member, {aliasOf: undefined}, comments.length > 0 && {comments});
		if (locals.length > 0) return;
		const head = {...member, comments, range: rangeOf(node)};
		if (value && isFunctionOrMethod(value)) readFunction(reader, scope, head, value);
		else reader.declare(scope, head, {kind: 'variable', modifiers: ['readonly']});
	}

	/** Takes the comments for the component's own, unless it has some. */
	describeWith(comments: number[]): void {
		if (this.declaration.comments.length === 0) this.declaration.comments = comments;
	}

	/** Declares the props and events that have been gathered. */
	declareMembers(): void {
		const place = {owner: this.index, instance: true, exposure: 'member'} as const;
		for (const [kind, members] of [
			['variable', this.props],
			['event', this.events],
		] as const) {
			for (const {valueType, value, signature, ...head} of members.values()) {
				// A type in another file says more of a prop than its default does, and the binder copies that.
				const details = {kind, value, signature, valueType: this.declaration.extends ? undefined : valueType};
				this.reader.declare(this.scope, {...head, ...place}, details);
			}
		}
	}
}
