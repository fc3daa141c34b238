// A symbol as an item of a list.
import type {Api} from '../model/api.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isPrivate, isScope} from '../model/traits.js';
import {initialValueRuns, isInferred, modifiersOf, optionalMark} from './code/declaration.js';
import {briefStyle, callForms, typeStyle} from './code/signature.js';
import {typeAfter} from './code/type.js';
import type {DocumentContext} from './context.js';
import {counted} from './counted.js';
import {linkTo} from './links.js';
import {firstSentenceOf} from './prose/summary.js';
import type {ShownSymbol} from './symbol/description.js';
import {describerOf, ownSignaturesOf, textsOf} from './symbol/description.js';
import {aside, emphasised, group, type Item, joined, keywords, type Run} from './text.js';

const maxNames = 20;

const openingTextOf = (symbol: ApiSymbol): string => textsOf(symbol)[0] ?? symbol.signatures?.[0]?.description ?? '';

/** What serves as a summary where there is none: the first names inside. */
export const namesSummary = (names: string[]): Run[] =>
	names.length > 0 ? [(names.length > maxNames ? [...names.slice(0, maxNames), '…'] : names).join(', ')] : [];

/** The means to get the first sentence about a symbol, if it has one. An arrow marks one that it inherits. */
export function summaryOf(api: Api, symbol: ApiSymbol): Item['summary'] {
	const describer = describerOf(api, symbol);
	const text = openingTextOf(describer);
	if (text) return () => [...(describer === symbol ? [] : ['↑ ']), ...firstSentenceOf(text, describer)];
	if (!isScope(symbol)) return undefined;
	return () => namesSummary(api.childrenOf(symbol).flatMap(child => (isPrivate(child) ? [] : child.name)));
}

/** Whether lists mark the symbol as deprecated or as private. */
export function statusOf(symbol: ApiSymbol): Item['status'] {
	if (symbol.modifiers.includes('deprecated')) return 'deprecated';
	return isPrivate(symbol) ? 'private' : undefined;
}

function notesOf(symbol: ShownSymbol, overloads: number): Run[] {
	const words = modifiersOf(symbol).filter(word => word !== 'static');
	if (symbol.modifiers.includes('deprecated')) words.push('deprecated');
	const notes = [
		overloads > 1 ? [aside(`+${counted(overloads - 1, 'overload')}`)] : [],
		keywords(...words).slice(0, -1),
		isInferred(symbol) ? [aside('inferred')] : [],
	];
	return joined(
		notes.filter(note => note.length > 0),
		aside(', '),
	);
}

function formsOf(symbol: ShownSymbol, context: DocumentContext): Run[][] {
	const style = typeStyle(symbol.file, 'signature', context);
	const [signature] = ownSignaturesOf(symbol);
	if (signature) return callForms(signature, style);
	const styles = [
		typeStyle(symbol.file, 'term', context),
		style,
		{...style, isUnqualified: true},
		briefStyle(symbol.file),
	];
	// A method that is written inside a type has its call for a type, and a choice has no name.
	const isWrittenCall = symbol.kind === 'method' && symbol.line === 0 && /^[(<]/.test(symbol.type?.text ?? '');
	const sign = symbol.kind === 'typedef' ? ' = ' : isWrittenCall || symbol.name === '' ? '' : ': ';
	return styles.map(each => [...typeAfter(sign, symbol.type, each), ...initialValueRuns(symbol)]);
}

/** A symbol in a list. `overloads` is their number, where the symbol holds only some of them. */
export function itemOf(symbol: ShownSymbol, context: DocumentContext, name = symbol.name, overloads?: number): Item {
	const {api} = context.project;
	return {
		name,
		kind: symbol.kind,
		target: symbol.id ? {kind: 'symbol', id: symbol.id} : undefined,
		symbol: api.get(symbol.id),
		status: statusOf(symbol),
		signature: () => ({
			forms: formsOf(symbol, context).map(form => [optionalMark(symbol), ...form]),
			notes: notesOf(symbol, overloads ?? ownSignaturesOf(symbol).length),
		}),
		summary: summaryOf(api, symbol),
	};
}

/** An item's name with its fullest signature and its remarks, for a manual. */
export function signatureRuns({name, target, status, signature}: Item): Run[] {
	const link = linkTo(target, status === 'deprecated' ? emphasised('del', name) : name);
	const {forms: [form = []] = [], notes = []} = signature?.() ?? {};
	return [...(name ? group(link, ...form) : []), ...(notes.length > 0 ? [aside(' (', ...notes, ')')] : [])];
}
