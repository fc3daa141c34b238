import type {Annotation, SymbolNotes} from '../comments/doc.js';
import type {Api} from '../model/api.js';
import type {ApiSymbol, Diagnostic, SymbolKind} from '../model/symbol.js';

export type {SymbolNotes};

/** The file and line of what a hook is handling. */
export type PluginContext = {file: string; line: number};

/** A comment on its way to the parser. `text` is what stands between its delimiters. */
export type PluginComment = {readonly style: 'doc' | 'block' | 'line'; text: string; readonly line: number};

/** Gives a tag a meaning. It runs after the built-in one, if the tag has one. */
export type TagHandler = (tag: Annotation, symbol: SymbolNotes, context: PluginContext) => void;

/** What a code handler makes of the code after a comment. */
export type CodeReading = {
	/** A name or a namepath such as `Shape#area`. */
	name: string;
	/** Default: a function if there are `params`, otherwise a variable; a method or property if it has an owner. */
	kind?: SymbolKind;
	params?: string[];
	modifiers?: string[];
};

/** Reads a form of code that docwalk does not know. */
export type CodeHandler = {
	/** Tried on the code that follows each doc comment, up to the next one. Anchor it with `^`. */
	pattern: RegExp;
	/** The highest goes first. docwalk's own reading comes just after 0, the default. */
	priority?: number;
	/** Returns nothing to let the next handler try. */
	read(match: RegExpExecArray, context: PluginContext): CodeReading | undefined;
};

/**
 * Extends docwalk. The hooks up to `types` run once for each file, perhaps in a worker, and their results are cached:
 * they must depend on their arguments alone.
 */
export type Plugin = {
	/** Shown when the plugin throws. */
	name: string;
	/** Edits the `text` of a file's comments before they are parsed. */
	preprocess?(comments: PluginComment[], context: PluginContext): void;
	/** By tag name, without the `@`. A key may list several: `'void|Void'`. */
	tags?: Record<string, TagHandler>;
	code?: CodeHandler[];
	/** By name. Turns the `body` of a type `#name(body)` into an ordinary type expression. */
	types?: Record<string, (body: string, context: PluginContext) => string>;
	/** Sees, and may change, each symbol of the finished model. */
	visit?(symbol: ApiSymbol, api: Api): void;
	/** By the name given to `-f`. */
	formatters?: Record<string, {generate(project: PluginProject): string | Promise<string>}>;
};

/** What a plugin's formatter is given. */
export type PluginProject = {name: string; version?: string; api: Api; readSource(file: string): string};

/** Runs one hook. If it throws, the plugin is named in a diagnostic and the work goes on without its result. */
export function callPlugin<Result>(
	plugin: Plugin,
	context: PluginContext,
	diagnostics: Diagnostic[],
	hook: () => Result,
): Result | undefined {
	try {
		return hook();
	} catch (error) {
		const cause = error instanceof Error ? error.message : String(error);
		diagnostics.push({
			...context,
			severity: 'error',
			code: 'plugin-error',
			message: `plugin "${plugin.name}" failed: ${cause}`,
		});
		return undefined;
	}
}
