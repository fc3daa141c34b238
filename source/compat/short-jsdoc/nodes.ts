import {structuralTags} from '../../comments/dialect.js';
import type {ApiSymbol, Tag, Type} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';
import type {AstNode} from './ast.js';
import type {Listing} from './listing.js';

/** `lineBreak` goes between the `//` lines of a text. */
export type NodeSettings = {listing: Listing; lineBreak: string};

const firstWord = /^([\p{L}\p{N}_$.:-]+)(?:\s+|$)/u;

const heritageTags = ['extends', 'implements'];

/** Tags for which the model knows more than the comment, because it has read the code too. */
const restatedTags = new Set(['param', 'returns', ...heritageTags]);

/** The annotations that become `modifiers`. */
export const modifierTags = ['static', 'private', 'final', 'deprecated', 'experimental', 'optional', 'abstract'];

/** Whether the tag starts a symbol in short form. */
const isDeclaring = (tag: Tag): boolean => structuralTags.has(tagName(tag));

const typeField = (type: Type | undefined): {type?: string} => (type ? {type: `{${type.text}}`} : {});

/** In short-jsdoc's grammar the first word after the type is the name, whatever the annotation. */
function childNode(annotation: string, type: Type | undefined, name: string | undefined, text: string): AstNode {
	const [taken = '', word = ''] = (name === undefined && firstWord.exec(text)) || [];
	return {annotation, ...typeField(type), name: name ?? word, text: text.slice(taken.length)};
}

/** short-jsdoc has a space on each side of the break between two `//` lines. */
function spaced(text: string, lineBreak: string): string {
	const lines = text.split('\n').map(line => line.trimEnd());
	return lines.map((line, index) => (index > 0 && line ? ` ${line}` : line)).join(lineBreak);
}

function nodeOfTag(symbol: ApiSymbol, tag: Tag, {listing, lineBreak}: NodeSettings): AstNode {
	const {inLineComment, ...place} = listing.locate(tag.file ?? symbol.file, tag.line);
	const text = inLineComment ? spaced(tag.text, lineBreak) : tag.text;
	if (!isDeclaring(tag) || !listing.isShort(symbol.file)) {
		// `@extends @Fruit` names Fruit.
		const name = heritageTags.includes(tagName(tag)) ? tag.name?.replace(/^@/, '') : tag.name;
		return childNode(listing.unaliased(tag.tag), tag.type, name, text);
	}
	return {annotation: tagName(tag), ...typeField(tag.type), name: tag.name ?? '', text, ...place};
}

/** One node for each time that an annotation declares the symbol, with the annotations after it as children. */
function declaredNodes(symbol: ApiSymbol, settings: NodeSettings): AstNode[] {
	const nodes: AstNode[] = [];
	for (const tag of symbol.tags) {
		const node = nodeOfTag(symbol, tag, settings);
		const last = nodes.at(-1);
		if (isDeclaring(tag)) nodes.push(node);
		else if (last) last.children = [...(last.children ?? []), node];
	}
	return nodes;
}

/** The node that the symbol would have if its comment and its code were written out in short form. */
function restatedNode(symbol: ApiSymbol, settings: NodeSettings): AstNode {
	const {params = [], returns} = (symbol.kind === 'class' ? undefined : symbol.signatures?.[0]) ?? {};
	const tags = symbol.tags.filter(tag => !isDeclaring(tag) && !restatedTags.has(tagName(tag)));
	const unwritten = symbol.modifiers.filter(
		modifier => modifierTags.includes(modifier) && !tags.some(tag => tagName(tag) === modifier),
	);
	const children = [
		...(symbol.extends ?? []).map(base => childNode('extends', undefined, base.text, '')),
		...(symbol.implements ?? []).map(base => childNode('implements', undefined, base.text, '')),
		...params.map(param => childNode('param', param.type, param.name, param.description)),
		...(returns ? [childNode('return', returns.type, undefined, returns.description)] : []),
		...unwritten.map(modifier => childNode(modifier, undefined, '', '')),
		...tags.map(tag => nodeOfTag(symbol, tag, settings)),
	];
	const {commentRange, fileName} = settings.listing.locate(symbol.file, symbol.line);
	const node = {annotation: symbol.kind, ...typeField(symbol.type), name: symbol.name, text: symbol.description};
	return {...node, ...(children.length > 0 && {children}), commentRange, fileName};
}

/** A symbol's nodes. In short form only annotations count; elsewhere the code does too. */
export function nodesOf(symbol: ApiSymbol, settings: NodeSettings): AstNode[] {
	return settings.listing.isShort(symbol.file) ? declaredNodes(symbol, settings) : [restatedNode(symbol, settings)];
}
