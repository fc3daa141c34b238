import type {DraftParam} from './doc.js';
import {dedentTail, indentOf} from './indentation.js';

/** Which parts of `{Type} name text` a tag takes. Any of them may be left out. */
export type Shape =
	/** All text, braces and layout included. */
	| 'text'
	/** `{Type} text` */
	| 'type'
	/** `{Type} name text` */
	| 'name'
	/** `{Type} [name=default] - text`, also with the type after the name. */
	| 'param';

/** What follows a tag's name. */
export type TagBody = {type?: string; name?: string; text: string; optional?: boolean; default?: string};

/** The name at the start of a text, and the `rest` after it. */
type Named = Pick<TagBody, 'name' | 'optional' | 'default'> & {rest: string};

const closerOf = new Map([
	['{', '}'],
	['[', ']'],
	['(', ')'],
	['<', '>'],
]);

/**
 * The index of the bracket that closes the one at `start`, or -1. Brackets in quotes do not count. This finds where a type
 * or a default value ends amid prose, which cannot be read as tokens.
 */
export function closingOf(text: string, start: number, heedQuotes = true): number {
	const open = text.charAt(start);
	const close = closerOf.get(open);
	let depth = 0;
	let quote: string | undefined;
	for (let at = start; at < text.length; at++) {
		const character = text[at];
		if (quote) {
			if (character === '\\') at++;
			else if (character === quote) quote = undefined;
		} else if (heedQuotes && (character === '"' || character === "'" || character === '`')) {
			quote = character;
		} else if (character === open) {
			depth++;
		} else if (character === close && --depth === 0) {
			return at;
		}
	}
	// An apostrophe that is never closed does not start a string.
	return quote ? closingOf(text, start, false) : -1;
}

function takeType(body: string): {type?: string; rest: string} {
	const start = indentOf(body);
	const end = body[start] === '{' && body[start + 1] !== '@' ? closingOf(body, start) : -1;
	if (end < 0) return {type: undefined, rest: body};
	return {type: body.slice(start + 1, end).trim() || undefined, rest: body.slice(end + 1)};
}

/** The parentheses of a TSDoc selector, as in `Plough.(cut:2)`, are part of the name. */
const nameBoundary = /(?<=^|[.#!])(\([^\s():]+:\w+\))|[\s({<"]|$/g;

/** A name runs to the next space, but a quoted step or type arguments may hold spaces. */
function endOfName(text: string): number {
	nameBoundary.lastIndex = 0;
	for (;;) {
		const {1: selector, index: at} = nameBoundary.exec(text) as RegExpExecArray;
		if (selector) continue;
		const close = text[at] === '<' ? closingOf(text, at) : text[at] === '"' ? text.indexOf('"', at + 1) : -1;
		if (close < 0) return at;
		nameBoundary.lastIndex = close + 1;
	}
}

function takeName(body: string): Named {
	const text = body.trimStart();
	const word = text.slice(0, endOfName(text));
	// Punctuation that ends a word belongs to the sentence.
	const name = /[^.][.,:;]$/.test(word) ? word.slice(0, -1) : word;
	if (name === '' || name === '-' || name.startsWith('[')) return {rest: body};
	return {name, rest: text.slice(word.length)};
}

function takeBracketedName(body: string): Named | undefined {
	const text = body.trimStart();
	const end = text.startsWith('[') ? closingOf(text, 0) : -1;
	if (end < 0) return undefined;
	const inside = text.slice(1, end);
	const equals = inside.indexOf('=');
	const name = (equals < 0 ? inside : inside.slice(0, equals)).trim();
	return {
		name,
		optional: true,
		default: equals < 0 ? undefined : inside.slice(equals + 1).trim(),
		rest: text.slice(end + 1),
	};
}

const leadingDash = /^[ \t]*[-–—:](?=\s|$)/;
const lineBreakFirst = /^[ \t]*\n/;

const withoutDash = (text: string): string => dedentTail(text.replace(leadingDash, ''));

/** Reads `{Type} name text`. With `nameMayWrap`, a name is also looked for on the next line. */
export function parseTagBody(body: string, shape: Shape, nameMayWrap: boolean): TagBody {
	if (shape === 'text') return {text: dedentTail(body)};
	const {type, rest} = takeType(body.startsWith(':') ? body.slice(1) : body);
	if (shape === 'type' || (shape === 'name' && !nameMayWrap && lineBreakFirst.test(rest)))
		return {type, text: withoutDash(rest)};
	const named = (shape === 'param' ? takeBracketedName(rest) : undefined) ?? takeName(rest);
	const late = type === undefined && shape === 'param' ? takeType(named.rest) : {type, rest: named.rest};
	return {
		type: late.type,
		text: withoutDash(late.rest),
		name: named.name,
		optional: named.optional,
		default: named.default,
	};
}

/** All that follows a tag's type as one text, for when its first word turns out not to be a name. */
export const textAfterType = (body: string): string => parseTagBody(body, 'type', false).text;

/** The parameter that a `@param` or `@property` describes. Closure's `{...T}` and `{T=}` become flags. */
export function paramFrom(body: TagBody): DraftParam {
	let {name = '', type, optional, default: value} = body;
	const equals = name.indexOf('=');
	if (equals > 0) [name, value, optional] = [name.slice(0, equals), name.slice(equals + 1), true];
	const rest = type?.startsWith('...') || name.includes('...');
	optional ||= type?.endsWith('=') || name.endsWith('?');
	if (rest || optional) name = name.replace(/^\.{3}|\.{3}$|\?$/g, '');
	// `first,second,...` spells out a rest parameter.
	if (rest) name = name.split(',')[0] as string;
	if (rest || optional) type = type?.replace(/^\.{3}|=$/g, '').trim();
	return {
		name,
		type: type || undefined,
		optional: optional || undefined,
		rest: rest || undefined,
		default: value,
		description: body.text,
	};
}
