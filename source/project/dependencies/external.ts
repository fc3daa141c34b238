import path from 'node:path';
import {plugAndPlayProblem} from '../../input/imports/plug-and-play.js';
import type {Need} from '../../model/packages/import-paths.js';
import type {ApiSymbol, Link} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {UsageError} from '../../model/usage-error.js';
import type {Project} from '../project.js';
import {openBuiltIn} from './built-ins.js';
import {importedSymbol, importPathAt} from './imported-symbol.js';
import {deepAddressOf, type ImportAddress, ImportLocator} from './locate.js';
import {type OpenOptions, openPackage} from './open-packages.js';
import {externalSourcesOf, type NamedImport, noteReexport} from './reexports.js';

/** How to follow a link out of a project. */
type ExternalOptions = Omit<OpenOptions, 'need'> & {
	/** The project file that holds the link. In a workspace, it decides which copy of a package is meant. */
	from?: string;
};

/** Where a link out of a project leads. */
export type Destination = {project: Project; symbol: ApiSymbol};

type Import = NonNullable<Link['external']>;

/** How many packages are tried for a name that is passed on from one to the next. */
const maxReexports = 16;

/** The export of another package that a symbol merely re-exports. */
function reexportedBy({kind, type}: ApiSymbol): Import | undefined {
	return kind === 'variable' && type?.text.startsWith('typeof import(') ? type.links[0]?.external : undefined;
}

/** Code can export a name in ways that cannot be read. If it declares just one thing of that name, that is the one. */
function onlySymbolNamed({api}: Project, name: string): ApiSymbol | undefined {
	const last = name.split('.').at(-1);
	const [first, second] = api.symbols.filter(each => each.name === last && !each.isFile && !isMember(each));
	return second ? undefined : first;
}

/** Opens the package, with as little of it read as gives the name. */
async function openFor(from: Project, address: ImportAddress, name: string, options: OpenOptions): Promise<Project> {
	let project = await openPackage(from, address, options);
	const importPath = importPathAt(project, address);
	const deep = importPath ? undefined : deepAddressOf(address);
	if (deep) return openPackage(from, deep, {...options, need: {kind: 'everything'}});
	const needs: Need[] = [{kind: 'name', name}, {kind: 'everything'}];
	if (importPath) needs.unshift({kind: 'import-path', specifier: importPath.specifier});
	for (const need of needs) {
		if (!importedSymbol(project, address, name)) project = await openPackage(from, address, {...options, need});
	}
	return project;
}

/** The imports that a package may re-export a name from, if it does not declare the name. */
function sourcesOf(project: Project, address: ImportAddress, name: string): NamedImport[] {
	const [head = '', ...rest] = name.split('.');
	const first = importedSymbol(project, address, head);
	const origin = first && reexportedBy(first);
	if (origin) {
		const file = path.join(project.root, first.file);
		return [{file, module: origin.module, name: [origin.name, ...rest].filter(Boolean).join('.')}];
	}
	const entry = address.file ?? importPathAt(project, address)?.file;
	return first || !entry ? [] : externalSourcesOf(project, path.resolve(project.root, entry), name);
}

/** @param seen The imports that have been tried, so that a cycle of re-exports ends. */
async function openImport(
	from: Project,
	wanted: NamedImport,
	options: OpenOptions,
	seen = new Set<string>(),
): Promise<Destination> {
	const {file, module, name} = wanted;
	const address = new ImportLocator().locate(module, file);
	if (!address) throw new UsageError(plugAndPlayProblem(path.dirname(file)) ?? `${module} is not installed`);
	seen.add(JSON.stringify(wanted));
	const project = await openFor(from, address, name, options);
	for (const source of seen.size > maxReexports ? [] : sourcesOf(project, address, name)) {
		const found = seen.has(JSON.stringify(source))
			? undefined
			: await unlessRefused(openImport(project, source, options, seen));
		if (!found) continue;
		noteReexport(address, name, found.project, found.symbol);
		return found;
	}
	const symbol = importedSymbol(project, address, name) ?? onlySymbolNamed(project, name);
	if (!symbol) throw new UsageError(`${module} has no ${name || 'exports'} that can be read`);
	return {project, symbol};
}

/** The result of opening a link, or nothing if that rejects with a `UsageError`. */
export function unlessRefused(opening: Promise<Destination>): Promise<Destination | undefined> {
	return opening.catch(error => {
		if (error instanceof UsageError) return undefined;
		throw error;
	});
}

/**
 * Loads the package or the TypeScript library that a link leads to, and finds the symbol there. The same package gives
 * the same project again, unless more of it had to be read. Rejects with a `UsageError` that says why it cannot.
 */
export async function openExternal(project: Project, link: Link, asked: ExternalOptions = {}): Promise<Destination> {
	const {from = 'index.ts', ...options} = asked;
	const fromFile = path.join(project.root, from);
	if (link.external) return openImport(project, {file: fromFile, ...link.external}, options);
	if (link.builtIn) return openBuiltIn(project, path.dirname(fromFile), link.name, options);
	throw new UsageError(`${link.name} is not declared in any package`);
}
