import type {DocumentContext} from '../../document/context.js';
import type {Document} from '../../document/document.js';
import {completeDocumentOf, type DocumentView} from '../../document/document-of.js';
import {subjectOf} from '../../document/view.js';
import {isPrivate} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {lineAt} from './page.js';
import {layOut} from './page-of.js';
import {textOf} from './text/line.js';
import {paint} from './text/paint.js';

/** How to print a page. Without `colour` it holds no escape codes at all. */
export type ShowOptions = {
	width: number;
	colour: boolean;
	/** Whether to print declarations whole and as they are written, rather than with their types worked out. */
	showsWritten?: boolean;
};

function contextFor(project: Project, view: DocumentView): DocumentContext {
	const symbol = project.api.get(subjectOf(view));
	return {project, showsInherited: true, showsPrivate: symbol !== undefined && isPrivate(symbol), isInteractive: false};
}

function print(document: Document, {width, colour}: ShowOptions): string {
	const page = layOut(document, {width: Math.max(1, width), isInteractive: false});
	const lines = page.rows.map((_, index) => lineAt(page, index));
	return lines
		.map(line => `${(colour ? paint(line, true) : textOf(line)).replaceAll('\u00A0', ' ').trimEnd()}\n`)
		.join('');
}

/** A page with its types worked out, as text that ends in a newline. */
export async function showView(project: Project, view: DocumentView, options: ShowOptions): Promise<string> {
	const context = {...contextFor(project, view), showsWritten: options.showsWritten};
	return print(await completeDocumentOf(view, context), options);
}
