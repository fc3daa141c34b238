import {type Node, SyntaxKind} from 'typescript/ast';
import {paramFrom} from '../../comments/tag-body.js';
import {TagReader} from '../../comments/tag-reader.js';
import type {Tag} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';
import {lineAt} from './declarations.js';

/** A doc comment, read by the same grammar as the model's. */
export type DocComment = {
	description: string;
	tags: Tag[];
	/** From `@param`, by name. A field has a dotted one. */
	params: Map<string, {description: string; default?: string}>;
};

const emptyComment: DocComment = {description: '', tags: [], params: new Map()};
const hidingTags = new Set(['internal', 'private', 'ignore', 'hidden']);

/** The comment of `const f = () => {}` or `a.b = c` stands before the whole statement. */
const commentedFromOutside = new Set([
	SyntaxKind.VariableDeclaration,
	SyntaxKind.VariableDeclarationList,
	SyntaxKind.ArrowFunction,
	SyntaxKind.FunctionExpression,
	SyntaxKind.ClassExpression,
	SyntaxKind.PropertyAccessExpression,
	SyntaxKind.BinaryExpression,
	SyntaxKind.NamespaceExport,
]);

/** Reads a comment with its delimiters, which begins on `line`. */
export function parseComment(written: string, line: number): DocComment {
	const text = written.replaceAll('\r\n', '\n').slice(3, -2);
	const parsed = new TagReader('', {}, []).parse({text, style: 'doc', line}, false);
	const params = parsed.tags.filter(({name}) => name === 'param').map(({parts}) => paramFrom(parts));
	return {
		description: parsed.description,
		tags: parsed.tags.map(({annotation: {type, ...tag}}) => (type ? {...tag, type: {text: type, links: []}} : tag)),
		params: new Map(params.map(param => [param.name, param])),
	};
}

function readComment(node: Node): DocComment {
	const doc = node.jsDoc?.at(-1);
	if (!doc) return commentedFromOutside.has(node.kind) && node.parent ? commentOf(node.parent) : emptyComment;
	const source = node.getSourceFile();
	const start = source.text.indexOf('/**', doc.pos);
	// A `@property` or a `@typedef` has a comment that TypeScript makes up from the tag's text.
	if (start < 0 || start >= doc.end || !source.text.startsWith('*/', doc.end - 2)) return emptyComment;
	return parseComment(source.text.slice(start, doc.end), lineAt(source, start));
}

const comments = new WeakMap<Node, DocComment>();

/** The doc comment of a declaration. */
export function commentOf(node: Node | undefined): DocComment {
	if (!node) return emptyComment;
	const comment = comments.get(node) ?? readComment(node);
	comments.set(node, comment);
	return comment;
}

/** The first tag of a standard spelling. */
export const findTag = ({tags}: DocComment, name: string): Tag | undefined => tags.find(tag => tagName(tag) === name);

/** Whether the comment keeps its declaration out of the public API. */
export const isHiddenBy = ({tags}: DocComment): boolean => tags.some(tag => hidingTags.has(tagName(tag)));

/** The value that a `@default` or a `@defaultValue` gives. */
export function defaultIn(comment: DocComment): string | undefined {
	const tag = findTag(comment, 'default') ?? findTag(comment, 'defaultValue');
	return tag?.text.replace(/^`([^`]*)`\.?$/, '$1') || undefined;
}
