import {structuralTags} from '../../comments/dialect.js';
import type {ApiSymbol, Tag} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';
import {type AstNode, annotationNode, typeField} from './ast.js';
import type {Listing} from './listing.js';

/** `lineBreak` goes between the `//` lines of a text. */
export type NodeSettings = {listing: Listing; lineBreak: string};

const heritageTags = ['extends', 'implements'];

/** Tags for which the model knows more than the comment, because it has read the code too. */
const tagsInModel = new Set(['param', 'returns', ...heritageTags]);

/** The annotations that become `modifiers`. */
export const modifierTags = ['static', 'private', 'final', 'deprecated', 'experimental', 'optional', 'abstract'];

/** Whether the tag starts a symbol in short form. */
const isDeclaring = (tag: Tag): boolean => structuralTags.has(tagName(tag));

/** short-jsdoc has a space on each side of the break between two `//` lines. */
function joinLines(text: string, lineBreak: string): string {
	const lines = text.split('\n').map(line => line.trimEnd());
	return lines.map((line, index) => (index > 0 && line ? ` ${line}` : line)).join(lineBreak);
}

function nodeOfTag(symbol: ApiSymbol, tag: Tag, {listing, lineBreak}: NodeSettings): AstNode {
	const {inLineComment, ...place} = listing.locate(tag.file ?? symbol.file, tag.line);
	const text = inLineComment ? joinLines(tag.text, lineBreak) : tag.text;
	if (!isDeclaring(tag) || !listing.isShort(symbol.file)) {
		// `@extends @Fruit` names Fruit.
		const name = heritageTags.includes(tagName(tag)) ? tag.name?.replace(/^@/, '') : tag.name;
		return annotationNode(listing.unaliased(tag.tag), tag.type?.text, name, text);
	}
	return {annotation: tagName(tag), ...typeField(tag.type?.text), name: tag.name ?? '', text, ...place};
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
function nodeFromModel(symbol: ApiSymbol, settings: NodeSettings): AstNode {
	const {params = [], returns} = (symbol.kind === 'class' ? undefined : symbol.signatures?.[0]) ?? {};
	const tags = symbol.tags.filter(tag => !isDeclaring(tag) && !tagsInModel.has(tagName(tag)));
	const unwritten = symbol.modifiers.filter(
		modifier => modifierTags.includes(modifier) && !tags.some(tag => tagName(tag) === modifier),
	);
	const children = [
		...(symbol.extends ?? []).map(base => annotationNode('extends', undefined, base.text, '')),
		...(symbol.implements ?? []).map(base => annotationNode('implements', undefined, base.text, '')),
		...params.map(param => annotationNode('param', param.type?.text, param.name, param.description)),
		...(returns ? [annotationNode('return', returns.type?.text, undefined, returns.description)] : []),
		...unwritten.map(modifier => annotationNode(modifier, undefined, '', '')),
		...tags.map(tag => nodeOfTag(symbol, tag, settings)),
	];
	const {commentRange, fileName} = settings.listing.locate(symbol.file, symbol.line);
	const node = {annotation: symbol.kind, ...typeField(symbol.type?.text), name: symbol.name, text: symbol.description};
	return {...node, ...(children.length > 0 && {children}), commentRange, fileName};
}

/** A symbol's nodes. In short form only annotations count; elsewhere the code does too. */
export function nodesOf(symbol: ApiSymbol, settings: NodeSettings): AstNode[] {
	return settings.listing.isShort(symbol.file) ? declaredNodes(symbol, settings) : [nodeFromModel(symbol, settings)];
}
