import {eachInSteps, type Steps} from '../../model/steps.js';
import {type Entity, inTreeOrder} from '../entity.js';
import {compareTexts, type Report} from '../report.js';
import {resolveAlias} from './aliases.js';
import {addConstructor, splitConstructsComment} from './constructors.js';
import {applyExportComment} from './export-comments.js';
import {type ExportEntry, exportEntriesOf} from './exports.js';
import {inferKind, kindInOwner, mainDraftOf} from './kinds.js';
import type {Tree} from './tree.js';

/** Every entity in the model's order, and the entries of those that export or list anything. */
export type FinalTree = {entities: Entity[]; exports: ReadonlyMap<Entity, ExportEntry[]>};

/** Sorts in source order, with what the owner's own file declares first. */
function sortBySource(entities: Entity[], owner?: Entity): void {
	if (entities.length < 2) return;
	const ownFile = owner && mainDraftOf(owner).scope.facts.file;
	const places = entities.map(entity => {
		const {scope, line} = mainDraftOf(entity);
		return {entity, line, file: scope.facts.file === ownFile ? '' : scope.facts.file};
	});
	places.sort((a, b) => compareTexts(a.file, b.file) || a.line - b.line);
	for (const [index, {entity}] of places.entries()) entities[index] = entity;
}

/** Decides what needs the whole tree to be known: kinds, aliases, exports and order. */
export function* finalizeTree(tree: Tree, report: Report): Steps<FinalTree> {
	const entities = inTreeOrder(tree.roots);
	const exports = new Map<Entity, ExportEntry[]>();
	yield* eachInSteps(entities, entity => {
		splitConstructsComment(entity);
		entity.kind = inferKind(entity);
	});
	yield* eachInSteps(entities, entity => {
		resolveAlias(entity, tree.paths, report);
		if (entity.alias?.isExportComment) applyExportComment(entity, tree);
	});
	yield* eachInSteps(entities, entity => {
		const entries = exportEntriesOf(entity, tree);
		if (entries.length > 0) exports.set(entity, entries);
		// An object that lists things declared elsewhere serves as a namespace.
		if (entity.kind === 'variable' && entries.some(entry => entry.isListed)) entity.kind = 'namespace';
	});
	yield* eachInSteps(entities, entity => {
		entity.kind = kindInOwner(entity);
		addConstructor(entity);
		sortBySource(entity.children, entity);
	});
	sortBySource(tree.roots);
	return {entities: inTreeOrder(tree.roots), exports};
}
