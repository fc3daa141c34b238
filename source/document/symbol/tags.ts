import {inspect} from 'node:util';
import {valueInDefault} from '../../comments/default-value.js';
import type {ApiSymbol, Tag} from '../../model/symbol.js';
import {tagName, tagsOf, tagText} from '../../model/traits.js';
import {linkTo, safeUrl, targetNamed} from '../links.js';
import {codeBlocks, languageOf, proseOf} from '../prose/prose.js';
import {type Block, emphasised} from '../text.js';
import {uniqueBy} from './description.js';
import {type CommentContext, type Term, type TermSection, termSection, typedTerm} from './terms.js';

/** A tag that has no section of its own, or something that a plugin has added. */
export type ShownTag = Term & {name: string};

/** One `@example`. */
export type Example = {caption: Block[]; body: Block[]};

/** The title of the section that a page puts after the examples. */
export const seeAlso = 'See also';

/** Tags that are shown in some other way: as the name, kind, owner, modifiers, type or parameters, or in a section. */
const shownOtherwise = new Set(
	`abstract access alias alpha async attribute augments beta borrows callback category group class classdesc constant constructor constructs default
	deprecated description enum event example export exports extends field file final fires footer function generator github
	global header hideconstructor ignore ignorecode implements import includedoc inheritdoc inner instance interface internal
	kind lends listens member memberof method mixes mixin module name namespace optional overload override package param
	private projectname property protected public readonly remarks returns see static summary template throws type typedef
	typeparam virtual yields`.split(/\s+/),
);

/** Overloads often have copies of one comment, and the symbol has the tags of them all. */
const distinct = (tags: Tag[]): Tag[] => uniqueBy(tags, tag => `${tag.tag} ${tag.type?.text} ${tagText(tag)}`);

/** A `@default` that is a sentence rather than a value. The declaration does not show it. */
const isDefaultInProse = (tag: Tag): boolean =>
	tagName(tag) === 'default' && tagText(tag) !== '' && valueInDefault(tagText(tag)) === undefined;

const typedTag = (tag: Tag, context: CommentContext): Term => typedTerm(tag.type, tagText(tag), context);

/** A tag that may start with the name of a symbol or with an address. */
function linkingTag(tag: Tag, context: CommentContext): Term {
	const [, name = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(tagText(tag)) ?? [];
	const target = targetNamed(name, context.author);
	if (tag.type || !target) return typedTag(tag, context);
	const link = linkTo(target, safeUrl(name) ? name : emphasised('code', name));
	return {term: [link], description: proseOf(rest, context.author)};
}

const sectionTags = [
	{tag: 'yields', title: 'Yields', read: typedTag},
	{tag: 'throws', title: 'Throws', read: typedTag},
	{tag: 'fires', title: 'Fires', read: linkingTag},
	{tag: 'listens', title: 'Listens to', read: linkingTag},
	{tag: 'see', title: seeAlso, read: linkingTag},
];

/** What the symbol yields, throws and fires, and where else to look. */
export function tagSections(symbol: ApiSymbol, context: CommentContext): TermSection[] {
	return sectionTags.flatMap(({tag, title, read}) => {
		const terms = distinct(tagsOf(symbol, tag)).map(each => read(each, context));
		return termSection(title, terms);
	});
}

function customAnnotation([name, value]: [string, unknown], {author}: CommentContext): ShownTag {
	if (typeof value === 'string') return {name, term: [], description: proseOf(value, author)};
	return {name, term: [emphasised('code', inspect(value, {depth: 4, breakLength: Infinity}))], description: []};
}

/** Every other tag, known or not, and whatever plugins have added. A plugin's entry replaces the tag of its name. */
export function annotationsOf({tags, custom = {}}: ApiSymbol, context: CommentContext): ShownTag[] {
	const hasNoPlace = (tag: Tag): boolean => !shownOtherwise.has(tagName(tag).toLowerCase()) || isDefaultInProse(tag);
	const others = distinct(tags.filter(tag => hasNoPlace(tag) && !Object.hasOwn(custom, tag.tag)));
	return [
		...others.map(tag => ({name: isDefaultInProse(tag) ? 'Default' : `@${tag.tag}`, ...linkingTag(tag, context)})),
		...Object.entries(custom).map(entry => customAnnotation(entry, context)),
	];
}

/** Each `@example`. Its body is code, unless it marks its own code as Markdown does. */
export function examplesOf(symbol: ApiSymbol, {author}: CommentContext): Example[] {
	const examples = distinct(tagsOf(symbol, 'example')).map(tag => {
		const [, caption = '', body = ''] = /^(?:\s*<caption>(.*?)<\/caption>)?(.*)$/is.exec(tagText(tag)) ?? [];
		const isMarkdown = /^[ \t]*(?:```|~~~)|\{@code\s/m.test(body);
		return {
			caption: proseOf(caption, author),
			body: isMarkdown ? proseOf(body, author) : codeBlocks(body, languageOf(symbol.file)),
		};
	});
	return examples.filter(({caption, body}) => caption.length + body.length > 0);
}
