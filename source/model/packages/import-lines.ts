import type {Api} from '../api.js';
import {companionsOf, isTypeOnly} from '../exports.js';
import type {ApiSymbol} from '../symbol.js';
import {type ImportPath, importPathsOf} from './import-paths.js';
import {type ExportRoute, exportsOfPath, routesTo} from './public-api.js';

/** One way to import a symbol. */
export type ImportLine = {
	/** The statement, such as `import {cors} from 'hono/cors'`. */
	text: string;
	specifier: string;
	/** What to write after that import to reach the exported symbol: `cors`, or `Effect.map`. */
	usage: string;
};

const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
/** An export may have such a name, but a variable may not. */
const reservedWords = new Set(
	`await break case catch class const continue debugger delete do else enum export extends false finally for function if
	implements import in instanceof interface let new null package private protected public return static super switch this
	throw true try typeof var void while with yield`.split(/\s+/),
);
const placeholderName = /^(?:_.+|default|exports?|index|[a-z])$/;

/** The name that people give to all of an import path: `relativeTime` for `dayjs/plugin/relative-time.js`. */
export function localNameFor(specifier: string): string {
	const last = specifier.replace(/(?:\/index)?\.[cm]?js$/, '').replace(/^.*[/:]/, '');
	const name = last.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase());
	return identifier.test(name) && !reservedWords.has(name) ? name : `_${name}`;
}

/** The name for a default export. It is the declared name, unless that is a placeholder or internal to an `export =`. */
export function defaultExportName({name, isFile}: ApiSymbol, {specifier, isMain, isAssigned}: ImportPath): string {
	const isThePackage = isMain && isAssigned && /^[a-z]/.test(name);
	return identifier.test(name) && !placeholderName.test(name) && !isFile && !isThePackage
		? name
		: localNameFor(specifier);
}

function lineFor(api: Api, symbol: ApiSymbol, {path, names}: ExportRoute): ImportLine {
	const {specifier} = path;
	const [first = '', ...rest] = names;
	if (reservedWords.has(first) || !identifier.test(first)) {
		const whole = wholeModuleLine(specifier, path.isAssigned);
		return {...whole, usage: [whole.usage, ...names].join('.')};
	}
	const isType = rest.length === 0 && isTypeOnly(symbol) && companionsOf(api, symbol).length === 0;
	const keyword = isType ? 'import type' : 'import';
	const defaultName = rest.length === 0 ? defaultExportName(symbol, path) : localNameFor(specifier);
	const local = first === 'default' ? defaultName : first;
	const clause = first === 'default' ? local : `{${local}}`;
	return {text: `${keyword} ${clause} from '${specifier}'`, specifier, usage: [local, ...rest].join('.')};
}

/** How many leading folders two files share. A file shares more with itself than with any other. */
function sharedDepth(a: string, b: string): number {
	const [left, right] = [a.split('/'), b.split('/')];
	const firstDifference = left.findIndex((part, index) => part !== right[index]);
	return firstDifference < 0 ? left.length : firstDifference;
}

/**
 * The main entry comes first, and then the path that is nearest to where the symbol is declared. A path gives way to
 * one above it that exports the symbol as directly, as `drizzle-orm/pg-core/table` does to `drizzle-orm/pg-core`.
 */
function bestFirst(symbol: ApiSymbol, routes: readonly ExportRoute[]): ExportRoute[] {
	const hasPathAbove = ({path, names}: ExportRoute): boolean =>
		routes.some(
			other =>
				!other.path.isMain &&
				path.specifier.startsWith(`${other.path.specifier}/`) &&
				other.names.length <= names.length,
		);
	return routes.toSorted(
		(a, b) =>
			Number(b.path.isMain ?? 0) - Number(a.path.isMain ?? 0) ||
			Number(hasPathAbove(a)) - Number(hasPathAbove(b)) ||
			sharedDepth(b.path.file, symbol.file) - sharedDepth(a.path.file, symbol.file) ||
			a.names.length - b.names.length ||
			a.path.specifier.length - b.path.specifier.length ||
			(a.path.specifier < b.path.specifier ? -1 : 1),
	);
}

/** The route that a symbol's first import line takes. */
export const preferredRouteTo = (api: Api, symbol: ApiSymbol): ExportRoute | undefined =>
	bestFirst(symbol, routesTo(api, symbol))[0];

function wholeModuleLine(specifier: string, isAssigned?: boolean): ImportLine {
	const usage = localNameFor(specifier);
	return {text: `import ${isAssigned ? '' : '* as '}${usage} from '${specifier}'`, specifier, usage};
}

/** The import that adds a symbol to something from another file, as `dayjs/plugin/relativeTime` adds `fromNow`. */
function augmentingLines(api: Api, symbol: ApiSymbol): ImportLine[] {
	const isAdded = api.pathOf(symbol).some(({file}) => file !== symbol.file);
	const [main, ...others] = isAdded ? importPathsOf(api) : [];
	const path = symbol.file === main?.file ? undefined : others.find(({file}) => file === symbol.file);
	if (!path || path.isInMain) return [];
	const {specifier} = path;
	const hasDefault = exportsOfPath(api, path).some(({name}) => name === 'default');
	const clause = hasDefault ? `${localNameFor(specifier)} from ` : '';
	return [{text: `import ${clause}'${specifier}'`, specifier, usage: symbol.name}];
}

function ownLines(api: Api, symbol: ApiSymbol): ImportLine[] {
	const lines = bestFirst(symbol, routesTo(api, symbol)).map(route => lineFor(api, symbol, route));
	const asWhole = importPathsOf(api).filter(({module}) => module === symbol.id);
	if (lines.length + asWhole.length > 0) return [...lines, ...asWhole.map(path => wholeModuleLine(path.specifier))];
	const owner = api.parentOf(symbol);
	return owner && owner.kind !== 'module' ? ownLines(api, owner) : [];
}

/**
 * The ways to import a symbol, the preferred one first. A member has those of its owner, unless another import path
 * adds it. Empty for what cannot be imported.
 */
export function importLinesOf(api: Api, symbol: ApiSymbol): ImportLine[] {
	const adding = augmentingLines(api, symbol);
	return adding.length > 0 ? adding : ownLines(api, symbol);
}
