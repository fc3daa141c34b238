// A symbol as an item of a list.
import {parseType} from '../comments/types/parse-type.js';
import type {Api} from '../model/api.js';
import type {ApiSymbol, Type} from '../model/symbol.js';
import {isPrivate, isScope} from '../model/traits.js';
import {initialValueRuns, isInferred, modifiersOf, optionalMark} from './code/declaration.js';
import {briefStyle, callForms, typeStyle} from './code/signature.js';
import {typeAfter} from './code/type.js';
import type {DocumentContext} from './context.js';
import {counted} from './counted.js';
import {linkTo} from './links.js';
import {firstSentenceOf} from './prose/summary.js';
import type {ShownSymbol} from './symbol/description.js';
import {descriptionSourceOf, ownSignaturesOf, textsOf} from './symbol/description.js';
import {aside, emphasised, group, type Item, joined, keywords, type Run} from './text.js';

const maxNames = 20;

const openingTextOf = (symbol: ApiSymbol): string => textsOf(symbol)[0] ?? symbol.signatures?.[0]?.description ?? '';

/** What serves as a summary where there is none: the first names inside. */
export const namesSummary = (names: string[]): Run[] =>
	names.length > 0 ? [(names.length > maxNames ? [...names.slice(0, maxNames), '…'] : names).join(', ')] : [];

/** A function that returns the symbol's first sentence, if it has one. `↑` marks an inherited one. */
export function summaryOf(api: Api, symbol: ApiSymbol): Item['summary'] {
	const documented = descriptionSourceOf(api, symbol);
	const text = openingTextOf(documented);
	if (text) return () => [...(documented === symbol ? [] : ['↑ ']), ...firstSentenceOf(text, documented)];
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

function withoutUndefined(type: Type): Type {
	const isUnion = type.text.endsWith('| undefined') && parseType(type.text).kind === 'union';
	return isUnion ? {...type, text: type.text.replace(/\s*\| undefined$/, '')} : type;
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
	// A method inside a type has a type such as `(x: number): void`, and a union's choice has no name: neither takes a colon.
	const isWrittenCall = symbol.kind === 'method' && symbol.line === 0 && /^[(<]/.test(symbol.type?.text ?? '');
	const sign = symbol.kind === 'typedef' ? ' = ' : isWrittenCall || symbol.name === '' ? '' : ': ';
	// The `?` after the name already says `| undefined`.
	const type = optionalMark(symbol) && symbol.type ? withoutUndefined(symbol.type) : symbol.type;
	return styles.map(each => [...typeAfter(sign, type, each), ...initialValueRuns(symbol)]);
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
