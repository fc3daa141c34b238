/** A bound type: a named one, or an array for a union. */
export type AstType = TypeNode | AstType[];

/** A named type. Where the sources declare the name, this is the node that declares it. */
export type TypeNode = {
	name: string;
	/** The type arguments. */
	params?: AstType[];
	/** The fields of an object literal. */
	properties?: Record<string, AstType>;
	nativeTypeUrl?: string;
	error?: 'NAME_NOT_FOUND';
	[extra: string]: unknown;
};

/** One `@?class Mesh` in a text. */
export type TextMark = {name: string; arg: string; binding?: TypeNode; linkLabel?: string; linkUrl?: string};

/** The keys under which a class holds its members by name. */
export const memberGroups = ['methods', 'properties', 'events', 'attributes'] as const;

/** A class's members by name, in their groups. */
export type Members = {[Group in (typeof memberGroups)[number]]: {[name: string]: AstNode}};

/** One annotation. Visitors may add fields of their own. */
export interface AstNode extends Partial<Members> {
	annotation: string;
	/** Empty where the annotation has none. */
	name: string;
	text: string;
	/** As written, braces included, until `postProccessBinding`. */
	type?: string | AstType;
	typeOriginalString?: string;
	/** The annotations that belong to this one. */
	children?: AstNode[];
	fileName?: string;
	/** Where its comment stands in `source`. */
	commentRange?: [start: number, end: number];
	absoluteName?: string;
	module?: AstNode;
	ownerClass?: string;
	ownerModule?: string;
	constructors?: AstNode[];
	functions?: AstNode[];
	params?: AstNode[];
	returns?: AstNode;
	throws?: AstNode[];
	exports?: AstNode;
	modifiers?: string[];
	extends?: TypeNode;
	implements?: TypeNode[];
	inherited?: Members;
	/** By the placeholder that stands for each in `text`. */
	textMarks?: Record<string, TextMark>;
	dependencies?: {classes: Record<string, AstNode>};
	[extra: string]: unknown;
}

/** short-jsdoc's syntax tree. */
export type Ast = {
	/** All the files as one text. */
	source: string;
	/** By `module.Class`. Interfaces are here too. */
	classes: Record<string, AstNode>;
	modules: Record<string, AstNode>;
	files: Record<string, AstNode>;
	alias: Record<string, {type: 'class' | 'annotation'; name: string; target: string}>;
};

const firstWord = /^([\p{L}\p{N}_$.:-]+)(?:\s+|$)/u;

/** A node's `type`, before it is bound. */
export const typeField = (type: string | undefined): {type?: string} => (type === undefined ? {} : {type: `{${type}}`});

/** With no `name`, the text's first word is taken for it, as short-jsdoc's grammar does whatever the annotation. */
export function annotationNode(
	annotation: string,
	type: string | undefined,
	name: string | undefined,
	text: string,
): AstNode {
	const [taken = '', word = ''] = (name === undefined && firstWord.exec(text)) || [];
	return {annotation, ...typeField(type), name: name ?? word, text: text.slice(taken.length)};
}

/** The value under a key that a user chose, which may be `constructor` or `toString`. */
export const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
	record && Object.hasOwn(record, key) ? record[key] : undefined;

/** What a class or a module holds. */
export const membersOf = (owner: AstNode): AstNode[] => [
	...(owner.constructors ?? []),
	...memberGroups.flatMap(group => Object.values(owner[group] ?? {})),
	...(owner.functions ?? []),
];

/** The classes, then the modules. */
export const ownersIn = (ast: Ast): AstNode[] => [...Object.values(ast.classes), ...Object.values(ast.modules)];

/** The annotations that have become a node's `params`, `returns`, `throws` and `exports`. */
export const partsOf = (node: AstNode): AstNode[] =>
	[node.params, node.returns, node.throws, node.exports].flatMap(part => part ?? []);

/** Whether a type is one that the sources declare. */
export const isDeclared = (type: AstType | undefined): type is AstNode => type !== undefined && 'annotation' in type;
