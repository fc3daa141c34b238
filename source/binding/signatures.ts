import type {Param, Signature} from '../model/symbol.js';
import {tagName} from '../model/traits.js';
import type {PartLinker} from './part-linker.js';

const isTopParam = ({name}: Param): boolean => !name.includes('.');

/** Gives a signature the texts and types that it lacks, from the parameters that have the same names or places. */
export function fillSignature(signature: Signature, source: Signature, byPlace: boolean): Signature {
	const sourceParams = source.params.filter(isTopParam);
	let place = 0;
	const params = signature.params.map((param): Param => {
		const inPlace = byPlace && isTopParam(param) ? sourceParams[place++] : undefined;
		const model = source.params.find(({name}) => name === param.name) ?? inPlace;
		return model
			? {...param, type: param.type ?? model.type, description: param.description || model.description}
			: param;
	});
	const returns = (signature.returns ?? source.returns) && {
		type: signature.returns?.type ?? source.returns?.type,
		description: signature.returns?.description || (source.returns?.description ?? ''),
	};
	return {...signature, params, returns};
}

/** Each parameter that any of a symbol's comments describes. One comment often serves all its overloads. */
function describedParamsOf(parts: PartLinker[]): Param[] {
	const tags = parts.flatMap(part => part.tags).filter(tag => tagName(tag) === 'param');
	const firstByName = new Map(tags.toReversed().map(tag => [tag.name, tag]));
	return [...firstByName.values()].map(({name = '', text}) => ({name, description: text}));
}

function overloadOf(part: PartLinker, signature: Signature): Signature {
	const deprecation = part.tags.find(tag => tagName(tag) === 'deprecated');
	return {...signature, description: part.draft.description || undefined, deprecated: deprecation?.text};
}

/** The ways to call a symbol. Overloads hide the implementation's signature, but take its texts. */
export function signaturesOf(parts: PartLinker[]): Signature[] | undefined {
	const signed = parts.flatMap(part =>
		part.draft.signature ? {part, signature: part.signature(part.draft.signature)} : [],
	);
	if (signed.length < 2) return signed[0] && [signed[0].signature];
	const overloads = signed.filter(({part}) => part.draft.isOverload);
	const others = signed.filter(({part}) => !part.draft.isOverload);
	const documented = others.filter(({part}) => part.draft.isDocumented);
	if (overloads.length === 0) {
		const shown = (documented.length > 0 ? documented : others.slice(0, 1)).map(({signature}) => signature);
		return [...new Map(shown.map(each => [JSON.stringify(each.params), each])).values()];
	}
	const shared = {params: describedParamsOf(parts), returns: documented[0]?.signature.returns};
	return overloads.map(({part, signature}) => overloadOf(part, fillSignature(signature, shared, false)));
}
