import {type Api, oncePerApi} from './api.js';
import {addTo, groupBy} from './grouping.js';
import type {ApiSymbol, Link, Signature, Type, TypeParameter} from './symbol.js';
import {tagName} from './traits.js';

const relations = ['returns', 'accepts', 'holds', 'throws', 'fires', 'uses', 'links'] as const;

/** How one symbol refers to another. `uses` is a mention in a type alias, a constraint or a base's type arguments. */
export type Relation = (typeof relations)[number];

/** The symbols that refer to one symbol in the same way. */
export type ReferenceGroup = {relation: Relation; symbols: ApiSymbol[]};

type Visit = (relation: Relation, links: Link[] | undefined) => void;

const tagRelations = new Map<string, Relation>([
	['throws', 'throws'],
	['yields', 'returns'],
	['fires', 'fires'],
]);

function visitTypeParameters(parameters: TypeParameter[] | undefined, visit: Visit): void {
	for (const parameter of parameters ?? []) {
		visit('uses', parameter.constraint?.links);
		visit('uses', parameter.default?.links);
	}
}

function visitSignature(signature: Signature, visit: Visit): void {
	visit('returns', signature.returns?.type?.links);
	for (const param of signature.params) visit('accepts', param.type?.links);
	visitTypeParameters(signature.typeParameters, visit);
}

function visitTexts(symbol: ApiSymbol, visit: Visit): void {
	const taken = new Set<Link>();
	for (const tag of symbol.tags) {
		const relation = tagRelations.get(tagName(tag));
		if (!relation) continue;
		const named = symbol.links?.filter(link => link.name === tag.name) ?? [];
		for (const link of named) taken.add(link);
		visit(relation, tag.type?.links ?? named);
	}
	const others = symbol.links?.filter(link => !taken.has(link));
	visit('links', others);
}

const typeArgumentsOf = (base: Type): Link[] => base.links.slice(1);

/** Calls `visit` with every link that leaves the symbol, but for those to its bases. */
export function visitReferences(api: Api, symbol: ApiSymbol, visit: Visit): void {
	// A class made from a function repeats its constructor's signatures, so only the constructor's are counted.
	const isRepeated = symbol.kind === 'class' && api.childrenOf(symbol).some(child => child.kind === 'constructor');
	if (!isRepeated) for (const signature of symbol.signatures ?? []) visitSignature(signature, visit);
	visit(symbol.kind === 'typedef' ? 'uses' : 'holds', symbol.type?.links);
	visitTypeParameters(symbol.typeParameters, visit);
	for (const base of symbol.extends ?? []) visit('uses', typeArgumentsOf(base));
	for (const base of symbol.implements ?? []) visit('uses', typeArgumentsOf(base));
	visitTexts(symbol, visit);
}

const referenceIndex = oncePerApi(api => {
	const index = new Map<string, {relation: Relation; from: ApiSymbol}[]>();
	for (const from of api.symbols) {
		visitReferences(api, from, (relation, links = []) => {
			for (const {target} of links) {
				if (target && target !== from.id) addTo(index, target, {relation, from});
			}
		});
	}
	return index;
});

/** Who returns, accepts, holds, throws, fires, uses or links to the symbol. Empty groups are left out. */
export function referencesTo(api: Api, symbol: ApiSymbol): ReferenceGroup[] {
	const groups = groupBy(referenceIndex(api).get(symbol.id) ?? [], reference => reference.relation);
	return relations.flatMap(relation => {
		const references = groups.get(relation);
		return references ? {relation, symbols: [...new Set(references.map(({from}) => from))]} : [];
	});
}
