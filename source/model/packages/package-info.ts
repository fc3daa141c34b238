/** One thing that can follow `from` in an import of a package, such as `hono` or `hono/cors`. */
export type ImportPath = {
	specifier: string;
	/** The file that is read for it, relative to the project's root. */
	file: string;
	/** The id of its module. Absent until it is read, and if it declares nothing. */
	module?: string;
	/** Set on the package's main entry point, which comes first. Some packages have none. */
	isMain?: true;
	/** Set when the main entry re-exports all of it with `export *`. */
	isInMain?: true;
	/** Set when the whole module is one of the main entry's exports: `debounce` for `lodash/debounce`. */
	mainExport?: string;
	/** Set where one value is the whole module, as with `export =` and `module.exports =`. */
	isAssigned?: true;
	/** Set while some of its exports are still missing from the model. */
	isUnread?: true;
	/** The names of its `export * as name` whose files are still to be read. */
	unreadNamespaces?: {name: string; file: string}[];
};

/** A package of a workspace that lies inside the folder which was opened. `folder` is relative to the project's root. */
export type WorkspaceEntry = {name: string; folder: string};

/** What a model knows of the package that it describes. */
export type PackageInfo = {
	name: string;
	/** `package` was opened by name, and is laid out by import path. `folder` keeps its tree of folders. */
	openedAs: 'package' | 'folder';
	importPaths: ImportPath[];
	/** The packages of a monorepo. Their import paths are among `importPaths`, each package's main one first. */
	workspace?: WorkspaceEntry[];
	/** The ids of the symbols that need no import, such as those of a `declare global`. */
	globals?: string[];
	/** Set while some of its files are still to be read. */
	isPartial?: true;
};

/** Where a symbol is written, as lines of a file that `Project.readSource` can read. */
export type SourceLocation = {file: string; line: number; endLine?: number};
