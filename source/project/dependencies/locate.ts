import {isBuiltin} from 'node:module';
import path from 'node:path';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {isRelative} from '../../input/imports/module-files.js';
import {ModuleResolver} from '../../input/imports/module-resolver.js';
import {isInstalledPath, splitSpecifier, typesPackageOf} from '../../input/imports/specifiers.js';
import {installedFolder} from '../../input/packages/installed.js';
import {type Dependency, packageAround} from '../../input/workspace/dependencies.js';
import {workspaceAround} from '../../input/workspace/workspace.js';

/** How to load a package: as `docwalk INPUT` would in `cwd`. `key` is the same however the package was reached. */
export type PackageAddress = {key: string; input: string; cwd: string};

/** Where an import leads: a package, and in it a subpath such as `./cors` or else an absolute file. */
export type ImportAddress = PackageAddress & {folder: string; subpath?: string; file?: string};

/** What is not in `node_modules` is being worked on, and is read as a folder, from its sources. */
function addressOf(name: string, folder: string, cwd: string): PackageAddress {
	if (!isInstalledPath(folder)) return {key: folder, input: folder, cwd: folder};
	return {key: name.startsWith('node:') ? `${folder} ${name}` : folder, input: name, cwd};
}

/** How to load a listed dependency, if it is installed. */
export const locateDependency = ({name, folder, from}: Dependency): PackageAddress | undefined =>
	folder ? addressOf(name, folder, from) : undefined;

/** How to load by itself a file of an installed package that is none of its import paths, such as `kit/lib/saw`. */
export function deepAddressOf({key, input, cwd, subpath}: ImportAddress): PackageAddress | undefined {
	if (!subpath?.startsWith('./') || path.isAbsolute(input)) return undefined;
	return {key: key + subpath.slice(1), input: input + subpath.slice(1), cwd};
}

/** Finds the package behind an import that leaves a project. It remembers what it has read of the disk. */
export class ImportLocator {
	readonly #configs = new ConfigFiles();
	readonly #resolver = new ModuleResolver(this.#configs);
	readonly #answers = new Map<string, ImportAddress | undefined>();

	/** Where an import in an absolute file leads, or nothing if its package is not installed. */
	locate(specifier: string, fromFile: string): ImportAddress | undefined {
		const question = `${path.dirname(fromFile)}\0${specifier}`;
		if (!this.#answers.has(question)) {
			this.#answers.set(question, this.#byName(specifier, path.dirname(fromFile)) ?? this.#byFile(specifier, fromFile));
		}
		return this.#answers.get(question);
	}

	#byName(specifier: string, cwd: string): ImportAddress | undefined {
		if (isRelative(specifier) || specifier.startsWith('#')) return undefined;
		if (specifier.startsWith('node:') || isBuiltin(specifier)) {
			const folder = installedFolder('@types/node', cwd);
			if (folder) return {...addressOf(specifier.replace(/^(?:node:)?/, 'node:'), folder, cwd), folder, subpath: '.'};
		}
		const {name, subpath} = splitSpecifier(specifier);
		const folder =
			installedFolder(name, cwd) ??
			workspaceAround(cwd, this.#configs)?.packages.find(each => each.name === name)?.folder ??
			installedFolder(typesPackageOf(name), cwd);
		return folder ? {...addressOf(name, folder, cwd), folder, subpath} : undefined;
	}

	/** A relative import or an alias can lead out of the folder that was opened, as into a sibling package. */
	#byFile(specifier: string, fromFile: string): ImportAddress | undefined {
		const file =
			this.#resolver.resolve(specifier, fromFile, 'types') ?? this.#resolver.resolve(specifier, fromFile, 'code');
		if (!file) return undefined;
		const folder = packageAround(path.dirname(file), this.#configs) ?? path.dirname(file);
		return {key: folder, input: folder, cwd: folder, folder, file};
	}
}
