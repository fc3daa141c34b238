import type {Diagnostic, SymbolKind} from '../model/symbol.js';

/** Offsets into a file's text. */
export type Range = {start: number; end: number};

/** One comment. `text` is what stands between its delimiters. */
export type Comment = Range & {style: 'doc' | 'block' | 'line'; text: string; line: number};

/** A dotted name in code, such as `Phaser.Game.prototype`. */
export type NamePath = string[];

/** The first step of a path that starts at the file's `module.exports`. */
export const exportsRoot = 'module.exports';

/** The exported name of `module.exports = x` and `export = x`, and the imported name of `require('x')`. */
export const wholeModule = '=';

/** The name under which an interface's call signatures are declared. */
export const callSignatureName = '()';

/** A parameter as the code has it. */
export type CodeParam = {
	/** Absent when it is destructured. */
	name?: string;
	/** A short rendering of a destructuring pattern. */
	pattern?: string;
	type?: string;
	optional?: boolean;
	rest?: boolean;
	default?: string;
	/** The defaults in its pattern, such as `{size = 1}`. A nested field has a dotted name. */
	fieldDefaults?: {name: string; value: string}[];
	/** The doc comments just before it. */
	comments?: number[];
};

/** A type parameter as the code has it. */
export type CodeTypeParameter = {name: string; constraint?: string; default?: string};

/** A signature as the code has it. */
export type CodeSignature = {
	typeParameters?: CodeTypeParameter[];
	params: CodeParam[];
	returns?: string;
	/** Whether it may take more than it lists. */
	usesArguments?: boolean;
};

/** `wrapped` is the body of an IIFE, AMD or UMD wrapper; `local` is that of any other function. */
export type Level = 'top' | 'wrapped' | 'local';

/** How far the code exposes a declaration, which decides whether it becomes a symbol. */
export type Exposure =
	/** It is always a symbol. */
	| 'public'
	/** It is a symbol if it has a comment, or if its owner is a symbol. */
	| 'member'
	/** It is a symbol if it has a comment or members of its own, or is exported further down. */
	| 'unexported'
	/** It is a symbol only if it has a comment. */
	| 'documented'
	/** It is a symbol only if its comment gives it a name, a kind or an owner. */
	| 'local';

/** Where a declaration belongs: inside another declaration, under a name that is resolved later, or at the top. */
export type OwnerRef = {
	/** The index of the declaration that holds it. */
	owner?: number;
	/** The owner's dotted name. If `owner` is set too, the path starts there. */
	path?: NamePath;
	/** Whether it belongs to the owner's instances. */
	instance?: boolean;
};

/** One named thing in the code. Functions and variables become methods and properties once their owner is known. */
export type Declaration = Range &
	OwnerRef & {
		name: string;
		kind: SymbolKind;
		line: number;
		endLine: number;
		exposure: Exposure;
		level: Level;
		modifiers: string[];
		/** The indexes of the doc comments just before it, nearest last. */
		comments: number[];
		/** The namespace or ambient module whose names it can see. */
		scope?: number;
		/** The names by which the code around it can refer to it. */
		localNames?: string[];
		exportedAs?: string[];
		/** Set when `name = value` stands without `var`, `let` or `const`. */
		isAssigned?: boolean;
		/** Set when it has no name in the code, and so is named after its file. */
		isNameless?: boolean;
		type?: string;
		/** A type that the initial value suggests. A comment's type comes first. */
		valueType?: string;
		value?: string;
		typeParameters?: CodeTypeParameter[];
		signature?: CodeSignature;
		/** Set on a signature without a body. */
		isOverload?: boolean;
		accessor?: 'get' | 'set';
		extends?: string[];
		implements?: string[];
		/** Set when its value is just another name. */
		aliasOf?: NamePath;
		/** The object literal that lists it, from the comments before that literal on. */
		literal?: Range;
		/** Set on `module.exports = {…}`, whose members are the file's exports. */
		holdsExports?: boolean;
		/** Set when it only carries the comment on an export of another name. */
		isExportComment?: boolean;
		/** Set on a name in `const {a, b} = value`. */
		isDestructured?: boolean;
		/** Set on `declare global`. */
		isGlobal?: boolean;
	};

/** A name brought in from another module. An empty `imported` path is the module's namespace. */
export type Import = {local: string; from: string; imported: NamePath; line?: number; scope?: number};

/** A second name for something, as `import Short = Long.Name` gives. */
export type Synonym = {local: string; path: NamePath; scope?: number};

/** An export of a name declared elsewhere in the file, or of all that another module exports. */
export type Export = {line: number; scope?: number} & ({name: string; local: NamePath} | {allOf: NamePath});

/** Inheritance set up by a statement, such as `inherits(Child, Base)`. */
export type Heritage = {path: NamePath; base: string; line: number; scope?: number};

/** All that is read from one file's syntax tree. */
export type FileSyntax = {
	comments: Comment[];
	/** Owners come before what they hold. */
	declarations: Declaration[];
	imports: Import[];
	synonyms: Synonym[];
	exports: Export[];
	heritage: Heritage[];
	/** A script's top-level names are global. */
	system: 'script' | 'commonjs' | 'esm';
	/** In TypeScript, the code alone says which parameters a function has. */
	isTypeScript?: boolean;
	/** The `Shapes` of `export as namespace Shapes`. */
	globalName?: string;
	/** The `shapes` of `var shapes = exports`. */
	exportsName?: string;
	diagnostics: Diagnostic[];
};
