import {EventEmitter} from 'node:events';
import path from 'node:path';
import {peekStats} from '../../input/text/read-file.js';
import {UsageError} from '../../model/usage-error.js';
import {projectFromSources} from '../../project/from-sources.js';
import {loadProjectSync} from '../../project/load-sync.js';
import {Context} from './context.js';
import {addProject, type Listener, treeOf} from './reading/build-tree.js';
import {sourcesOf} from './reading/tree-sources.js';
import type {DocSymbol} from './symbol.js';
import {addedTags} from './tags.js';
import {Tree} from './tree.js';

/** What to read. */
export type Options = {
	dir?: string;
	/** Another name for `dir`. */
	directory?: string;
	/** Read only the files whose name matches. */
	pattern?: RegExp | string;
	/** For the built-in formatters: a folder of Handlebars templates that replace those of the same name. */
	templates?: string;
};

/** Turns a tree into text. */
export type Formatter<Result = string> = {generate(tree: Tree, options?: Options): Result};

const sharedEmitter = new EventEmitter();

/** Emits `file` with each absolute path, `comment` with each doc comment's text, and `symbol` with each symbol. */
export const getEmitter = (): EventEmitter => sharedEmitter;

/** coddoc tries its pattern on a file's name, where the loader gives the whole path. */
class NamePattern extends RegExp {
	override [Symbol.search](file: string): number {
		return super[Symbol.search](path.posix.basename(file));
	}
}

function readDirectory({dir, directory = dir, pattern}: Options): Tree {
	if (!directory) throw new UsageError('coddoc needs the "directory" option');
	if (!peekStats(directory)) throw new UsageError(`${directory}: no such directory`);
	const input = path.resolve(directory);
	const namePattern = pattern === undefined ? undefined : new NamePattern(pattern);
	const options = {pattern: namePattern, plugins: [addedTags()], keepPairs: true};
	return treeOf(loadProjectSync([input], options), sharedEmitter);
}

/** Reads a directory. Returns the tree, or with a formatter, what that makes of the tree. */
export function parseDirectory<Result>(options: Options & {formatter: Formatter<Result>}): Result;
export function parseDirectory(options: Options): Tree;
export function parseDirectory(options: Options & {formatter?: Formatter<unknown>} = {}): unknown {
	const {formatter} = options;
	if (formatter && typeof formatter.generate !== 'function') {
		throw new UsageError('a formatter must be an object with a generate function');
	}
	const tree = readDirectory(options);
	return formatter ? formatter.generate(tree, options) : tree;
}

function parseSource(code: string, filepath = '', tree = new Tree(), context = new Context(), emitter?: Listener) {
	const sources = sourcesOf(tree);
	const file = filepath || `source-${sources.files.size + 1}.js`;
	const project = projectFromSources({[file]: code}, {plugins: [addedTags()], keepPairs: true});
	sources.project = undefined;
	return {symbols: addProject(project, {tree, context, emitter: emitter ?? sharedEmitter}), code};
}

/** Reads a directory, as `coddoc(options)` does, or adds the symbols in a string of code to a tree. */
export function parse<Result>(options: Options & {formatter: Formatter<Result>}): Result;
export function parse(options: Options): Tree;
export function parse(
	code: string,
	filepath?: string,
	tree?: Tree,
	context?: Context,
	emitter?: Listener,
): {symbols: DocSymbol[]; code: string};
export function parse(input: string | Options, ...rest: [string?, Tree?, Context?, Listener?]): unknown {
	return typeof input === 'string' ? parseSource(input, ...rest) : parseDirectory(input);
}
