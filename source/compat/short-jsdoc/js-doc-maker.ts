import {aliasesIn} from '../../comments/alias-tags.js';
import {factsFromSyntax} from '../../declarations/read-facts.js';
import {normalize} from '../../input/text/decode.js';
import {projectFromFacts} from '../../project/from-sources.js';
import type {FileSyntax} from '../../syntax/file-syntax.js';
import {readSyntax} from '../../syntax/read-syntax.js';
import {guarded, placeOf} from '../guarded.js';
import {type Ast, type AstNode, type AstType, membersOf} from './ast.js';
import {AstView, defaults} from './ast-view.js';
import {bindAst} from './bind-ast.js';
import type {AstComment} from './comments.js';
import {defer} from './deferred.js';
import {DependencyTool} from './dependency-tool.js';
import {addInherited} from './inherited.js';
import {Listing, lineOfOffset} from './listing.js';
import {Names} from './names.js';
import {modifierTags} from './nodes.js';
import {addCommentPlugin, type CommentPluginOf, preprocess} from './preprocess.js';
import {type NodeVisitor, recurseAst, recurseType, type TypeVisitor} from './recurse.js';
import {addShortcuts} from './shortcuts.js';
import {extractTextMarks} from './text-marks.js';
import {type CustomTypes, shapeOf, type TypeShape} from './type-shape.js';

/** Turns the body of `#name(body)` into a type. */
export type TypeParser = {name: string; parse(body: string): TypeShape};

/** Edits one comment's `value`. The lowest `priority` goes first. */
export type CommentPlugin = CommentPluginOf<JsDocMaker>;

/** short-jsdoc's parser, as a view of docwalk's model. */
export class JsDocMaker {
	/** The base of a class with no `@extends`. */
	static DEFAULT_CLASS = 'Object';
	/** The module of a class with no `@module`. */
	static DEFAULT_MODULE = defaults.defaultModule;
	/** Goes between the texts of a module or class that is declared twice. */
	static MULTIPLE_TEXT_SEPARATOR = defaults.textSeparator;
	/** The annotations that count among a member's `modifiers`. */
	static MODIFIERS = [...modifierTags];

	/** Web addresses, by the names of types that the sources do not declare. */
	customNativeTypes: Record<string, string> = {};
	/** Each is called once for each file, and may edit `this.comments`. */
	commentPreprocessors: ((this: JsDocMaker) => void)[] = [];
	/** The comments of the file that is being parsed, or was parsed last. */
	comments: AstComment[] = [];
	/** Goes between adjacent `//` lines, in place of a line break. */
	lineCommentSeparator: string | undefined;
	readonly tools = {DependencyTool};

	readonly #typeParsers = new Map<string, TypeParser>();
	readonly #waiting: {source: string; name: string}[] = [];
	readonly #files: {path: string; name: string; text: string; syntax: FileSyntax}[] = [];
	#view: AstView | undefined;
	#data = {} as Ast;

	constructor() {
		this.#renewData();
	}

	/** The nesting of a type such as `Map<String,Apple>`, with its names as strings. */
	static parseType(type: string): TypeShape {
		return shapeOf(type);
	}

	/** The fields of a type such as `{name:String}`. */
	static parseLiteralObjectType(type: string): Record<string, TypeShape> {
		const shape = shapeOf(type);
		return (typeof shape === 'string' || Array.isArray(shape) ? undefined : shape.properties) ?? {};
	}

	/** Visits a bound type's parts, then the type. */
	static recurseType(type: AstType | string | undefined, visit: TypeVisitor, holder?: AstNode): void {
		recurseType(type, visit, holder);
	}

	/** Whether the class declares the member, rather than inheriting it. */
	static classOwnsProperty(owner: AstNode, member: AstNode): boolean {
		return membersOf(owner).includes(member);
	}

	/** Each plugin that is added is called once for each comment. */
	get commentPreprocessorPlugins(): {add(plugin: CommentPlugin): void} {
		return {add: plugin => addCommentPlugin(this, plugin)};
	}

	/** The syntax tree of the files parsed so far. Assign one that was read from JSON to post-process it. */
	get data(): Ast {
		// Reading one field fills them all, so that they show when the tree is logged.
		void this.#data.source;
		return this.#data;
	}

