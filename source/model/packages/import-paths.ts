import type {Api} from '../api.js';
import type {ApiSymbol, Model} from '../symbol.js';

/** One thing that can follow `from` in an import of a package, such as `hono` or `hono/cors`. */
export type ImportPath = {
	specifier: string;
	/** The file that is read for it, relative to the project's root. */
	file: string;
	/** The id of its module. Absent until it is read, and if it declares nothing. */
	module?: string;
	/** Set on the package's main entry point, which comes first. Some packages have none. */
	isMain?: true;
	/** Set where one value is the whole module, as with `export =` and `module.exports =`. */
	isAssigned?: true;
	/** Set while some of its exports are still missing from the model. */
	isUnread?: true;
	/** The names of its `export * as name` whose files are still to be read. */
	unreadNamespaces?: {name: string; file: string}[];
};

/** What a model knows of the package that it describes. */
export type PackageInfo = {
	name: string;
	/** `package` was opened by name, and is laid out by import path. `folder` keeps its tree of folders. */
	openedAs: 'package' | 'folder';
	importPaths: ImportPath[];
	/** The ids of the symbols that need no import, such as those of a `declare global`. */
	globals?: string[];
};

/** A part of a package that a caller needs to have read. */
export type Need =
	/** The main entry's exports: enough for the tree's first rows and the first page. */
	| {kind: 'overview'}
	/** Whatever a typed name, id or expression can mean, such as `Effect.map` or `z.string().email`. */
	| {kind: 'name'; name: string}
	| {kind: 'import-path'; specifier: string}
	/** All that a symbol's page says: its members, what it links to, its bases, subclasses and import lines. */
	| {kind: 'page'; id: string}
	/** A file and what it exports. The path is absolute, or relative to the project's root. */
	| {kind: 'file'; file: string}
	| {kind: 'everything'};

/** Where a symbol is written, as lines of a file that `Project.readSource` can read. */
export type SourceLocation = {file: string; line: number; endLine?: number};

/** A model of a package. */
export type PackageModel = Model & {package?: PackageInfo};

/** What the model knows of its package. A plain folder has none. */
export const packageOf = (api: Api): PackageInfo | undefined => (api.model as PackageModel).package;

/** The package's import paths, the main one first. */
export const importPathsOf = (api: Api): readonly ImportPath[] => packageOf(api)?.importPaths ?? [];

/** Where to show a symbol's source: its implementation if the package ships one, or else its declaration. */
export const sourceOf = (symbol: ApiSymbol & {source?: SourceLocation}): SourceLocation =>
	symbol.source ?? {file: symbol.file, line: symbol.line, endLine: symbol.endLine};
