import {counted} from '../../document/counted.js';
import {withoutRepeats} from '../../document/symbol/description.js';
import {type Overload, otherOverloads} from '../../document/symbol/overloads.js';
import {groupBy} from '../../model/grouping.js';
import {blockRows} from './blocks.js';
import {type Layout, narrowed, type Row} from './page.js';
import {runLines, spansOf} from './runs.js';
import {deprecationRows, termListRows} from './terms.js';
import {prefixed, section, spaced} from './text/layout.js';
import {type Line, spaces, span, textOf} from './text/line.js';
import {clip, widthOf} from './text/width.js';
import {wrap} from './text/wrap.js';

const maxBriefOverloads = 3;

function briefOverload({forms}: Overload, width: number): Line {
	const lines = forms().map(form => spansOf(form));
	return clip(lines.find(line => widthOf(line) <= width) ?? lines.at(-1) ?? [], width);
}

/** The first few overloads that look different, a line each. */
export function briefOverloads(overloads: Overload[], {width}: Layout): Line[] {
	const lineOf = (overload: Overload): Line => briefOverload(overload, width);
	const shown = withoutRepeats(overloads.slice(0, 3 * maxBriefOverloads).map(lineOf), textOf).slice(
		0,
		maxBriefOverloads,
	);
	const rest = overloads.length - shown.length;
	return rest > 0 ? [...shown, ...wrap([span(`and ${counted(rest, 'more overload')}`, 'muted')], width)] : shown;
}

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
export function overloadSections(overloads: Overload[], layout: Layout): Row[][] {
	const isListed = ({title}: Overload): boolean => title === otherOverloads || title === '';
	return [
		...overloads
			.filter(each => !isListed(each))
			.map(each => section(each.title, overloadRows(each, layout), layout.width)),
		section(otherOverloads, listedOverloads(overloads.filter(isListed), layout), layout.width),
	];
}