	set data(data: Ast) {
		this.#data = data;
	}

	/** Keeps a file for `jsdoc` to parse. The extension of its name chooses between JavaScript and TypeScript. */
	addFile(source: string, fileName = ''): void {
		if (typeof source !== 'string') throw new TypeError(`the source of "${fileName}" must be a string`);
		this.#waiting.push({source, name: fileName});
	}

	/** Parses a file at once, adds it to `data`, and returns that. */
	parseFile(source: string, fileName?: string): Ast {
		this.addFile(source, fileName);
		this.#parseWaiting();
		return this.#data;
	}

	/** Parses the files from `addFile`, and any source given here, and returns `data`. */
	jsdoc(source?: string): Ast {
		if (source) this.addFile(source);
		this.#parseWaiting();
		return this.data;
	}

	/** Adds `params`, `returns`, `throws`, `modifiers`, `exports` and each member's `absoluteName`. */
	postProccess(): void {
		addShortcuts(this.data, JsDocMaker.MODIFIERS);
	}

	/** Turns types, bases and text marks into references to the nodes that they name. */
	postProccessBinding(): void {
		this.postProccess();
		const names = new Names(this.data, this.#view, this.customNativeTypes);
		const customTypesFor = (holder: AstNode): CustomTypes => this.#customTypesFor(holder);
		bindAst(this.data, {names, defaultClass: JsDocMaker.DEFAULT_CLASS, customTypesFor});
		extractTextMarks(this.data, names);
	}

	/** Gives each class its `inherited` members. Call it after `postProccessBinding`. */
	postProccessInherited(): void {
		addInherited(this.data);
	}

	/** Visits every class, module, member and parameter, and with `visitType` their bound types. */
	recurseAST(visitNode?: NodeVisitor, visitType?: TypeVisitor, done?: () => void): void {
		recurseAst(this.data, visitNode, visitType);
		done?.();
	}

	/** Gives a meaning to `#name(…)` in types. */
	registerTypeParser(parser: TypeParser): void {
		this.#typeParsers.set(parser.name, parser);
	}

	#customTypesFor({fileName = '', commentRange: [start] = [0, 0]}: AstNode): CustomTypes {
		return (name, body) => {
			const parser = this.#typeParsers.get(name);
			if (!parser) return undefined;
			const line = lineOfOffset(this.data, fileName, start);
			return guarded(`type parser "${name}"`, placeOf(fileName, line), () => parser.parse(body));
		};
	}

	#parseWaiting(): void {
		for (let next = this.#waiting.shift(); next; next = this.#waiting.shift()) {
			// Names may repeat or be missing, and the engine sorts its files, so it knows them by number.
			const extension = /\.[cm]?[jt]sx?$/i.exec(next.name)?.[0] ?? '.js';
			const file = {
				path: String(this.#files.length).padStart(6, '0') + extension,
				name: next.name,
				text: normalize(next.source),
			};
			const syntax = readSyntax(file);
			preprocess<JsDocMaker>(this, file, syntax.comments);
			this.#files.push({...file, syntax});
			this.#renewData();
		}
	}

	#renewData(): void {
		defer(this.#data, () => {
			this.#view = this.#makeView();
			return this.#view.ast;
		});
	}

	#makeView(): AstView {
		const tagAliases = this.#files.flatMap(file => aliasesIn(file.syntax.comments, 'annotation'));
		const options = {dialect: 'short', tagAliases, keepPairs: true} as const;
		const files = this.#files.map(file => ({...file, facts: factsFromSyntax(file, file.syntax, options)}));
		const texts = new Map(files.map(file => [file.path, file.text]));
		const {api} = projectFromFacts(
			texts,
			files.map(file => file.facts),
		);
		return new AstView(api, {
			listing: new Listing(files, 'short'),
			lineBreak: this.lineCommentSeparator === undefined ? defaults.lineBreak : '',
			defaultModule: JsDocMaker.DEFAULT_MODULE,
			textSeparator: JsDocMaker.MULTIPLE_TEXT_SEPARATOR,
		});
	}
}
