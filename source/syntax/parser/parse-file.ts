import type {Range} from '../file-syntax.js';
import {countWhile} from '../lines.js';
import {isGlobalKeyword} from './gaps.js';
import {childrenOf, freeTrees, type Grammar, grammarFor, type Node, parse} from './grammar.js';
import {maskAmpersandsInJsx, maskCommonGaps, maskGaps} from './masks.js';
import {isFaulty, tokensNearErrors} from './tokens.js';

/** Code that could not be parsed, or the place where a token is `missing` from the code that starts `within`. */
export type Fault = Range & {missing?: {token: string; within: number}};

/** A file's syntax, in one piece or several, and the places that could not be parsed. */
export type SyntaxTree = {roots: Node[]; grammar: Grammar; errors: Fault[]};

/** Masking one gap may reveal another, so there are several rounds. */
const maxRounds = 5;

/** At the start of a line, these start a top-level statement. */
const openingWords = new Set(
	'abstract async class const declare enum export function import interface let namespace type var'.split(' '),
);

function errorsIn(root: Node, text: string): Fault[] {
	const errors: Fault[] = [];
	const pending = root.hasError ? [root] : [];
	for (let node = pending.pop(); node; node = pending.pop()) {
		const range = {start: node.startIndex, end: node.endIndex};
		if (node.isMissing)
			errors.push({...range, missing: {token: node.type, within: node.parent?.startIndex ?? range.start}});
		else if (node.type === 'ERROR') errors.push(range);
		else if (!isGlobalKeyword(node, text))
			for (const child of childrenOf(node).filter(isFaulty).reverse()) pending.push(child);
	}
	return errors;
}

const errorLengthOf = (tree: SyntaxTree): number => tree.errors.reduce((sum, {start, end}) => sum + end - start + 1, 0);

/** The tree with less in error, or the first if they are equal. */
const better = (tree: SyntaxTree, other: SyntaxTree | undefined): SyntaxTree =>
	other && errorLengthOf(other) < errorLengthOf(tree) ? other : tree;

function parseWith(text: string, grammar: Grammar, range?: Range): SyntaxTree | undefined {
	const root = parse(text, grammar, range);
	return root && {roots: [root], grammar, errors: errorsIn(root, text)};
}

/** Parses, and while there are errors, masks the gaps near them and parses again. */
function parseAroundGaps(text: string, grammar: Grammar, range?: Range, round = 1): SyntaxTree | undefined {
	const tree = parseWith(text, grammar, range);
	const [root] = tree?.roots ?? [];
	if (!root || !tree?.errors.length || round === maxRounds) return tree;
	const withoutAmpersands = round === 1 ? maskAmpersandsInJsx(text, grammar, range) : text;
	const masked = withoutAmpersands === text ? maskGaps(root, text) : withoutAmpersands;
	return masked === text ? tree : better(tree, parseAroundGaps(masked, grammar, range, round + 1));
}

/** Where the statements near the errors start, judging by indentation. */
function statementStartsIn(root: Node, text: string): number[] {
	return tokensNearErrors(root).flatMap(({startIndex, endIndex}) =>
		text[startIndex - 1] === '\n' && openingWords.has(text.slice(startIndex, endIndex)) ? startIndex : [],
	);
}

/** Whether an error has spread over other statements, or a missing bracket has swallowed the rest of the file. */
function hasSpread({start, end}: Range, starts: number[], text: string): boolean {
	const next = starts[countWhile(starts, each => each <= start)];
	return next === undefined ? start === end && text.slice(end).trim() === '' : next < end;
}

/** Parses the statements near the errors one by one, so that an error affects only its own statement. */
function confineErrors(tree: SyntaxTree, text: string): SyntaxTree {
	const starts = tree.roots.flatMap(root => statementStartsIn(root, text));
	if (starts.length === 0 || !tree.errors.some(error => hasSpread(error, starts, text))) return tree;
	const pieces = [0, ...starts].flatMap(
		(start, index) => parseAroundGaps(text, tree.grammar, {start, end: starts[index] ?? text.length}) ?? [],
	);
	const errors = pieces.flatMap(piece => piece.errors);
	return {roots: pieces.flatMap(piece => piece.roots), grammar: tree.grammar, errors};
}

/** The tree of a file that ends inside a comment, with that comment closed. Nothing if it does not. */
function closeLastComment(text: string, grammar: Grammar): SyntaxTree | undefined {
	if (text.lastIndexOf('/*') <= text.lastIndexOf('*/')) return undefined;
	const tree = parseAroundGaps(`${text}*/`, grammar);
	const last = tree?.roots[0]?.descendantForIndex(text.length);
	if (!tree || last?.type !== 'comment' || !text.startsWith('/*', last.startIndex)) return undefined;
	const fault = {start: text.length, end: text.length, missing: {token: '*/', within: last.startIndex}};
	return {...tree, errors: [fault, ...tree.errors]};
}

/**
 * Parses a file. Valid code that the grammars reject is masked with text of the same length and parsed again, so every
 * offset still points into the original. JavaScript with type annotations, such as Flow, is tried as TSX.
 * The tree lasts until the next call.
 */
export function parseFile(path: string, source: string, grammar = grammarFor(path)): SyntaxTree | undefined {
	freeTrees();
	// tree-sitter takes a NUL for the end of the file.
	const text = source.replaceAll('\0', ' ');
	const masked = grammar === 'javascript' ? text : maskCommonGaps(text);
	const first = parseAroundGaps(masked, grammar);
	if (!first?.errors.length) return first;
	// Those masks were placed with no tree to go by, so one of them may be what is wrong.
	const tree = better(first, masked === text ? undefined : parseAroundGaps(text, grammar));
	if (tree.errors.length === 0) return tree;
	const closed = closeLastComment(text, grammar);
	if (closed) return closed;
	return confineErrors(better(tree, grammar === 'javascript' ? parseAroundGaps(text, 'tsx') : undefined), text);
}
