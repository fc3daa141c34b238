import path from 'node:path';
import {groupBy} from '../../model/grouping.js';
import type {Project} from '../../project/project.js';
import {Context} from './context.js';
import {type Origin, originOf} from './origin.js';
import {type Listener, readFile} from './read-file.js';
import {globalScope} from './symbol.js';
import {Tree} from './tree.js';

/** coddoc's tree of a whole project. */
export function treeOf(loaded: NonNullable<Origin['loaded']>, emitter?: Listener): Tree {
	const {api, root, files, readSource}: Project = loaded.project;
	const destination = {tree: new Tree(), context: new Context(), emitter};
	const byFile = groupBy(api.symbols, symbol => symbol.file);
	for (const file of files) {
		emitter?.emit('file', path.join(root, file));
		destination.context.activateScope(globalScope);
		readFile(api, {path: file, text: readSource(file)}, byFile.get(file) ?? [], destination);
	}
	originOf(destination.tree).loaded = loaded;
	return destination.tree;
}
