import path from 'node:path';
import {isDeclarationName, isSourceName, isTypeScriptName, stemOf} from '../files/file-names.js';

/** Finds the source file that an absolute path stands for, if there is one. */
export type Locate = (target: string) => string | undefined;

/** The first thing that `find` gives for any of the items. */
export function firstFound<Item, Found>(
	items: Iterable<Item>,
	find: (item: Item) => Found | undefined,
): Found | undefined {
	for (const item of items) {
		const found = find(item);
		if (found !== undefined) return found;
	}
	return undefined;
}

/** Whether an import names a path rather than a package. */
export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The absolute path that a relative import names. It ends in a separator where only a folder can be meant. */
export function targetOf(folder: string, specifier: string): string {
	const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
	return path.join(folder, specifier, isFolder ? path.sep : '');
}

/** What TypeScript puts in place of each extension that an import may have. */
const typesExtensions: [written: RegExp, replacements: string[]][] = [
	[/\.(?:mjs|(?:d\.)?mts)$/, ['.mts', '.d.mts']],
	[/\.(?:cjs|(?:d\.)?cts)$/, ['.cts', '.d.cts']],
	[/\.[jt]sx$/, ['.tsx', '.ts', '.d.ts']],
	[/\.(?:js|(?:d\.)?ts)$/, ['.ts', '.tsx', '.d.ts']],
	// `a.d.css.ts` describes `a.css`.
	[/\.\w+$/, ['.d$&.ts']],
];

/** The files in which TypeScript looks for the types of a path, best first: `a.ts`, `a.tsx`, `a.d.ts` for `a.js`. */
export function typesFilesFor(target: string): string[] {
	const [written = '', replacements = []] = typesExtensions.find(([pattern]) => pattern.test(target)) ?? [];
	return [
		...(isTypeScriptName(target) ? [target] : []),
		...replacements.map(each => target.replace(written, each)),
		...['.ts', '.tsx', '.d.ts'].map(each => target + each),
	];
}

/** The files that may hold the code for a path, best first. TypeScript comes last, for loaders that run it. */
export function codeFilesFor(target: string): string[] {
	const written = typesFilesFor(target).filter(file => !/\.d\.(?:\w+\.)?[cm]?ts$/.test(file));
	const exact = isSourceName(target) && !isDeclarationName(target) ? [target] : [];
	return [...exact, ...['.js', '.jsx', '.mjs', '.cjs'].map(each => target + each), ...written];
}

const sourceExtensions = ['.ts', '.tsx', '.js', '.jsx', '.d.ts', '.mts', '.cts', '.mjs', '.cjs', '.d.mts', '.d.cts'];

/** Every form of the module at a path, best first: the path itself, then the same with other extensions. */
export function anyFilesFor(target: string): string[] {
	// `./a.mjs` means `a.mts` or `a.d.mts` sooner than `a.ts`.
	const format = /\.([cm])[jt]s$/.exec(target)?.[1];
	const stem = stemOf(target);
	const replacements =
		stem === target ? [] : [...sourceExtensions.filter(each => each.at(-3) === format), ...sourceExtensions];
	return [target, ...replacements.map(each => stem + each), ...sourceExtensions.map(each => target + each)];
}

/** Every form of the module at a path, and then of the index of a folder there. */
export const filesOrIndexesFor = (target: string): string[] => [
	...anyFilesFor(target),
	...anyFilesFor(path.join(target, 'index')),
];

/** Each file with each of tsconfig's `moduleSuffixes` before its extension: `a.ios.ts`, then `a.ts`. */
export function withSuffixes(files: string[], suffixes: string[] = []): string[] {
	if (suffixes.length === 0) return files;
	return files.flatMap(file => suffixes.map(suffix => stemOf(file) + suffix + file.slice(stemOf(file).length)));
}
