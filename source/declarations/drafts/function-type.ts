import {paramFrom} from '../../comments/tag-body.js';
import {parseType, type TypeMember, type TypeNode, unwrapType} from '../../comments/types/parse-type.js';
import {splitOutsideBrackets} from '../../comments/types/tokens.js';
import type {CodeParam, CodeSignature} from '../../syntax/file-syntax.js';
import type {DraftParam, DraftSignature, DraftTypeParameter} from '../facts.js';
import {isField} from './match-params.js';

/** A longer type is not parsed for a signature. */
const maxFunctionTypeLength = 2000;

/** The conventional types of function components. Their type argument is the type of the props. */
const componentTypes = /(?:^|\.)(?:V?FC|(?:Void)?Function(?:al)?Component|ComponentType)$/;
const typeParameter =
	/^(?:const\s+)?(?<name>[^\s=]+)(?:\s+extends\s+(?<constraint>.+?))?(?:\s*=(?!>)\s*(?<default>.+))?$/s;

/** Closure's `function(number)` gives no names, and its `this:` and `new:` are never passed. */
function paramOf({name, optional, rest, type}: TypeMember, index: number): DraftParam[] {
	if (name === 'this' || name === 'new') return [];
	return [paramFrom({name: `${rest ? '...' : ''}${name ?? `arg${index}`}`, optional, type: type?.text, text: ''})];
}

function typeParametersIn(list: string): DraftTypeParameter[] {
	return splitOutsideBrackets(list, ',').map(text => ({name: text, ...typeParameter.exec(text)?.groups}));
}

/** In `FC<Props> & {Item: FC}` one part can be called. Several would be overloads, which are the checker's to list. */
function valueSignatureIn(given: TypeNode): DraftSignature | undefined {
	const type = unwrapType(given);
	if (type.kind === 'intersection') {
		const signatures = type.parts.flatMap(part => valueSignatureIn(part) ?? []);
		return signatures.length === 1 ? signatures[0] : undefined;
	}
	const isComponent = type.kind === 'generic' && componentTypes.test(type.name);
	return isComponent ? {params: [{name: 'props', type: type.parts[0]?.text, description: ''}]} : signatureIn(type);
}

function signatureIn(type: TypeNode): DraftSignature | undefined {
	if (type.kind !== 'function' || type.isConstructor) return undefined;
	return {
		typeParameters: type.typeParameters === undefined ? undefined : typeParametersIn(type.typeParameters),
		params: type.params.flatMap(paramOf),
		returns: type.returns && {type: type.returns.text, description: ''},
	};
}

/**
 * The signature that a type spells out, if it does: `(size: number) => void` or `function(number): void`. The type of a
 * value that is known to be a function may also be `FC<Props>` or an intersection.
 */
export function signatureInType(text: string | undefined, isOfValue: boolean): DraftSignature | undefined {
	const mayBeOne = text !== undefined && text.length <= maxFunctionTypeLength && /=>|function|FC|Component/.test(text);
	if (!mayBeOne) return undefined;
	return isOfValue ? valueSignatureIn(parseType(text)) : signatureIn(unwrapType(parseType(text)));
}

/** The signature that callers see: the declared one, with the names and defaults of the function that implements it. */
export function withDeclaredTypes(own: CodeSignature | undefined, declared: DraftSignature): CodeSignature {
	// `(...args: any[]) => any` only turns checking off, and the function itself tells more.
	if (own && declared.params[0]?.rest && declared.params[0].type === 'any[]') return own;
	const params = declared.params.map((param, index): CodeParam => {
		const implemented = own?.params[index];
		if (!implemented || implemented.rest !== param.rest) return param;
		return {...implemented, type: param.type ?? implemented.type, optional: param.optional};
	});
	const returns = declared.returns?.type ?? own?.returns;
	return {typeParameters: declared.typeParameters ?? own?.typeParameters, params, returns};
}

/** Gives a signature the types and parameters that it lacks, from the function type that its symbol is declared with. */
export function addDeclaredTypes(signature: DraftSignature, declared: DraftSignature): DraftSignature {
	let place = 0;
	const params = signature.params.map(param => {
		const model = isField(param) ? undefined : declared.params[place++];
		return model ? {...param, type: param.type ?? model.type, optional: param.optional ?? model.optional} : param;
	});
	const type = signature.returns?.type ?? declared.returns?.type;
	return {
		...signature,
		typeParameters: signature.typeParameters ?? declared.typeParameters,
		params: [...params, ...declared.params.slice(place)],
		returns: type === undefined ? signature.returns : {type, description: signature.returns?.description ?? ''},
	};
}
