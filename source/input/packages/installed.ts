import fs from 'node:fs';
import path from 'node:path';
import {foldersUpFrom} from '../files/file-names.js';
import {peekStats} from '../text/read-file.js';

/**
 * The real folder of the package that code in `from` would get. Links are resolved on both sides, because under pnpm a
 * package's dependencies lie beside its real folder.
 */
export function installedFolder(name: string, from: string): string | undefined {
	const starts = new Set([from, peekStats(from) ? fs.realpathSync(from) : from]);
	const candidates = [...starts].flatMap(start =>
		[...foldersUpFrom(start)].map(each => path.join(each, 'node_modules', name)),
	);
	const folder = candidates.find(each => peekStats(each)?.isDirectory());
	return folder && fs.realpathSync(folder);
}

/** The name of a package's declarations on DefinitelyTyped: `@types/babel__core` for `@babel/core`. */
export const typesPackageOf = (name: string): string => `@types/${name.replace(/^@/, '').replace('/', '__')}`;
