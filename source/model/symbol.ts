import type {PackageInfo, SourceLocation} from './packages/package-info.js';

/** What a symbol is. An `attribute` is short-jsdoc's name for a property reached through a getter method. */
export type SymbolKind =
	| 'module'
	| 'namespace'
	| 'class'
	| 'interface'
	| 'enum'
	| 'typedef'
	| 'function'
	| 'variable'
	| 'constructor'
	| 'method'
	| 'property'
	| 'attribute'
	| 'event';

/** A name that points somewhere. With none of `target`, `url` and `external`, it did not resolve. */
export type Link = {
	/** The name as written. */
	name: string;
	/** The id of a symbol in this model. */
	target?: string;
	/** A web page: an address written in a comment, or MDN for a built-in. */
	url?: string;
	/** Set when the name belongs to the language or the platform. */
	builtIn?: true;
	/** An import from another package. `name` is the dotted exported name: `default`, `Readable`, or `` for all. */
	external?: {module: string; name: string};
};

/** A link inside a type. */
export type TypeLink = Link & {
	/** Where `name` begins in the type's text. */
	start: number;
};

/** A type as written, without outer braces, and its names in order. Keywords and type parameters are not links. */
export type Type = {
	text: string;
	links: TypeLink[];
	/** On a base such as `Omit<Shape, 'area'>` whose keys are all written out: each `Omit` and `Pick` around it. */
	keyFilters?: {utility: 'Omit' | 'Pick'; keys: string[]}[];
};

/** One parameter. The fields of a parameter follow it, with dotted names such as `trip.seat`. */
export type Param = {
	name: string;
	type?: Type;
	optional?: boolean;
	rest?: boolean;
	default?: string;
	description: string;
	/** The defaults in its destructuring pattern, such as `{size = 1}`. A nested field has a dotted name. */
	fieldDefaults?: {name: string; value: string}[];
};

/** The `T extends Base = Default` of a generic declaration. */
export type TypeParameter = {name: string; constraint?: Type; default?: Type; description?: string};

/** One way to call a symbol. `description` is set where an overload has a comment of its own. */
export type Signature = {
	description?: string;
	/** Set, to the tag's text, on an overload with a `@deprecated` of its own. */
	deprecated?: string;
	typeParameters?: TypeParameter[];
	params: Param[];
	returns?: {type?: Type; description: string};
};

/** One `@annotation {Type} name text`. */
export type Tag = {
	/** As written, without the `@`. */
	tag: string;
	/** The standard spelling, where `tag` is a synonym, an alias or in another letter case. */
	canonical?: string;
	type?: Type;
	name?: string;
	text: string;
	line: number;
	/** Set where that is not the symbol's own, because the symbol is declared in several files. */
	file?: string;
	/** On `includeDoc`: the text of the included file. */
	content?: string;
};

/** A module, a type, a value or a member. */
export type ApiSymbol = {
	/** Unique, readable, and the same from run to run and on every machine. */
	id: string;
	/** Its own name: `play`, not `Sprite#play`. */
	name: string;
	kind: SymbolKind;
	parent: string | null;
	/** Relative to the input folder, with `/`. */
	file: string;
	/** The line of the declaration, or of the annotation where there is none. */
	line: number;
	/** The last line of the declaration, where it has code. */
	endLine?: number;
	/** Where its implementation is, if that is not in `file`: a package's source beside its published types. */
	source?: SourceLocation;
	/** As written, without the comment's decoration. */
	description: string;
	/** Such as `static`, `private`, `readonly`, `abstract`, `async`, `optional`, `deprecated` and `exported`. */
	modifiers: string[];
	type?: Type;
	/** The default or constant value, where it is short. */
	value?: string;
	typeParameters?: TypeParameter[];
	signatures?: Signature[];
	/** Base types, mixins too. */
	extends?: Type[];
	implements?: Type[];
	/** On modules and namespaces, with `export *` expanded. */
	exports?: {name: string; target: string}[];
	/** Every annotation, unknown ones too. */
	tags: Tag[];
	/** Where the `{@link}`s, text marks and name-valued tags such as `@see` in its texts lead, by name as written. */
	links?: Link[];
	/** The id of the symbol whose text `@inheritdoc` or `@borrows` copied here. */
	copiedFrom?: string;
	/** Set on a module that stands for a file with no `@module`. */
	isFile?: true;
	/** Free for plugins: each entry is shown on the symbol's page. */
	custom?: Record<string, unknown>;
};

/** Something that could not be read or resolved. */
export type Diagnostic = {
	file: string;
	line: number;
	severity: 'error' | 'warning' | 'info';
	/** A stable kebab-case name for the kind of problem. */
	code: string;
	message: string;
};

/** All that docwalk knows of a project, as plain data: what `-f json` prints. Parents come before their children. */
export type Model = {
	format: 1;
	symbols: ApiSymbol[];
	diagnostics: Diagnostic[];
	/** Set where the input is a package, or a folder whose `package.json` names entry points. */
	package?: PackageInfo;
};
