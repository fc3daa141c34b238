import {isCallable, isScope, isType} from '../../model/traits.js';
import {type Entity, isEntity} from '../entity.js';
import type {PathResolver} from '../lookup/path-resolver.js';
import {locationOf, type Report} from '../report.js';
import {synthetic} from '../scope.js';

/** Whether a symbol for the alias would only list its original a second time. */
function isRedundant(alias: Entity, original: Entity): boolean {
	const {parent, firstDraft} = alias;
	const isInListing = parent === undefined || isScope(parent) || parent.kind === 'variable';
	if (!isInListing || alias.isInstance || alias.children.length > 0 || firstDraft.isPathWritten) return false;
	if (alias.kind === 'typedef' || firstDraft.isDestructured) return false;
	const isContainer = isType(original) || isScope(original);
	const hasSameName = alias.name === original.name;
	const isObject = original.kind === 'variable' && original.children.length > 0;
	// For `exports.request = proto`, the object's own comment and members are preferred to the assignment's comment.
	if (isObject && original.isDocumented && firstDraft.exportedAs && firstDraft.tags.length === 0) return true;
	if (alias.isDocumented) return hasSameName && (isContainer || original.isDocumented);
	return isContainer || hasSameName || firstDraft.keep === 'if-used';
}

/** If the entity is an alias, finds its original, and replaces it by that unless it needs a symbol of its own. */
export function resolveAlias(entity: Entity, paths: PathResolver, report: Report): void {
	const draft = entity.alias ?? entity.drafts.find(({index}) => index === synthetic);
	const next = draft && paths.followAlias(draft).find(isEntity);
	const original = next && paths.originalOf(next);
	if (!original || next === entity) return;
	if (original === entity) {
		const message = `"${entity.name}" is another name for itself, by a cycle of aliases`;
		report.warn(locationOf(entity.firstDraft), 'alias-cycle', message);
		return;
	}
	entity.original = original;
	if (!entity.alias || entity.firstDraft.isExportComment) return;
	if (isRedundant(entity, original)) entity.replacedBy = original;
	else if (isCallable(original) && entity.kind === 'variable') entity.kind = 'function';
}
