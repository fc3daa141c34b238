import path from 'node:path';
import {foldersUpFrom, isInside} from '../files/file-names.js';
import type {ConfigFiles} from './config-files.js';
import {type ImportTarget, importModeOf, manifestRulesFor} from './manifest-rules.js';
import {firstFound, isRelative, type Locate, targetOf} from './module-files.js';
import {type FileSystemHost, type ManifestRules, NodeResolver} from './node-resolver.js';
import {type PathMatcher, pathMatcherFor} from './path-patterns.js';
import {splitSpecifier, typesPackageOf} from './specifiers.js';
import type {ImportOptions} from './tsconfig.js';
import {Tsconfigs} from './tsconfigs.js';

/** What to look for: how to choose a file for a path, and how to read each `package.json` on the way. */
export type ImportSearch = {locate: Locate; rules: ManifestRules[]};

/** The same relative path under each of the `rootDirs`, which TypeScript treats as one folder. */
function inRootDirs(target: string, {rootDirs = []}: ImportOptions): string[] {
	const [home] = rootDirs.filter(each => isInside(each, target)).sort((a, b) => b.length - a.length);
	return home ? rootDirs.filter(each => each !== home).map(each => path.join(each, target.slice(home.length))) : [];
}

/** The steps of resolving an import that `ModuleResolver` and `ProjectResolver` share. */
export class ImportSteps {
	readonly tsconfigs: Tsconfigs;
	readonly #host: FileSystemHost;
	readonly #node: NodeResolver;
	readonly #pathMatchers = new Map<ImportOptions, PathMatcher>();

	constructor(host: FileSystemHost, configs: ConfigFiles, tsconfigs = new Tsconfigs(configs)) {
		this.tsconfigs = tsconfigs;
		this.#host = host;
		this.#node = new NodeResolver(host);
	}

	/** The nearest folder above a path that holds a `package.json`. */
	packageOf(file: string): string | undefined {
		return [...foldersUpFrom(path.dirname(file))].find(folder => this.#host.manifestIn(folder));
	}

	/** The conditions and main fields that apply to a file's imports. */
	rulesFor(fromFile: string, target: ImportTarget, options: ImportOptions): ManifestRules[] {
		const packageType = (): unknown => this.#host.manifestIn(this.packageOf(fromFile) ?? path.dirname(fromFile))?.type;
		return manifestRulesFor(target, importModeOf(fromFile, options, packageType), options);
	}

	/** The paths that tsconfig's `paths` give for a specifier. */
	aliasesOf(specifier: string, options: ImportOptions): string[] {
		const {paths, baseUrl, pathsFolder = ''} = options;
		if (!paths) return [];
		const matcher = this.#pathMatchers.get(options) ?? pathMatcherFor(paths, baseUrl ?? pathsFolder);
		this.#pathMatchers.set(options, matcher);
		return matcher(specifier);
	}

	/** The paths that a specifier can name without being a package, in TypeScript's order. */
	pathsOf(specifier: string, fromFile: string, options: ImportOptions): string[] {
		if (isRelative(specifier)) {
			const target = targetOf(path.dirname(fromFile), specifier);
			return [target, ...inRootDirs(target, options)];
		}
		if (path.isAbsolute(specifier)) return [...this.aliasesOf(specifier, options), path.normalize(specifier)];
		const aliases = this.aliasesOf(specifier, options);
		return aliases.length === 0 && options.baseUrl ? [path.join(options.baseUrl, specifier)] : aliases;
	}

	/** The file at a path, or the entry of the folder there. */
	atPath(target: string, search: ImportSearch): string | undefined {
		const {locate} = search;
		const file = target.endsWith(path.sep) ? undefined : locate(target);
		if (file) return file;
		const fromFolder = path.resolve(target);
		if (!this.#host.isFolder(fromFolder)) return undefined;
		if (!this.#host.manifestIn(fromFolder)) return locate(path.join(fromFolder, 'index'));
		return firstFound(search.rules, rules => this.#node.resolve({specifier: './', fromFolder, locate}, rules));
	}

	/** The file behind a package's name or a `#name`. A search for types goes on to the `@types` package. */
	inPackages(specifier: string, fromFile: string, search: ImportSearch): string | undefined {
		const {name, subpath} = splitSpecifier(specifier);
		const hasTypesPackage = !specifier.startsWith('#') && search.rules[0]?.conditions.includes('types');
		const specifiers = hasTypesPackage ? [specifier, typesPackageOf(name) + subpath.slice(1)] : [specifier];
		const request = {fromFolder: path.dirname(fromFile), locate: search.locate};
		return firstFound(specifiers, each =>
			firstFound(search.rules, rules => this.#node.resolve({...request, specifier: each}, rules)),
		);
	}

	/** The file behind a subpath, such as `.` or `./cors`, of the package in a folder. */
	inPackage(packageFolder: string, subpath: string, {locate, rules}: ImportSearch): string | undefined {
		// The package's real name is not needed, and it may have none.
		const request = {specifier: `-${subpath.slice(1)}`, fromFolder: packageFolder, packageFolder, locate};
		return firstFound(rules, each => this.#node.resolve(request, each));
	}
}
