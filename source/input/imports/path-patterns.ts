import path from 'node:path';
import {type Config, stringsIn} from './config-files.js';
import {createPathsMatcher} from './lazy-libraries.cjs';

/** Gives the absolute paths that a specifier may mean, in the order to try them. */
export type PathMatcher = (specifier: string) => string[];

const hasOneStarAtMost = (text: string): boolean => text.indexOf('*') === text.lastIndexOf('*');

/**
 * Matches specifiers against a table such as tsconfig's `paths` or one of `typesVersions`. Malformed rows are left out.
 * @param folder The folder that the targets start from.
 */
export function pathMatcherFor(table: Config, folder: string): PathMatcher {
	const rows = Object.entries(table).filter(([pattern]) => hasOneStarAtMost(pattern));
	const targetsIn = (value: unknown): string[] =>
		stringsIn(value)
			.map(target => path.resolve(folder, target))
			.filter(hasOneStarAtMost);
	const paths = Object.fromEntries(rows.map(([pattern, targets]) => [pattern, targetsIn(targets)]));
	const matcher = createPathsMatcher({path: path.join(folder, 'tsconfig.json'), config: {compilerOptions: {paths}}});
	// The library answers with `/` on every system.
	return specifier => matcher?.(specifier).map(target => path.normalize(target)) ?? [];
}
