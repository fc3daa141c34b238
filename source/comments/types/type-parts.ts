import type {Type} from '../../model/symbol.js';
import {type Annotation, type Doc, emptyDoc} from '../doc.js';
import {TagReader} from '../tag-reader.js';
import {parseType, type TypeMember, type TypeNode, type TypeSpan} from './parse-type.js';

/** Something written inside a type that can have a comment of its own. */
export type TypePart = {
	role: 'field' | 'choice' | 'argument' | 'element' | 'parameter' | 'result';
	/** A field's or a parameter's name, without quotes. A call signature is a field with no name. */
	name?: string;
	optional?: boolean;
	/** Set on a method or a call signature, whose `type` then reads `(size: number): void`. */
	isMethod?: boolean;
	type?: Type;
	description: string;
	/** From tags such as `@deprecated` and `@internal`. */
	modifiers: string[];
	/** The value that `@default` gives. */
	default?: string;
	tags: Annotation[];
	/** What is written inside its own type. */
	parts: TypePart[];
	/** Whether it, or any part inside it, has a comment. */
	isDocumented: boolean;
};

const tagReader = new TagReader('', {}, []);

function docIn(text: string | undefined): Doc {
	if (text === undefined) return emptyDoc(1);
	const {description, tags} = tagReader.parse({text, style: 'doc', line: 1}, false);
	const doc = emptyDoc(1, description);
	for (const tag of tags) tagReader.apply(doc, tag);
	return doc;
}

/** A stretch of a type as a type of its own, with the links that lie in it. */
function sliceOf({links}: Type, {text, start, end}: TypeSpan): Type {
	const inside = links.filter(link => link.start >= start && link.start < end);
	return {text, links: inside.map(link => ({...link, start: link.start - start}))};
}

function partOf(whole: Type, role: TypePart['role'], member: TypeMember, outerDoc?: Doc): TypePart {
	const {name, optional, isMethod, type, docComment} = member;
	const doc = docIn(docComment);
	const parts = type ? partsIn(whole, type, doc) : [];
	const tagged = role === 'result' ? outerDoc?.returns : outerDoc?.params.find(param => param.name === name);
	const description = doc.description || (tagged?.description ?? '');
	return {
		role,
		name: name?.replace(/^(["'])(.*)\1$/, '$2'),
		optional,
		isMethod,
		type: type && sliceOf(whole, type),
		description,
		modifiers: doc.isIgnored ? [...doc.modifiers, 'internal'] : doc.modifiers,
		default: doc.value,
		tags: doc.tags,
		parts,
		isDocumented: docComment !== undefined || description !== '' || parts.some(part => part.isDocumented),
	};
}

const asMember = (type: TypeNode): TypeMember => ({...type, name: undefined, type});

/** Lists the types one by one if they have comments of their own, or if several have parts. Otherwise only their parts. */
function listOf(whole: Type, role: TypePart['role'], types: TypeNode[]): TypePart[] {
	const items = types.map(type => partOf(whole, role, asMember(type)));
	const isListed =
		types.some(type => type.docComment !== undefined) || items.filter(item => item.parts.length > 0).length > 1;
	return isListed ? items : items.flatMap(item => item.parts);
}

/** `doc` is the comment on the member that has this type, whose `@param` and `@returns` describe a function type. */
function partsIn(whole: Type, type: TypeNode, doc?: Doc): TypePart[] {
	switch (type.kind) {
		case 'name':
			return [];
		case 'object':
			return type.members.map(member => partOf(whole, 'field', member));
		case 'union':
			return listOf(whole, 'choice', type.parts);
		case 'generic':
			return listOf(whole, 'argument', type.parts);
		case 'array':
		case 'parenthesized':
			return partsIn(whole, type.inner, doc);
		case 'tuple': {
			const elements = type.members.map(member => partOf(whole, 'element', member));
			return elements.some(element => element.isDocumented) ? elements : [];
		}
		case 'function': {
			const params = type.params.map(param => partOf(whole, 'parameter', param, doc));
			const result = type.returns ? [partOf(whole, 'result', asMember(type.returns), doc)] : [];
			return [...params, ...result].filter(part => part.isDocumented);
		}
		case 'intersection':
			return type.parts.flatMap(part =>
				part.docComment === undefined ? partsIn(whole, part, doc) : partOf(whole, 'element', asMember(part)),
			);
		case 'other':
			// The fields in `keyof {…}` or in a condition are not the type's own, so they are listed only if they have comments.
			return type.parts.flatMap(part => partsIn(whole, part)).filter(part => part.isDocumented);
	}
}

/**
 * What is written inside a type, with its comments: the fields of `{…}`, `{…}[]` or `Promise<{…}>`, the choices of a
 * union, and so on. A type's text keeps its comments, so this is worked out only for the pages that are shown.
 */
export function partsOfType(type: Type): TypePart[] {
	return type.text.includes('{') || type.text.includes('/**') ? partsIn(type, parseType(type.text)) : [];
}
