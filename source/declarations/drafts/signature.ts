import type {Doc} from '../../comments/doc.js';
import type {SymbolKind} from '../../model/symbol.js';
import type {DraftSignature} from '../facts.js';
import type {Pair} from '../pairs/pair.js';
import {addDeclaredTypes, signatureInType} from './function-type.js';
import {mergeSignature, type ParamContext} from './params.js';

/** The kinds that always have a signature. */
export const callableKinds = new Set<SymbolKind>(['function', 'method', 'constructor']);

/** The kinds of plain values. */
export const valueKinds = new Set<SymbolKind>(['variable', 'property', 'attribute']);

/** Whether the comment has a `@param` or a `@returns`. */
export const describesACall = (doc: Doc | undefined): boolean => Boolean(doc && (doc.params.length > 0 || doc.returns));

/** Whether the comment or the code gives a signature, be its declared type what it may. */
export function hasSignature({doc, code}: Pair, kind: SymbolKind): boolean {
	if (callableKinds.has(kind) || doc?.modifiers.includes('callback')) return true;
	if (valueKinds.has(kind)) return describesACall(doc) && !code?.accessor;
	if (doc?.hidesConstructor) return false;
	return (code?.signature !== undefined && kind !== 'interface') || describesACall(doc);
}

/** How to call a symbol, from its code, its comment and the type that it is declared with. */
export function signatureOf(
	pair: Pair,
	kind: SymbolKind,
	type: string | undefined,
	context: ParamContext,
): DraftSignature | undefined {
	const {doc, code} = pair;
	const isSigned = hasSignature(pair, kind);
	const declared = isSigned || kind === 'typedef' ? signatureInType(type) : undefined;
	if (!declared) return isSigned ? mergeSignature(code?.signature, doc, context) : undefined;
	// Where the code has a function type and no function, that type is what the tags are matched with.
	const coded = code?.signature ?? (code?.type === undefined ? undefined : {params: declared.params});
	return addDeclaredTypes(mergeSignature(coded, doc, context), declared);
}
