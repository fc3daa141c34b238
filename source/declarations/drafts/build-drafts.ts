import {type Doc, joinTexts} from '../../comments/doc.js';
import {modulePrefix} from '../../comments/namepath.js';
import type {Diagnostic} from '../../model/symbol.js';
import type {Declaration, FileSyntax} from '../../syntax/file-syntax.js';
import {nameFromFile, withoutExtension} from '../../syntax/readers/naming.js';
import type {Draft, Keep} from '../facts.js';
import type {Pair} from '../pairs/pair.js';
import {type Placement, Placer} from '../placement/placer.js';
import {draftOf} from './draft.js';
import {decideKeeps, isTheModule} from './inclusion.js';
import type {ParamContext} from './params.js';
import {propertyDrafts} from './properties.js';

/** A file's drafts. `draftIndexes` leads from the index of each pair that became a draft to that draft's. */
export type FileDrafts = {drafts: Draft[]; draftIndexes: Map<number | undefined, number>; diagnostics: Diagnostic[]};

/** The file's own module, with what its header and the comment on `module.exports` say. */
function fileDraftOf(path: string, pairs: Pair[]): Draft {
	const docs = pairs.flatMap(pair =>
		pair.doc && (isTheModule(pair) || (pair.doc.isHeader && !pair.doc.kind)) ? pair.doc : [],
	);
	return {
		name: withoutExtension(path.slice(path.lastIndexOf('/') + 1)) || path,
		kind: 'module',
		line: 1,
		description: joinTexts(...docs.map(doc => doc.description)),
		modifiers: [],
		tags: docs.flatMap(doc => doc.tags),
		keep: docs.some(doc => !doc.isShort) ? 'always' : 'if-used',
	};
}

const overloadKeyOf = (code: Declaration, param = ''): string => `${code.owner} ${code.name} ${param}`;

function overloadKeysIn({declarations}: FileSyntax): Set<string> {
	const overloads = declarations.filter(code => code.isOverload);
	return new Set(overloads.flatMap(code => code.signature?.params.map(({name}) => overloadKeyOf(code, name)) ?? []));
}

/** Turns a file's pairs into drafts, leaving out locals. */
export function buildDrafts(
	path: string,
	pairs: Pair[],
	syntax: FileSyntax,
	byComment: Map<number, Doc[]>,
): FileDrafts {
	const placer = new Placer(pairs, syntax);
	const placements = pairs.map(pair => placer.place(pair));
	const keeps = decideKeeps(pairs, placements, syntax.system);
	const kept = [...keeps.keys()].filter(index => keeps[index]);
	const draftIndexes = new Map<number | undefined, number>();
	for (const index of kept) draftIndexes.set(index, draftIndexes.size + 1);
	const overloadKeys = overloadKeysIn(syntax);
	const diagnostics: Diagnostic[] = [];
	const warn = (line: number, code: string, message: string): void => {
		diagnostics.push({file: path, line, severity: 'warning', code, message});
	};

	const contextFor = ({doc, code}: Pair, symbol: string): ParamContext => ({
		isTypeScript: syntax.isTypeScript === true && !doc?.isShort,
		isOfOverload: name => code !== undefined && overloadKeys.has(overloadKeyOf(code, name)),
		inlineDocOf: param => byComment.get(param.comments?.at(-1) ?? -1)?.[0],
		reportUnknown(name) {
			const line = doc?.tags.find(tag => tag.name === name)?.line ?? doc?.line ?? 1;
			warn(line, 'unknown-param', `${symbol} has no parameter "${name}"`);
		},
	});

	function draftAt(index: number, pair: Pair): Draft {
		const placement = placements[index] as Placement;
		const draft = draftOf(pair, placement, keeps[index] as Keep, contextFor(pair, placement.name));
		draft.owner = draftIndexes.get(draft.owner);
		draft.codeOwner = draftIndexes.get(draft.codeOwner);
		draft.scope = draftIndexes.get(draft.scope);
		if (draft.kind === 'module') draft.name = draft.name.replace(modulePrefix, '') || nameFromFile(path);
		if (placement.isOrphan && !pair.doc?.isOverload) {
			warn(
				draft.line,
				'no-owner',
				`${draft.kind === 'function' ? 'method' : draft.kind} "${draft.name}" belongs to no class`,
			);
		}
		return draft;
	}

	const drafts = [fileDraftOf(path, pairs)].concat(kept.map(index => draftAt(index, pairs[index] as Pair)));
	for (const index of kept) {
		const {code, doc, overloads} = pairs[index] as Pair;
		for (const overload of overloads ?? [])
			drafts.push(draftAt(index, {doc: overload, code: code && {...code, signature: undefined}}));
		if (doc?.properties.length) drafts.push(...propertyDrafts(doc, drafts, draftIndexes.get(index) as number));
	}
	return {drafts, draftIndexes, diagnostics};
}
