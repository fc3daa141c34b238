import {expect, test} from 'vitest';
import {maxTypeDepth, parseType, unwrapType} from '../../../source/comments/types/parse-type.js';
import {findBrackets, splitOutsideBrackets, tokenize} from '../../../source/comments/types/tokens.js';

const commented = ({docComment}) => (docComment ? `«${docComment.trim()}»` : '');
const member = each =>
	`${commented(each)}${each.rest ? '...' : ''}${each.name ?? '_'}${each.optional ? '?' : ''}${each.type ? ` ${outline(each.type)}` : ''}`;

/** A type's structure on one line. */
function outline(type) {
	const members = (type.members ?? type.params ?? []).map(member);
	const inner = [type.parts ?? [], type.inner ?? [], type.returns ?? []].flat().map(outline);
	const inside = [...members, ...inner].join(', ');
	return commented(type) + (inside ? `${type.name ?? type.kind}(${inside})` : type.text);
}

test.each([
	['A | B & C[]', 'union(A, intersection(B, array(C)))'],
	['Map.<string, Set<A>>', 'Map(string, Set(A))'],
	['(a: A, b?: () => B, ...c: C[]) => A | B', 'function(a A, b? function(B), ...c array(C), union(A, B))'],
	['function(this:A, ...B): C', 'function(this A, ..._ B, C)'],
	['(() => A) | B', 'union(parenthesized(function(A)), B)'],
	['[first: A, B, ...rest: C[]]', 'tuple(first A, _ B, ...rest array(C))'],
	[
		"{readonly a?: A; 'b-c': B, get(): C; (d: D): E; [k: string]: F}",
		"object(a? A, 'b-c' B, get function(C), _ function(d D, E), [k: string] F)",
	],
	['{\n\ta:\n\t\t| A\n\t\t| B\n\tb: C\n}', 'object(a union(A, B), b C)'],
	['T extends A | B ? {a: A} : never', 'other(object(a A))'],
	["{/** One; } */ a: A; // it's\n/** Two. */ b: B}", 'object(«One; }»a A, «Two.»b B)'],
	["/** One. */ | 'a' /** Two. */ | 'b' | /** Three. */ 'c'", "union(«One.»'a', «Two.»'b', «Three.»'c')"],
	['Box</** Inside. */ A>', 'Box(«Inside.»A)'],
	['Map<A, B', 'Map<A, B'],
])('%j is read as %j', (text, expected) => {
	expect(outline(parseType(text))).toBe(expected);
});

test('parentheses and a lone leading bar are unwrapped, and offsets still point into the whole text', () => {
	expect(unwrapType(parseType('(| Shape)'))).toMatchObject({kind: 'name', text: 'Shape', start: 3, end: 8});
});

test('a type nested far past the limit does not overflow the stack', () => {
	const depth = maxTypeDepth * 100;
	expect(parseType(`${'Box<'.repeat(depth)}A${'>'.repeat(depth)}`).kind).toBe('generic');
});

test('a template literal is text around the tokens of its placeholders', () => {
	expect(tokenize('`on${Name}!`').map(({kind, text}) => `${kind} ${text}`)).toEqual([
		'string `on${',
		'name Name',
		'string }!`',
	]);
});

test('separators in brackets, strings and comments do not split', () => {
	expect(splitOutsideBrackets("Map<A, () => B>, ',' /* , */, #link(http://a.b), C", ',')).toEqual([
		'Map<A, () => B>',
		"',' /* , */",
		'#link(http://a.b)',
		'C',
	]);
});

test('brackets are found in code, past comparisons and strings', () => {
	expect(findBrackets("f(a < b, ')') + 1", '(')).toEqual({open: 1, close: 12});
	expect(findBrackets('f(a', '(')).toEqual({open: 1, close: 3});
});
