import type {Doc} from '../../comments/doc.js';
import type {SymbolKind} from '../../model/symbol.js';
import type {DraftSignature} from '../facts.js';
import type {Pair} from '../pairs/pair.js';
import {addDeclaredTypes, signatureInType, withDeclaredTypes} from './function-type.js';
import {mergeSignature, type ParamContext} from './params.js';

/** The kinds that always have a signature. */
export const callableKinds = new Set<SymbolKind>(['function', 'method', 'constructor']);

/** The kinds of plain values. */
export const valueKinds = new Set<SymbolKind>(['variable', 'property', 'attribute']);

/** Whether the comment has a `@param` or a `@returns`. */
export const describesACall = (doc: Doc | undefined): boolean => Boolean(doc && (doc.params.length > 0 || doc.returns));

/** Whether the comment or the code gives a signature, leaving its declared type aside. */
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
	const declared = isSigned || kind === 'typedef' ? signatureInType(type, kind !== 'typedef') : undefined;
	if (!declared) return isSigned ? mergeSignature(code?.signature, doc, context) : undefined;
	// A type in the code overrules the function that it is given. A type in a comment only fills the gaps.
	const isTypedInCode = code?.type !== undefined && kind !== 'typedef';
	const coded = isTypedInCode ? withDeclaredTypes(code.signature, declared) : code?.signature;
	return addDeclaredTypes(mergeSignature(coded, doc, context), declared);
}
