import type {Diagnostic, SymbolKind, Tag} from '../model/symbol.js';
import type {Plugin} from '../plugins/plugin.js';
import type {
	CodeTypeParameter,
	Export,
	FileSyntax,
	Heritage,
	Import,
	NamePath,
	Place,
	Synonym,
} from '../syntax/file-syntax.js';

/** Which way of writing comments to expect. */
export type Dialect = 'auto' | 'short' | 'jsdoc';

/** All that a file's facts depend on, besides the file. */
export type ReadOptions = {
	dialect?: Dialect;
	plugins?: Plugin[];
	/** The `@alias annotation` pairs declared anywhere in the project. */
	tagAliases?: [alias: string, tag: string][];
};

/** One `@annotation {Type} name text`, with its type still plain text. */
export type Annotation = Omit<Tag, 'type' | 'content' | 'file'> & {type?: string};

/** A parameter, with its type still plain text. */
export type DraftParam = {
	name: string;
	type?: string;
	optional?: boolean;
	rest?: boolean;
	default?: string;
	description: string;
};

/** A type parameter, with its types still plain text. */
export type DraftTypeParameter = CodeTypeParameter & {description?: string};

/** A signature, with its types still plain text. */
export type DraftSignature = {
	description?: string;
	typeParameters?: DraftTypeParameter[];
	params: DraftParam[];
	returns?: {type?: string; description: string};
};

/** When a draft becomes a symbol. */
export type Keep =
	| 'always'
	/** If its owner does. */
	| 'with-owner'
	/** If it is exported, or if something inside it is kept for its own sake. */
	| 'if-used'
	/** `@ignore`: names may still refer to it without fault. */
	| 'never';

/** What one comment and its declaration say of a symbol. The binder merges the drafts that mean the same one. */
export type Draft = Place & {
	name: string;
	kind: SymbolKind;
	line: number;
	endLine?: number;
	description: string;
	modifiers: string[];
	tags: Annotation[];
	keep: Keep;
	type?: string;
	/** A type that the initial value suggests. A written type comes first. */
	valueType?: string;
	value?: string;
	typeParameters?: DraftTypeParameter[];
	signature?: DraftSignature;
	extends?: string[];
	implements?: string[];
	custom?: Record<string, unknown>;
	/** The index of the namespace or module whose names it can see; 0, the file, by default. */
	scope?: number;
	localNames?: string[];
	exportedAs?: string[];
	aliasOf?: NamePath;
	accessor?: 'get' | 'set';
	isOverload?: boolean;
	isDocumented?: boolean;
	/** Set when `path` comes from a comment, which may name an owner that no code declares. */
	isPathWritten?: boolean;
	/** The class that holds it in the code, should the written `path` name nothing. */
	codeOwner?: number;
	/** `root`: it has no owner, and is one with its namesakes in other files. `shared`: the same, but under its file. */
	reach?: 'root' | 'shared';
};

/** What one file says, as plain data that survives JSON. Indexes, `scope`s too, point into `drafts`. */
export type FileFacts = Pick<FileSyntax, 'system' | 'globalName' | 'exportsName'> & {
	file: string;
	/** The first is the file's own module. */
	drafts: Draft[];
	imports: Import[];
	synonyms: Synonym[];
	exports: Export[];
	heritage: Heritage[];
	/** The `@alias class` pairs that this file declares. */
	typeAliases: [alias: string, type: string][];
	/** The `@alias annotation` pairs that this file declares. */
	tagAliases: [alias: string, tag: string][];
	diagnostics: Diagnostic[];
};
