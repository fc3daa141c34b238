// The fields and the choices that are written inside a type, with their comments. They need no checker.
import {partsOfType, type TypePart} from '../../comments/types/type-parts.js';
import type {ApiSymbol, SymbolKind, Type} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';

/** Fields of fields are listed down to this depth. */
const maxDepth = 3;

/** A symbol that the model does not have, with nothing said of it. */
export function bareSymbol(name: string, kind: SymbolKind, file: string): ApiSymbol {
	return {id: '', parent: null, name, kind, description: '', modifiers: [], tags: [], file, line: 0};
}

function symbolOfPart(part: TypePart, name: string, file: string): ApiSymbol {
	const {description, type, optional, isMethod} = part;
	const modifiers = optional ? [...part.modifiers, 'optional'] : part.modifiers;
	const kind = isMethod ? 'method' : 'property';
	return {...bareSymbol(name, kind, file), description, modifiers, type, value: part.default};
}

function flattened(parts: TypePart[], prefix: string, file: string, depth: number): ApiSymbol[] {
	if (depth > maxDepth) return [];
	return parts.flatMap(part => {
		const name = part.name ? prefix + part.name : prefix.slice(0, -1);
		const own = (depth === 1 && name !== '') || part.description ? [symbolOfPart(part, name, file)] : [];
		const inner = part.parts.filter(each => each.isDocumented);
		return [...own, ...flattened(inner, name ? `${name}.` : prefix, file, depth + 1)];
	});
}

/**
 * What is written inside a type as a list, if any of it has a comment. A field of a field has a dotted name,
 * and a choice has the name of the field that it is a choice for.
 */
export function writtenFieldsOf(type: Type | undefined, file: string): ApiSymbol[] {
	const parts = type ? partsOfType(type) : [];
	return parts.some(part => part.isDocumented) ? flattened(parts, '', file, 1) : [];
}

/** The choices of a union, if any of them has a comment. */
export function writtenChoicesOf(type: Type | undefined): {type: Type; description: string}[] {
	const choices = (type ? partsOfType(type) : []).filter(({role}) => role === 'choice');
	if (!choices.some(choice => choice.isDocumented)) return [];
	return choices.flatMap(({type: own, description, tags}) => {
		const notes = tags.filter(tag => tagName(tag) === 'deprecated').map(({text}) => `**Deprecated.** ${text}`);
		return own ? {type: own, description: [description, ...notes].join(' ').trim()} : [];
	});
}
