import type {ApiSymbol} from '../model/symbol.js';
import {isPrivate} from '../model/traits.js';
import type {Project} from '../project/project.js';

/** All that a document depends on, besides what it is about and the checker's answers so far. */
export type DocumentContext = {
	project: Project;
	showsInherited: boolean;
	showsPrivate: boolean;
	/** Whether to show declarations whole and as they are written, without asking the checker. */
	showsWritten?: boolean;
	/** False for printed pages, which name no keys and cannot leave anything behind a link. */
	isInteractive: boolean;
};

/** Whether a page lists the symbol. */
export const isListed = (symbol: ApiSymbol, context: DocumentContext): boolean =>
	context.showsPrivate || !isPrivate(symbol);
