import {tokensNearErrors} from '../tokens.js';
import type {Node} from './grammar.js';

/** Text that the grammar accepts, to stand in for as many characters that it does not. */
type Mask = {start: number; text: string};

const blank = (node: Node): Mask => ({start: node.startIndex, text: ' '.repeat(node.endIndex - node.startIndex)});
const renamed = (node: Node): Mask => ({start: node.startIndex, text: '_'});
const isWord = (text: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text);
const comments = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const wordsAfterAName = new Set(['as', 'in', 'of', 'is', 'extends', 'instanceof', 'satisfies']);

/** How far to look for the other end of a template or of its type arguments. */
const longestTemplate = 1000;

/** The name that a nameless `export default function` has in a repaired tree. */
const standInName = '$efault';

/** A run of neighbouring tokens around the one being looked at. */
type Window = {token: Node; text: string; at: (offset: number) => string; node: (offset: number) => Node | undefined};

/** Each gap in the grammars, by the token that starts it. */
const gaps = new Map<string, (window: Window) => Mask | undefined>([
	['in', varianceModifier],
	['out', varianceModifier],
	['type', ({token, at}) => (at(-1) === 'export' && at(1) === '*' ? blank(token) : undefined)],
	['readonly', ({token, at}) => (at(-1) === 'keyof' ? blank(token) : undefined)],
	['using', usingDeclaration],
	['import', importType],
	['default', namelessSignature],
	['<', signatureAfterNoSemicolon],
	['as', asAsName],
	['`', escapesInTemplateType],
	['>', typedTemplateTag],
	...'any bigint boolean never number object string symbol unknown'
		.split(' ')
		.map(word => [word, keywordAsLabel] as const),
]);

function varianceModifier({token, at}: Window): Mask | undefined {
	const modifiesAName = isWord(at(1)) && !wordsAfterAName.has(at(1));
	const opensAParameter = ['<', ',', 'const'].includes(at(-1)) || (at(-1) === 'in' && at(0) === 'out');
	return opensAParameter && modifiesAName ? blank(token) : undefined;
}

function usingDeclaration({token, at, node}: Window): Mask | undefined {
	if ([':', '?', ',', ')'].includes(at(1))) return renamed(token);
	if (!isWord(at(1)) || !['=', 'of', ':'].includes(at(2))) return undefined;
	const start = (at(-1) === 'await' ? node(-1)?.startIndex : undefined) ?? token.startIndex;
	return {start, text: 'const'.padEnd(token.endIndex - start)};
}

/** Where members end without semicolons, the `<T>` of a call signature is taken for the last type's arguments. */
function signatureAfterNoSemicolon({token, text, at, node}: Window): Mask | undefined {
	const end = node(-1)?.endIndex ?? 0;
	const endsAType = isWord(at(-1))
		? !wordsAfterAName.has(at(-1)) && at(-1) !== 'new'
		: at(-1) !== '=>' && /[>\])}'"`\d]$/.test(at(-1));
	const between = text.slice(end, token.startIndex);
	// The last token looked at may be further back, with sound members in between.
	const isOnNewLine = between.includes('\n') && between.replace(comments, '').trim() === '' && text[end]?.trim() === '';
	return endsAType && isOnNewLine ? {start: end, text: ';'} : undefined;
}

/** `(any) => void` and `[symbol: string]` use a type's keyword as a name. */
function keywordAsLabel({token, at}: Window): Mask | undefined {
	const isParameter = at(-1) === '(' && at(1) === ')' && at(2) === '=>';
	const isInTuple = ['[', ',', '...'].includes(at(-1)) && (at(1) === ':' || (at(1) === '?' && at(2) === ':'));
	return isParameter || isInTuple ? renamed(token) : undefined;
}

function asAsName({token, at}: Window): Mask | undefined {
	return ['=', '.', ',', ')', ';', ':'].includes(at(1)) ? renamed(token) : undefined;
}

function escapesInTemplateType({token, text}: Window): Mask | undefined {
	const start = token.startIndex;
	const [template] = /^`(?:[^`\\]|\\.)*`/.exec(text.slice(start, start + longestTemplate)) ?? [];
	return template?.includes('\\') ? {start, text: template.replace(/\\./g, '__')} : undefined;
}

/** Blanks the `<Row>` of a tagged template. */
function typedTemplateTag({token, text, at, node}: Window): Mask | undefined {
	if (text[token.endIndex] !== '`') return undefined;
	for (let offset = 0, depth = 0; offset > -longestTemplate && at(offset) !== ''; offset--) {
		depth += Number(at(offset) === '>') - Number(at(offset) === '<');
		const start = node(offset)?.startIndex ?? 0;
		if (depth === 0) return {start, text: ' '.repeat(token.endIndex - start)};
	}
	return undefined;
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

function masksFor(root: Node, text: string): Mask[] {
	const tokens = tokensNearErrors(root);
	const words = tokens.map(token => text.slice(token.startIndex, token.endIndex));
	return tokens.flatMap((token, index) => {
		const mend = gaps.get(words[index] ?? '');
		return (
			mend?.({token, text, at: offset => words[index + offset] ?? '', node: offset => tokens[index + offset]}) ?? []
		);
	});
}

function applyMasks(text: string, masks: Mask[]): string {
	if (masks.length === 0) return text;
	let masked = '';
	for (const mask of masks.toSorted((a, b) => a.start - b.start)) {
		if (mask.start >= masked.length) masked += text.slice(masked.length, mask.start) + mask.text;
	}
	return masked + text.slice(masked.length);
}

/** The text with stand-ins for the valid code near its errors that the grammars are known to reject. */
export const maskGaps = (root: Node, text: string): string => applyMasks(text, masksFor(root, text));

/** `global {` inside `declare module` parses as a name that lacks its semicolon, and then a block. */
export function isGlobalKeyword(statement: Node | undefined, text: string): boolean {
	return (
		statement?.type === 'expression_statement' && text.slice(statement.startIndex, statement.endIndex) === 'global'
	);
}
