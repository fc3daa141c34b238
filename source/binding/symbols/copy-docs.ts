import type {Api} from '../../model/api.js';
import {overriddenMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol, Type} from '../../model/symbol.js';
import {isCallable, isScope, isType, isValue} from '../../model/traits.js';
import {fillSignature} from './signatures.js';

function copyLinks(symbol: ApiSymbol, source: ApiSymbol): void {
	const known = new Set(symbol.links?.map(({name}) => name));
	if (source.links) symbol.links = [...(symbol.links ?? []), ...source.links.filter(({name}) => !known.has(name))];
}

/** Gives a symbol the description, and the parameters' texts and types, that it lacks. */
export function copyTexts(symbol: ApiSymbol, source: ApiSymbol): void {
	const hadText = symbol.description !== '';
	symbol.description ||= source.description;
	const own = symbol.signatures;
	const sources = source.signatures;
	if (own && sources?.[0]) {
		symbol.signatures = own.map((signature, index) =>
			fillSignature(signature, sources[index] ?? sources[0] ?? signature, true),
		);
	}
	if (isValue(symbol) && isValue(source)) symbol.type ??= source.type;
	copyLinks(symbol, source);
	if (!hadText && source.description !== '' && source.id !== '') symbol.copiedFrom = source.copiedFrom ?? source.id;
}

/** Gives an alias the texts and types that it lacks, from its original. That has the empty id if it is not in the model. */
export function copyFromOriginal(alias: ApiSymbol, original: ApiSymbol): void {
	const typeNamingOriginal = (prefix: string): Type => ({
		text: prefix + original.name,
		links: [{name: original.name, start: prefix.length, target: original.id || undefined}],
	});
	if (isValue(alias) && (isType(original) || isScope(original))) {
		alias.type ??= typeNamingOriginal('typeof ');
		return;
	}
	if (alias.kind === 'typedef') alias.type ??= typeNamingOriginal('');
	const hasNoSignature = !alias.signatures?.some(({params, returns}) => params.length > 0 || returns);
	if (isCallable(alias) && hasNoSignature) alias.signatures = original.signatures ?? alias.signatures;
	copyTexts(alias, original);
}

/** Types the parameters of `const blend: Mixer = (a, b) => …` from `Mixer`. A generic type is left to the checker. */
export function copyFromDeclaredType(symbol: ApiSymbol, api: Api): void {
	const {type, signatures} = symbol;
	const link = signatures && isCallable(symbol) && type?.links.find(({name}) => name === type.text);
	const declared = link ? api.targetOf(link) : undefined;
	const [signature, overload] = declared?.signatures ?? [];
	if (!signature || overload || signature.typeParameters || declared?.typeParameters || declared?.kind === 'class')
		return;
	symbol.signatures = signatures?.map(own => fillSignature(own, signature, true));
	if (declared) copyLinks(symbol, declared);
}

/** A component may give a prop only its default, while a type in another file declares it. Copies the rest from there. */
export function completeProp(symbol: ApiSymbol, api: Api): void {
	if (symbol.kind !== 'property' || symbol.type || !api.parentOf(symbol)?.modifiers.includes('component')) return;
	const [declared] = overriddenMembersOf(api, symbol);
	if (!declared) return;
	copyTexts(symbol, declared);
	if (declared.modifiers.includes('optional') && !symbol.modifiers.includes('optional'))
		symbol.modifiers.push('optional');
}
