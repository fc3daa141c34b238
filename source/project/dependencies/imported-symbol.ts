import path from 'node:path';
import {relativePath, stemOf} from '../../input/files/file-names.js';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {ProjectResolver} from '../../input/imports/project-resolver.js';
import {splitSpecifier} from '../../input/imports/specifiers.js';
import {exportedSymbols, followPath} from '../../model/exports.js';
import {type ImportPath, importPathsOf} from '../../model/packages/import-paths.js';
import {exportsOfPath} from '../../model/packages/public-api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isType} from '../../model/traits.js';
import type {Project} from '../project.js';
import type {ImportAddress} from './locate.js';

/** A link is most often a type's name, so a type goes before a value of the same name. */
export const preferType = (symbols: ApiSymbol[]): ApiSymbol | undefined => symbols.find(isType) ?? symbols[0];

/** The listed import path that an address names. `./a.js` and `./a` are the same one. */
export function importPathAt({api}: Project, {subpath, input}: ImportAddress): ImportPath | undefined {
	const paths = importPathsOf(api);
	if (input.startsWith('node:')) return paths.find(each => each.specifier === input) ?? paths[0];
	const subpathOf = ({specifier}: ImportPath): string => splitSpecifier(specifier).subpath;
	const loosely = (each: string): string => stemOf(each).replace(/\/index$/, '');
	if (subpath === undefined) return undefined;
	return (
		paths.find(each => subpathOf(each) === subpath) ?? paths.find(each => loosely(subpathOf(each)) === loosely(subpath))
	);
}

const resolvers = new WeakMap<Project, ProjectResolver>();

/** The module of a file that is no listed import path. */
function unlistedModuleAt(project: Project, {folder, subpath = '.', file}: ImportAddress): ApiSymbol | undefined {
	const {api, root, files} = project;
	const resolver =
		resolvers.get(project) ??
		new ProjectResolver(
			files.map(each => path.join(root, each)),
			new ConfigFiles(),
		);
	resolvers.set(project, resolver);
	const found = file ? resolver.resolve(`./${path.basename(file)}`, file) : resolver.resolveEntry(folder, subpath);
	const name = found && relativePath(root, found);
	return api.childrenOf(null).find(each => each.kind === 'module' && each.file === name);
}

/** What an import brings in, as far as the package has been read. The empty name is what `require` gives. */
export function importedSymbol(project: Project, address: ImportAddress, name: string): ApiSymbol | undefined {
	const {api} = project;
	const importPath = importPathAt(project, address);
	const [first, ...rest] = name.split('.');
	const named = importPath ? exportsOfPath(api, importPath).filter(each => each.name === first) : [];
	const listed = followPath(
		api,
		named.map(({symbol}) => symbol),
		rest,
	);
	if (listed.length > 0) return preferType(listed);
	const module = importPath ? api.get(importPath.module) : unlistedModuleAt(project, address);
	return module && preferType(exportedSymbols(api, module, name));
}
