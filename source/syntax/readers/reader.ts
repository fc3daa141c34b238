import type {SourceFile} from '../../input/text/source-file.js';
import {CommentIndex} from '../comments.js';
import type {Declaration, Exposure, FileSyntax, Import, Level, NamePath, OwnerRef, Range} from '../file-syntax.js';
import {maxCodeDepth} from '../limits.js';
import {lineFinder} from '../lines.js';
import {grammarFor, type Node} from '../parser/grammar.js';
import type {SyntaxTree} from '../parser/parse-file.js';
import type {PathAliases} from './path-aliases.js';

/** What surrounds the statement being read. */
export type ReaderScope = {
	level: Level;
	/** The enclosing namespace or ambient module. */
	owner?: number;
	/** Set inside `declare` and in declaration files. */
	isAmbient?: boolean;
	/** Set where every declaration counts as exported, as in `declare namespace`. */
	exportsAll?: boolean;
	/** The body of the namespace being read, if its `{` is on the next line. The grammar then takes it for a statement. */
	detachedBody?: Node;
	/** Where `this.x = …` puts `x`. Absent where `this` is the global object or is unknown. */
	self?: OwnerRef & Pick<Declaration, 'literal'>;
	/** The function whose body this is. */
	returnsTo?: number;
	pathAliases: PathAliases;
	/** The names of that function's parameters. */
	parameters?: (string | undefined)[];
	/** The functions and classes declared in this function's own body. */
	locals?: Set<string>;
};

/** The fields of a `Declaration` that are known from the left of its `=`. The reader of its value adds the rest. */
export type Head = OwnerRef &
	Pick<
		Declaration,
		'name' | 'exposure' | 'comments' | 'localNames' | 'exportedAs' | 'isNameless' | 'isAssigned' | 'literal' | 'type'
	> & {
		/** The code that the declaration spans. */
		range: Range;
		/** Where its name stands, if decorators put that on a later line. */
		nameAt?: number;
		modifiers?: string[];
	};

/** The fields of a `Declaration` that the reader of its value adds. */
export type Details = Pick<Declaration, 'kind'> & Partial<Omit<Declaration, Exclude<keyof Head, 'type' | 'modifiers'>>>;

/** The offsets of a node. */
export const rangeOf = (node: Node): Range => ({start: node.startIndex, end: node.endIndex});

/** The exposure of a function, class or variable that is declared in this scope without `export`. */
export function exposureIn(scope: ReaderScope): Exposure {
	return scope.level === 'local' ? 'local' : 'unexported';
}

/** What an empty file holds. */
export function emptySyntax(): FileSyntax {
	return {
		comments: [],
		declarations: [],
		imports: [],
		synonyms: [],
		exports: [],
		heritage: [],
		system: 'script',
		diagnostics: [],
	};
}

/** One file being read: its text, and what has been found so far. */
export class Reader {
	readonly file: SourceFile;
	readonly comments: CommentIndex;
	readonly found: FileSyntax;
	readonly lineAt: (offset: number) => number;
	/** Whether the tree can hold type annotations. In plain JavaScript, readers skip looking for them. */
	readonly hasTypes: boolean;
	/** The classes that a name stands for after `declare const Panel_base: typeof View & typeof Lockable`. */
	readonly mixinBases = new Map<string, string[]>();
	/** The literals of getters that a bundler has put on each of its objects. */
	readonly exportTables = new Map<string, Node>();
	/** The statement of each `import * as name`, whose comment describes an export of that name. */
	readonly namespaceImports = new Map<string, Node>();
	#depth = 0;

	constructor(file: SourceFile, {roots, grammar}: SyntaxTree) {
		this.hasTypes = grammar !== 'javascript';
		this.file = file;
		this.lineAt = lineFinder(file.text);
		this.comments = new CommentIndex(roots, file.text, this.lineAt);
		this.found = {...emptySyntax(), comments: this.comments.all, isTypeScript: grammarFor(file.path) !== 'javascript'};
	}

	/** The node's text in the file, which a repaired tree may not have. */
	text(node: Node | undefined): string {
		return node ? this.file.text.slice(node.startIndex, node.endIndex) : '';
	}

	/** Records a declaration and returns its index. */
	declare(scope: ReaderScope, head: Head, details: Details): number {
		const {range, nameAt} = head;
		// Every field is listed, so that all declarations have one shape. With a spread here, reading is a tenth slower.
		const declaration: Declaration = {
			name: head.name,
			start: range.start,
			end: range.end,
			line: this.lineAt(nameAt ?? range.start),
			endLine: this.lineAt(Math.max(range.start, range.end - 1)),
			owner: head.owner ?? (head.path ? undefined : scope.owner),
			path: head.path,
			instance: head.instance,
			scope: scope.owner,
			exposure: head.exposure,
			comments: head.comments,
			localNames: head.localNames,
			exportedAs: head.exportedAs,
			isNameless: head.isNameless,
			isAssigned: head.isAssigned,
			literal: head.literal,
			level: scope.level,
			kind: details.kind,
			modifiers: (head.modifiers ?? []).concat(details.modifiers ?? []),
			type: details.type ?? head.type,
			valueType: details.valueType,
			value: details.value,
			typeParameters: details.typeParameters,
			signature: details.signature,
			isOverload: details.isOverload,
			accessor: details.accessor,
			extends: details.extends,
			implements: details.implements,
			aliasOf: details.aliasOf,
			holdsExports: details.holdsExports,
			isExportComment: details.isExportComment,
			isDestructured: details.isDestructured,
			isGlobal: details.isGlobal,
		};
		return this.found.declarations.push(declaration) - 1;
	}

	/** Records a name that the node imports. */
	import(scope: ReaderScope, node: Node, {local, from, imported}: Import): void {
		this.found.imports.push({local, from, imported, line: this.lineAt(node.startIndex), scope: scope.owner});
	}

	/** Records an export that declares nothing itself. */
	export(scope: ReaderScope, node: Node, exported: {name: string; local: NamePath} | {allOf: NamePath}): void {
		this.found.exports.push({line: this.lineAt(node.startIndex), scope: scope.owner, ...exported});
	}

	/** Notes that the file uses `require` or `exports`, so that its names are not global. */
	markCommonJs(): void {
		if (this.found.system === 'script') this.found.system = 'commonjs';
	}

	/** Reports a problem at an offset. */
	report(offset: number, code: string, message: string): void {
		this.found.diagnostics.push({file: this.file.path, line: this.lineAt(offset), severity: 'error', code, message});
	}

	/** Reads one level further in, unless that would pass the nesting limit. */
	nested(node: Node, read: () => void): void {
		if (this.#depth < maxCodeDepth) {
			this.#depth++;
			read();
			this.#depth--;
		} else {
			this.reportDepth(node);
		}
	}

	/** Reports, once for the file, that the node is past the nesting limit. */
	reportDepth(node: Node): void {
		if (this.found.diagnostics.some(({code}) => code === 'too-deep')) return;
		this.report(node.startIndex, 'too-deep', `code nested more than ${maxCodeDepth} levels deep was not read`);
	}
}
