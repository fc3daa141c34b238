import type {Type} from '../../model/symbol.js';
import {typeStyle} from '../code/signature.js';
import {typeAfter} from '../code/type.js';
import type {DocumentContext} from '../context.js';
import type {LinkSource} from '../links.js';
import {proseOf} from '../prose/prose.js';
import {type Block, group, type Run} from '../text.js';

/** A parameter, a type or a name, and what is said of it. Either may be empty. */
export type Term = {term: Run[]; description: Block[]; isField?: boolean};

/** A titled list, such as the parameters. */
export type TermSection = {title: string; terms: Term[]};

/** The context for the text of one comment. `isInManual` is set where the symbol is one entry among all the others. */
export type CommentContext = DocumentContext & {author: LinkSource; isInManual?: boolean};

/** A type, and what is said of it. */
export function typedTerm(type: Type | undefined, text: string, context: CommentContext): Term {
	const term = group(...typeAfter('', type, typeStyle(context.author.file, 'term', context)));
	return {term, description: proseOf(text, context.author)};
}

/** The terms under a title, or nothing where none of them says anything. */
export function termSection(title: string, terms: Term[]): TermSection[] {
	const filled = terms.filter(({term, description}) => term.length + description.length > 0);
	return filled.length > 0 ? [{title, terms: filled}] : [];
}
