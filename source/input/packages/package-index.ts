import type {Config} from '../imports/config-files.js';
import type {ModuleNode} from './graph/module-graph.js';

/** An import path, and the file that is read for it. */
export type EntryPoint = {specifier: string; file: string; isMain?: true};

/** All that is known of an installed package before any file is parsed, as plain data. Paths are relative to `root`. */
export type PackageIndex = {
	/** The absolute folder that ids start from. */
	root: string;
	/** The absolute folder that holds its README. */
	homeFolder?: string;
	/** Its name, version and description. */
	manifest: Config;
	entryPoints: EntryPoint[];
	/** The files that say what it exports. */
	modules: [file: string, node: ModuleNode][];
	/** Set when the imports between `modules` are unknown, so that all of them must be read at once. */
	isReadWhole?: true;
	/** Where the types are written apart from the code: the files of that code, and the names that each declares. */
	implementation: [file: string, names: string[]][];
	skipped: {path: string; reason: string}[];
	/** The absolute paths of the files and folders that all this was worked out from. */
	dependsOn: string[];
	/** Changes whenever anything in `dependsOn` does. Absent where there is no cache, or a file has only just changed. */
	stamp?: string;
};

/** Keeps indexes between runs. */
export type IndexCache = {
	/** The index, unless something that it depends on has changed. */
	get(key: string): PackageIndex | undefined;
	/** Returns the index with its `stamp`, if it could be kept. */
	set(key: string, index: PackageIndex): PackageIndex;
};
