import type {Api} from '../../model/api.js';
import {documentedBaseOf} from '../../model/inheritance.js';
import {inheritDocIn} from '../../model/inline-tags.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isCallable, isScope, isType, isValue, tagsOf} from '../../model/traits.js';
import {fillSignature} from './signatures.js';

function copyTexts(symbol: ApiSymbol, source: ApiSymbol): void {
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
	const known = new Set(symbol.links?.map(({name}) => name));
	if (source.links) symbol.links = [...(symbol.links ?? []), ...source.links.filter(({name}) => !known.has(name))];
	if (!hadText && source.description !== '' && source.id !== '') symbol.copiedFrom = source.copiedFrom ?? source.id;
}

/** Gives an alias the texts and types that it lacks, from its original. That has the empty id if it is not in the model. */
export function copyFromOriginal(alias: ApiSymbol, original: ApiSymbol): void {
	if (isValue(alias) && (isType(original) || isScope(original))) {
		const link = {name: original.name, start: 'typeof '.length, target: original.id || undefined};
		alias.type ??= {text: `typeof ${original.name}`, links: [link]};
		return;
	}
	const hasNoSignature = !alias.signatures?.some(({params, returns}) => params.length > 0 || returns);
	if (isCallable(alias) && hasNoSignature) alias.signatures = original.signatures ?? alias.signatures;
	copyTexts(alias, original);
}

/** Applies `@inheritdoc`, or a bare `@override`: copies from the symbol that it names, or else from what is overridden. */
export function inheritDocs(symbol: ApiSymbol, api: Api): void {
	const [tag] = tagsOf(symbol, 'inheritdoc');
	const inline = inheritDocIn(symbol.description);
	const isBareOverride = symbol.description === '' && tagsOf(symbol, 'override').length > 0;
	if (!tag && !inline && !isBareOverride) return;
	const name = tag?.name ?? inline?.name;
	const named = api.get(symbol.links?.find(link => link.name === name)?.target);
	const source = named ?? documentedBaseOf(api, symbol);
	if (!source || source === symbol) return;
	const isOnlyTheTag = symbol.description === inline?.whole;
	if (inline)
		symbol.description = isOnlyTheTag ? '' : symbol.description.replace(inline.whole, () => source.description);
	copyTexts(symbol, source);
}
