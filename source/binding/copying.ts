import type {Api} from '../model/api.js';
import {documentedBaseOf} from '../model/inheritance.js';
import {inheritDocIn} from '../model/inline-tags.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isScope, isType, tagsOf} from '../model/traits.js';
import {isCallable, isValue} from './kinds.js';
import {fillSignature} from './signatures.js';

function copyTexts(symbol: ApiSymbol, source: ApiSymbol): void {
	const hadText = symbol.description !== '';
	symbol.description ||= source.description;
	const own = symbol.signatures;
	const models = source.signatures;
	if (own && models?.[0]) {
		symbol.signatures = own.map((signature, index) =>
			fillSignature(signature, models[index] ?? models[0] ?? signature, true),
		);
	}
	if (isValue(symbol.kind) && isValue(source.kind)) symbol.type ??= source.type;
	const known = new Set(symbol.links?.map(({name}) => name));
	if (source.links) symbol.links = [...(symbol.links ?? []), ...source.links.filter(({name}) => !known.has(name))];
	if (!hadText && source.description !== '' && source.id !== '') symbol.copiedFrom = source.copiedFrom ?? source.id;
}

/** Gives an alias what it does not say itself, from its original. An original with no id is no symbol. */
export function copyOriginal(alias: ApiSymbol, original: ApiSymbol): void {
	if (isValue(alias.kind) && (isType(original) || isScope(original))) {
		const link = {name: original.name, start: 'typeof '.length, target: original.id || undefined};
		alias.type ??= {text: `typeof ${original.name}`, links: [link]};
		return;
	}
	const saysNothing = !alias.signatures?.some(({params, returns}) => params.length > 0 || returns);
	if (isCallable(alias.kind) && saysNothing) alias.signatures = original.signatures ?? alias.signatures;
	copyTexts(alias, original);
}

/** Carries out `@inheritdoc`, from the symbol that it names or else from what is overridden. A bare `@override` is one. */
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
