import {counted} from '../../document/counted.js';
import {withoutRepeats} from '../../document/symbol/description.js';
import type {Entry} from '../../document/symbol/entry.js';
import {isBare, type Overload, otherOverloads} from '../../document/symbol/overloads.js';
import type {Relation} from '../../document/symbol/relations.js';
import {type Annotation, type Example, seeAlso} from '../../document/symbol/tags.js';
import type {Term, TermSection} from '../../document/symbol/terms.js';
import {aside, type Block, emphasised, joined, plainTextOf, type Run} from '../../document/text.js';
import {groupBy} from '../../model/grouping.js';
import {blockRows} from './blocks.js';
import {fieldMargin} from './listing.js';
import {type Layout, marked, narrowed, type Row} from './page.js';
import {linkSpans, runLines, spansOf} from './runs.js';
import {type Fact, factTable, indented, prefixed, section, spaced} from './text/layout.js';
import {type Line, spaces, span, textOf} from './text/line.js';
import {clip, columnsOf, endOf, widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

/** How many further overloads stand under the declaration: in full if that is all of them, or else a line each. */
const maxOverloadsOnTop = {whole: 2, brief: 3};
const maxRelationLines = 2;

function briefOverload({forms}: Overload, width: number): Line {
	const lines = forms().map(form => spansOf(form));
	return clip(lines.find(line => widthOf(line) <= width) ?? lines.at(-1) ?? [], width);
}

function briefOverloads(overloads: Overload[], {width}: Layout): Line[] {
	const lineOf = (overload: Overload): Line => briefOverload(overload, width);
	const shown = withoutRepeats(overloads.slice(0, 3 * maxOverloadsOnTop.brief).map(lineOf), textOf).slice(
		0,
		maxOverloadsOnTop.brief,
	);
	const rest = overloads.length - shown.length;
	return rest > 0 ? [...shown, ...wrap([span(`and ${counted(rest, 'more overload')}`, 'muted')], width)] : shown;
}

/** What the symbol is and where: `method of Mesh · objects/Mesh.js:120`. */
function originLines({owner, place}: Entry, {width, isInteractive}: Layout): Line[] {
	const text =
		place && isInteractive && columnsOf(place.text) > width ? `…${endOf(place.text, width - 1)}` : place?.text;
	const parts = [spansOf(owner), text ? linkSpans([span(text)], place?.target, 'muted') : []].filter(
		part => part.length > 0,
	);
	const [first = [], second] = parts;
	const both = second ? [...first, span(' · ', 'muted'), ...second] : first;
	return widthOf(both) <= width && both.length > 0 ? [both] : parts.flatMap(part => wrap(part, width));
}

/** In the explorer a long list has as many names as fit in a couple of lines, then a link to the rest. */
function relationLines({links, list}: Relation, layout: Layout): Line[] {
	if (!list || !layout.isInteractive) return runLines(links, layout);
	for (let count = Math.min(list.links.length, layout.width); ; count--) {
		const left = list.links.length - count;
		const more: Run[] = left > 0 ? [' and ', {kind: 'link', target: list.whole, runs: [`${left}\u00A0more`]}] : [];
		const lines = runLines([...joined(list.links.slice(0, count), ', '), ...more], layout);
		if (lines.length <= maxRelationLines || count === 1) return lines;
	}
}

function deprecationRows({isDeprecated, deprecation}: Entry | Overload, layout: Layout): Row[] {
	if (!isDeprecated) return [];
	const rows = [[span('Deprecated', 'warning', 'strong')], ...blockRows(deprecation, narrowed(layout, 2))];
	return prefixed(rows, [span('▎ ', 'warning')]);
}

/** A term with its description under it. */
function termRows({term, description, isField}: Term, layout: Layout): Row[] {
	if (isField) return prefixed(termRows({term, description}, narrowed(layout, 4)), [spaces(2), ...fieldMargin]);
	if (term.length === 0) return blockRows(description, layout);
	const name = /^[^:=]*/.exec(plainTextOf(term))?.[0] ?? '';
	return [...marked(name, runLines(term, layout, 4)), ...indented(blockRows(description, narrowed(layout, 2)), 2)];
}

/** The link that is all of a term, if it is only that. */
function loneLinkOf({term, description}: Term): Run[] | undefined {
	const [block, more] = description;
	const runs = block ? [...term, ...(block.kind === 'paragraph' && !more ? block.runs : ['', ''])] : term;
	return runs.length === 1 && typeof runs[0] === 'object' && runs[0].kind === 'link' && runs[0].target
		? runs
		: undefined;
}

/** Terms one under another, or on one line if each is only a link. */
function termListRows(terms: Term[], layout: Layout): Row[] {
	const links = terms.map(loneLinkOf).filter(link => link !== undefined);
	const isOneLine = terms.length > 1 && links.length === terms.length;
	return isOneLine ? runLines(joined(links, ', '), layout) : terms.flatMap(term => termRows(term, layout));
}

const termSections = (sections: TermSection[], layout: Layout): Row[][] =>
	sections.map(({title, terms}) => section(title, termListRows(terms, layout), layout.width));

/** Under an overload's own title, a word or a sign takes the place of a further heading. */
const signOfSection = new Map([
	['Returns', '→ '],
	['Type parameters', 'where '],
]);

function overloadRows(overload: Overload, layout: Layout): Row[] {
	const lists = overload.sections.map(({title, terms}) => {
		const sign = signOfSection.get(title) ?? '';
		return prefixed(termListRows(terms, narrowed(layout, sign.length)), [spaces(sign.length)], [span(sign, 'muted')]);
	});
	const declaration = runLines(overload.declaration, layout);
	return spaced([declaration, deprecationRows(overload, layout), blockRows(overload.description, layout), ...lists]);
}

/** Overloads that have only a signature: each on one line, unless it would then look like another. */
function listedOverloads(overloads: Overload[], layout: Layout): Line[] {
	const lines = overloads.map(overload => briefOverload(overload, layout.width));
	const alike = groupBy(lines.map(textOf), text => text);
	return overloads.flatMap(({declaration}, index) => {
		const line = lines[index] ?? [];
		return alike.get(textOf(line))?.length === 1 ? [line] : runLines(declaration, layout);
	});
}

/** A section for each overload, and one for all those that have only a signature, where there are many. */
function overloadSections(overloads: Overload[], layout: Layout): Row[][] {
	const isListed = ({title}: Overload): boolean => title === otherOverloads || title === '';
	return [
		...overloads
			.filter(each => !isListed(each))
			.map(each => section(each.title, overloadRows(each, layout), layout.width)),
		section(otherOverloads, listedOverloads(overloads.filter(isListed), layout), layout.width),
	];
}

function exampleSection(examples: Example[], layout: Layout): Row[] {
	const captionOf = (blocks: Block[]): Block[] =>
		blocks.map(block => (block.kind === 'paragraph' ? {...block, runs: [emphasised('em', ...block.runs)]} : block));
	const each = examples.map(({caption, body}) => [
		...blockRows(captionOf(caption), layout),
		...blockRows(body, layout),
	]);
	return section(examples.length > 1 ? 'Examples' : 'Example', spaced(each), layout.width);
}

function descriptionRows({describedBy, description}: Entry, layout: Layout): Row[] {
	const source = describedBy.length > 0 ? [aside(emphasised('em', '↑ Description from ')), ...describedBy] : [];
	return marked(':description', [...runLines(source, layout), ...blockRows(description, layout)]);
}

/** The parts of a symbol's page before its members, each of which stands apart. */
export function entryParts(entry: Entry, notes: Run[][], layout: Layout): Row[][] {
	const relationFact = (relation: Relation): Fact => ({
		label: relation.title,
		value: width => relationLines(relation, {...layout, width}),
	});
	const annotationFact = (annotation: Annotation): Fact => ({
		label: annotation.name,
		value: width => termRows(annotation, {...layout, width}),
	});
	// A function's first overload is its declaration. The others follow that, and have sections only if they say more.
	const first = entry.overloads.find(({declaration}) => declaration.length === 0);
	const others = entry.overloads.filter(overload => overload !== first);
	const onTop = first ? others : [];
	const isWhole = onTop.length <= maxOverloadsOnTop.whole;
	const sections = [...(first?.sections ?? []), ...entry.sections];
	const isOnCall = ({title}: TermSection): boolean => title !== seeAlso;
	return [
		[
			...runLines(entry.declaration, layout, 2),
			...(isWhole ? onTop.flatMap(({declaration}) => runLines(declaration, layout)) : briefOverloads(onTop, layout)),
			...runLines(entry.imports, layout),
			...originLines(entry, layout),
			...notes.flatMap(note => runLines(note, layout)),
		],
		factTable(entry.relations.map(relationFact), layout.width),
		deprecationRows(entry.isDeprecated ? entry : (first ?? entry), layout),
		descriptionRows(entry, layout),
		blockRows(first?.description ?? [], layout),
		factTable(entry.annotations.map(annotationFact), layout.width),
		...(first ? termSections(sections.filter(isOnCall), layout) : []),
		...overloadSections(first && isWhole ? others.filter(each => !isBare(each)) : others, layout),
		...(first ? [] : termSections(sections.filter(isOnCall), layout)),
		exampleSection(entry.examples, layout),
		...termSections(
			sections.filter(each => !isOnCall(each)),
			layout,
		),
	];
}
