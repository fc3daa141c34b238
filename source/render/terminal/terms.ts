import type {Entry} from '../../document/symbol/entry.js';
import type {Overload} from '../../document/symbol/overloads.js';
import type {Term, TermSection} from '../../document/symbol/terms.js';
import {joined, plainTextOf, type Run} from '../../document/text.js';
import {blockRows} from './blocks.js';
import {fieldMargin} from './listing.js';
import {type Layout, marked, narrowed, type Row} from './page.js';
import {runLines} from './runs.js';
import {indented, prefixed, section} from './text/layout.js';
import {spaces, span} from './text/line.js';

/** The warning on something deprecated, with what its comment advises. */
export function deprecationRows({isDeprecated, deprecation}: Entry | Overload, layout: Layout): Row[] {
	if (!isDeprecated) return [];
	const rows = [[span('Deprecated', 'warning', 'strong')], ...blockRows(deprecation, narrowed(layout, 2))];
	return prefixed(rows, [span('▎ ', 'warning')]);
}

/** A term with its description under it. */
export function termRows({term, description, isField}: Term, layout: Layout): Row[] {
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
export function termListRows(terms: Term[], layout: Layout): Row[] {
	const links = terms.map(loneLinkOf).filter(link => link !== undefined);
	const isOneLine = terms.length > 1 && links.length === terms.length;
	return isOneLine ? runLines(joined(links, ', '), layout) : terms.flatMap(term => termRows(term, layout));
}

/** Each list of terms under its heading. */
export const termSections = (sections: TermSection[], layout: Layout): Row[][] =>
	sections.map(({title, terms}) => section(title, termListRows(terms, layout), layout.width));
