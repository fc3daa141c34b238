import {uniqueBy} from '../../document/symbol/description.js';
import type {Entry} from '../../document/symbol/entry.js';
import {isBare, type Overload} from '../../document/symbol/overloads.js';
import type {RelationRow} from '../../document/symbol/relations.js';
import {type Example, type ShownTag, seeAlso} from '../../document/symbol/tags.js';
import type {TermSection} from '../../document/symbol/terms.js';
import {aside, type Block, emphasised, joined, plainTextOf, type Run} from '../../document/text.js';
import {blockRows} from './blocks.js';
import {briefOverloads, overloadSections} from './overloads.js';
import {type Layout, marked, type Row} from './page.js';
import {linkSpans, runLines, spansOf} from './runs.js';
import {deprecationRows, termRows, termSections} from './terms.js';
import {type Fact, factTable, section, spaced} from './text/layout.js';
import {type Line, span} from './text/line.js';
import {columnsOf, endOf, widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

/** Up to this many further overloads stand under the declaration in full. */
const maxWholeOverloads = 2;
const maxRelationLines = 2;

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
function relationLines({links, list}: RelationRow, layout: Layout): Line[] {
	if (!list || !layout.isInteractive) return runLines(links, layout);
	for (let count = Math.min(list.links.length, layout.width); ; count--) {
		const left = list.links.length - count;
		const more: Run[] = left > 0 ? [' and ', {kind: 'link', target: list.whole, runs: [`${left}\u00A0more`]}] : [];
		const lines = runLines([...joined(list.links.slice(0, count), ', '), ...more], layout);
		if (lines.length <= maxRelationLines || count === 1) return lines;
	}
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

/** Two overloads can look the same once their types are abbreviated. */
const distinctDeclarations = (overloads: Overload[]): Run[][] =>
	uniqueBy(
		overloads.map(({declaration}) => declaration),
		plainTextOf,
	);

/** The parts of a symbol's page before its members, each of which stands apart. */
export function entryParts(entry: Entry, notes: Run[][], layout: Layout): Row[][] {
	const relationFact = (relation: RelationRow): Fact => ({
		label: relation.title,
		value: width => relationLines(relation, {...layout, width}),
	});
	const annotationFact = (annotation: ShownTag): Fact => ({
		label: annotation.name,
		value: width => termRows(annotation, {...layout, width}),
	});
	// A function's first overload is its declaration. The others follow that, and have sections only if they say more.
	const first = entry.overloads.find(({declaration}) => declaration.length === 0);
	const others = entry.overloads.filter(overload => overload !== first);
	const areDeclaredAbove = first !== undefined && others.length <= maxWholeOverloads;
	const sections = [...(first?.sections ?? []), ...entry.sections];
	const precedesExamples = ({title}: TermSection): boolean => title !== seeAlso;
	return [
		[
			...runLines(entry.declaration, layout, 2),
			...(areDeclaredAbove ? distinctDeclarations(others).flatMap(runs => runLines(runs, layout)) : []),
			...(first && !areDeclaredAbove ? briefOverloads(first, others, layout) : []),
			...runLines(entry.imports, layout),
			...originLines(entry, layout),
			...notes.flatMap(note => runLines(note, layout)),
		],
		factTable(entry.relations.map(relationFact), layout.width),
		deprecationRows(entry.isDeprecated ? entry : (first ?? entry), layout),
		descriptionRows(entry, layout),
		blockRows(first?.description ?? [], layout),
		factTable(entry.annotations.map(annotationFact), layout.width),
		...(first ? termSections(sections.filter(precedesExamples), layout) : []),
		...overloadSections(areDeclaredAbove ? others.filter(each => !isBare(each)) : others, layout, areDeclaredAbove),
		...(first ? [] : termSections(sections.filter(precedesExamples), layout)),
		exampleSection(entry.examples, layout),
		...termSections(
			sections.filter(each => !precedesExamples(each)),
			layout,
		),
	];
}
