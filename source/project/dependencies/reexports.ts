// A package that is read from its sources has no symbol for what it only passes on from another package.
import path from 'node:path';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {ProjectResolver} from '../../input/imports/project-resolver.js';
import {scanModule} from '../../input/packages/graph/scan-module.js';
import {peekText} from '../../input/text/read-file.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../project.js';
import type {ImportAddress} from './locate.js';

/** A dotted name that an absolute file takes from a module. */
export type NamedImport = {file: string; module: string; name: string};

/** The re-exports in a file that may give a dotted name: the one that names it, or else each `export *`. */
function reexportsIn(file: string, dottedName: string): NamedImport[] {
	const [head, ...rest] = dottedName.split('.');
	const {reexports} = scanModule(file, peekText(file) ?? '');
	const named = reexports.filter(([name]) => name === head);
	if (named.length === 0)
		return reexports.flatMap(([name, module]) => (name === '*' ? {file, module, name: dottedName} : []));
	return named.map(([, module, imported]) => ({
		file,
		module,
		name: [...(imported === '*' ? [] : [imported]), ...rest].join('.'),
	}));
}

/** The imports of other packages that a project's file may pass on under a name, directly or through its other files. */
export function externalSourcesOf({root, files}: Project, entryFile: string, name: string): NamedImport[] {
	const resolver = new ProjectResolver(
		files.map(file => path.join(root, file)),
		new ConfigFiles(),
	);
	const visited = new Set<string>();
	function visit(file: string, wanted: string): NamedImport[] {
		if (visited.has(file)) return [];
		visited.add(file);
		return reexportsIn(file, wanted).flatMap(each => {
			const inner = resolver.resolve(each.module, file);
			return inner ? visit(inner, each.name) : each;
		});
	}
	return visit(entryFile, name);
}

const followed = new Map<string, {project: Project; id: string}>();

const keyOf = ({key, subpath, file}: ImportAddress, name: string): string => [key, subpath ?? file, name].join('\0');

/** Remembers that a package's export is a symbol of another package. */
export function noteReexport(address: ImportAddress, name: string, project: Project, {id}: ApiSymbol): void {
	followed.set(keyOf(address, name), {project, id});
}

/** The other package and the id that an export has been found to stand for, if it has. */
export const peekReexport = (address: ImportAddress, name: string) => followed.get(keyOf(address, name));
