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

/** A comment with one of these is about something other than the code after it. */
const standsAlone = /@(?:typedef|callback|license|file|fileoverview|packageDocumentation|import)\s/;

/** The last doc comment before a node. TypeScript's own `jsDoc` misses one that shares a line with earlier code. */
function readComment(node: Node): DocComment {
	if (commentedFromOutside.has(node.kind) && !node.jsDoc) return commentOf(node.parent);
	const source = node.getSourceFile();
	const trivia = node.pos < 0 || node === source ? '' : source.text.slice(node.pos, node.getStart());
	const found = [...trivia.matchAll(/\/\/.*|\/\*[\s\S]*?\*\//g)];
	const last = found.findLast(([text]) => /^\/\*\*[^/]/.test(text) && !standsAlone.test(text));
	if (!last) return emptyComment;
	const endsEarlierLine =
		!trivia.slice(0, last.index).includes('\n') && trivia.includes('\n', last.index + last[0].length);
	if (endsEarlierLine && /[;,]/.test(source.text[node.pos - 1] ?? '')) return emptyComment;
	return parseComment(last[0], lineAt(source, node.pos + last.index));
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
