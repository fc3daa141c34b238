// A comment on an export, as in `export {/** Old name. */ ignite as kindle}`, arrives as the draft of an alias. Names
// resolve past it, as they do in the language. It either becomes a symbol of its own, or documents what is exported.
import {isCallable, isValue} from '../../model/traits.js';
import type {Entity} from '../entity.js';
import type {ScopedDraft} from '../scope.js';
import type {Tree} from './tree.js';

/** Whether the draft is an `export * as name`, or exports an `import * as name`, of one of the project's modules. */
function exportsModule({aliasOf = [], scope}: ScopedDraft, tree: Tree): boolean {
	const source = aliasOf.length === 1 ? scope.importOf(aliasOf[0] as string) : undefined;
	return (
		source?.imported.length === 0 &&
		(tree.isUnread(scope, source.from) || tree.modulesFor(scope, source.from).length > 0)
	);
}

function isFromUnreadFile(draft: ScopedDraft, tree: Tree): boolean {
	const from = draft.scope.importOf(draft.aliasOf?.[0] ?? '')?.from;
	if (from === undefined || tree.paths.followAlias(draft).length > 0) return false;
	return tree.isUnread(draft.scope, from) || tree.importedFile(draft.scope, from) !== undefined;
}

/**
 * True for a deprecated export, since only that name is deprecated, and for a function or a plain value that is
 * exported under a new name.
 */
function needsOwnSymbol(alias: Entity, original: Entity): boolean {
	if (alias.firstDraft.modifiers.includes('deprecated')) return true;
	return (
		alias.name !== original.name && (isCallable(original) || (isValue(original) && original.children.length === 0))
	);
}

/** Decides what becomes of an entity that is only a commented export. Its `original` is already known, if it has one. */
export function applyExportComment(alias: Entity, tree: Tree): void {
	const {original, firstDraft} = alias;
	if (exportsModule(firstDraft, tree)) {
		alias.kind = 'namespace';
	} else if (original && needsOwnSymbol(alias, original)) {
		if (isCallable(original)) alias.kind = 'function';
		else if (original.kind === 'interface' || original.kind === 'typedef') alias.kind = 'typedef';
	} else if (original) {
		alias.replacedBy = original;
		original.exportComments.push(...alias.drafts);
	} else if (isFromUnreadFile(firstDraft, tree)) {
		// Its original is in a file that has not been read yet, so it is left out for now.
		for (const draft of alias.drafts) draft.keep = 'never';
	}
}
