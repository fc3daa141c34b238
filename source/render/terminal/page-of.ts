import type {View} from '../../document/view.js';
import type {Project} from '../../project/project.js';
import type {Page, PageContext} from './page.js';
import {symbolPage} from './symbol/symbol-page.js';
import {span} from './text/line.js';
import {wrap} from './text/wrap.js';
import {diagnosticsPage} from './views/diagnostics.js';
import {helpPage} from './views/help.js';
import {hierarchyPage} from './views/hierarchy.js';
import {folderPage} from './views/outline.js';
import {overviewPage} from './views/overview.js';
import {referencesPage} from './views/references.js';
import {sourcePage} from './views/source.js';

const symbolPages = {symbol: symbolPage, hierarchy: hierarchyPage, references: referencesPage};

/** Enough to go back and forth at no cost, and few enough that memory levels off. */
const mostKeptPages = 24;
const keptPages = new WeakMap<Project, Map<string, Page>>();

function makePage(view: View, context: PageContext): Page | undefined {
	switch (view.kind) {
		case 'overview':
			return overviewPage(context);
		case 'diagnostics':
			return diagnosticsPage(context);
		case 'help':
			return helpPage(view.topics, context.width);
		case 'folder':
			return folderPage(view.keys, context);
		case 'source':
			return sourcePage(view, context);
		default: {
			const symbol = context.project.api.get(view.id);
			return symbol && symbolPages[view.kind](symbol, context);
		}
	}
}

const gonePage = (width: number): Page => ({
	rows: wrap([span('This is no longer in the sources. If it comes back, it will show here again.', 'muted')], width),
});

/** The page that a view names. It is made on demand, and the latest few are kept. */
export function pageOf(view: View, context: PageContext): Page {
	const {project, ...settings} = context;
	const pages = keptPages.get(project) ?? new Map<string, Page>();
	const key = JSON.stringify([view, settings]);
	const page = pages.get(key) ?? makePage(view, context) ?? gonePage(context.width);
	// A map keeps the order of insertion, so its first key is the one unused for longest.
	pages.delete(key);
	keptPages.set(project, pages.set(key, page));
	const [oldest = key] = pages.keys();
	if (pages.size > mostKeptPages) pages.delete(oldest);
	return page;
}
