import path from 'node:path';
import {isDeclarationName, isSourceName, isTypeScriptName, stemOf} from '../files/file-names.js';

/** Finds the source file that an absolute path stands for, if there is one. */
export type Locate = (target: string) => string | undefined;

/** Extensions to try, best first. */
export const extensionOrder = {
	any: ['.ts', '.tsx', '.js', '.jsx', '.d.ts', '.mts', '.cts', '.mjs', '.cjs', '.d.mts', '.d.cts'],
	declarations: ['.d.ts', '.d.mts', '.d.cts'],
	code: ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.tsx', '.mts', '.cts'],
};

/** `./a.mjs` means `a.mts` or `a.d.mts` sooner than `a.ts`. */
function ofSameFlavourFirst(extensions: string[], target: string): string[] {
	const flavour = /\.([cm])[jt]s$/.exec(target)?.[1];
	return flavour ? [...extensions.filter(each => each.at(-3) === flavour), ...extensions] : extensions;
}

/** Every form of the module at a path, best first: the path itself, then the same with other extensions. */
export function anyFilesFor(target: string, extensions = extensionOrder.any): string[] {
	const isWanted = extensions === extensionOrder.any || extensions.some(each => target.endsWith(each));
	const replaced = isSourceName(target)
		? ofSameFlavourFirst(extensions, target).map(each => stemOf(target) + each)
		: [];
	return [...(isWanted ? [target] : []), ...replaced, ...extensions.map(each => target + each)];
}

/** The files that an import of a path can mean, best first: itself, with another extension, or its index. */
export function* candidatesFor(target: string, extensions = extensionOrder.any): Generator<string> {
	if (!target.endsWith(path.sep)) yield* anyFilesFor(target, extensions);
	yield* extensions.map(each => path.join(target, `index${each}`));
}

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

/** Locates modules among these absolute paths. Letter case counts only where it tells two files apart. */
export function locateAmong(files: string[]): Locate {
	const exact = new Set(files);
	let folded: Map<string, string> | undefined;
	const fold = (file: string): string => file.normalize().toLowerCase();
	const ignoringCase = (file: string): string | undefined => {
		folded ??= new Map(files.map(each => [fold(each), each]));
		return folded.get(fold(file));
	};
	return target =>
		firstFound(candidatesFor(target), file => (exact.has(file) ? file : undefined)) ??
		firstFound(candidatesFor(target), ignoringCase);
}

/** Whether an import names a path rather than a package. */
export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The absolute path that a relative import names. It ends in a separator where only a folder can be meant. */
export function targetOf(folder: string, specifier: string): string {
	const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
	return path.join(folder, specifier, isFolder ? path.sep : '');
}

/** The files in which TypeScript looks for the types of a path, best first: `a.ts`, `a.tsx`, `a.d.ts` for `a.js`. */
export function typesFilesFor(target: string): string[] {
	const appended = ['.ts', '.tsx', '.d.ts'].map(each => target + each);
	const [extension = '', flavour] = /(?:\.d)?\.([cm]?)ts$|\.[jt]sx$|\.[cm]?js$/.exec(target) ?? [];
	if (!extension) return [...(path.extname(target) ? [target.replace(/\.\w+$/, '.d$&.ts')] : []), ...appended];
	const letter = flavour ?? /\.([cm])js$/.exec(extension)?.[1];
	const plain = extension.endsWith('x') ? ['.tsx', '.ts', '.d.ts'] : ['.ts', '.tsx', '.d.ts'];
	const stem = target.slice(0, -extension.length);
	const replaced = (letter ? [`.${letter}ts`, `.d.${letter}ts`] : plain).map(each => stem + each);
	return [...(isTypeScriptName(target) ? [target] : []), ...replaced, ...appended];
}

/** The files that may hold the code for a path, best first. TypeScript comes last, for loaders that run it. */
export function codeFilesFor(target: string): string[] {
	const written = typesFilesFor(target).filter(file => !/\.d\.(?:\w+\.)?[cm]?ts$/.test(file));
	const exact = isSourceName(target) && !isDeclarationName(target) ? [target] : [];
	return [...exact, ...['.js', '.jsx', '.mjs', '.cjs'].map(each => target + each), ...written];
}

/** Each file with each of tsconfig's `moduleSuffixes` before its extension: `a.ios.ts`, then `a.ts`. */
export function withSuffixes(files: string[], suffixes: string[] = []): string[] {
	if (suffixes.length === 0) return files;
	return files.flatMap(file => suffixes.map(suffix => stemOf(file) + suffix + file.slice(stemOf(file).length)));
}
