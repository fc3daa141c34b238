import {joinTexts} from '../comments/doc.js';
import type {ApiSymbol, Link, Type} from '../model/symbol.js';
import {tagName} from '../model/traits.js';
import type {Entity} from './entity.js';
import type {Offer} from './exporting.js';
import {isCallable, isValue} from './kinds.js';
import type {Linker} from './linker.js';
import {modifiersOf} from './modifiers.js';
import {PartLinker} from './part-linker.js';
import type {Part} from './scope.js';
import {signaturesOf} from './signatures.js';

const orNothing = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function firstOf<Value>(parts: PartLinker[], read: (part: PartLinker) => Value | undefined): Value | undefined {
	for (const part of parts) {
		const value = read(part);
		if (value !== undefined) return value;
	}
	return undefined;
}

/** The part that a reader should be sent to: the declaration itself, and the described one among several. */
export function mainPartOf(entity: Entity): Part {
	if (entity.parts.length < 2 || entity.isFile) return entity.parts[0] ?? entity.founder;
	const scoreOf = ({draft}: Part): number =>
		(draft.aliasOf ? 0 : 8) +
		(draft.kind === entity.kind || (isCallable(draft.kind) && entity.kind !== 'namespace') ? 4 : 0) +
		(draft.description || draft.isOverload ? 2 : 0) +
		(draft.isDocumented || draft.isOverload ? 1 : 0);
	return entity.parts.reduce((best, part) => (scoreOf(part) > scoreOf(best) ? part : best));
}

/** Overloads keep their own texts, so the symbol's is the implementation's or else the first one's. */
function descriptionOf(parts: PartLinker[]): string {
	const described = parts.map(({draft}) => draft).filter(draft => draft.description !== '');
	const general = described.filter(draft => !draft.isOverload).map(draft => draft.description);
	const current = described.find(draft => !draft.modifiers.includes('deprecated')) ?? described[0];
	return general.length > 0 ? joinTexts(...new Set(general)) : (current?.description ?? '');
}

function typeOf(entity: Entity, parts: PartLinker[]): Type | undefined {
	const written = firstOf(parts, part => (part.draft.type === undefined ? undefined : part.type(part.draft.type)));
	if (written) return written;
	if (entity.kind === 'module') return firstOf(parts, part => part.tags.find(tag => tagName(tag) === 'exports')?.type);
	if (!isValue(entity.kind)) return undefined;
	return firstOf(parts, part =>
		part.draft.valueType === undefined ? undefined : part.guessedType(part.draft.valueType),
	);
}

/** The types, without those that name the same thing as an earlier one. */
function distinct(types: Type[]): Type[] | undefined {
	const keyOf = (type: Type): string => type.links[0]?.target ?? type.text;
	return orNothing(types.filter((type, index) => types.findIndex(each => keyOf(each) === keyOf(type)) === index));
}

function basesOf(entity: Entity, parts: PartLinker[], linker: Linker): Type[] | undefined {
	const assigned = entity.heritage.map(({base, line, scope}) =>
		linker.type(base, {entity, scope, line, typeParameters: new Set()}),
	);
	return distinct([...parts.flatMap(part => part.draft.extends?.map(base => part.type(base)) ?? []), ...assigned]);
}

/** What a symbol is made from, besides its entity. */
export type Makings = {
	linker: Linker;
	offers: Offer[] /** Parts of other entities that speak for it. */;
	borrowed: Part[];
};

/** Merges an entity's drafts into its symbol. */
export function symbolOf(entity: Entity, {linker, offers, borrowed}: Makings): ApiSymbol {
	const main = mainPartOf(entity);
	const own = [...entity.parts, ...borrowed].filter(({draft}) => draft.keep !== 'never');
	const parts = own.map(part => new PartLinker(linker, entity, part));
	const links = new Map<string, Link>();
	for (const part of parts) part.collectLinks(links);
	const declaring = parts.filter(({draft}) => !borrowed.some(each => each.draft === draft));
	const isFilledLater = main.draft.value === '{}' && entity.children.length > 0;
	const customs = parts.flatMap(({draft}) => (draft.custom ? Object.entries(structuredClone(draft.custom)) : []));
	return {
		id: entity.id ?? '',
		name: entity.name,
		kind: entity.kind,
		parent: entity.parent?.id ?? null,
		file: main.scope.facts.file,
		line: main.draft.line,
		endLine: entity.isImplied ? undefined : main.draft.endLine,
		description: descriptionOf(declaring) || descriptionOf(parts),
		modifiers: modifiersOf(
			entity,
			declaring.map(({draft}) => draft),
		),
		type: typeOf(entity, declaring),
		value: isValue(entity.kind) && !isFilledLater ? firstOf(declaring, ({draft}) => draft.value) : undefined,
		typeParameters: firstOf(declaring, part => part.typeParameters(part.draft.typeParameters)),
		signatures: signaturesOf(parts),
		extends: basesOf(entity, parts, linker),
		implements: distinct(parts.flatMap(part => part.draft.implements?.map(base => part.type(base)) ?? [])),
		exports: orNothing(offers.flatMap(({name, entity: {id}}) => (id === undefined ? [] : {name, target: id}))),
		tags: parts.flatMap(({tags, file}) => (file === main.scope.facts.file ? tags : tags.map(tag => ({...tag, file})))),
		links: orNothing([...links.values()]),
		isFile: entity.isFile || undefined,
		custom: customs.length > 0 ? Object.fromEntries(customs) : undefined,
	};
}
