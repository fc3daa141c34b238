// The checker knows a signature's types, and the model knows its comment. A page shows both.
import type {CheckedParam, CheckedSignature} from '../../checker/answer.js';
import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, Param, Signature, Type} from '../../model/symbol.js';
import {holderOf} from '../code/signature.js';
import {languageOf} from '../prose/prose.js';
import {uniqueBy} from './description.js';

/** A parameter or a result keeps its type as written beside the checker's, for the comments inside it. */
export type WithWrittenType = {writtenType?: Type};

/** Whether an inferred type says nothing, as with `any`, or the `null` that is inferred from `scope = null`. */
export const isUninformative = (type: Type | undefined): boolean =>
	/^(?:any|null|undefined|\{\}|(?:any|never)\[\])$/.test(type?.text ?? '');

/** The signature, with the descriptions of another wherever it has none. */
export function withTextOf(signature: CheckedSignature, other: Signature | undefined): CheckedSignature {
	if (!other) return signature;
	const params = signature.params.map((param, index) => {
		const counterpart = other.params.find(({name}) => name === param.name) ?? other.params[index];
		return {...param, description: param.description || (counterpart?.description ?? '')};
	});
	const description = signature.returns?.description || (other.returns?.description ?? '');
	return {...signature, params, returns: {...signature.returns, description}};
}

/** The parameters that a caller passes: no fields of them, and no `this`. */
const argumentsOf = (signature: Signature): Param[] =>
	signature.params.filter(param => param.name !== 'this' && !holderOf(param, signature));

const namesOf = (signature: Signature): string =>
	argumentsOf(signature)
		.map(({name}) => name)
		.join();

/** The words in the parameters' types, which are the same as written and as the checker prints them. */
function typeWordsOf(signature: Signature): string {
	const texts = argumentsOf(signature).map(({type}) => type?.text.replace(/\/\*.*?\*\/|\bundefined\b/gs, '') ?? '');
	return texts.map(text => text.match(/[\p{L}\p{N}_$]+/gu)?.sort()).join(';');
}

/** The same for two copies of one overload, which a module has when it is declared twice. */
const typesKey = ({typeParameters = [], params, returns}: Signature): string =>
	JSON.stringify([
		typeParameters.map(({constraint}) => constraint?.text),
		params.map(({name, optional, type}) => [name, optional, type?.text]),
		returns?.type?.text,
	]);

function mergedParam(checked: CheckedParam, written: Param, prefersWritten: boolean): CheckedParam & WithWrittenType {
	// The checker prints a type without the comments inside it, and `any` where none is written.
	const isAsWritten = written.type
		? prefersWritten || (!checked.fields && written.type.text.includes('/**'))
		: isUninformative(checked.type);
	return {
		...written,
		...checked,
		name: written.name,
		writtenType: written.type,
		type: isAsWritten ? written.type : checked.type,
		optional: prefersWritten && written.type ? written.optional : checked.optional,
		default: written.default ?? checked.default,
		description: written.description || checked.description,
	};
}

/** A checked signature with all that the comment says. In JavaScript, the comment's types win too. */
function mergedSignature(checked: CheckedSignature, own: Signature, prefersWritten: boolean): CheckedSignature {
	const ownArguments = argumentsOf(own);
	const params = checked.params.flatMap((param, index) => {
		const written = ownArguments[index];
		// The lists do not line up if only one has a rest parameter here: the checker spreads one of a tuple type.
		if (!written || Boolean(written.rest) !== Boolean(param.rest)) return param;
		const fields = own.params.filter(
			({name}) => name.startsWith(`${written.name}.`) || name.startsWith(`${written.name}[]`),
		);
		return [mergedParam(param, written, prefersWritten), ...fields];
	});
	const description = own.returns?.description || (checked.returns?.description ?? '');
	const returns = {
		...checked.returns,
		...(checked.returns?.type?.inferred && checked.returns.type.text === 'any' && {type: undefined}),
		description,
		writtenType: own.returns?.type,
		...(prefersWritten && own.returns?.type && own.returns),
	};
	const extra = prefersWritten ? ownArguments.slice(checked.params.length) : [];
	return {...checked, description: own.description || checked.description, params: [...params, ...extra], returns};
}

/** The checker's overloads of a symbol, each with what the symbol's comment says of it. */
export function mergedSignatures(
	checked: CheckedSignature[],
	{kind, file, signatures = []}: ApiSymbol,
): CheckedSignature[] {
	const isOnly = checked.length === 1 && signatures.length === 1;
	const byNames = groupBy(signatures, namesOf);
	return uniqueBy(checked, typesKey).map(each => {
		const named = isOnly ? signatures : (byNames.get(namesOf(each)) ?? []);
		const [own, another] = named.length > 1 ? named.filter(one => typeWordsOf(one) === typeWordsOf(each)) : named;
		const merged = own && !another ? mergedSignature(each, own, languageOf(file) === 'js') : each;
		// A constructor's type parameters and result are its class's, and are not repeated.
		return kind === 'constructor' ? {...merged, returns: undefined, typeParameters: undefined} : merged;
	});
}
