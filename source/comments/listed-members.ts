// A block about a class or an emitter may list that symbol's events and attributes, as custom elements' do.

import {type Doc, emptyDoc} from './doc.js';
import {parseTagBody} from './tag-body.js';
import type {ParsedTag, TagReader} from './tag-reader.js';

/**
 * Whether the tag lists a member of the block's symbol, rather than declaring that symbol. Before a class it always does.
 * Elsewhere an `@event` does if both it and the block have a text of their own.
 */
export function listsMember({name, parts}: ParsedTag, description: string, isOnClass: boolean): boolean {
	if (name === 'event' && description !== '' && parts.text !== '') return true;
	return (
		isOnClass &&
		['event', 'attribute', 'attr'].includes(name) &&
		(parts.name ?? parts.text) !== '' &&
		!/[#~]/.test(parts.name ?? '')
	);
}

/** The doc of a listed member. Its tag may be written like a `@param`: `@attribute {number} [size=1] - How big.` */
export function listedMemberDoc({name: tag, body, annotation}: ParsedTag, reader: TagReader): Doc {
	const {name = '', text, default: value} = parseTagBody(body, 'param', false);
	const doc: Doc = {
		...emptyDoc(annotation.line),
		kind: tag === 'event' ? 'event' : 'attribute',
		name: name.replace(/^[`'"]|[`'"]$/g, ''),
		description: text,
		type: annotation.type,
		value,
		tags: [annotation],
		isListed: true,
	};
	reader.runHandlers(doc, annotation);
	return doc;
}
