import type {Question} from '../checker/question.js';
import type {DocumentContext} from './context.js';
import type {Entry} from './symbol/entry.js';
import {aside, emphasised, type PageBlock, type Run} from './text.js';

/** Blocks under a title, or with an empty title only set apart. A section without blocks is not shown. */
export type Section = {title: Run[]; blocks: PageBlock[]};

/** What a page says, in no format yet. */
export type Document = {
	/** What the page is about, where that is a symbol. */
	entry?: Entry;
	/** Lines under the entry's declaration, such as why its types are not worked out. */
	notes?: Run[][];
	sections: Section[];
	/** The questions to ask the checker. Once they are answered, the document says more. */
	pending?: Question[];
	/** The questions on which the checker crashed or gave up. */
	failed?: Question[];
	/** Set where the page is a list of links. */
	isList?: boolean;
};

/** Blocks that stand apart, under no title. */
export const untitled = (blocks: PageBlock[]): Section => ({title: [], blocks});

/** A remark that ends by naming a key. */
export const keyHint = (text: string, key: string): Run[] => [aside(`${text}: press `), emphasised('kbd', key)];

/** Warns that a list may grow, while parts of the package are still unread. */
export const incompleteNotes = (what: string, {project}: DocumentContext): Run[][] =>
	project.isPartial ? [[aside(`Still reading the package: there may be more ${what}.`)]] : [];
