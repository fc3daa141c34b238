import type {CheckedSignature} from '../../checker/answer.js';
import {groupBy} from '../../model/grouping.js';
import type {Param} from '../../model/symbol.js';
import {isType} from '../../model/traits.js';
import {callDeclaration, nameRuns} from '../code/declaration.js';
import {callForms, typeStyle, withoutType} from '../code/signature.js';
import {isListed} from '../context.js';
import {proseOf} from '../prose/prose.js';
import {type Block, emphasised, keywords, type Run} from '../text.js';
import type {ShownSymbol} from './description.js';
import {lettersOf, ownSignaturesOf} from './description.js';
import {mergedSignatures} from './merge-signatures.js';
import {type CallContext, signatureSections} from './parameters.js';
import type {Subject} from './subject.js';
import type {TermSection} from './terms.js';

/** One of several ways to call or construct a symbol. */
export type Overload = {
	/** Such as `Overload 2 of 3`. Empty for a function's first, and for one that shares the title before it. */
	title: string;
	/** Empty for a function's first, which is the declaration of its entry. */
	declaration: Run[];
	/** Ways to write it on one line, from the fullest to the briefest. They leave out the types that all overloads share. */
	forms: () => Run[][];
	isDeprecated: boolean;
	deprecation: Block[];
	description: Block[];
	sections: TermSection[];
};

/** With more overloads than this, those that have only a signature are listed under one title. */
const maxTitledOverloads = 6;

/** The title over the overloads that have only a signature. */
export const otherOverloads = 'Other overloads';

/** Whether an overload says nothing besides its signature. */
export const isBare = ({isDeprecated, description, sections}: Overload): boolean =>
	!isDeprecated && description.length + sections.length === 0;

function titledOverloads(title: string, name: Run[], symbol: ShownSymbol, context: CallContext): Overload[] {
	const {author, shownTexts} = context;
	const paramsByName = groupBy(
		(symbol.signatures ?? []).flatMap(({params}) => params),
		param => param.name,
	);
	// A one-line form omits a type that is the same in every overload, or that is a lone literal.
	const omitsType = (param: Param): boolean => {
		const [first, ...rest] = paramsByName.get(param.name) ?? [];
		return (
			withoutType(param).name !== param.name ||
			(param !== first && rest.every(each => each.type?.text === first?.type?.text))
		);
	};
	const overloadOf = (signature: CheckedSignature, index: number, all: CheckedSignature[]): Overload => {
		const text = signature.description ?? (index === 0 ? symbol.description : '');
		const isNewText = !shownTexts.some(earlier => earlier.startsWith(lettersOf(text)));
		shownTexts.push(lettersOf(text));
		const shortened = (): Param[] => signature.params.map(param => (omitsType(param) ? withoutType(param) : param));
		return {
			title: all.length > 1 ? `${title} ${index + 1} of ${all.length}` : title,
			declaration: callDeclaration(name, signature, symbol.file, context),
			forms: () =>
				callForms({...signature, params: shortened()}, typeStyle(symbol.file, 'signature', context))
					// The last form has no parameters, and so would not tell the overloads apart.
					.slice(0, -1)
					.map(form => [...name, ...form]),
			isDeprecated: signature.deprecated !== undefined && !symbol.modifiers.includes('deprecated'),
			deprecation: proseOf(signature.deprecated ?? '', author),
			description: proseOf(isNewText ? text : '', author),
			sections: signatureSections(signature, context),
		};
	};
	const overloads = (symbol.signatures ?? []).map(overloadOf);
	if (overloads.length <= maxTitledOverloads) return overloads;
	const bare = overloads.filter((each, index) => index > 0 && isBare(each));
	const others = bare.map((each, index) => ({...each, title: index === 0 ? otherOverloads : ''}));
	return [...overloads.filter(each => !bare.includes(each)), ...others];
}

/** The ways to call a function that has several, or a value of a type. A lone signature is in the entry itself. */
export function overloadsOf({symbol, answer}: Subject, context: CallContext): Overload[] {
	const own = ownSignaturesOf(symbol);
	if (own.length > 1) {
		const [first, ...rest] = titledOverloads('Overload', nameRuns(symbol, context), symbol, context);
		return first ? [{...first, title: '', declaration: []}, ...rest] : [];
	}
	if (own.length === 1 || symbol.kind === 'class' || !isType(symbol)) return [];
	const signatures = answer?.signatures ?? symbol.signatures;
	return titledOverloads('Call', [emphasised('strong', symbol.name)], {...symbol, signatures}, context);
}

/** The ways to use `new`: the symbol's own constructor, or else one that its comment or the checker gives it. */
export function constructorsOf({symbol, answer}: Subject, context: CallContext, includesOwn: boolean): Overload[] {
	const own = context.project.api.childrenOf(symbol).find(child => child.kind === 'constructor');
	if (own) {
		if (!includesOwn || !isListed(own, context)) return [];
		const checked = answer?.constructors;
		const shown = checked?.length ? {...own, signatures: mergedSignatures(checked, own)} : own;
		return titledOverloads('Constructor', nameRuns(own, context), shown, {...context, author: own});
	}
	// Every class that declares no constructor has one without parameters, which is not worth a section.
	const isImplicit =
		symbol.kind === 'class' &&
		answer?.constructors?.every(({params, description}) => params.length === 0 && !description);
	const signatures = (symbol.kind === 'class' && symbol.signatures) || (isImplicit ? [] : answer?.constructors);
	return titledOverloads(
		'Constructor',
		[...keywords('new'), emphasised('strong', symbol.name)],
		{...symbol, signatures},
		context,
	);
}
