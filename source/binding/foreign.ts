import type {Draft} from '../declarations/facts.js';
import {type NamePath, wholeModule} from '../syntax/file-syntax.js';
import {shownAs} from './aliases.js';
import {isEntity} from './entity.js';
import type {Scope, Unit} from './scope.js';
import type {Tree} from './tree.js';

/** The type that says which package's export a name is, if it is one. */
function foreignTypeOf(tree: Tree, scope: Scope, path: NamePath): string | undefined {
	const from = scope.importOf(path[0] ?? '')?.from;
	if (from === undefined || tree.modulesFor(scope, from).length > 0) return undefined;
	const [found] = tree.names.find(scope, path) ?? [];
	return found && !isEntity(found) ? `typeof import('${found.module}')${found.name && `.${found.name}`}` : undefined;
}

/**
 * `exports.json = parsers.json` is part of a module's API, though another package declares it. Gives each such
 * export a variable whose type leads there. Names in types still lead straight to the package.
 */
export function addForeignExports(tree: Tree, {top}: Unit): void {
	const file = tree.entityOf(top.holder);
	const module = file && shownAs(file);
	for (const [name, [meaning]] of top.exports) {
		if (!module || !meaning || 'imported' in meaning || name === wholeModule || name === 'default') continue;
		const {aliasOf, line = 1} = 'part' in meaning ? meaning.part.draft : {aliasOf: meaning.path, line: meaning.line};
		const type = aliasOf && foreignTypeOf(tree, top, aliasOf);
		if (!type) continue;
		const draft: Draft = {
			name,
			kind: 'variable',
			line,
			type,
			aliasOf,
			description: '',
			modifiers: [],
			tags: [],
			keep: 'always',
		};
		tree.addMember(module, {draft, scope: top, index: -1}).isExported = true;
	}
}
