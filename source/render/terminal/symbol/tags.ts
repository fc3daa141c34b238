import {inspect} from 'node:util';
import {exampleOf, otherTagsOf} from '../../../document/symbol-content.js';
import type {ApiSymbol, Tag} from '../../../model/symbol.js';
import {tagName, tagsOf, tagText} from '../../../model/traits.js';
import {codeBlock} from '../code.js';
import type {PageContext, Row} from '../page.js';
import {nameSpan} from '../prose/inline.js';
import {proseLines} from '../prose/prose.js';
import {type Fact, factTable, section, spaced} from '../text/layout.js';
import {joined, type Line, span, styled} from '../text/line.js';
import {wrap} from '../text/wrap.js';
import {deprecationNote, termLines, typedLines} from './calls.js';
import {typeSpans} from './type.js';

type TagRenderer = (tag: Tag, symbol: ApiSymbol, context: PageContext) => Line[];

const typedTag: TagRenderer = (tag, symbol, context) => typedLines(tag.type, tagText(tag), symbol, context);

/** A tag that may start with the name of a symbol or with an address. */
const pointingTag: TagRenderer = (tag, symbol, context) => {
	const [, name = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(tagText(tag)) ?? [];
	if (tag.type) return typedTag(tag, symbol, context);
	const link = nameSpan(name, symbol);
	if (link.target) return termLines([link], rest, symbol, context);
	return proseLines(tagText(tag), symbol, context);
};

const example: TagRenderer = (tag, symbol, context) => {
	const {caption, body, isMarkdown} = exampleOf(tag);
	return [
		...proseLines(caption, symbol, context).map(line => styled(line, 'emphasis')),
		...(isMarkdown ? proseLines(body, symbol, context) : codeBlock(body, undefined, context.width)),
	];
};

/** The tags that get a section of their own, in the page's order. */
const sections = [
	{tag: 'yields', title: 'Yields', render: typedTag},
	{tag: 'throws', title: 'Throws', render: typedTag},
	{tag: 'fires', title: 'Fires', render: pointingTag},
	{tag: 'listens', title: 'Listens to', render: pointingTag},
	{tag: 'example', title: 'Example', render: example},
	{tag: 'see', title: 'See also', render: pointingTag},
];

const isLoneLink = ([line, more]: Line[]): boolean => !more && line?.length === 1 && line[0]?.target !== undefined;

/** The warning on a deprecated symbol, with what its comment advises. */
export function deprecationLines(symbol: ApiSymbol, context: PageContext): Line[] {
	if (!symbol.modifiers.includes('deprecated')) return [];
	return deprecationNote(tagsOf(symbol, 'deprecated').map(tagText), symbol, context);
}

/** The texts that go on from the description: remarks and included files. */
export function continuationLines(symbol: ApiSymbol, context: PageContext): Line[] {
	const texts = symbol.tags.map(tag => (tagName(tag) === 'remarks' ? tagText(tag) : (tag.content ?? '')));
	return spaced(texts.map(text => proseLines(text, symbol, context)));
}

/** The sections on what a symbol yields, throws and fires, its examples, and where else to look. */
export function tagSections(symbol: ApiSymbol, context: PageContext): Row[][] {
	return sections.map(({tag, title, render}) => {
		const entries = tagsOf(symbol, tag).map(each => render(each, symbol, context));
		if (entries.length > 1 && entries.every(isLoneLink)) {
			return section(title, wrap(joined(entries.flat(), span(', ')), context.width), context.width);
		}
		if (tag !== 'example') return section(title, entries.flat(), context.width);
		return section(entries.length > 1 ? 'Examples' : title, spaced(entries), context.width);
	});
}

function tagFact(tag: Tag, symbol: ApiSymbol, context: PageContext): Fact {
	const value = (width: number): Line[] => [
		...(tag.type ? wrap(typeSpans(tag.type, symbol.file), width) : []),
		...pointingTag({...tag, type: undefined}, symbol, {...context, width}),
	];
	return {label: `@${tag.tag}`, value};
}

function customFact([label, entry]: [string, unknown], symbol: ApiSymbol, context: PageContext): Fact {
	const value = (width: number): Line[] =>
		typeof entry === 'string'
			? proseLines(entry, symbol, {...context, width})
			: wrap([span(inspect(entry, {depth: 4, breakLength: Infinity}), 'code')], width);
	return {label, value};
}

/** Every other annotation, known or not, and whatever plugins have added. */
export function annotationLines(symbol: ApiSymbol, context: PageContext): Line[] {
	const facts = [
		...otherTagsOf(symbol).map(tag => tagFact(tag, symbol, context)),
		...Object.entries(symbol.custom ?? {}).map(entry => customFact(entry, symbol, context)),
	];
	return factTable(facts, context.width);
}
