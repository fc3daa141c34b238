import {describerOf, soleSignatureOf, textsOf, withInheritedText} from '../../document/symbol-content.js';
import {overriddenMembersOf, overridersOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol, Param, Signature, SymbolKind} from '../../model/symbol.js';
import {isMember, isPrivate, tagsOf, tagText} from '../../model/traits.js';
import type {PageContext} from '../terminal/page.js';
import {calleeSpans, declarationLines} from '../terminal/symbol/declaration.js';
import {byName, lineageOf} from '../terminal/symbol/relations.js';
import {signatureLines} from '../terminal/symbol/signature.js';
import type {Plan} from './plan.js';
import {proseOf} from './prose.js';
import {type Block, type Run, separated} from './rich.js';
import {
	annotationsOf,
	examplesOf,
	type Section,
	signatureSections,
	tagSections,
	typeParameterSections,
	type Voice,
} from './sections.js';
import {codeOfLines} from './spans.js';

/** How a list refers to a symbol. */
export type Reference = {
	name: string;
	label: string;
	kind: SymbolKind;
	anchor?: string;
	isDeprecated: boolean;
	isPrivate: boolean;
};

/** One of several ways to call a symbol. */
type Overload = {
	/** `Overload 2 of 3`. Empty where there is only one. */
	title: string;
	declaration: Run[];
	isDeprecated: boolean;
	deprecation: Block[];
	description: Block[];
	sections: Section[];
};

/** All that a manual says of one symbol, apart from its members. */
export type Entry = Reference & {
	/** The symbol as `-f json` prints it. */
	symbol: ApiSymbol;
	/** Of a function with overloads, the first: that one's own `title` and `declaration` are then empty. */
	declaration: Run[];
	relations: {title: string; links: Run[]}[];
	deprecation: Block[];
	/** A link to the symbol that the description is taken from, where that is another one. */
	describedBy: Run[];
	description: Block[];
	overloads: Overload[];
	sections: Section[];
	annotations: ReturnType<typeof annotationsOf>;
	examples: ReturnType<typeof examplesOf>;
	source: Block[];
};

/** What writing an entry needs. `layout.width` is where a signature breaks into a line for each parameter. */
export type EntryContext = {plan: Plan; layout: PageContext; sourceOf: (symbol: ApiSymbol) => Block[]};

const mostAncestors = 30;

/** How a list refers to the symbol. */
export function referenceTo(symbol: ApiSymbol, plan: Plan, name: string = symbol.name): Reference {
	return {
		name,
		label: plan.project.api.labelOf(symbol),
		kind: symbol.kind,
		anchor: plan.anchorOf(symbol.id),
		isDeprecated: symbol.modifiers.includes('deprecated'),
		isPrivate: isPrivate(symbol),
	};
}

function relationsOf(symbol: ApiSymbol, plan: Plan): Entry['relations'] {
	const {api} = plan.project;
	const listed = (title: string, symbols: ApiSymbol[], separator = ', '): Entry['relations'] => {
		const links = symbols.filter(each => plan.anchorOf(each.id)).map(each => plan.linkTo(each, api.labelOf(each)));
		return links.length > 0 ? [{title, links: separated(links, separator)}] : [];
	};
	if (isMember(symbol)) {
		return [
			...listed('Overrides', overriddenMembersOf(api, symbol)),
			...listed('Overridden by', overridersOf(api, symbol)),
		];
	}
	const below = subclassesOf(api, symbol).toSorted(byName);
	const implementsIt = (each: ApiSymbol): boolean => symbol.kind === 'interface' && each.kind === 'class';
	const extenders = below.filter(each => !implementsIt(each));
	return [
		...listed('Inherits from', lineageOf(api, symbol).slice(0, mostAncestors), ' › '),
		...listed('Extended by', extenders),
		...listed('Implemented by', below.filter(implementsIt)),
	];
}

