// A package can publish different declarations for different versions of TypeScript.
import {isRecord} from '../../model/value-checks.js';
import type {Config} from './config-files.js';
import {satisfies} from './lazy-libraries.cjs';
import {type PathMatcher, pathMatcherFor} from './path-patterns.js';

/** The version of the checker that docwalk runs, so that both read the same declarations. */
export const typeScriptVersion = '7.1.2';

const appliesTo = (range: string): boolean => range === '*' || satisfies(typeScriptVersion, range);

/** The table of a package's `typesVersions` that applies: subpath patterns to their targets. */
export function typesVersionsIn({typesVersions}: Config): Config | undefined {
	const [, table] =
		Object.entries(isRecord(typesVersions) ? typesVersions : {}).find(([range]) => appliesTo(range)) ?? [];
	return isRecord(table) ? table : undefined;
}

const matchers = new WeakMap<Config, PathMatcher>();

/** Where `typesVersions` sends a path inside the package, such as `sub/file`. Empty if it does not mention it. */
export function redirectsOf(manifest: Config, folder: string, innerPath: string): string[] {
	const table = typesVersionsIn(manifest);
	if (!table) return [];
	const matcher = matchers.get(table) ?? pathMatcherFor(table, folder);
	matchers.set(table, matcher);
	return matcher(innerPath);
}

/** The conditions such as `types@>=5.2` that a package's `exports` or `imports` use, and that apply. */
export function versionedConditionsIn({exports, imports}: Config): string[] {
	const keys = new Set(JSON.stringify([exports, imports]).match(/(?<=")types@[^"]*(?=":)/g));
	return [...keys].filter(key => appliesTo(key.slice('types@'.length)));
}
