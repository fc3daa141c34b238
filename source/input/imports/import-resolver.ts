import path from 'node:path';
import {typesPackageOf} from '../packages/installed.js';
import {splitSpecifier} from '../packages/manifest.js';
import {locateEntry} from '../packages/package-layout.js';
import {type ConfigFiles, stringIn} from './config-files.js';
import {firstFound, isRelative, locateAmong, targetOf} from './module-files.js';
import {mappedTargets, type PathMapping, pathMappingIn} from './tsconfig.js';

/** The project file that an import leads to, or nothing if it leaves the project. Paths are as in the model. */
type ImportResolver = (fromFile: string, specifier: string) => string | undefined;

/** What governs the imports of one folder's files. */
type Surroundings = {mapping?: PathMapping; packageFolder?: string};

/** The surroundings of each folder, and the folder of each package that the files belong to. */
type Layout = {byFolder: Map<string, Surroundings>; packages: Map<string, string>};

/** Reads the `package.json` and `tsconfig.json` files that govern these files. */
export function readConfigsAround(root: string, files: readonly string[], configs: ConfigFiles): Layout {
	const byFolder = new Map<string, Surroundings>();
	const packages = new Map<string, string>();

	function visit(folder: string): Surroundings {
		const known = byFolder.get(folder);
		if (known) return known;
		const parent = path.dirname(folder);
		// An installed package is not governed by the project that installed it.
		const outer = parent === folder || path.basename(folder) === 'node_modules' ? {} : visit(parent);
		const manifest = configs.manifestIn(folder);
		const name = stringIn(manifest?.name);
		if (name && !packages.has(name)) packages.set(name, folder);
		const mapping = pathMappingIn(configs, folder) ?? outer.mapping;
		const surroundings = {mapping, packageFolder: manifest ? folder : outer.packageFolder};
		byFolder.set(folder, surroundings);
		return surroundings;
	}

	for (const folder of new Set(files.toSorted().map(path.posix.dirname))) visit(path.join(root, folder));
	return {byFolder, packages};
}

/**
 * Resolves imports among a project's files as Node, TypeScript and bundlers do: relative paths, index files, `.js`
 * for `.ts`, tsconfig `paths` and `baseUrl`, package `imports`, and the names of packages in the project.
 */
export function importResolverFor(root: string, files: readonly string[], configs: ConfigFiles): ImportResolver {
	const projectPaths = new Map(files.toSorted().map(file => [path.join(root, file), file]));
	const locate = locateAmong([...projectPaths.keys()]);
	const {byFolder, packages} = readConfigsAround(root, files, configs);
	const answers = new Map<string, string | undefined>();

	function inPackage(folder: string | undefined, entry: string): string | undefined {
		const manifest = folder && configs.manifestIn(folder);
		return manifest ? locateEntry(folder, manifest, entry, locate) : undefined;
	}

	function resolve(folder: string, specifier: string): string | undefined {
		if (isRelative(specifier)) {
			const target = targetOf(folder, specifier);
			return locate(target) ?? (byFolder.has(path.resolve(target)) ? inPackage(target, '.') : undefined);
		}
		const {mapping = {}, packageFolder} = byFolder.get(folder) ?? {};
		const mapped = firstFound(mappedTargets(mapping, specifier), locate);
		if (mapped) return mapped;
		if (specifier.startsWith('#')) return inPackage(packageFolder, specifier);
		const {name, subpath} = splitSpecifier(specifier);
		return inPackage(packages.get(name) ?? packages.get(typesPackageOf(name)), subpath);
	}

	return (fromFile, specifier) => {
		const question = `${fromFile.slice(0, fromFile.lastIndexOf('/') + 1)}\0${specifier}`;
		if (!answers.has(question)) {
			const found = resolve(path.dirname(path.join(root, fromFile)), specifier);
			answers.set(question, found && projectPaths.get(found));
		}
		return answers.get(question);
	};
}
