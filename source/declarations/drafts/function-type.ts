import {paramFrom} from '../../comments/tag-body.js';
import {parseType, type TypeMember} from '../../comments/types/parse-type.js';
import type {DraftParam, DraftSignature} from '../facts.js';

/** Longer types are tables rather than signatures. */
const maxFunctionTypeLength = 2000;

/** Closure's `function(number)` gives no names, and its `this:` and `new:` are never passed. */
function paramOf({name, optional, rest, type}: TypeMember, index: number): DraftParam[] {
	if (name === 'this' || name === 'new') return [];
	return [paramFrom({name: `${rest ? '...' : ''}${name ?? `arg${index}`}`, optional, type: type?.text, text: ''})];
}

/** The signature that a type such as `(size: number) => void` or `function(number): void` spells out, if it is one. */
export function signatureInType(text: string | undefined): DraftSignature | undefined {
	if (!text?.includes('(') || text.length > maxFunctionTypeLength) return undefined;
	const type = parseType(text);
	if (type.kind !== 'function' || type.isConstructor || type.typeParameters) return undefined;
	return {params: type.params.flatMap(paramOf), returns: type.returns && {type: type.returns.text, description: ''}};
}

/** Gives a signature the types that it lacks, from the function type that its symbol is declared with. */
export function typeSignature(signature: DraftSignature, declared: DraftSignature): DraftSignature {
	let place = 0;
	const params = signature.params.map(param => {
		const model = param.name.includes('.') ? undefined : declared.params[place++];
		return model ? {...param, type: param.type ?? model.type, optional: param.optional ?? model.optional} : param;
	});
	const type = signature.returns?.type ?? declared.returns?.type;
	return {
		...signature,
		params: [...params, ...declared.params.slice(place)],
		returns: type === undefined ? signature.returns : {type, description: signature.returns?.description ?? ''},
	};
}
