import {counted} from '../../document/counted.js';
import {uniqueBy} from '../../document/symbol/description.js';
import {type Overload, otherOverloads} from '../../document/symbol/overloads.js';
import {plainTextOf} from '../../document/text.js';
import {groupBy} from '../../model/grouping.js';
import {blockRows} from './blocks.js';
import {type Layout, narrowed, type Row} from './page.js';
import {runLines, spansOf} from './runs.js';
import {deprecationRows, termListRows} from './terms.js';
import {prefixed, section, spaced} from './text/layout.js';
import {type Line, spaces, span, textOf} from './text/line.js';
import {widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

const maxBriefOverloads = 3;
const maxCandidates = 24;

/** The fullest form of an overload that fits in the width, or else the briefest. */
function briefOverload({forms}: Overload, width: number): Line {
	const lines = forms().map(form => spansOf(form));
	return lines.find(line => widthOf(line) <= width) ?? lines.at(-1) ?? [];
}

/** The same for `get(handler)`, `get(handler1, handler2)` and so on, of which one is enough to show the pattern. */
function patternOf({forms}: Overload): string {
	const call = forms().map(plainTextOf).at(-1) ?? '';
	const names = call.slice(call.indexOf('('), call.indexOf(')')).match(/[\p{L}_$]+/gu) ?? [];
	return [...new Set(names.map(name => name.replace(/s$/, '')))].join();
}

/** A few of the overloads that follow `first`, a line each. Those whose parameters have other names are preferred. */
export function briefOverloads(first: Overload, others: Overload[], {width}: Layout): Line[] {
	const candidates = [first, ...others.slice(0, maxCandidates)];
	const ordered = [...new Set([...uniqueBy(candidates, patternOf), ...candidates])];
	const lines = uniqueBy(
		ordered.map(each => briefOverload(each, width)),
		textOf,
	).slice(1);
	const shown = lines.filter(line => widthOf(line) <= width).slice(0, maxBriefOverloads);
	const rest = others.length - shown.length;
	return rest > 0 ? [...shown, ...wrap([span(`and ${counted(rest, 'more overload')}`, 'muted')], width)] : shown;
}

/** Inside an overload's section, these prefixes replace the headings. */
const signOfSection = new Map([
	['Returns', '→ '],
	['Type parameters', 'where '],
]);

function overloadRows(overload: Overload, layout: Layout, isDeclaredAbove: boolean): Row[] {
	const lists = overload.sections.map(({title, terms}) => {
		const sign = signOfSection.get(title) ?? '';
		return prefixed(termListRows(terms, narrowed(layout, sign.length)), [spaces(sign.length)], [span(sign, 'muted')]);
	});
	const declaration = isDeclaredAbove
		? wrap(briefOverload(overload, layout.width), layout.width, 4)
		: runLines(overload.declaration, layout);
	return spaced([declaration, deprecationRows(overload, layout), blockRows(overload.description, layout), ...lists]);
}

/** Overloads that have only a signature, each as briefly as still tells it from the others. */
function listedOverloads(overloads: Overload[], layout: Layout): Line[] {
	const lines = overloads.map(overload => briefOverload(overload, layout.width));
	const alike = groupBy(lines.map(textOf), text => text);
	return overloads.flatMap(({declaration}, index) => {
		const line = lines[index] ?? [];
		return alike.get(textOf(line))?.length === 1 ? wrap(line, layout.width, 4) : runLines(declaration, layout);
	});
}

/**
 * A section for each overload, and one for all those that have only a signature, where there are many. With
 * `areDeclaredAbove`, the top of the page has them in full, so that one line is enough to tell which is meant.
 */
export function overloadSections(overloads: Overload[], layout: Layout, areDeclaredAbove: boolean): Row[][] {
	const isListed = ({title}: Overload): boolean => title === otherOverloads || title === '';
	return [
		...overloads
			.filter(each => !isListed(each))
			.map(each => section(each.title, overloadRows(each, layout, areDeclaredAbove), layout.width)),
		section(otherOverloads, listedOverloads(overloads.filter(isListed), layout), layout.width),
	];
}
