import type {Dialect} from '../comments/dialect.js';
import type {Annotation, DraftParam, DraftTypeParameter} from '../comments/doc.js';
import type {FileDocs} from '../comments/read-docs.js';
import type {Diagnostic, SymbolKind} from '../model/symbol.js';
import type {Plugin} from '../plugins/plugin.js';
import type {
	Comment,
	Declaration,
	Export,
	FileSyntax,
	Heritage,
	Import,
	NamePath,
	OwnerRef,
	Synonym,
} from '../syntax/file-syntax.js';

export type {Annotation, Dialect, DraftParam, DraftTypeParameter};

/** All that a file's facts depend on, besides the file. */
export type ReadOptions = {
	dialect?: Dialect;
	plugins?: Plugin[];
	/** The `@alias annotation` pairs declared anywhere in the project. */
	tagAliases?: [alias: string, tag: string][];
	/** Adds `comments` and `pairs` to the facts, for the older APIs. */
	keepPairs?: boolean;
};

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
	/** If it is exported, or if something inside it is documented. */
	| 'if-used'
	/** `@ignore`: a name that refers to it still gets no warning. */
	| 'never';

/** What one comment and its declaration say of a symbol. The binder merges the drafts that mean the same one. */
export type Draft = OwnerRef & {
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
	/** Set on an alias that stands for a commented export, such as `export * as Shapes from './shapes.js'`. */
	isExportComment?: boolean;
	/** Set on a name in `export const {a, b} = value`, which is a symbol of its own although it is an alias. */
	isDestructured?: boolean;
	/** Set when `path` comes from a comment, which may name an owner that no code declares. */
	isPathWritten?: boolean;
	/** The class that holds it in the code, should the written `path` name nothing. */
	codeOwner?: number;
	/** Set if it merges with symbols of its name in other files: at the top of the tree (`root`), or under its file (`shared`). */
	reach?: 'root' | 'shared';
};

/** A comment's part about one symbol, its declaration, or both, before any tag has had its effect. */
export type WrittenPair = {
	/** An index into the file's `comments`. A run of `//` lines has that of its last line. */
	comment?: number;
	description: string;
	/** `body` is all that follows the tag's name. */
	tags: {tag: string; body: string; line: number}[];
	/** Set when its doc is in short form. */
	isShort?: boolean;
	declaration?: Declaration;
	/** The index of the draft that it became or was merged into. */
	draft?: number;
};

/** What one file says, as plain data that survives JSON. Indexes, `scope`s too, point into `drafts`. */
export type FileFacts = Pick<FileSyntax, 'system' | 'globalName' | 'exportsName'> &
	Pick<FileDocs, 'typeAliases' | 'tagAliases'> & {
		file: string;
		/** The first is the file's own module. */
		drafts: Draft[];
		imports: Import[];
		synonyms: Synonym[];
		exports: Export[];
		heritage: Heritage[];
		diagnostics: Diagnostic[];
		/** With `keepPairs`: all the file's comments. */
		comments?: Comment[];
		/** With `keepPairs`: each doc and each declaration as written, whether or not it became a draft. */
		pairs?: WrittenPair[];
	};
