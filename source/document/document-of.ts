import {typesOf} from '../project/types/type-store.js';
import type {DocumentContext} from './context.js';
import {type Document, untitled} from './document.js';
import {diagnosticsDocument} from './pages/diagnostics.js';
import {hierarchyDocument} from './pages/hierarchy.js';
import {folderDocument} from './pages/outline.js';
import {overviewDocument} from './pages/overview.js';
import {referencesDocument} from './pages/references.js';
import {membersDocument, symbolDocument} from './pages/symbol.js';
import {subjectOfExpression, subjectOfSymbol} from './symbol/subject.js';
import {aside, paragraph} from './text.js';
import type {View} from './view.js';

/** The views that have a document. The help and a file's source have nothing to decide, and are only laid out. */
export type DocumentView = Exclude<View, {kind: 'help' | 'source'}>;

const gone: Document = {
	sections: [
		untitled(paragraph(aside('This is no longer in the sources. If it comes back, it will show here again.'))),
	],
};

function findDocument(view: DocumentView, context: DocumentContext): Document | undefined {
	const symbol = 'id' in view ? context.project.api.get(view.id) : undefined;
	switch (view.kind) {
		case 'overview':
			return overviewDocument(context);
		case 'diagnostics':
			return diagnosticsDocument(context);
		case 'folder':
			return folderDocument(view.keys, context);
		case 'symbol':
			return symbol && symbolDocument(subjectOfSymbol(symbol, context), context);
		case 'expression':
			return symbolDocument(subjectOfExpression(view, context), context);
		case 'members':
			return membersDocument(subjectOfExpression(view, context), view.from, context);
		case 'hierarchy':
			return symbol && hierarchyDocument(symbol, context);
		case 'references':
			return symbol && referencesDocument(symbol, context);
	}
}

/** What the page that a view names says, with the checker's answers so far. It never starts the checker. */
export const documentOf = (view: DocumentView, context: DocumentContext): Document =>
	findDocument(view, context) ?? gone;

/** The document once the checker has answered, or has failed to. */
export async function completeDocumentOf(view: DocumentView, context: DocumentContext): Promise<Document> {
	const document = documentOf(view, context);
	if (!document.pending?.length) return document;
	await Promise.all(document.pending.map(question => typesOf(context.project).ask(question)));
	return documentOf(view, context);
}
