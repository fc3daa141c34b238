import {joinTexts} from '../../comments/doc.js';
import {flatMap} from '../../model/grouping.js';
import type {ApiSymbol, Link, Type} from '../../model/symbol.js';
import {isValue, tagName} from '../../model/traits.js';
import {callSignatureName} from '../../syntax/file-syntax.js';
import type {Entity} from '../entity.js';
import type {Linker} from '../links/linker.js';
import type {ScopedDraft} from '../scope.js';
import type {Selection} from '../selection/select-symbols.js';
import type {FinalTree} from '../tree/finalize-tree.js';
import {mainDraftOf} from '../tree/kinds.js';
import {baseClauses} from './base-clauses.js';
import {DraftLinker} from './draft-linker.js';
import {modifiersOf} from './modifiers.js';
import {signaturesOf} from './signatures.js';

/** What the earlier stages found. */
export type EmitContext = {
	exports: FinalTree['exports'];
	selection: Selection;
	mixins: ReadonlySet<Entity | undefined>;
	linker: Linker;
};

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function firstOf<Item, Value>(items: Item[], read: (item: Item) => Value | undefined): Value | undefined {
	for (const item of items) {
		const value = read(item);
		if (value !== undefined) return value;
	}
	return undefined;
}

/** Other entities' drafts that document this one: an interface's call signatures, and the header of a `@module`'s file. */
function relatedDraftsOf(entity: Entity): ScopedDraft[] {
	const calls = flatMap(entity.childrenNamed(callSignatureName), call => call.drafts);
	if (entity.kind !== 'module' || entity.isFile) return calls;
	return [...calls, ...entity.bodies.filter(body => !body.outer).map(body => body.container)];
}

/** Overloads keep their own texts, so the symbol's is the implementation's or else the first one's. */
function descriptionOf(drafts: ScopedDraft[]): string {
	if (drafts.length < 2) return drafts[0]?.description ?? '';
	const described = drafts.filter(draft => draft.description !== '');
	const general = described.filter(draft => !draft.isOverload).map(draft => draft.description);
	const current = described.find(draft => !draft.modifiers.includes('deprecated')) ?? described[0];
	return general.length > 0 ? joinTexts(...new Set(general)) : (current?.description ?? '');
}

function withExportComments(description: string, {exportComments}: Entity): string {
	if (exportComments.length === 0) return description;
	return joinTexts(...new Set([description, ...exportComments.map(draft => draft.description)]));
}

function typeOf(entity: Entity, linked: DraftLinker[]): Type | undefined {
	const written = firstOf(linked, each => each.optionalType(each.draft.type));
	if (written) return written;
	if (entity.kind === 'module') return firstOf(linked, ({tags}) => tags.find(tag => tagName(tag) === 'exports')?.type);
	return isValue(entity) ? firstOf(linked, each => each.typeOfValue()) : undefined;
}

const clausesOf = (linked: DraftLinker[], keyword: 'extends' | 'implements'): Type[] =>
	flatMap(linked, each => each.draft[keyword]?.map(base => each.type(base)) ?? []);

function assignedBasesOf(entity: Entity, linker: Linker): Type[] {
	return entity.assignedBases.map(({base, line, scope}) =>
		linker.type(base, {entity, scope, line, typeParameters: new Set()}),
	);
}

function exportsOf(entity: Entity, {exports, selection}: EmitContext): ApiSymbol['exports'] {
	const entries = exports
		.get(entity)
		?.map(({name, entity: exported}) => ({name, target: selection.ids.get(exported) ?? ''}))
		.filter(({target}) => target !== '');
	return entries && unlessEmpty(entries);
}

function customOf(drafts: ScopedDraft[]): ApiSymbol['custom'] {
	const entries = flatMap(drafts, ({custom}) => (custom ? Object.entries(structuredClone(custom)) : []));
	return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

const isInternalOverload = ({isOverload, modifiers}: ScopedDraft): boolean =>
	Boolean(isOverload) && modifiers.includes('internal');

/** The drafts without the ignored ones, and without the `@internal` overloads if there is a public one. */
function shownAmong(drafts: ScopedDraft[]): ScopedDraft[] {
	if (drafts.length === 0) return drafts;
	const shown = drafts.filter(draft => draft.keep !== 'never');
	const hasPublicOverload = shown.some(draft => draft.isOverload && !isInternalOverload(draft));
	return hasPublicOverload ? shown.filter(draft => !isInternalOverload(draft)) : shown;
}

/** Merges an entity's drafts into its symbol. An entity that was not selected gets the empty id. */
export function emitSymbol(entity: Entity, context: EmitContext): ApiSymbol {
	const {linker, selection} = context;
	const main = mainDraftOf(entity);
	const {file} = main.scope.facts;
	const ownDrafts = shownAmong(entity.drafts);
	const drafts = [...ownDrafts, ...shownAmong(relatedDraftsOf(entity)), ...entity.exportComments];
	const linked = drafts.map(draft => new DraftLinker(linker, entity, draft));
	const ownLinked = linked.slice(0, ownDrafts.length);
	const links = new Map<string, Link>();
	for (const each of linked) each.collectLinks(links);
	const isFilledLater = main.value === '{}' && entity.children.length > 0;
	return {
		id: selection.ids.get(entity) ?? '',
		name: entity.name,
		kind: entity.kind,
		parent: (entity.parent && selection.ids.get(entity.parent)) ?? null,
		file,
		line: main.line,
		endLine: entity.isImplied ? undefined : main.endLine,
		description: withExportComments(descriptionOf(ownDrafts) || descriptionOf(drafts), entity),
		modifiers: modifiersOf(entity, ownDrafts, selection, context.mixins),
		type: typeOf(entity, ownLinked),
		value: isValue(entity) && !isFilledLater ? firstOf(ownDrafts, draft => draft.value) : undefined,
		typeParameters: firstOf(ownLinked, each => each.typeParameters(each.draft.typeParameters)),
		signatures: signaturesOf(linked),
		extends: baseClauses([...clausesOf(linked, 'extends'), ...assignedBasesOf(entity, linker)]),
		implements: baseClauses(clausesOf(linked, 'implements')),
		exports: exportsOf(entity, context),
		tags: flatMap(linked, each => (each.file === file ? each.tags : each.tags.map(tag => ({...tag, file: each.file})))),
		links: unlessEmpty([...links.values()]),
		isFile: entity.isFile || undefined,
		custom: customOf(drafts),
	};
}
