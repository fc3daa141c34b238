// Pages of small sources, as text.

import type {View} from '../../../source/document/view.js';
import {projectFromSources} from '../../../source/project/from-sources.js';
import {lineAt, type Page, type PageContext} from '../../../source/render/terminal/page.js';
import {pageOf} from '../../../source/render/terminal/page-of.js';
import {type Line, textOf} from '../../../source/render/terminal/text/line.js';
import {lookUp} from '../../../source/search/look-up.js';

export const linesOf = (page: Page): Line[] => page.rows.map((_, index) => lineAt(page, index));

export const textsOf = (lines: readonly Line[]) => lines.map(line => textOf(line).replaceAll('\u00A0', ' ').trimEnd());

/** A project, and its pages with their rules left out. A string is the one file `a.ts`. */
export function pagesOf(sources: string | Record<string, string>, settings: Partial<PageContext> = {}) {
	const project = projectFromSources(typeof sources === 'string' ? {'a.ts': sources} : sources);
	const context = {project, width: 60, showsInherited: true, showsPrivate: false, isInteractive: true, ...settings};
	const viewOf = (name: string, kind: 'symbol' | 'hierarchy' | 'references'): View => ({
		kind,
		id: lookUp(project.api, name)[0]?.id ?? name,
	});
	const text = (view: View) =>
		textsOf(linesOf(pageOf(view, context)))
			.join('\n')
			.replace(/ ─+$/gm, '');
	return {
		context,
		text,
		symbol: (name: string) => text(viewOf(name, 'symbol')),
		hierarchy: (name: string) => text(viewOf(name, 'hierarchy')),
		references: (name: string) => text(viewOf(name, 'references')),
		links: (name: string) =>
			linesOf(pageOf(viewOf(name, 'symbol'), context)).flatMap(line => line.filter(({target}) => target)),
	};
}
