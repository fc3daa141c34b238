import {type NamePath, wholeModule} from '../../syntax/file-syntax.js';
import {isEntity} from '../entity.js';
import {type Scope, syntheticDraft} from '../scope.js';
import type {Tree} from './tree.js';

/** If the path names another package's export, a type that says which: `typeof import('parsers').json`. */
function externalTypeOf(tree: Tree, scope: Scope, path: NamePath): string | undefined {
	const from = scope.importOf(path[0] ?? '')?.from;
	if (from === undefined || tree.modulesFor(scope, from).length > 0) return undefined;
	const [found] = tree.paths.find(scope, path) ?? [];
	return found && !isEntity(found) ? `typeof import('${found.module}')${found.name && `.${found.name}`}` : undefined;
}

/**
 * `exports.json = parsers.json` is part of a module's API, though another package declares it. Gives each such
 * export a variable whose type leads there. Names in types still lead straight to the package.
 */
export function addExternalExports(tree: Tree, top: Scope): void {
	for (const [name, [binding]] of top.exports) {
		if (!binding || 'imported' in binding || name === wholeModule || name === 'default') continue;
		const {aliasOf, line = 1} = 'draft' in binding ? binding.draft : {aliasOf: binding.path, line: binding.line};
		const type = aliasOf && externalTypeOf(tree, top, aliasOf);
		if (type) tree.addMember(tree.fileOf(top).shown, syntheticDraft(top, {name, line, type, aliasOf}));
	}
}
