import type {CheckedSignature} from '../../checker/answer.js';
import type {Api} from '../../model/api.js';
import {documentedBaseOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, tagsOf, tagText} from '../../model/traits.js';

/** A symbol whose types may be the checker's. Its id is empty where the model does not have it. */
export type ShownSymbol = Omit<ApiSymbol, 'signatures'> & {signatures?: CheckedSignature[]};

/** The ways to call the symbol itself. Those of a class or an interface are ways to call its values. */
export function ownSignaturesOf({kind, signatures = []}: ShownSymbol): CheckedSignature[] {
	return kind === 'class' || kind === 'interface' ? [] : signatures;
}

/** A text's letters and digits, which are the same whether we or the checker read the comment. */
export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '');

/** The first item for each distinct text. */
export function uniqueBy<Item>(items: Item[], textOf: (item: Item) => string): Item[] {
	const seen = new Set<string>();
	return items.filter(item => seen.size < seen.add(textOf(item)).size);
}

/** The summary, the description and a lone signature's own comment, without any that another begins with. */
export function textsOf(symbol: ShownSymbol): string[] {
	const [first, second] = ownSignaturesOf(symbol);
	const texts = [...tagsOf(symbol, 'summary').map(tagText), symbol.description, second ? '' : first?.description];
	const written = texts.flatMap(text => text || []);
	if (written.length < 2) return written;
	const distinct = uniqueBy(written, lettersOf);
	const opensAnother = (text: string): boolean =>
		distinct.some(other => other !== text && lettersOf(other).startsWith(lettersOf(text)));
	return distinct.filter(text => !opensAnother(text));
}

/** The symbol whose comment describes this one: itself, or for an undocumented member, what it overrides. */
export function descriptionSourceOf(api: Api, symbol: ApiSymbol): ApiSymbol {
	const inheritsText = isMember(symbol) && textsOf(symbol).length === 0;
	return (inheritsText && documentedBaseOf(api, symbol)) || symbol;
}
