import type {Api} from '../../model/api.js';
import {parseDeclarationReference} from '../../model/declaration-reference.js';
import {documentedBaseOf, maxAncestors} from '../../model/inheritance.js';
import {inheritDocIn} from '../../model/inline-tags.js';
import type {ApiSymbol, Signature} from '../../model/symbol.js';
import {tagName, tagsOf} from '../../model/traits.js';
import {copyTexts} from './copy-docs.js';
import {fillSignature} from './signatures.js';

/** The overload that a selector picks: by its number in `(cut:2)`, or by its `{@label}` in `(cut:BY_COUNT)`. */
function selectedOverload({signatures = []}: ApiSymbol, selector: string | undefined): Signature | undefined {
	if (selector === undefined) return undefined;
	return (
		signatures[Number(selector) - 1] ?? signatures.find(each => each.description?.includes(`{@label ${selector}}`))
	);
}

/** The source as the reference sees it: if that picks one overload, it has only that one's texts. */
function narrowed(source: ApiSymbol, reference = ''): ApiSymbol {
	const overload = selectedOverload(source, parseDeclarationReference(reference).selector);
	return overload
		? {...source, description: overload.description ?? source.description, signatures: [overload]}
		: source;
}

/** What an `@inheritdoc` copies from, with its own `@inheritdoc` applied: the symbol that it names, or else the base. */
function sourceFor(symbol: ApiSymbol, name: string | undefined, api: Api, done: Set<ApiSymbol>, depth: number) {
	const link = symbol.links?.find(each => each.name === name);
	const source = api.get(link?.target) ?? documentedBaseOf(api, symbol);
	if (source && depth < maxAncestors) inheritDocs(source, api, done, depth + 1);
	return source && narrowed(source, link?.name);
}

function inheritInOverloads(symbol: ApiSymbol, api: Api, done: Set<ApiSymbol>, depth: number): void {
	if (!symbol.signatures?.some(({description = ''}) => inheritDocIn(description))) return;
	symbol.signatures = symbol.signatures.map(signature => {
		const inline = inheritDocIn(signature.description ?? '');
		const source = inline && sourceFor(symbol, inline.name, api, done, depth);
		if (!source || inheritDocIn(source.description)) return signature;
		const description = signature.description?.replace(inline.whole, () => source.description);
		return {...fillSignature(signature, source.signatures?.[0] ?? signature, true), description};
	});
}

const mayInherit = ({description, tags, signatures = []}: ApiSymbol): boolean =>
	description.includes('{@') ||
	signatures.length > 1 ||
	tags.some(tag => /^(?:inheritdoc|override)$/.test(tagName(tag)));

/**
 * Applies `@inheritdoc`, `{@inheritDoc name}` or a bare `@override`.
 * @param done The symbols that have been visited. A source is visited first, since it may inherit in its turn.
 */
export function inheritDocs(symbol: ApiSymbol, api: Api, done: Set<ApiSymbol>, depth = 0): void {
	if (done.has(symbol) || !mayInherit(symbol)) return;
	done.add(symbol);
	const [tag] = tagsOf(symbol, 'inheritdoc');
	const inline = inheritDocIn(symbol.description);
	const isBareOverride = symbol.description === '' && tagsOf(symbol, 'override').length > 0;
	inheritInOverloads(symbol, api, done, depth);
	const source = (tag || inline || isBareOverride) && sourceFor(symbol, tag?.name ?? inline?.name, api, done, depth);
	// A symbol with no description shows that of its base, even where only the checker can find the base.
	if (!source && inline?.name === '') symbol.description = symbol.description.replace(inline.whole, '').trim();
	if (!source || (source.id === symbol.id && inheritDocIn(source.description))) return;
	const isOnlyTheTag = symbol.description === inline?.whole;
	if (inline)
		symbol.description = isOnlyTheTag ? '' : symbol.description.replace(inline.whole, () => source.description);
	copyTexts(symbol, source);
	// TSDoc copies the remarks too.
	if (inline && tagsOf(symbol, 'remarks').length === 0) {
		const file = source.file === symbol.file ? undefined : source.file;
		symbol.tags = [...symbol.tags, ...tagsOf(source, 'remarks').map(remarks => ({file, ...remarks}))];
	}
}
