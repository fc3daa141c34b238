import type {Tree} from '../../support/folder.js';

/** The same files inside a folder. */
export const under = (folder: string, tree: Tree): Tree =>
	Object.fromEntries(Object.entries(tree).map(([file, content]) => [`${folder}/${file}`, content]));

/** A package in `node_modules`. */
export const installed = (name: string, manifest: object, tree: Tree): Tree =>
	under(`node_modules/${name}`, {'package.json': {name, ...manifest}, ...tree});
