import type {Comment} from '../syntax/file-syntax.js';
import {withoutExtraMarks} from './decoration.js';
import type {ParsedTag, TagReader} from './tag-reader.js';

/** Which way of writing comments to expect. */
export type Dialect = 'auto' | 'short' | 'jsdoc';

/** The annotations that declare a symbol in short form. Any other belongs to the last of these. */
export const structuralTags = new Set([
	'module',
	'class',
	'interface',
	'function',
	'method',
	'property',
	'attribute',
	'event',
	'constructor',
]);

const lineOpeningTags = /^[^\S\n]*(?:\*[^\S\n]*)?@([\p{L}][\p{L}\p{N}_.-]*)(?![^\s{])/gmu;
const classAfterSentence = /^[^*`\n]*\.\s+@(?:class|interface)\s+\p{Lu}/mu;

/** Whether a block declares a class and its methods at once. */
export function declaresClassAndMethods(tags: ParsedTag[]): boolean {
	const owner = tags.findIndex(({name, parts}) => (name === 'class' || name === 'interface') && parts.name);
	const className = tags[owner]?.parts.name;
	return (
		owner >= 0 && tags.slice(owner).some(({name, parts}) => name === 'method' && parts.name && parts.name !== className)
	);
}

/** Whether a block has a tag that only JSDoc has. A file with one may still have a stray comment that looks short. */
export const showsJsDoc = ({style, text}: Comment): boolean =>
	style === 'doc' && /@(?:memberof|lends|typedef|classdesc)\b/i.test(text);

/** Whether a comment shows that its file is written in short form. */
export function showsShortForm(comment: Comment, reader: TagReader): boolean {
	const {style} = comment;
	if (!comment.text.includes(style === 'doc' ? '@method' : '@')) return false;
	const text = withoutExtraMarks(comment);
	if (text.startsWith('?')) return false;
	if (style === 'doc') {
		return /@(?:class|interface)\s/.test(text) && declaresClassAndMethods(reader.parse(comment, true).tags);
	}
	if (classAfterSentence.test(text)) return true;
	// A star after `//` is a JSDoc block that has been commented out.
	const openings = [...text.matchAll(lineOpeningTags)].filter(
		([opening]) => style === 'block' || !opening.includes('*'),
	);
	return openings.some(
		([, tag = '']) => structuralTags.has(reader.canonicalOf(tag) ?? '') || /@alias\s+(?:class|annotation)\s/.test(text),
	);
}
