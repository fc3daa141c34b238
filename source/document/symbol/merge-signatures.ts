// The checker knows a signature's types, and the model knows its comment. A page shows both.
import type {CheckedParam, CheckedSignature} from '../../checker/answer.js';
import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, Param, Signature, Type} from '../../model/symbol.js';
import {holderOf} from '../code/signature.js';
import {languageOf} from '../prose/prose.js';

/** A parameter or a result keeps its type as written beside the checker's, for the comments inside it. */
export type WithWrittenType = {writtenType?: Type};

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

function mergedParam(checked: CheckedParam, written: Param, trustsComment: boolean): CheckedParam & WithWrittenType {
	// The checker prints a type without the comments inside it, and `any` where none is written.
	const isAsWritten = written.type
		? trustsComment || (!checked.fields && written.type.text.includes('/**'))
		: checked.type?.text === 'any';
	return {
		...written,
		...checked,
		name: written.name,
		writtenType: written.type,
		type: isAsWritten ? written.type : checked.type,
		optional: trustsComment && written.type ? written.optional : checked.optional,
		default: written.default ?? checked.default,
		description: written.description || checked.description,
	};
}

/** A checked signature with all that the comment says. In JavaScript, the comment's types win too. */
function mergedSignature(checked: CheckedSignature, own: Signature, trustsComment: boolean): CheckedSignature {
	const ownArguments = argumentsOf(own);
	const params = checked.params.flatMap((param, index) => {
		const written = ownArguments[index];
		// The checker spreads a rest parameter of a tuple type into several.
		if (!written || (written.rest && !param.rest)) return param;
		const fields = own.params.filter(
			({name}) => name.startsWith(`${written.name}.`) || name.startsWith(`${written.name}[]`),
		);
		return [mergedParam(param, written, trustsComment), ...fields];
	});
	const description = own.returns?.description || (checked.returns?.description ?? '');
	const returns = {
		...checked.returns,
		description,
		writtenType: own.returns?.type,
		...(trustsComment && own.returns?.type && own.returns),
	};
	const extra = trustsComment ? ownArguments.slice(checked.params.length) : [];
	return {...checked, description: own.description || checked.description, params: [...params, ...extra], returns};
}

/** The checker's overloads of a symbol, each with what the symbol's comment says of it. */
export function mergedSignatures(
	checked: CheckedSignature[],
	{kind, file, signatures = []}: ApiSymbol,
): CheckedSignature[] {
	const isOnly = checked.length === 1 && signatures.length === 1;
	const byNames = groupBy(signatures, namesOf);
	return checked.map(each => {
		const [own, another] = isOnly ? signatures : (byNames.get(namesOf(each)) ?? []);
		const merged = own && !another ? mergedSignature(each, own, languageOf(file) === 'js') : each;
		// A constructor's type parameters and result are its class's, and go without saying.
		return kind === 'constructor' ? {...merged, returns: undefined, typeParameters: undefined} : merged;
	});
}
