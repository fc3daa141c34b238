import type {DraftParam, DraftSignature} from '../../declarations/facts.js';
import {closingOf, paramFrom} from '../tag-body.js';

const closureOpening = /^function\s*\(/;
const labelled = /^(?<name>(?:\.{3})?[\p{L}\p{N}_$]+\??|[{[].*[}\]])\s*:(?<type>.*)$/su;

/** The items of a comma-separated list, whatever brackets they hold. */
function itemsOf(list: string): string[] {
	const items: string[] = [];
	// The `>` of an arrow closes nothing.
	const withoutArrows = list.replaceAll('=>', '  ');
	let start = 0;
	for (let at = 0; at < list.length; at++) {
		if ('([{<'.includes(list[at] as string)) {
			at = closingOf(withoutArrows, at);
			if (at < 0) return [];
		} else if (list[at] === ',') {
			items.push(list.slice(start, at));
			start = at + 1;
		}
	}
	return [...items, list.slice(start)].map(item => item.trim()).filter(Boolean);
}

function paramsIn(list: string, isClosure: boolean): DraftParam[] {
	return itemsOf(list).flatMap((item, index) => {
		const {name, type} = labelled.exec(item)?.groups ?? (isClosure ? {name: `arg${index}`, type: item} : {name: item});
		return name === 'this' || name === 'new' ? [] : paramFrom({name, type: type?.trim(), text: ''});
	});
}

/** Longer types are tables rather than signatures. */
const longestFunctionType = 2000;

/** The signature that a type such as `(size: number) => void` or `function(number): void` spells out, if it is one. */
export function signatureInType(type: string | undefined): DraftSignature | undefined {
	if (type === undefined || type.length > longestFunctionType) return undefined;
	const opening = closureOpening.exec(type)?.[0];
	const open = opening ? opening.length - 1 : 0;
	const close = type[open] === '(' ? closingOf(type, open) : -1;
	const rest = type.slice(close + 1).trim();
	const arrow = opening ? ':' : '=>';
	if (close < 0 || !(rest.startsWith(arrow) || (opening && rest === ''))) return undefined;
	const returned = rest.slice(arrow.length).trim();
	return {
		params: paramsIn(type.slice(open + 1, close), opening !== undefined),
		returns: returned === '' ? undefined : {type: returned, description: ''},
	};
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
