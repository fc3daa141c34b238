// What there is to say about a symbol, whatever the medium: the terminal, HTML and Markdown all draw on it.
import type {Api} from '../model/api.js';
import {groupBy} from '../model/grouping.js';
import {documentedBaseOf} from '../model/inheritance.js';
import type {ApiSymbol, Signature, SymbolKind, Tag} from '../model/symbol.js';
import {isMember, isStatic, tagName, tagsOf, tagText} from '../model/traits.js';

/** The one signature that can stand as the symbol's declaration. Overloads and constructors get sections instead. */
export function soleSignatureOf(symbol: ApiSymbol): Signature | undefined {
	const isCalled = symbol.kind !== 'class' && symbol.kind !== 'interface';
	return isCalled && symbol.signatures?.length === 1 ? symbol.signatures[0] : undefined;
}

/** The summary, the description and a lone signature's own comment, each once. */
export function textsOf(symbol: ApiSymbol): string[] {
	const texts = [...tagsOf(symbol, 'summary').map(tagText), symbol.description, soleSignatureOf(symbol)?.description];
	return [...new Set(texts)].flatMap(text => text || []);
}

/** The symbol whose words describe this one: itself, or for an undocumented member, what it overrides. */
export function describerOf(api: Api, symbol: ApiSymbol): ApiSymbol {
	const inheritsText = isMember(symbol) && textsOf(symbol).length === 0;
	return (inheritsText && documentedBaseOf(api, symbol)) || symbol;
}

/** The signature, with the descriptions of the one it overrides wherever it has none. */
export function withInheritedText(signature: Signature, base: ApiSymbol | undefined): Signature {
	const [inherited] = base?.signatures ?? [];
	if (!inherited) return signature;
	const params = signature.params.map((param, index) => {
		const counterpart = inherited.params.find(({name}) => name === param.name) ?? inherited.params[index];
		return {...param, description: param.description || (counterpart?.description ?? '')};
	});
	const description = signature.returns?.description || (inherited.returns?.description ?? '');
	return {...signature, params, returns: {...signature.returns, description}};
}

/** An `@example` taken apart. Its body is code, unless it marks its own code as Markdown does. */
export function exampleOf(tag: Tag): {caption: string; body: string; isMarkdown: boolean} {
	const [, caption = '', body = ''] = /^(?:\s*<caption>(.*?)<\/caption>)?(.*)$/is.exec(tagText(tag)) ?? [];
	return {caption, body, isMarkdown: /^[ \t]*(?:```|~~~)|\{@code\s/m.test(body)};
}

/** Tags that are shown in some other way: as the name, kind, owner, modifiers, type or parameters, or in a section. */
const shownOtherwise = new Set(
	`abstract access alias alpha async attribute augments beta borrows callback class classdesc constant constructor constructs default
	deprecated description enum event example export exports extends field file final fires footer function generator github
	global header hideconstructor ignore ignorecode implements import includedoc inheritdoc inner instance interface internal
	kind lends listens member memberof method mixes mixin module name namespace optional overload override package param
	private projectname property protected public readonly remarks returns see static summary template throws type typedef
	typeparam virtual yields`.split(/\s+/),
);

/** The annotations, known or not, that have no place of their own, and that no plugin has restated in `custom`. */
export function otherTagsOf({tags, custom = {}}: ApiSymbol): Tag[] {
	return tags.filter(tag => !shownOtherwise.has(tagName(tag).toLowerCase()) && !Object.hasOwn(custom, tag.tag));
}

const headings = new Map<SymbolKind, string>([
	['module', 'Modules'],
	['namespace', 'Namespaces'],
	['class', 'Classes'],
	['interface', 'Interfaces'],
	['enum', 'Enums'],
	['property', 'Properties'],
	['attribute', 'Attributes'],
	['method', 'Methods'],
	['function', 'Functions'],
	['variable', 'Variables'],
	['typedef', 'Types'],
	['event', 'Events'],
]);

/** Sorts an owner's contents under headings, in a page's order. Constructors and empty groups are left out. */
export function groupedByKind(owner: ApiSymbol, contents: ApiSymbol[]): {title: string; symbols: ApiSymbol[]}[] {
	if (owner.kind === 'enum') return contents.length > 0 ? [{title: 'Members', symbols: contents}] : [];
	const titleOf = (symbol: ApiSymbol): string => {
		const heading = headings.get(symbol.kind) ?? '';
		const isApart = owner.kind !== 'namespace' && isMember(symbol) && isStatic(symbol);
		return isApart ? `Static ${heading.toLowerCase()}` : heading;
	};
	const groups = groupBy(contents, titleOf);
	return [...headings.values()]
		.flatMap(heading => [heading, `Static ${heading.toLowerCase()}`])
		.flatMap(title => {
			const symbols = groups.get(title);
			return symbols ? {title, symbols} : [];
		});
}

/** Code without the blank lines around it and the indentation that all of its lines share. */
export function dedented(code: string): string {
	const lines = code.trimEnd().split('\n');
	const indents = lines.map(line => line.search(/\S/));
	const common = indents.reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
	return lines
		.slice(indents.findIndex(indent => indent >= 0))
		.map(line => line.slice(common))
		.join('\n');
}
