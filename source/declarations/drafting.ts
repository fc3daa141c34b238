import {type Doc, joinTexts} from '../comments/doc.js';
import {modulePrefix} from '../comments/namepath.js';
import type {CodeParam, Declaration, FileSyntax} from '../syntax/file-syntax.js';
import {nameFromFile} from '../syntax/readers/naming.js';
import {draftOf, keepOf, propertyDraft} from './draft.js';
import {type Entry, placesItself} from './entry.js';
import type {Draft, Keep} from './facts.js';
import type {ParamContext} from './params.js';
import {type Placement, Placer} from './placement.js';

/** A file's drafts, and the draft that each surviving entry became. */
export type Drafting = {drafts: Draft[]; indexOf: Map<number | undefined, number>};

type Plan = {entry: Entry; placement: Placement; keep: Keep | undefined};

/** `module.exports = {…}` is the module itself, unless its comment makes it something else. */
const isTheModule = ({code, doc}: Entry): boolean => Boolean(code?.holdsExports) && !placesItself(doc) && !doc?.kind;

/** Whether the entry only says something about its file or about other entries. */
function isAside(entry: Entry): boolean {
	const {code, doc} = entry;
	return Boolean(entry.isAbsorbed) || isTheModule(entry) || (!code && !doc?.kind && !doc?.name);
}

/** Drops what stands inside a local, and undocumented data that holds nothing documented. */
function dropLocals(plans: Plan[]): void {
	const namesOf = (some: Plan[]): Set<string> => new Set(some.flatMap(({entry}) => entry.code?.localNames ?? []));
	const visible = namesOf(plans.filter(plan => plan.keep));
	const local = namesOf(plans.filter(plan => !plan.keep && !plan.entry.isAbsorbed));
	const isInLocal = ({placement: {owner, path, isPathWritten}}: Plan): boolean => {
		const root = isPathWritten ? undefined : path?.[0];
		return (
			(owner !== undefined && !plans[owner]?.keep) || (root !== undefined && local.has(root) && !visible.has(root))
		);
	};
	for (let doomed = plans; doomed.length > 0; ) {
		doomed = plans.filter(plan => plan.keep && isInLocal(plan));
		for (const plan of doomed) plan.keep = undefined;
	}
	const owners = new Set(plans.map(plan => (plan.keep ? plan.placement.owner : undefined)));
	for (const [index, plan] of plans.entries()) {
		if (plan.keep === 'if-used' && !plan.entry.code?.localNames && !owners.has(index)) plan.keep = undefined;
	}
}

/** The file's own module, with what its header and the comment on `module.exports` say. */
function fileDraftOf(path: string, entries: Entry[]): Draft {
	const docs = entries.flatMap(entry =>
		entry.doc && (isTheModule(entry) || (entry.doc.isHeader && !entry.doc.kind)) ? entry.doc : [],
	);
	return {
		name: path.slice(path.lastIndexOf('/') + 1).replace(/(\.d)?\.[^.]+$/i, '') || path,
		kind: 'module',
		line: 1,
		description: joinTexts(...docs.map(doc => doc.description)),
		modifiers: [],
		tags: docs.flatMap(doc => doc.tags),
		keep: docs.length > 0 ? 'always' : 'if-used',
	};
}

/** Adds a draft for each `@property`. A dotted name goes under the property that it starts with. */
function addProperties(drafts: Draft[], owner: number, doc: Doc): void {
	const holder = drafts[owner] as Draft;
	const added = new Map<string, number>();
	for (const property of doc.properties.filter(({name}) => name !== '')) {
		const cut = property.name.lastIndexOf('.');
		const parent = cut > 0 ? added.get(property.name.slice(0, cut).replace(/\[\]$/, '')) : undefined;
		const name = parent === undefined ? property.name : property.name.slice(cut + 1);
		const line = doc.tags.find(tag => tag.name === property.name)?.line ?? holder.line;
		const kind = parent !== undefined && holder.kind === 'constructor' ? 'class' : holder.kind;
		const draft = propertyDraft({...property, name}, parent ?? owner, {...holder, kind, line});
		added.set(property.name, drafts.push(draft) - 1);
	}
}

const overloadKeyOf = (code: Declaration, param = ''): string => `${code.owner} ${code.name} ${param}`;

/** Turns a file's entries into drafts, leaving out locals. */
export function draftEntries(
	path: string,
	entries: Entry[],
	syntax: FileSyntax,
	byComment: Map<number, Doc[]>,
): Drafting {
	const warn = (line: number, code: string, message: string): void => {
		syntax.diagnostics.push({file: path, line, severity: 'warning', code, message});
	};
	const overloadParams = new Set(
		syntax.declarations.flatMap(code =>
			code.isOverload ? (code.signature?.params.map(({name}) => overloadKeyOf(code, name)) ?? []) : [],
		),
	);
	const contextFor = ({doc, code}: Entry, symbol: string): ParamContext => ({
		isOfOverload: name => code !== undefined && overloadParams.has(overloadKeyOf(code, name)),
		inlineDocOf: (param: CodeParam) => byComment.get(param.comments?.at(-1) ?? -1)?.[0],
		reportUnknown(name) {
			const line = doc?.tags.find(tag => tag.name === name)?.line ?? doc?.line ?? 1;
			warn(line, 'unknown-param', `${symbol} has no parameter "${name}"`);
		},
	});

	const placer = new Placer(entries, syntax);
	const plans = entries.map((entry): Plan => {
		const placement = placer.place(entry);
		const isSymbol = !isAside(entry) && (placement.name !== '' || entry.doc?.kind === 'module');
		return {entry, placement, keep: isSymbol ? keepOf(entry, placement, syntax.system === 'script') : undefined};
	});
	dropLocals(plans);

	const drafts = [fileDraftOf(path, entries)];
	const indexOf = new Map<number | undefined, number>();
	for (const [index, {keep}] of plans.entries()) if (keep) indexOf.set(index, indexOf.size + 1);
	const extras: (() => void)[] = [];
	for (const {entry, placement, keep} of plans) {
		if (!keep) continue;
		const draftFrom = (source: Entry): Draft => {
			const draft = draftOf(source, placement, keep, contextFor(source, placement.name));
			for (const key of ['owner', 'codeOwner', 'scope'] as const) draft[key] = indexOf.get(draft[key]);
			return draft;
		};
		const draft = draftFrom(entry);
		const index = drafts.push(draft) - 1;
		if (draft.kind === 'module') draft.name = draft.name.replace(modulePrefix, '') || nameFromFile(path);
		if (placement.isOrphan)
			warn(
				draft.line,
				'no-owner',
				`${draft.kind === 'function' ? 'method' : draft.kind} "${draft.name}" belongs to no class`,
			);
		extras.push(() => {
			for (const doc of entry.overloads ?? [])
				drafts.push(draftFrom({doc, code: entry.code && {...entry.code, signature: undefined}}));
			if (entry.doc) addProperties(drafts, index, entry.doc);
		});
	}
	for (const add of extras) add();
	return {drafts, indexOf};
}
