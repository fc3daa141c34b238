import type {Api} from '../api.js';
import type {ApiSymbol, Model} from '../symbol.js';
import type {ImportPath, PackageInfo, SourceLocation} from './package-info.js';

export type {ImportPath, PackageInfo, SourceLocation};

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
	/** Some names, each with the file that declares it. A path is as for `file`. */
	| {kind: 'declarations'; declarations: {file: string; name: string}[]}
	| {kind: 'everything'};

/** A model of a package. */
export type PackageModel = Model & {package?: PackageInfo};

/** What the model knows of its package. A plain folder has none. */
export const packageOf = (api: Api): PackageInfo | undefined => (api.model as PackageModel).package;

/** The package's import paths, the main one first. */
export const importPathsOf = (api: Api): readonly ImportPath[] => packageOf(api)?.importPaths ?? [];

/** Where to show a symbol's source: its implementation if the package ships one, or else its declaration. */
export const sourceOf = (symbol: ApiSymbol & {source?: SourceLocation}): SourceLocation =>
	symbol.source ?? {file: symbol.file, line: symbol.line, endLine: symbol.endLine};
