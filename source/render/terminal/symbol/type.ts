import type {Type, TypeParameter} from '../../../model/symbol.js';
import {linkSpan, targetOf} from '../links.js';
import {joined, type Line, type Span, span} from '../text/line.js';
import type {Style} from '../text/theme.js';

const primitives = new Set(
	'any bigint boolean false never null number object string symbol this true undefined unknown void'.split(' '),
);
const keywords = new Set('asserts extends function in infer is keyof new readonly typeof unique'.split(' '));
const tokens = /("[^"]*"|'[^']*'|[\w$]+)/;

function styleOf(token: string): Style | undefined {
	if (primitives.has(token)) return 'primitive';
	if (keywords.has(token)) return 'keyword';
	if (/^["']/.test(token)) return 'string';
	return /^\d/.test(token) ? 'number' : undefined;
}

/** An object type is kept as it was written, with the comments on its fields. */
const withoutComments = (text: string): string =>
	text.replace(/("[^"\n]*"|'[^'\n]*'|`[^`\n]*`)|\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs, (_, quoted) => quoted ?? '');

/** Punctuation as it would be written on one line. Bars get room around them, so that a long union can wrap. */
const tidied = (signs: string): string =>
	signs
		.replace(/\s+/g, ' ')
		.replace(/ ?\| ?/g, ' | ')
		.replace(/([(<:,]) \| /g, '$1 ')
		.replace(/([(<[]) |,? ([)>\]])/g, '$1$2');

/** The text between a type's links. */
function unlinkedSpans(text: string): Span[] {
	return withoutComments(text)
		.split(tokens)
		.flatMap(token => {
			const style = styleOf(token);
			if (style) return span(token, style);
			return token ? span(tidied(token)) : [];
		});
}

/** Whether the whole text stands in one pair of round brackets. */
function isBracketed(text: string): boolean {
	let depth = 0;
	for (const {0: bracket, index} of text.startsWith('(') ? text.matchAll(/[()]/g) : []) {
		depth += bracket === '(' ? 1 : -1;
		if (depth === 0) return index === text.length - 1;
	}
	return false;
}

/** The part of a type's text that is worth reading: without brackets around it all, or a bar before a union's first. */
function boundsOf(text: string): {start: number; end: number} {
	const margin = Number(isBracketed(text));
	return {start: margin + (/^\s*\|?\s*/.exec(text.slice(margin))?.[0].length ?? 0), end: text.length - margin};
}

/** A type on one line, with each name in it a link. `file` is where it was written. */
export function typeSpans(type: Type, file: string): Line {
	const parts: Line[] = [];
	const {start, end} = boundsOf(type.text);
	let done = start;
	for (const link of type.links) {
		const target = targetOf(link, file);
		if (!target || link.start < done || !type.text.startsWith(link.name, link.start)) continue;
		const quiet: Style[] = primitives.has(link.name) ? ['primitive'] : [];
		parts.push(unlinkedSpans(type.text.slice(done, link.start)), [linkSpan(link.name, target, ...quiet)]);
		done = link.start + link.name.length;
	}
	return [...parts.flat(), ...unlinkedSpans(type.text.slice(done, end).trimEnd())];
}

/** A type after a sign such as `: `, or nothing where there is no type. */
export function typeAfter(sign: string, type: Type | undefined, file: string): Line {
	return type ? [...unlinkedSpans(sign), ...typeSpans(type, file)] : [];
}

/** `T extends Base = Default`. */
export function typeParameterSpans(parameter: TypeParameter, file: string): Line {
	return [
		span(parameter.name),
		...typeAfter(' extends ', parameter.constraint, file),
		...typeAfter(' = ', parameter.default, file),
	];
}

/** `<K, V extends Base>`, or nothing where there are none. */
export function typeParameterList(parameters: TypeParameter[] | undefined, file: string): Line {
	if (!parameters?.length) return [];
	const each = parameters.map(parameter => typeParameterSpans(parameter, file));
	return [span('<'), ...joined(each, span(', ')), span('>')];
}

/** The line with its links' names unqualified: `Config` for `Engine.Types.Config`. */
export function unqualified(line: Line): Line {
	const isTypeName = ({target, styles}: Span): boolean => target !== undefined && styles.includes('link');
	return line.map(each => (isTypeName(each) ? {...each, text: each.text.replace(/^.*[.~](?=.)/, '')} : each));
}
