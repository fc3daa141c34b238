import {tagName} from '../model/traits.js';
import type {Comment, Import} from '../syntax/file-syntax.js';
import {readSyntax} from '../syntax/read-syntax.js';
import {type Doc, emptyDoc} from './doc.js';
import {listedMemberDoc, listsMember} from './listed-members.js';
import type {ParsedComment, ParsedTag, TagReader} from './tag-reader.js';

const legalTags = new Set(['license', 'copyright', 'preserve', 'author']);
const pragmas = /^(?:ts-|jsx|flow$|format$|import$|(?:jest|vitest)-|__\w+__$)/;
const directiveText =
	/^(?:eslint|jshint|jslint|tslint|istanbul|c8 |prettier-|biome-|globals? [\w$]+(?:[,:]|$)|@?__PURE__|#__)/;
const legalText = /^[^\w\n]*(?:copyright\b|\(c\)|©|spdx-license|licensed under|the mit license)/im;
const apiTags = new Set(['param', 'returns', 'type', 'example']);

/** The tags with which one block can be about several symbols. */
const splittingTags = new Set(['typedef', 'callback', 'overload', 'module', 'event', 'attribute', 'attr']);

/** The tags that start a further symbol within one block. */
const startsSymbol = (tag: ParsedTag): boolean => ['typedef', 'callback', 'overload'].includes(tag.name);

/** Whether the block is a licence header or an instruction to a tool, and so documents nothing. */
function isBoilerplate(doc: Doc): boolean {
	if (doc.kind || doc.name || doc.isHeader || doc.lends) return false;
	if (doc.tags.some(tag => apiTags.has(tagName(tag)))) return false;
	const tags = doc.tags.map(tagName);
	if (tags.includes('license') || tags.includes('preserve') || legalText.test(doc.description)) return true;
	if (doc.description !== '') return directiveText.test(doc.description);
	return tags.every(tag => legalTags.has(tag) || pragmas.test(tag));
}

/** The tags of each symbol that a block declares. Most blocks declare one. */
function groupsOf(tags: ParsedTag[]): ParsedTag[][] {
	const groups: ParsedTag[][] = [[]];
	let isTaken = false;
	for (const tag of tags) {
		if (startsSymbol(tag) && isTaken) groups.push([]);
		isTaken ||= startsSymbol(tag) || tag.name === 'module' || tag.name === 'file';
		groups.at(-1)?.push(tag);
	}
	return groups;
}

/** YUIDoc and short-jsdoc name the module in the same block as a class. */
function sharedModuleTag(tags: ParsedTag[]): ParsedTag | undefined {
	const isShared = tags.some(({name}) => ['class', 'interface', 'method'].includes(name));
	return isShared ? tags.find(({name, parts}) => name === 'module' && parts.name) : undefined;
}

/** The docs in one JSDoc block. */
export function readJsDoc(comment: Comment, parsed: ParsedComment, reader: TagReader, isOnClass: boolean): Doc[] {
	const docOf = (tags: ParsedTag[], description: string, line: number): Doc => {
		const doc = emptyDoc(line, description);
		for (const tag of tags) reader.apply(doc, tag);
		return doc;
	};
	if (!parsed.tags.some(({name}) => splittingTags.has(name))) {
		const doc = docOf(parsed.tags, parsed.description, comment.line);
		return isBoilerplate(doc) ? [] : [doc];
	}
	const listed = parsed.tags.filter(tag => listsMember(tag, parsed.description, isOnClass));
	const moduleTag = sharedModuleTag(parsed.tags);
	const tags = parsed.tags.filter(tag => tag !== moduleTag && !listed.includes(tag));
	const docs = groupsOf(tags).map((group, index) =>
		index === 0
			? docOf(group, parsed.description, comment.line)
			: docOf(group, '', group[0]?.annotation.line ?? comment.line),
	);
	docs.unshift(...listed.map(tag => listedMemberDoc(tag, reader)));
	if (moduleTag) docs.unshift(docOf([moduleTag], '', moduleTag.annotation.line));
	return docs.filter(doc => !isBoilerplate(doc));
}

/** The names that `@import {A} from 'a'` tags bring in. They are import statements, so the grammar reads them. */
export function importsIn(tags: ParsedTag[]): Import[] {
	return tags
		.filter(({name}) => name === 'import')
		.flatMap(({parts, annotation: {line}}) => {
			const {imports} = readSyntax({path: 'import.js', text: `import ${parts.text};`});
			return imports.map(each => ({...each, line}));
		});
}
