import path from 'node:path';
import {once} from '../../model/once.js';
import {isDeclarationName, isInside, isSourceName, stemOf} from '../files/file-names.js';
import {type Config, type ConfigFiles, stringIn, stringsIn} from '../imports/config-files.js';
import {firstFound} from '../imports/module-files.js';
import type {ModuleResolver} from '../imports/module-resolver.js';
import {conventionalEntries, likelySourcesOf, sourceFolders} from '../imports/source-of-output.js';
import {typesPackageOf} from '../imports/specifiers.js';
import {peekStats} from '../text/read-file.js';
import type {FileLister} from './file-lister.js';
import type {ModuleScanner} from './graph/module-scanner.js';
import {installedFolder} from './installed.js';
import {type SubpathResolver, subpathResolver} from './subpath-resolver.js';

/** The resolver and the caches that all steps of indexing one package share. */
export type PackageTools = {configs: ConfigFiles; resolver: ModuleResolver; scanner: ModuleScanner; lister: FileLister};

/** The extensions of hand-written code, by language. */
export const extensionsOf = {
	typescript: ['.ts', '.tsx', '.mts', '.cts'],
	javascript: ['.js', '.mjs', '.jsx', '.cjs'],
};

/** A package on the disk, with its `@types` package if that is installed too. Every path is absolute. */
export class InstalledPackage {
	/** The name that it is imported by: `ws`, even where only `@types/ws` is installed. */
	readonly name: string;
	readonly folder: string;
	readonly typesFolder: string | undefined;
	readonly manifest: Config;
	readonly #lister: FileLister;
	/** One for each of `folders`. */
	readonly #resolvers: SubpathResolver[];
	readonly #mainBundle: string | undefined;
	/** The `src` folder, if it ships one. */
	readonly sourceFolders = once(() =>
		sourceFolders.map(name => path.join(this.folder, name)).filter(folder => peekStats(folder)?.isDirectory()),
	);

	constructor(name: string, folder: string, typesFolder: string | undefined, tools: PackageTools) {
		this.name = name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
		this.folder = folder;
		this.typesFolder = typesFolder;
		this.manifest = tools.configs.manifestIn(folder) ?? {};
		this.#lister = tools.lister;
		this.#resolvers = this.folders.map(each => subpathResolver(each, tools.configs.manifestIn(each) ?? {}, tools));
		this.#mainBundle = this.#resolvers[0]?.('.', 'code');
	}

	/** The package that code in a folder gets under a name. */
	static find(name: string, from: string, tools: PackageTools): InstalledPackage | undefined {
		const [folder, typesFolder] = [name, typesPackageOf(name)].map(each => installedFolder(each, from));
		const home = folder ?? typesFolder;
		return home ? new InstalledPackage(name, home, folder && typesFolder, tools) : undefined;
	}

	/** Its own folder, then that of its `@types` package. */
	get folders(): string[] {
		return this.typesFolder ? [this.folder, this.typesFolder] : [this.folder];
	}

	/** Whichever of `folders` holds a file. */
	folderOf(file: string): string | undefined {
		return this.folders.find(folder => file.startsWith(folder + path.sep));
	}

	/** The file that TypeScript reads for a subpath such as `.` or `./cors`. */
	typesFileOf(subpath: string): string | undefined {
		return firstFound(this.#resolvers, resolve => resolve(subpath, 'types'));
	}

	/** The code behind a subpath, in the form that is likeliest to be written by hand. */
	codeFileOf(subpath: string): string | undefined {
		const fields = subpath === '.' && !this.manifest.exports ? [this.manifest.source, this.manifest.module] : [];
		const named = firstFound(stringsIn(fields), file => this.fileNamed(file));
		const shipped = named ?? this.#resolvers[0]?.(subpath, 'code');
		const extensions = [...extensionsOf.typescript, ...extensionsOf.javascript];
		const file = this.sourceOfEntry(subpath, shipped, extensions) ?? shipped;
		return file && isSourceName(file) ? file : undefined;
	}

	/** The main entry's source if the file is the main entry's bundle, or else the file itself. */
	unbundled(file: string): string {
		return (file === this.#mainBundle && this.codeFileOf('.')) || file;
	}

	/** The file at a path in the package, with or without its extension. It may be one that `exports` hides. */
	fileNamed(subpath: string): string | undefined {
		const file = path.join(this.folder, subpath);
		if (!isInside(this.folder, file)) return undefined;
		return isSourceName(file) && this.#lister.isFile(file) ? file : this.#fileAt(file, extensionsOf.javascript);
	}

	/** The file in `src` that a built file was made from. */
	sourceOf(built: string, extensions: string[]): string | undefined {
		const isInSources = (file: string): boolean =>
			this.sourceFolders().some(folder => file.startsWith(folder + path.sep));
		if (this.sourceFolders().length === 0 || !isInside(this.folder, built)) return undefined;
		if (isInSources(built)) return isDeclarationName(built) ? this.#fileAt(stemOf(built), extensions) : built;
		return firstFound(likelySourcesOf(built, this.folder), stem =>
			isInSources(stem) ? this.#fileAt(stem, extensions) : undefined,
		);
	}

	/** As `sourceOf`, for an entry point. That may be a bundle, whose source is known only by convention. */
	sourceOfEntry(subpath: string, built: string | undefined, extensions: string[]): string | undefined {
		if (!built || this.sourceFolders().length === 0) return undefined;
		const conventional = (): string[] => conventionalEntries(this.folder, stringIn(this.manifest.name) ?? '', subpath);
		return this.sourceOf(built, extensions) ?? firstFound(conventional(), stem => this.#inAnyCase(stem, extensions));
	}

	/** The file with this stem, or the index of the folder with this name. */
	#fileAt(stem: string, extensions: string[]): string | undefined {
		const withExtension = (each: string) => extensions.map(extension => each + extension).find(this.#lister.isFile);
		return withExtension(stem) ?? withExtension(path.join(stem, 'index'));
	}

	/** `src/Three.js` is the entry point of `three`. */
	#inAnyCase(stem: string, extensions: string[]): string | undefined {
		const wanted = path.basename(stem).toLowerCase();
		const name =
			this.#lister.namesIn(path.dirname(stem)).find(each => stemOf(each).toLowerCase() === wanted) ??
			path.basename(stem);
		return this.#fileAt(path.join(path.dirname(stem), stemOf(name)), extensions);
	}
}
