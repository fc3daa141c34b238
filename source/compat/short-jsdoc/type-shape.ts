import {maxTypeDepth} from '../../comments/types/parse-type.js';
import {findBrackets, splitOutsideBrackets} from '../../comments/types/tokens.js';

/** A type before its names are bound: a name, a union, a generic, an object literal or a custom type. */
export type TypeShape =
	| string
	| TypeShape[]
	| {name: string; params?: TypeShape[]; properties?: Record<string, TypeShape>; [extra: string]: unknown};

/** Gives the shape of `#name(body)`, or nothing if it does not know the name. */
export type CustomTypes = (name: string, body: string) => TypeShape | undefined;

const fieldStart = /^(?!module:)["']?([\p{L}\p{N}_$.-]+)["']?\??\s*:/u;
const customStart = /^#(\w+)(?=\()/;
const genericStart = /^([^\s<({[|]+?)\.?\s*(?=<)/;

/** What stands inside the brackets, if the text is one pair of `<>`, `()` or `{}`. */
function insideBrackets(text: string): string | undefined {
	const brackets = /^[<({]/.test(text) ? findBrackets(text, text.charAt(0)) : undefined;
	return brackets?.close === text.length - 1 ? text.slice(1, -1) : undefined;
}

function shapeAt(written: string, custom: CustomTypes | undefined, depth: number): TypeShape {
	const text = written.trim();
	if (depth > maxTypeDepth) return text;
	const inner = (part: string): TypeShape => shapeAt(part, custom, depth + 1);
	const literal = (fields: string): TypeShape => {
		const entries = splitOutsideBrackets(fields, ',').map(field => {
			const [start = '', name = field] = fieldStart.exec(field) ?? [];
			return [name, start ? inner(field.slice(start.length)) : 'Object'];
		});
		return {name: 'Object', properties: Object.fromEntries(entries)};
	};

	if (fieldStart.test(text)) return literal(text);
	const choices = splitOutsideBrackets(text, '|');
	if (choices.length > 1) return choices.map(inner);

	const [start = '', name = ''] = customStart.exec(text) ?? genericStart.exec(text) ?? [];
	const body = insideBrackets(text.slice(start.length));
	if (body === undefined) return text;
	if (start === '') return inner(body);
	if (start.startsWith('#')) return custom?.(name, body) ?? (name === 'obj' ? literal(body) : text);
	return {name, params: splitOutsideBrackets(body, ',').map(inner)};
}

/** The nesting of a type, with or without its braces. What has no shape in short-jsdoc stays one name, as written. */
export const shapeOf = (type: string, custom?: CustomTypes): TypeShape => shapeAt(type, custom, 0);
