import {splitAt, splitMembers} from './lists.js';
import {outerIndexes, type Token, tokenize} from './tokens.js';

/** How deeply the brackets of a type may nest. */
export const maxTypeDepth = 100;

/** A part of a type's text, without the comments around it. `docComment` is the inside of the one just before it. */
export type TypeSpan = {text: string; start: number; end: number; docComment?: string};

/** A member of an object type, a parameter of a function type, or an element of a tuple. */
export type TypeMember = TypeSpan & {
	/** As written, such as `size`, `'content-type'` or `[key: string]`. A call signature and a bare type have none. */
	name?: string;
	optional?: boolean;
	rest?: boolean;
	/** Set on a method or a call signature, whose `type` then starts at its parameter list. */
	isMethod?: boolean;
	type?: TypeNode;
};

type TypeForm =
	| {kind: 'name'}
	| {kind: 'union' | 'intersection'; parts: TypeNode[]}
	/** `(size: number) => void`, or Closure's `function(number): void`. */
	| {kind: 'function'; typeParameters?: string; params: TypeMember[]; returns?: TypeNode; isConstructor: boolean}
	| {kind: 'object' | 'tuple'; members: TypeMember[]}
	/** `Map<K, V>` or `Map.<K, V>`. */
	| {kind: 'generic'; name: string; parts: TypeNode[]}
	/** `T[]` and `(T)`. */
	| {kind: 'array' | 'parenthesized'; inner: TypeNode}
	/** A literal, a conditional type, `keyof T`, or malformed text. `parts` are the bracketed types inside it. */
	| {kind: 'other'; parts: TypeNode[]};

/** A type, or a type inside another. Offsets count from the start of the whole text. */
export type TypeNode = TypeSpan & TypeForm;

const memberModifiers = new Set(['readonly', 'get', 'set', '-', '+']);

const isDocComment = ({text}: Token): boolean => /^\/\*\*[^*/]/.test(text);
const isCode = ({kind}: Token): boolean => kind !== 'comment';
const opensSignature = (text: string): boolean => text === '(' || text === '<';

/** The tokens inside the brackets that open at the index. */
const insideOf = (tokens: Token[], index: number): Token[] =>
	tokens.slice(index + 1, index + (tokens[index]?.closesAfter ?? 0));

class TypeParser {
	readonly #text: string;
	#depth = 0;

	constructor(text: string) {
		this.#text = text;
	}