/** Overloads often share one comment. What it says of the parameters and the result is then said once. */
function withoutRepeats(signature: Signature, previous: Signature | undefined): Signature {
	const isSaid = ({name, description, default: value}: Param): boolean =>
		(!description && !value) ||
		(previous?.params.some(each => each.name === name && each.description === description && each.default === value) ??
			false);
	const repeatsResult = signature.returns?.description === previous?.returns?.description;
	return {
		...signature,
		params: previous && signature.params.every(isSaid) ? [] : signature.params,
		returns: repeatsResult ? undefined : signature.returns,
	};
}

function overloadsOf(symbol: ApiSymbol, voice: Voice, {plan, layout}: EntryContext): Overload[] {
	const hasConstructor = plan.project.api.childrenOf(symbol).some(child => child.kind === 'constructor');
	if (soleSignatureOf(symbol) || (symbol.kind === 'class' && hasConstructor)) return [];
	const callee = calleeSpans(symbol, layout);
	const ownText = ({description = ''}: Signature): string => (description === symbol.description ? '' : description);
	return (symbol.signatures ?? []).map((signature, index, all) => ({
		title: all.length > 1 ? `Overload ${index + 1} of ${all.length}` : '',
		declaration: codeOfLines(signatureLines(callee, signature, symbol.file, layout.width), plan),
		isDeprecated: signature.deprecated !== undefined && !symbol.modifiers.includes('deprecated'),
		deprecation: proseOf(signature.deprecated ?? '', voice.links, plan),
		description: proseOf(ownText(signature), voice.links, plan),
		sections: signatureSections(withoutRepeats(signature, all[index - 1]), voice),
	}));
}

function sectionsOf(symbol: ApiSymbol, describer: ApiSymbol, voice: Voice): Section[] {
	const sole = soleSignatureOf(symbol);
	const signature = sole && withInheritedText(sole, describer === symbol ? undefined : describer);
	return [
		...typeParameterSections(sole?.typeParameters ? undefined : symbol.typeParameters, voice),
		...(signature ? signatureSections(signature, voice) : []),
		...tagSections(symbol, voice),
	];
}

/** A constructor that shares its class's comment leaves the telling to the class. */
function repeatsOwner(symbol: ApiSymbol, plan: Plan): boolean {
	return symbol.kind === 'constructor' && symbol.description === plan.project.api.parentOf(symbol)?.description;
}

/** All that a manual says of the symbol. */
export function entryOf(symbol: ApiSymbol, context: EntryContext): Entry {
	const {plan, layout, sourceOf} = context;
	const {api} = plan.project;
	const describer = describerOf(api, symbol);
	const origin = describer === symbol ? api.get(symbol.copiedFrom) : describer;
	const voice = {plan, file: symbol.file, links: [...(symbol.links ?? []), ...(origin?.links ?? [])]};
	const prose = (texts: string[]): Block[] => texts.flatMap(text => proseOf(text, voice.links, plan));
	const texts = repeatsOwner(symbol, plan) ? [] : textsOf(describer);
	const overloads = overloadsOf(symbol, voice, context);
	const first = symbol.kind === 'class' || symbol.kind === 'interface' ? undefined : overloads[0];
	const reference = referenceTo(symbol, plan);
	return {
		...reference,
		symbol,
		declaration: first?.declaration ?? codeOfLines(declarationLines(symbol, layout), plan),
		relations: relationsOf(symbol, plan),
		deprecation: reference.isDeprecated ? prose([...new Set(tagsOf(symbol, 'deprecated').map(tagText))]) : [],
		describedBy: origin && texts.length > 0 ? [plan.linkTo(origin, api.labelOf(origin))] : [],
		description: prose([...texts, ...tagsOf(symbol, 'remarks').map(tagText)]),
		overloads: overloads.map(each => (each === first ? {...each, title: '', declaration: []} : each)),
		sections: sectionsOf(symbol, describer, voice),
		annotations: annotationsOf(symbol, voice),
		examples: examplesOf(symbol, voice),
		source: sourceOf(symbol),
	};
}
