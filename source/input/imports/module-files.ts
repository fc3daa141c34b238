import path from 'node:path';
import {isSourceName, stemOf} from '../files/file-names.js';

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

/** The files that an import of a path can mean, best first: itself, with another extension, or its index. */
export function* candidatesFor(target: string, extensions = extensionOrder.any): Generator<string> {
	if (!target.endsWith(path.sep)) {
		if (extensions === extensionOrder.any || extensions.some(each => target.endsWith(each))) yield target;
		if (isSourceName(target)) yield* ofSameFlavourFirst(extensions, target).map(each => stemOf(target) + each);
		yield* extensions.map(each => target + each);
	}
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
