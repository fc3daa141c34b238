import type {ApiSymbol} from '../../model/symbol.js';
import {tagsOf, tagText} from '../../model/traits.js';
import {declarationOf} from '../code/declaration.js';
import type {DocumentContext} from '../context.js';
import {symbolLink} from '../links.js';
import {proseOf} from '../prose/prose.js';
import type {Block, Run} from '../text.js';
import {choiceSection} from './choices.js';
import {descriptionSourceOf, lettersOf, ownSignaturesOf, textsOf} from './description.js';
import {withTextOf} from './merge-signatures.js';
import {type Origin, originOf, typeRelations} from './origin.js';
import {constructorsOf, type Overload, overloadsOf} from './overloads.js';
import {type CallContext, signatureSections, typeParameterSection} from './parameters.js';
import {type RelationRow, relationsOf} from './relations.js';
import type {Subject} from './subject.js';
import {annotationsOf, type Example, examplesOf, type ShownTag, tagSections} from './tags.js';
import type {TermSection} from './terms.js';

/** All that is said of one symbol, apart from its members. Users' templates read these fields by name. */
export type Entry = Origin & {
	/** Of a function with overloads, the first. */
	declaration: Run[];
	relations: RelationRow[];
	isDeprecated: boolean;
	deprecation: Block[];
	/** A link to the symbol that the description is taken from, where that is another one. */
	describedBy: Run[];
	description: Block[];
	annotations: ShownTag[];
	overloads: Overload[];
	sections: TermSection[];
	examples: Example[];
};

/** The sections on a lone signature, or on the type parameters and the choices of a type. */
function declarationSections(subject: Subject, documented: ApiSymbol, context: CallContext): TermSection[] {
	const {symbol} = subject;
	const [first, second] = ownSignaturesOf(symbol);
	if (!first || second)
		return [...choiceSection(subject, context), ...typeParameterSection(symbol.typeParameters, context)];
	const signature = withTextOf(first, documented === symbol ? undefined : documented.signatures?.[0]);
	return signatureSections({...signature, typeParameters: first.typeParameters ?? symbol.typeParameters}, context);
}

/**
 * All that is said of the subject. `hasOwnPage` is false in a manual, where a class's constructor and the documents that
 * a comment includes have entries of their own.
 */
export function entryOf(subject: Subject, context: DocumentContext, hasOwnPage: boolean): Entry {
	const {api} = context.project;
	const {symbol, written, answer} = subject;
	const documented = descriptionSourceOf(api, symbol);
	const source = documented === symbol ? api.get(symbol.copiedFrom) : documented;
	const author = {file: symbol.file, links: [...(symbol.links ?? []), ...(source?.links ?? [])]};
	const prose = (texts: string[]): Block[] => [...new Set(texts)].flatMap(text => proseOf(text, author));
	const repeatsClass =
		!hasOwnPage && symbol.kind === 'constructor' && symbol.description === api.parentOf(symbol)?.description;
	const texts = repeatsClass ? [] : textsOf(documented);
	const included = hasOwnPage ? symbol.tags.flatMap(tag => tag.content ?? []) : [];
	const calls = {
		...context,
		author,
		isInManual: !hasOwnPage,
		shownTerms: new Set<string>(),
		shownTexts: [symbol.description, ...texts].map(lettersOf),
		isComponent: answer?.isComponent,
		ownerName: answer?.owner?.name,
	};
	const isDeprecated = symbol.modifiers.includes('deprecated');
	return {
		declaration: declarationOf(subject, context),
		...originOf(subject, context, hasOwnPage),
		relations: [...typeRelations(subject, context), ...(written ? relationsOf(written, context, hasOwnPage) : [])],
		isDeprecated,
		deprecation: isDeprecated ? prose(tagsOf(symbol, 'deprecated').map(tagText)) : [],
		describedBy: source && texts.length > 0 ? [symbolLink(source, api.labelOf(source))] : [],
		description: prose([...texts, ...tagsOf(symbol, 'remarks').map(tagText), ...included]),
		annotations: annotationsOf(symbol, calls),
		overloads: [...overloadsOf(subject, calls), ...constructorsOf(subject, calls, hasOwnPage)],
		sections: [...declarationSections(subject, documented, calls), ...tagSections(symbol, calls)],
		examples: examplesOf(symbol, calls),
	};
}
