import {maxTypeDepth} from '../../comments/types/type-names.js';
import {insideBrackets, splitOutsideBrackets} from '../type-parts.js';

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
	const body = /[<({]/.test(text.charAt(start.length)) ? insideBrackets(text, start.length) : undefined;
	if (body === undefined) return text;
	if (start === '') return inner(body);
	if (start.startsWith('#')) return custom?.(name, body) ?? (name === 'obj' ? literal(body) : text);
	return {name, params: splitOutsideBrackets(body, ',').map(inner)};
}

/** The nesting of a type, with or without its braces. What has no shape in short-jsdoc stays one name, as written. */
export const shapeOf = (type: string, custom?: CustomTypes): TypeShape => shapeAt(type, custom, 0);
