import {hasUnloadedRelatives, loadRelatives} from '../project/dependencies/inheritance.js';
import {typesOf} from '../project/types/type-store.js';
import type {DocumentContext} from './context.js';
import {type Document, untitled} from './document.js';
import {dependenciesDocument, dependencyDocument} from './pages/dependencies.js';
import {diagnosticsDocument} from './pages/diagnostics.js';
import {hierarchyDocument} from './pages/hierarchy.js';
import {folderDocument} from './pages/outline.js';
import {overviewDocument} from './pages/overview.js';
import {referencesDocument} from './pages/references.js';
import {membersDocument, symbolDocument} from './pages/symbol.js';
import {usesDocument} from './pages/uses.js';
import {subjectOfExpression, subjectOfSymbol} from './symbol/subject.js';
import {aside, paragraph} from './text.js';
import {subjectOf, type View} from './view.js';

/** The views that have a document. The help and a file's source are laid out directly. */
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
		case 'uses':
			return usesDocument(view);
		case 'dependencies':
			return dependenciesDocument(view.title, view.dependencies, view.problem);
		case 'dependency':
			return dependencyDocument(view.dependency);
		case 'hierarchy':
			return symbol && hierarchyDocument(symbol, context);
		case 'references':
			return symbol && referencesDocument(symbol, context);
	}
}

/** What the page that a view names says, with the checker's answers so far. It never starts the checker. */
export const documentOf = (view: DocumentView, context: DocumentContext): Document =>
	findDocument(view, context) ?? gone;

/** The document once the checker has answered, or has failed to, and the packages of any base types are read. */
export async function completeDocumentOf(view: DocumentView, context: DocumentContext): Promise<Document> {
	const {project} = context;
	const symbol = project.api.get(subjectOf(view));
	const draft = documentOf(view, context);
	const {pending = []} = draft;
	const needsRelatives = symbol !== undefined && hasUnloadedRelatives(project, symbol);
	if (pending.length === 0 && !needsRelatives) return draft;
	await Promise.all([
		needsRelatives && loadRelatives(project, symbol),
		...pending.map(each => typesOf(project).ask(each)),
	]);
	return documentOf(view, context);
}