	type(tokens: Token[], isMethod = false): TypeNode {
		const span = this.#spanOf(tokens);
		if (this.#depth > maxTypeDepth) return {...span, kind: 'other', parts: []};
		this.#depth++;
		const outer = outerIndexes(tokens);
		const form = this.#function(tokens, outer, isMethod) ?? this.#list(tokens, outer) ?? this.#single(tokens, outer);
		this.#depth--;
		// In `/** One. */ 'a' | 'b'` the comment is the first choice's.
		return {...span, ...form, ...((form.kind === 'union' || form.kind === 'intersection') && {docComment: undefined})};
	}

	#spanOf(tokens: Token[]): TypeSpan {
		const first = tokens.findIndex(token => isCode(token) && token.text !== '|' && token.text !== '&');
		const start = tokens.find(isCode)?.start ?? 0;
		const end = tokens.findLast(isCode)?.end ?? start;
		const docComment = tokens.slice(0, Math.max(first, 0)).findLast(isDocComment)?.text.slice(3, -2);
		return {text: this.#text.slice(start, end), start, end, docComment};
	}

	#function(tokens: Token[], outer: number[], isMethod: boolean): TypeForm | undefined {
		const textAt = (place: number): string | undefined => tokens[outer[place] ?? -1]?.text;
		const isClosure = textAt(0) === 'function';
		let place = isClosure ? 1 : 0;
		while (textAt(place) === 'abstract' || textAt(place) === 'new') place++;
		const isConstructor = textAt(place - 1) === 'new';
		const generics = textAt(place) === '<' ? insideOf(tokens, outer[place++] as number) : undefined;
		const [open = -1, arrow] = outer.slice(place, place + 2);
		if (tokens[open]?.text !== '(' || !tokens[open].closesAfter) return undefined;
		const takesColon = isClosure || isMethod;
		if (arrow === undefined ? !takesColon : tokens[arrow]?.text !== (takesColon ? ':' : '=>')) return undefined;
		const params = splitAt(insideOf(tokens, open), ',').map(param => this.#member(param, !isClosure));
		const result = arrow === undefined ? [] : tokens.slice(arrow + 1);
		const returns = result.some(isCode) ? this.type(result) : undefined;
		return {kind: 'function', typeParameters: generics && this.#spanOf(generics).text, params, returns, isConstructor};
	}

	#list(tokens: Token[], outer: number[]): TypeForm | undefined {
		const has = (text: string): boolean => outer.some(index => tokens[index]?.text === text);
		// The bars in a conditional type belong to its branches.
		if (has('extends') || !(has('|') || has('&'))) return undefined;
		const parts = splitAt(tokens, has('|') ? '|' : '&').map(part => this.type(part));
		return {kind: has('|') ? 'union' : 'intersection', parts};
	}

	#single(tokens: Token[], outer: number[]): TypeForm {
		const [firstIndex = -1, lastIndex = -1] = [outer[0], outer.at(-1)];
		const [first, last] = [tokens[firstIndex], tokens[lastIndex]];
		if (outer.length === 1 && first?.kind === 'name') return {kind: 'name'};
		if (outer.length === 1 && first?.closesAfter) return this.#bracketed(first.text, insideOf(tokens, firstIndex));
		if (last?.text === '[' && last.closesAfter === 1 && first?.text !== 'keyof') {
			const element = tokens.slice(first?.text === 'readonly' ? firstIndex + 1 : firstIndex, lastIndex);
			return {kind: 'array', inner: this.type(element)};
		}
		const name = this.#text.slice(first?.start, last?.start).trimEnd().replace(/\.$/, '');
		if (last?.text === '<' && last.closesAfter && first?.kind === 'name' && !/\s/.test(name)) {
			return {kind: 'generic', name, parts: this.#types(insideOf(tokens, lastIndex))};
		}
		const groups = outer.map(index => tokens.slice(index, index + (tokens[index]?.closesAfter ?? -1) + 1));
		return {kind: 'other', parts: groups.flatMap(group => (group.length > 0 ? this.type(group) : []))};
	}

	#bracketed(opener: string, inside: Token[]): TypeForm {
		if (opener === '(') return {kind: 'parenthesized', inner: this.type(inside)};
		if (opener === '<') return {kind: 'other', parts: this.#types(inside)};
		if (opener === '[') return {kind: 'tuple', members: splitAt(inside, ',').map(each => this.#member(each, false))};
		return {kind: 'object', members: splitMembers(inside).map(each => this.#member(each, true, true))};
	}

	#types(list: Token[]): TypeNode[] {
		return splitAt(list, ',').map(each => this.type(each));
	}

	/** Reads `name?: Type`. A word with no colon after it is a name if `isNamed`, and otherwise a type. */
	#member(tokens: Token[], isNamed: boolean, mayBeMethod = false): TypeMember {
		const span = this.#spanOf(tokens);
		const outer = outerIndexes(tokens);
		const textAt = (place: number): string => tokens[outer[place] ?? -1]?.text ?? '';
		const from = (place: number): Token[] => tokens.slice(outer[place] ?? tokens.length);
		const rest = textAt(0) === '...' || undefined;
		let place = rest ? 1 : 0;
		while (mayBeMethod && memberModifiers.has(textAt(place)) && !/^[:?(<]?$/.test(textAt(place + 1))) place++;
		if (mayBeMethod && opensSignature(textAt(place)))
			return {...span, isMethod: true, type: this.type(from(place), true)};
		const name = this.#spanOf(tokens.slice(outer[place], outer[place + 1])).text;
		let next = place + 1;
		while (['?', '-', '+'].includes(textAt(next))) next++;
		const optional = (textAt(next - 1) === '?' && textAt(next - 2) !== '-') || undefined;
		if (mayBeMethod && opensSignature(textAt(next))) {
			return {...span, name, optional, isMethod: true, type: this.type(from(next), true)};
		}
		if (textAt(next) === ':')
			return {...span, name, optional, rest, type: this.type(tokens.slice((outer[next] as number) + 1))};
		return isNamed && textAt(next) === ''
			? {...span, name, optional, rest}
			: {...span, rest, type: this.type(from(place))};
	}
}

/**
 * The structure of a Closure, JSDoc or TypeScript type. It works from tokens and brackets rather than from a grammar, so
 * it never fails: what it does not recognise is an `other`.
 */
export function parseType(text: string): TypeNode {
	return new TypeParser(text).type(tokenize(text));
}

/** The type without the parentheses around it, and without the bar before a lone choice. */
export function unwrapType(type: TypeNode): TypeNode {
	if (type.kind === 'parenthesized') return unwrapType(type.inner);
	const isList = type.kind === 'union' || type.kind === 'intersection';
	return isList && type.parts.length === 1 ? unwrapType(type.parts[0] as TypeNode) : type;
}
