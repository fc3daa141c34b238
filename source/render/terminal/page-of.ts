import type {Document, Section} from '../../document/document.js';
import {documentOf} from '../../document/document-of.js';
import type {View} from '../../document/view.js';
import {groupOf, type ProjectGroup} from '../../project/dependencies/inheritance.js';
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
const keptPages = new WeakMap<ProjectGroup, Map<string, Page>>();
const viewKeys = new WeakMap<View, string>();

function sectionRows({title, blocks}: Section, layout: Layout): Row[] {
	const rows = blockRows(blocks, layout);
	return title.length > 0 ? section(styled(spansOf(title), 'heading'), rows, layout.width) : rows;
}

/** A document as lines of a width. */
export function layOut(
	{entry, notes = [], sections, pending = [], failed = [], isList}: Document,
	layout: Layout,
): Page {
	const parts = [
		...(entry ? entryParts(entry, notes, layout) : []),
		...sections.map(each => sectionRows(each, layout)),
	];
	return pageWith(spaced(parts), {pending, failed, isList});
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

/** A page is out of date once a question that it waits for is settled, or one that failed has been answered after all. */
function isCurrent({pending, failed}: Page, project: Project): boolean {
	return (
		pending.every(each => !typesOf(project).peek(each)) && failed.every(each => !typesOf(project).peek(each)?.answer)
	);
}

/** The page that a view names. The latest few are kept, each until the checker has more to say about it. */
export function pageOf(view: View, context: PageContext): Page {
	const {project, ...settings} = context;
	// The group is a new object whenever the project is read again or another package is loaded.
	const group = groupOf(project);
	const pages = keptPages.get(group) ?? new Map<string, Page>();
	const viewKey = viewKeys.get(view) ?? JSON.stringify(view);
	viewKeys.set(view, viewKey);
	const key = JSON.stringify(settings) + viewKey;
	const kept = pages.get(key);
	const page = kept && isCurrent(kept, project) ? kept : makePage(view, context);
	// A map keeps the order of insertion, so its first key is the one unused for longest.
	pages.delete(key);
	keptPages.set(group, pages.set(key, page));
	const [oldest = key] = pages.keys();
	if (pages.size > maxKeptPages) pages.delete(oldest);
	return page;
}
