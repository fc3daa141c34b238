import {flatMap} from '../../model/grouping.js';
import type {Param, Signature} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';
import {callSignatureName} from '../../syntax/file-syntax.js';
import type {DraftLinker} from './draft-linker.js';

const isTopParam = ({name}: Param): boolean => !name.includes('.');

/** Gives a signature the texts and types that it lacks, from the parameters that have the same names or positions. */
export function fillSignature(signature: Signature, source: Signature, byPosition: boolean): Signature {
	const sourceParams = source.params.filter(isTopParam);
	let position = 0;
	const params = signature.params.map((param): Param => {
		const atPosition = byPosition && isTopParam(param) ? sourceParams[position++] : undefined;
		const match = source.params.find(({name}) => name === param.name) ?? atPosition;
		return match
			? {...param, type: param.type ?? match.type, description: param.description || match.description}
			: param;
	});
	const returns = (signature.returns ?? source.returns) && {
		type: signature.returns?.type ?? source.returns?.type,
		description: signature.returns?.description || (source.returns?.description ?? ''),
	};
	return {...signature, params, returns};
}

/** Each parameter that any of a symbol's comments describes. One comment often serves all its overloads. */
function describedParamsOf(drafts: DraftLinker[]): Param[] {
	const tags = drafts.flatMap(linked => linked.tags).filter(tag => tagName(tag) === 'param');
	const firstByName = new Map(tags.toReversed().map(tag => [tag.name, tag]));
	return [...firstByName.values()].map(({name = '', text}) => ({name, description: text}));
}

function overloadOf(linked: DraftLinker, signature: Signature): Signature {
	const deprecation = linked.tags.find(tag => tagName(tag) === 'deprecated');
	return {...signature, description: linked.draft.description || undefined, deprecated: deprecation?.text};
}

/** The ways to call a symbol. Overloads hide the implementation's signature, but take its texts. */
export function signaturesOf(drafts: DraftLinker[]): Signature[] | undefined {
	const signed = flatMap(drafts, linked =>
		linked.draft.signature ? [{linked, signature: linked.signature(linked.draft.signature)}] : [],
	);
	const [first, second] = signed;
	if (!first) return undefined;
	if (!second) {
		// A lone call signature keeps its comment, if its interface has one too.
		const isOwnComment =
			first.linked.draft.name === callSignatureName &&
			drafts.some(each => each !== first.linked && each.draft.description);
		return [isOwnComment ? overloadOf(first.linked, first.signature) : first.signature];
	}
	const overloads = signed.filter(({linked}) => linked.draft.isOverload);
	const others = signed.filter(({linked}) => !linked.draft.isOverload);
	const documented = others.filter(({linked}) => linked.draft.isDocumented);
	if (overloads.length === 0) {
		const shown = (documented.length > 0 ? documented : others.slice(0, 1)).map(({signature}) => signature);
		return [...new Map(shown.map(each => [JSON.stringify(each.params), each])).values()];
	}
	const shared = {params: describedParamsOf(drafts), returns: documented[0]?.signature.returns};
	return overloads.map(({linked, signature}) => overloadOf(linked, fillSignature(signature, shared, false)));
}
