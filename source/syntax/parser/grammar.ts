import {causeOf} from '../../input/text/causes.js';
import {UsageError} from '../../model/usage-error.js';
import type {Range} from '../file-syntax.js';
import {nativeParser} from './native.js';
import type {Grammar, GrammarParser, Node} from './runtime.js';
import {wasmParser} from './wasm.js';

export type {Grammar, Node};

const parsers = new Map<Grammar, GrammarParser>();

/** The grammar that a file's extension calls for. */
export function grammarFor(path: string): Grammar {
	const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
	if (extension === 'tsx') return 'tsx';
	return ['ts', 'mts', 'cts'].includes(extension) ? 'typescript' : 'javascript';
}

/** The first build of tree-sitter that loads. When neither does, the error is about the machine and not about a file. */
function loadParser(grammar: Grammar): GrammarParser {
	const failures: string[] = [];
	for (const [build, parserOf] of Object.entries({native: nativeParser, WebAssembly: wasmParser})) {
		try {
			return parserOf(grammar);
		} catch (error) {
			failures.push(`${build} build: ${causeOf(error).split('\n', 1)}`);
		}
	}
	const machine = `${process.platform}-${process.arch}`;
	throw new UsageError(`the parser does not load on ${machine}; try installing docwalk again (${failures.join('; ')})`);
}

/** The root of the syntax tree of the text, or of a range in it. Nothing when the parse ran out of time. */
export function parse(text: string, grammar: Grammar, range?: Range): Node | undefined {
	const parser = parsers.get(grammar) ?? loadParser(grammar);
	parsers.set(grammar, parser);
	return parser.parse(text, range);
}

/** Frees every tree that has been parsed. Their nodes must not be used again. */
export function freeTrees(): void {
	for (const parser of parsers.values()) parser.freeTrees?.();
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
