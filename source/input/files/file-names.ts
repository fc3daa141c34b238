import path from 'node:path';

const sourceExtension = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$/i;

/** Whether it is a Vue or Svelte component, whose scripts docwalk reads. */
export const isComponentName = (file: string): boolean => /\.(?:vue|svelte)$/i.test(file);

/** Whether the name is that of a file that docwalk reads: JavaScript, TypeScript or a component. */
export const isSourceName = (file: string): boolean => sourceExtension.test(file) || isComponentName(file);

/** Whether it is a component of another kind, which is listed as skipped. */
export const isUnsupportedComponentName = (file: string): boolean =>
	/\.(?:astro|marko|riot|gjs|gts|imba|ripple|svx|webc)$/i.test(file);

/** Whether it is a declaration file, such as `a.d.ts` or `a.d.mts`. */
export const isDeclarationName = (file: string): boolean => /\.d\.[cm]?ts$/i.test(file);

/** Whether it is TypeScript, declarations included. */
export const isTypeScriptName = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/i.test(file);

/** Whether it is TypeScript other than declarations, which no build writes. */
export const isHandWritten = (file: string): boolean => isTypeScriptName(file) && !isDeclarationName(file);

/** The path without its source extension: `a/b` for `a/b.d.ts`. */
export const stemOf = (file: string): string => file.replace(sourceExtension, '');

/** The same path with `/` between its parts, on every system. */
export const withSlashes = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'));

/** The relative path from a folder to a file, with `/`. */
export function relativePath(folder: string, file: string): string {
	// Nearly every call is for a plain path under the folder, and `path.relative` is slow.
	const isPlainlyUnder = file.startsWith(folder + path.sep) && !/[/\\][./\\]|[/\\]$/.test(file.slice(folder.length));
	return withSlashes(isPlainlyUnder ? file.slice(folder.length + 1) : path.relative(folder, file));
}

/** Whether an absolute path is the folder or lies under it. */
export function isInside(folder: string, file: string): boolean {
	const way = relativePath(folder, file);
	return way !== '..' && !way.startsWith('../') && !path.isAbsolute(way);
}

/** An absolute folder, then each folder above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
	yield folder;
	const parent = path.dirname(folder);
	if (parent !== folder) yield* foldersUpFrom(parent);
}
