import type {Annotation} from '../../../declarations/facts.js';
import type {Borrowing, DocSymbol, IncludedDocument} from '../symbol.js';

type Content = Partial<Pick<Annotation, 'type' | 'name' | 'text'>>;

/** A union's text. A handler may give one name in place of a list. */
export const typeOf = (types: string[] | string = []): string | undefined => [types].flat().join('|') || undefined;

const textIf = (text: string | undefined): Content[] => (text ? [{text}] : []);
const documentIf = ({content, location}: IncludedDocument = {}): Content[] =>
	textIf(content ?? (location && `[${location}]`));
const inclusion = ({docName, location}: IncludedDocument): Content => ({text: `[${docName}] ${location}`});
const exception = ({types, description}: DocSymbol['throws'][0]): Content => ({type: typeOf(types), text: description});
const reference = ({description: text}: DocSymbol['see'][0]): Content => (/\s/.test(text) ? {text} : {name: text});
const borrowing = ({borrows: {memberof, name}, as, isStatic}: Borrowing): Content => ({
	name: memberof ? `${memberof}.${name}` : name,
	text: `as ${isStatic ? '' : '#'}${as}`,
});

/** The fields of coddoc's symbol that the engine keeps as tags, and what those tags say. */
export const tagFields = new Map<string, {tag: string; contentsOf(symbol: DocSymbol): Content[]}>([
	['throws', {tag: 'throws', contentsOf: symbol => symbol.throws.map(exception)}],
	['examples', {tag: 'example', contentsOf: symbol => symbol.examples.map(({code}) => ({text: code}))}],
	['see', {tag: 'see', contentsOf: symbol => symbol.see.map(reference)}],
	['borrows', {tag: 'borrows', contentsOf: symbol => symbol.borrows.map(borrowing)}],
	['ignoreCode', {tag: 'ignoreCode', contentsOf: symbol => (symbol.ignoreCode ? [{}] : [])}],
	['projectName', {tag: 'projectName', contentsOf: symbol => textIf(symbol.projectName)}],
	['github', {tag: 'github', contentsOf: symbol => textIf(symbol.github)}],
	['header', {tag: 'header', contentsOf: symbol => documentIf(symbol.header)}],
	['footer', {tag: 'footer', contentsOf: symbol => documentIf(symbol.footer)}],
	['includedDocs', {tag: 'includeDoc', contentsOf: symbol => symbol.includedDocs.map(inclusion)}],
]);
