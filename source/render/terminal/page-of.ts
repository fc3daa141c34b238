import type {Document, Section} from '../../document/document.js';
import {documentOf} from '../../document/document-of.js';
import type {View} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import {typesOf} from '../../project/types/type-store.js';
import {blockRows, headingMark} from './blocks.js';
import {entryParts} from './entry.js';
import {currentMark} from './listing.js';
import {type Layout, type Page, type PageContext, pageWith, type Row} from './page.js';
import {spansOf} from './runs.js';
import {section, spaced} from './text/layout.js';
import {styled} from './text/line.js';
import {helpPage} from './views/help.js';
import {sourcePage} from './views/source.js';

/** Enough to go back and forth at no cost, and few enough that memory levels off. */
const maxKeptPages = 24;
const keptPages = new WeakMap<Project, Map<string, Page>>();

function sectionRows({title, blocks}: Section, layout: Layout): Row[] {
	const rows = blockRows(blocks, layout);
	return title.length > 0 ? section(styled(spansOf(title), 'heading'), rows, layout.width) : rows;
}

/** A document as lines of a width. */
export function layOut({entry, notes = [], sections, pending = [], isList}: Document, layout: Layout): Page {
	const parts = [
		...(entry ? entryParts(entry, notes, layout) : []),
		...sections.map(each => sectionRows(each, layout)),
	];
	return pageWith(spaced(parts), {pending, isList});
}

function makePage(view: View, context: PageContext): Page {
	if (view.kind === 'help') return helpPage(view.topics, context.width);
	if (view.kind === 'source') return sourcePage(view, context);
	const page = layOut(documentOf(view, context), context);
	return {
		...page,
		anchor: page.marks.get(view.kind === 'overview' && view.section ? headingMark(view.section) : currentMark),
	};
}

/** The page that a view names. The latest few are kept, each until the checker has more to say about it. */
export function pageOf(view: View, context: PageContext): Page {
	const {project, ...settings} = context;
	const pages = keptPages.get(project) ?? new Map<string, Page>();
	const key = JSON.stringify([view, settings]);
	const kept = pages.get(key);
	const isCurrent = kept?.pending.every(question => !typesOf(project).peek(question));
	const page = kept && isCurrent ? kept : makePage(view, context);
	// A map keeps the order of insertion, so its first key is the one unused for longest.
	pages.delete(key);
	keptPages.set(project, pages.set(key, page));
	const [oldest = key] = pages.keys();
	if (pages.size > maxKeptPages) pages.delete(oldest);
	return page;
}
