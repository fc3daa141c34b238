import {parseNamepath} from '../../comments/namepath.js';
import type {FileFacts} from '../../declarations/facts.js';
import {groupBy} from '../../model/grouping.js';
import {eachInSteps, type Steps} from '../../model/steps.js';
import {tagName} from '../../model/traits.js';
import type {Entity} from '../entity.js';
import type {Report} from '../report.js';
import {buildScopes, type ScopedDraft, type ScopedFile, syntheticDraft} from '../scope.js';
import {addExternalExports} from './external-exports.js';
import {type ResolveImport, Tree} from './tree.js';

/**
 * In which pass the draft is placed. `a.b.c = 1` needs `a.b` to be in the tree, so shorter paths go first, and a draft
 * with no path goes with the draft that encloses it.
 */
function passOf(draft: ScopedDraft): number {
	const {drafts} = draft.scope;
	let outermost = draft;
	for (let steps = 0; !outermost.path && outermost.owner !== undefined && steps < drafts.length; steps++) {
		outermost = drafts[outermost.owner] as ScopedDraft;
	}
	return outermost.path ? outermost.path.length + 1 : 0;
}

/** A `@module` that one file alone declares replaces that file's own module, and takes its exports. */
function replaceFileByModule(tree: Tree, {drafts, facts, top}: ScopedFile): void {
	const tagged = drafts.filter(draft => draft.index > 0 && draft.kind === 'module' && !draft.endLine);
	const [module, other] = new Set(tagged.map(draft => tree.entityOf(draft)));
	if (!module || other || module.drafts.some(draft => draft.scope.facts !== facts)) return;
	module.bodies.push(top);
	tree.fileOf(top).replacedBy = module;
}

/** `@borrows trim as #tidy` declares a member that is an alias. */
function addBorrowedMembers(tree: Tree, draft: ScopedDraft): void {
	for (const tag of draft.tags) {
		if (tagName(tag) !== 'borrows' || !tag.name) continue;
		const written = /^as\s+(\S+)/.exec(tag.text)?.[1] ?? tag.name;
		const steps = parseNamepath(written);
		const member = syntheticDraft(draft.scope, {
			name: (steps.at(-1) ?? written).replace(/^#/, ''),
			line: tag.line,
			aliasOf: parseNamepath(tag.name),
			instance: /^(?:#|this\b)/.test(written) || steps.at(-2) === 'prototype',
			isPathWritten: true,
		});
		tree.addMember(tree.entityOf(draft) as Entity, member);
	}
}

function addAssignedBases(tree: Tree, file: ScopedFile): void {
	for (const {path, base, line, scope: index = 0} of file.facts.heritage) {
		const scope = file.scopes.get(index) ?? file.top;
		const {isPathWritten} = scope.container;
		tree.owners.existingAt(path, {scope, isPathWritten})?.assignedBases.push({base, line, scope});
	}
}

/** Places every draft of every file, and merges those that declare the same thing. */
export function* buildTree(facts: readonly FileFacts[], resolveImport: ResolveImport, report: Report): Steps<Tree> {
	const files: ScopedFile[] = [];
	yield* eachInSteps(facts, each => files.push(buildScopes(each)));
	const tree = new Tree(files, resolveImport, report);
	const drafts = files.flatMap(file => file.drafts);
	for (const [pass, batch] of [...groupBy(drafts, passOf)].sort(([a], [b]) => a - b)) {
		yield* eachInSteps(batch, draft => tree.entityOf(draft));
		if (pass === 0) for (const file of files) replaceFileByModule(tree, file);
		tree.paths.exportTables.clear();
	}
	yield* eachInSteps(drafts, draft => addBorrowedMembers(tree, draft));
	yield* eachInSteps(files, file => {
		addAssignedBases(tree, file);
		addExternalExports(tree, file.top);
	});
	return tree;
}
