import {isBuiltin} from 'node:module';
import path from 'node:path';
import {combine} from '../input/find-input.js';
import {ConfigFiles} from '../input/imports/config-files.js';
import {isRelative} from '../input/imports/module-files.js';
import type {Found} from '../input/input.js';
import {installedFolder} from '../input/packages/installed.js';
import {splitSpecifier} from '../input/packages/manifest.js';
import {findPackage} from '../input/packages/package.js';
import {findBuiltIns} from '../input/packages/platform.js';
import {peekText} from '../input/text/read-file.js';
import {inSlices} from '../model/steps.js';
import type {ApiSymbol, Link} from '../model/symbol.js';
import {UsageError} from '../model/usage-error.js';
import {exportedSymbol, globalSymbol} from './exported.js';
import {runLoad} from './load.js';
import {origins} from './origin.js';
import type {LoadOptions, Project} from './project.js';

/** How to follow a link out of a project. */
type ExternalOptions = Pick<LoadOptions, 'onProgress' | 'signal'> & {
	/** The project file that holds the link. In a workspace, it decides which copy of a package is meant. */
	from?: string;
};

/** Where a link out of a project leads. */
export type Destination = {project: Project; symbol: ApiSymbol};

type Import = NonNullable<Link['external']>;

/** Installed packages are taken not to change while docwalk runs. */
const opened = new Map<string, Project>();

async function open(finds: Found[], configs: ConfigFiles, options: LoadOptions): Promise<Project> {
	const input = combine(finds, finds[0], configs);
	const key = JSON.stringify([input.root, input.manifest?.name, input.entryFiles]);
	const project = opened.get(key) ?? (await runLoad({input, options, isLazy: true}));
	opened.set(key, project);
	return project;
}

/** The export of another package that a symbol only stands for. */
function originOf({kind, type}: ApiSymbol): Import | undefined {
	return kind === 'variable' && type?.text.startsWith('typeof import(') ? type.links[0]?.external : undefined;
}

/** Tries the best-documented form of the package, then its declarations. Follows a name that it only passes on. */
async function openImport(cwd: string, {module, name}: Import, options: LoadOptions, hops = 8): Promise<Destination> {
	const configs = new ConfigFiles();
	const specifier = isBuiltin(module) && !module.startsWith('node:') ? `node:${module}` : module;
	const [head = '', ...rest] = name.split('.');
	let hasSources = false;
	for (const prefersDeclarations of [false, true]) {
		const finds = await inSlices(findPackage(specifier, {cwd, configs, prefersDeclarations}), options.signal);
		if (!finds.some(found => found.files.length > 0)) continue;
		hasSources = true;
		const project = await open(finds, configs, options);
		const first = exportedSymbol(project, head);
		const origin = first && hops > 0 ? originOf(first) : undefined;
		if (first && origin) {
			const wanted = {module: origin.module, name: [origin.name, ...rest].filter(Boolean).join('.')};
			return openImport(path.dirname(path.join(project.root, first.file)), wanted, options, hops - 1);
		}
		const symbol = exportedSymbol(project, name);
		if (symbol) return {project, symbol};
	}
	if (hasSources) throw new UsageError(`${module} has no ${name || 'exports'} that can be read`);
	const isInstalled = !isRelative(module) && installedFolder(splitSpecifier(module).name, cwd);
	throw new UsageError(isInstalled ? `${module} has no sources to read` : `${module} is not installed`);
}

/** A quick look at the text, so that a library that lacks the name is not parsed. */
function mayDeclare({files}: Found, name: string): boolean {
	const declarations = ['interface', 'type', 'var', 'const', 'function', 'class', 'namespace'];
	const head = name.split('.', 1).join();
	return files.map(peekText).some(text => declarations.some(keyword => text?.includes(`${keyword} ${head}`)));
}

async function openBuiltIn(cwd: string, name: string, options: LoadOptions): Promise<Destination> {
	const configs = new ConfigFiles();
	const libraries = findBuiltIns(cwd, configs);
	const node = await inSlices(findPackage('@types/node', {cwd, configs}), options.signal);
	for (const found of [...libraries, ...node]) {
		if (!mayDeclare(found, name)) continue;
		const project = await open([found], configs, options);
		const symbol = globalSymbol(project, name);
		if (symbol) return {project, symbol};
	}
	throw new UsageError(
		libraries.length > 0 ? `TypeScript does not declare ${name}` : 'TypeScript is not installed here',
	);
}

/**
 * Loads the installed package or the TypeScript library that a link leads to, and finds the symbol there. The same
 * package gives the same project again. Rejects with a `UsageError` that says in a few words why it cannot.
 */
export async function openExternal(project: Project, link: Link, asked: ExternalOptions = {}): Promise<Destination> {
	const {from, onProgress, signal} = asked;
	const {cache, plugins} = origins.get(project)?.options ?? {};
	const options = {cache, plugins, onProgress, signal};
	const cwd = from ? path.dirname(path.join(project.root, from)) : project.root;
	if (link.external) return openImport(cwd, link.external, options);
	if (link.builtIn) return openBuiltIn(cwd, link.name, options);
	throw new UsageError(`${link.name} is not declared in any package`);
}
