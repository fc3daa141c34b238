import {createRequire} from 'node:module';
import type Parser from 'tree-sitter';
import type {Range} from '../file-syntax.js';
import {type BaseClass, nodeConstructors} from './node-class.js';

/** A node of a syntax tree. */
export type Node = Parser.SyntaxNode;

/** One of the three grammars. */
export type Grammar = 'javascript' | 'typescript' | 'tsx';

const load = createRequire(import.meta.url);
const parsers = new Map<Grammar, Parser>();

/** The parser is fed in pieces of this many UTF-16 units, which its 32 K buffer takes whole. */
const chunkLength = 16_000;

/** Error recovery can take quadratic time on text that is not code, so each parse has an allowance. */
const allowedMicroseconds = (text: string): number => 10_000_000 + text.length * 10;

/** The grammar that a file's extension calls for. */
export function grammarFor(path: string): Grammar {
	const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
	if (extension === 'tsx') return 'tsx';
	return ['ts', 'mts', 'cts'].includes(extension) ? 'typescript' : 'javascript';
}

/** The binding would keep a weak reference to every node, only so that `===` holds between nodes. Compare offsets. */
const noNodeCache = {_cacheNode() {}, _cacheNodes() {}};

function parserFor(grammar: Grammar): Parser {
	let parser = parsers.get(grammar);
	if (!parser) {
		const binding: typeof Parser & {SyntaxNode: BaseClass} = load('tree-sitter');
		parser = new binding();
		const {language} =
			grammar === 'javascript' ? load('tree-sitter-javascript') : load('tree-sitter-typescript')[grammar];
		parser.setLanguage({language, nodeSubclasses: nodeConstructors(binding.SyntaxNode)});
		parsers.set(grammar, parser);
	}
	return parser;
}

function chunkAt(text: string, offset: number): string {
	const end = offset + chunkLength;
	const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
	return text.slice(offset, splitsPair ? end + 1 : end);
}

/** docwalk goes by offsets alone, so rows and columns need not be right. */
const nowhere = {row: 0, column: 0};

/** The root of the syntax tree of the text, or of a range in it. Nothing when the parse ran out of time. */
export function parse(text: string, grammar: Grammar, range?: Range): Node | undefined {
	const parser = parserFor(grammar);
	parser.setTimeoutMicros(allowedMicroseconds(text));
	const includedRanges = range && [
		{startIndex: range.start, endIndex: range.end, startPosition: nowhere, endPosition: nowhere},
	];
	const tree: Parser.Tree | undefined = parser.parse(offset => chunkAt(text, offset), undefined, {includedRanges});
	if (!tree) parser.reset();
	return tree && Object.assign(tree, noNodeCache).rootNode;
}

/** A node's child in a named field. */
export function field(node: Node | undefined, name: string): Node | undefined {
	return node?.childForFieldName(name) ?? undefined;
}

/**
 * Leaves out comments. In a node that the grammar renames, such as an interface's body, the binding lists comments and
 * errors under that node's own type; asked for by index, an error is right.
 */
function withoutComments(parent: Node, children: Node[], childAt: (index: number) => Node | null): Node[] {
	const {type} = parent;
	const kept: Node[] = [];
	for (const [index, child] of children.entries()) {
		const isMislabelled = child.type === type && type !== 'ERROR' && child.isExtra;
		if (!isMislabelled && child.type !== 'comment') kept.push(child);
		else if (isMislabelled && child.hasError) kept.push(childAt(index) ?? child);
	}
	return kept;
}

/** A node's children, keywords and punctuation included, without comments. */
export function childrenOf(node: Node): Node[] {
	return withoutComments(node, node.children, index => node.child(index));
}

/** A node's named children, without comments. */
export function partsOf(node: Node | undefined): Node[] {
	return node ? withoutComments(node, node.namedChildren, index => node.namedChild(index)) : [];
}
