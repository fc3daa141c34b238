import path from 'node:path';
import type {Dialect} from '../declarations/facts.js';
import {causeOf} from '../input/text/causes.js';
import {UsageError} from '../model/usage-error.js';
import type {LoadOptions} from '../project/project.js';
import type {Flags} from './flags.js';

/** What the user wants done with the project. */
export type Task =
	| {kind: 'explore'; at?: string; mouse: boolean}
	| {kind: 'show'; symbol: string; showsWritten?: boolean}
	| {kind: 'uses'; symbol: string}
	| {kind: 'search'; query: string}
	| {kind: 'check'}
	| {kind: 'format'; formatter: string; templates?: string; includePrivate?: boolean};

/** What a command line asks for. */
export type Invocation = {
	task: Task;
	inputs: string[];
	options: LoadOptions;
	pluginFiles: string[];
	/** The file to write, and whether its folder is to be made. */
	output?: {file: string; makeFolder: boolean};
};

const dialects: Dialect[] = ['auto', 'short', 'jsdoc'];

const formattersByExtension = new Map([
	['.md', 'markdown'],
	['.markdown', 'markdown'],
	['.html', 'html'],
	['.htm', 'html'],
]);

function dialectOf(typed = 'auto'): Dialect {
	const dialect = dialects.find(each => each === typed);
	if (!dialect) throw new UsageError(`--dialect must be auto, short or jsdoc, not "${typed}"`);
	return dialect;
}

function patternOf(typed: string | undefined): RegExp | undefined {
	try {
		return typed === undefined ? undefined : new RegExp(typed);
	} catch (error) {
		throw new UsageError(`--pattern: ${causeOf(error)}`);
	}
}

function checkOneRequest({at, show, search, uses, check, formatter, jsonOutput}: Flags): void {
	const requests = {at, show, search, uses, check, formatter, 'json-output': jsonOutput};
	const [first, second] = Object.entries(requests).flatMap(([name, value]) => (value ? `--${name}` : []));
	if (second) throw new UsageError(`${first} and ${second} cannot be used together`);
}

/** With no formatter named, each older tool's spelling gives what that tool gave. */
function impliedFormatter({jsonOutput, input, directory, output}: Flags): string {
	if (jsonOutput) return 'ast';
	if (output && input?.length) return 'html';
	const byExtension = formattersByExtension.get(path.extname(output ?? '').toLowerCase());
	return byExtension ?? (directory?.length ? 'tree' : 'json');
}

function taskOf(flags: Flags, isTerminal: boolean): Task {
	const {at, show, search, uses, check, formatter, jsonOutput, output, mouse, templates} = flags;
	checkOneRequest(flags);
	if (search) return {kind: 'search', query: search};
	if (uses) return {kind: 'uses', symbol: uses};
	if (check) return {kind: 'check'};
	if (isTerminal && !(show || formatter || jsonOutput || output)) return {kind: 'explore', at, mouse};
	const symbol = show ?? at;
	if (symbol) return {kind: 'show', symbol, showsWritten: flags.written || undefined};
	return {kind: 'format', formatter: formatter ?? impliedFormatter(flags), templates, includePrivate: flags.private};
}

/** After short-jsdoc's `--input`, the output of HTML names a folder. */
function outputOf({output, input}: Flags, task: Task): Invocation['output'] {
	if (!output || output === '-') return undefined;
	const isSite = Boolean(input?.length) && task.kind === 'format' && task.formatter === 'html';
	return {file: isSite ? path.join(output, 'index.html') : output, makeFolder: isSite};
}

/**
 * Works out what a command line asks for. Throws a `UsageError` for a wrong one.
 * @param isTerminal Whether standard output is a terminal.
 */
export function invocationOf(paths: string[], flags: Flags, isTerminal: boolean): Invocation {
	const {directory = [], input = [], plugin = [], exclude, cache} = flags;
	const task = taskOf(flags, isTerminal);
	const listed = input.flatMap(list => list.split(',').map(each => each.trim())).filter(Boolean);
	return {
		task,
		inputs: [...paths, ...directory, ...listed],
		options: {pattern: patternOf(flags.pattern), dialect: dialectOf(flags.dialect), exclude, cache},
		pluginFiles: plugin,
		output: outputOf(flags, task),
	};
}
