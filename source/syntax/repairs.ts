import type {Range} from './file-syntax.js';
import {type Grammar, grammarFor, type Node, parse} from './grammar.js';

/** A syntax tree, and the places that it could not make sense of. */
export type Tree = {root: Node; grammar: Grammar; errors: Range[]};

/** Text that the grammar accepts, to stand in for as many characters that it does not. */
type Mask = {start: number; text: string};

const blank = (node: Node): Mask => ({start: node.startIndex, text: ' '.repeat(node.endIndex - node.startIndex)});
const isWord = (text: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text);
const wordsAfterAName = new Set(['as', 'in', 'of', 'is', 'extends', 'instanceof', 'satisfies']);

/** The name that a nameless `export default function` has in a repaired tree. */
const standInName = '$efault';

/** A run of neighbouring tokens around the one being looked at. */
type Window = {token: Node; at: (offset: number) => string; node: (offset: number) => Node | undefined};

/** Each gap in the grammars, by the token that starts it. */
const gaps = new Map<string, (window: Window) => Mask | undefined>([
	['in', varianceModifier],
	['out', varianceModifier],
	['type', ({token, at}) => (at(-1) === 'export' && at(1) === '*' ? blank(token) : undefined)],
	['readonly', ({token, at}) => (at(-1) === 'keyof' ? blank(token) : undefined)],
	['using', usingDeclaration],
	['import', importType],
	['default', namelessSignature],
]);

function varianceModifier({token, at}: Window): Mask | undefined {
	const modifiesAName = isWord(at(1)) && !wordsAfterAName.has(at(1));
	const opensAParameter = ['<', ',', 'const'].includes(at(-1)) || (at(-1) === 'in' && at(0) === 'out');
	return opensAParameter && modifiesAName ? blank(token) : undefined;
}

function usingDeclaration({token, at, node}: Window): Mask | undefined {
	if (!isWord(at(1)) || !['=', 'of', ':'].includes(at(2))) return undefined;
	const start = (at(-1) === 'await' ? node(-1)?.startIndex : undefined) ?? token.startIndex;
	return {start, text: 'const'.padEnd(token.endIndex - start)};
}

function importType({token, at, node}: Window): Mask | undefined {
	if (at(1) !== '(' || at(3) !== ')' || at(4) !== '.') return undefined;
	return {start: token.startIndex, text: '_'.repeat((node(3)?.endIndex ?? 0) - token.startIndex)};
}

function namelessSignature({token, at, node}: Window): Mask | undefined {
	if (at(-1) !== 'export' || at(1) !== 'function' || !['(', '<'].includes(at(2))) return undefined;
	const length = (node(1)?.endIndex ?? 0) - token.startIndex;
	return {start: token.startIndex, text: `function ${standInName}`.padEnd(length)};
}

const isFaulty = (node: Node): boolean => node.hasError || node.isMissing;
const isStatementList = (node: Node): boolean =>
	['program', 'statement_block', 'class_body', 'interface_body'].includes(node.type);

/** The tokens of the statements that hold errors, and of their neighbours, into which recovery may have spilled. */
function tokensNearErrors(root: Node): Node[] {
	const tokens: Node[] = [];
	const pending = [root];
	for (let node = pending.pop(); node; node = pending.pop()) {
		if (node.type === 'comment') continue;
		const children = node.type === 'string' ? [] : node.children;
		if (children.length === 0 && node.endIndex > node.startIndex) tokens.push(node);
		const faulty = isStatementList(node) ? children.map(isFaulty) : undefined;
		const near = children.filter((_, index) => !faulty || faulty[index - 1] || faulty[index] || faulty[index + 1]);
		for (const child of near.reverse()) pending.push(child);
	}
	return tokens;
}

function masksFor(root: Node, text: string): Mask[] {
	const tokens = tokensNearErrors(root);
	const words = tokens.map(token => text.slice(token.startIndex, token.endIndex));
	return tokens.flatMap((token, index) => {
		const mend = gaps.get(words[index] ?? '');
		return mend?.({token, at: offset => words[index + offset] ?? '', node: offset => tokens[index + offset]}) ?? [];
	});
}

function applyMasks(text: string, masks: Mask[]): string {
	let masked = '';
	for (const mask of masks) {
		if (mask.start >= masked.length) masked += text.slice(masked.length, mask.start) + mask.text;
	}
	return masked + text.slice(masked.length);
}

/** `global {` inside `declare module` parses as a name that lacks its semicolon, and then a block. */
export function isGlobalKeyword(statement: Node | undefined, text: string): boolean {
	return (
		statement?.type === 'expression_statement' && text.slice(statement.startIndex, statement.endIndex) === 'global'
	);
}

function errorsIn(root: Node, text: string): Range[] {
	const errors: Range[] = [];
	const pending = root.hasError ? [root] : [];
	for (let node = pending.pop(); node; node = pending.pop()) {
		if (node.type === 'ERROR' || node.isMissing) errors.push({start: node.startIndex, end: node.endIndex});
		else if (!isGlobalKeyword(node, text))
			for (const child of node.children.filter(isFaulty).reverse()) pending.push(child);
	}
	return errors;
}

const damageOf = (tree: Tree): number => tree.errors.reduce((sum, {start, end}) => sum + end - start + 1, 0);

const better = (tree: Tree, other: Tree | undefined): Tree =>
	other && damageOf(other) < damageOf(tree) ? other : tree;

function parseWith(text: string, grammar: Grammar): Tree | undefined {
	const root = parse(text, grammar);
	return root && {root, grammar, errors: errorsIn(root, text)};
}

function parseAroundGaps(text: string, grammar: Grammar): Tree | undefined {
	const tree = parseWith(text, grammar);
	if (!tree?.errors.length) return tree;
	const masks = masksFor(tree.root, text);
	return masks.length > 0 ? better(tree, parseWith(applyMasks(text, masks), grammar)) : tree;
}

/**
 * Parses a file. Valid code that the grammars reject is masked with text of the same length and parsed again, so every
 * offset still points into the original. JavaScript with type annotations, such as Flow, is tried as TSX.
 */
export function parseFile(path: string, text: string): Tree | undefined {
	const grammar = grammarFor(path);
	const tree = parseAroundGaps(text, grammar);
	if (!tree?.errors.length || grammar !== 'javascript') return tree;
	return better(tree, parseAroundGaps(text, 'tsx'));
}
