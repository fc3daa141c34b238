import type {Range} from '../file-syntax.js';

/** One of the three grammars. */
export type Grammar = 'javascript' | 'typescript' | 'tsx';

/** A node of a syntax tree: the part that tree-sitter's native and WebAssembly builds share. Compare nodes by offset. */
export interface Node {
	readonly type: string;
	readonly startIndex: number;
	readonly endIndex: number;
	readonly isNamed: boolean;
	readonly isMissing: boolean;
	readonly isExtra: boolean;
	readonly hasError: boolean;
	readonly parent: Node | null;
	readonly children: Node[];
	readonly namedChildren: Node[];
	readonly namedChildCount: number;
	readonly firstChild: Node | null;
	readonly lastChild: Node | null;
	child(index: number): Node | null;
	namedChild(index: number): Node | null;
	childForFieldName(name: string): Node | null;
	descendantsOfType(types: string | string[]): Node[];
	descendantForIndex(index: number): Node | null;
}

/** A parser for one grammar, from either build of tree-sitter. */
export type GrammarParser = {
	/** The root of the syntax tree of the text, or of a range in it. Nothing when the parse ran out of time. */
	parse(text: string, range?: Range): Node | undefined;
	/** Frees the trees made so far, where garbage collection cannot be left to do it. */
	freeTrees?(): void;
};

/** In UTF-16 units. The WebAssembly build has the smaller input buffer, of 10 KB. */
const chunkLength = 5000;

/** The piece of text that the parser is fed at an offset. It never ends inside a surrogate pair. */
export function chunkAt(text: string, offset: number): string {
	const end = offset + chunkLength;
	const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
	return text.slice(offset, splitsPair ? end + 1 : end);
}

/** Error recovery can take quadratic time on text that is not code, so each parse has a time limit. */
export const allowedMilliseconds = (text: string): number => 10_000 + Math.floor(text.length / 100);

/** A range as tree-sitter takes it. docwalk goes by offsets alone, so rows and columns need not be right. */
export function includedRange({start, end}: Range) {
	const position = {row: 0, column: 0};
	return {startIndex: start, endIndex: end, startPosition: position, endPosition: position};
}
