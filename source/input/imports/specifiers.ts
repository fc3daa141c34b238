/** Splits `@scope/name/a/b` into the package's name and the subpath `./a/b`, which is `.` for the main entry. */
export function splitSpecifier(specifier: string): {name: string; subpath: string} {
	const parts = specifier.split('/').filter(Boolean);
	const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
	return {name, subpath: ['.', ...parts].join('/')};
}

/** The name of a package's declarations on DefinitelyTyped: `@types/babel__core` for `@babel/core`. */
export const typesPackageOf = (name: string): string => `@types/${name.replace(/^@/, '').replace('/', '__')}`;

/** Whether a path lies in a `node_modules` folder. */
export const isInstalledPath = (file: string): boolean => /(?:^|[/\\])node_modules[/\\]/.test(file);

/** `fs` for `node:fs`. */
export const withoutNodePrefix = (specifier: string): string => specifier.replace(/^node:/, '');
