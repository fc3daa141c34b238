import type {Type, TypeParameter} from '../../model/symbol.js';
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

/** The text between a type's links. Bars get room around them, so that a long union can wrap. */
function unlinkedSpans(text: string): Span[] {
	return withoutComments(text)
		.split(tokens)
		.flatMap(token => {
			const style = styleOf(token);
			if (style) return span(token, style);
			return token ? span(token.replace(/\s+/g, ' ').replace(/ ?\| ?/g, ' | ')) : [];
		});
}

/** A type on one line, with each name in it a link. `file` is where it was written. */
export function typeSpans(type: Type, file: string): Line {
	const parts: Line[] = [];
	let done = 0;
	for (const link of type.links) {
		const target = targetOf(link, file);
		if (!target || link.start < done || !type.text.startsWith(link.name, link.start)) continue;
		const quiet: Style[] = primitives.has(link.name) ? ['primitive'] : [];
		parts.push(unlinkedSpans(type.text.slice(done, link.start)), [linkSpan(link.name, target, ...quiet)]);
		done = link.start + link.name.length;
	}
	return [...parts.flat(), ...unlinkedSpans(type.text.slice(done))];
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
