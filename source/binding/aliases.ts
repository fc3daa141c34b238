import {isScope, isType} from '../model/traits.js';
import {type Entity, isEntity} from './entity.js';
import {isCallable} from './kinds.js';
import type {Report} from './report.js';
import type {Tree} from './tree.js';

/** Whether an alias would only list its original a second time. */
function addsNothing(alias: Entity, original: Entity): boolean {
	const {parent} = alias;
	const isListing = parent === undefined || isScope(parent) || parent.kind === 'variable';
	if (!isListing || alias.isInstance || alias.children.length > 0 || alias.founder.draft.isPathWritten) return false;
	if (alias.kind === 'typedef') return false;
	const isContainer = isType(original) || isScope(original);
	const isNamesake = alias.name === original.name;
	const isObject = original.kind === 'variable' && original.children.length > 0;
	// A remark on `exports.request = proto` is worth less than the object's own comment and members.
	if (isObject && original.isDocumented && alias.founder.draft.exportedAs && alias.founder.draft.tags.length === 0)
		return true;
	if (alias.isDocumented) return isNamesake && (isContainer || original.isDocumented);
	return isContainer || isNamesake || alias.founder.draft.keep === 'if-used';
}

function reportCycle(alias: Entity, report: Report): void {
	const {draft, scope} = alias.founder;
	const at = {file: scope.facts.file, line: draft.line};
	report.warn(at, 'alias-cycle', `"${alias.name}" is another name for itself, by a cycle of aliases`);
}

/** Works out what an entity that is only another name stands for, and whether it needs a symbol of its own. */
export function settleAlias(entity: Entity, tree: Tree, report: Report): void {
	const part = entity.alias ?? entity.parts.find(({index}) => index < 0);
	const next = part && tree.names.followAlias(part).find(isEntity);
	const original = next && tree.names.originalOf(next);
	if (!original || next === entity) return;
	if (original === entity) {
		reportCycle(entity, report);
		return;
	}
	entity.original = original;
	if (!entity.alias) return;
	if (addsNothing(entity, original)) entity.standIn = original;
	else if (isCallable(original.kind) && entity.kind === 'variable') entity.kind = 'function';
}

/** The entity that the model shows for this one. */
export function shownAs(entity: Entity): Entity {
	const first = entity.standIn ?? entity;
	return first.standIn ?? first;
}
