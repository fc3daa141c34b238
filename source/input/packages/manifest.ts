import {type Package, resolve} from 'resolve.exports';
import {type Config, isConfig, stringsIn} from '../imports/config-files.js';

/** Whether the declarations or the code of an entry point are wanted. */
export type Face = 'types' | 'code';

const conditionSets: Record<Face, string[][]> = {
	types: [
		['types', 'import', 'node'],
		['types', 'require', 'node'],
		['types', 'import', 'browser'],
	],
	code: [
		['source', 'import', 'node'],
		['require', 'node'],
		['import', 'module', 'browser'],
	],
};

const mainFields: Record<Face, string[]> = {types: ['types', 'typings', 'main'], code: ['source', 'module', 'main']};

/** Splits `@scope/name/a/b` into the package's name and the subpath `./a/b`, which is `.` for the main entry. */
export function splitSpecifier(specifier: string): {name: string; subpath: string} {
	const parts = specifier.split('/').filter(Boolean);
	const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
	return {name, subpath: ['.', ...parts].join('/')};
}

function conditionalTargets(manifest: Config, entry: string, conditions: string[]): string[] {
	try {
		return resolve({...manifest, name: '\0'} as Package, entry, {conditions, unsafe: true}) || [];
	} catch {
		// The library throws for an entry that is not listed, and for a malformed map.
		return [];
	}
}

/**
 * The paths that a package gives for a subpath or a `#name`, best first. What `exports` hides is still offered last,
 * because reading a file needs no permission.
 */
export function targetsIn(manifest: Config, entry: string, face: Face): string[] {
	const listed = conditionSets[face].flatMap(conditions => conditionalTargets(manifest, entry, conditions));
	if (entry.startsWith('#')) return listed;
	const mains = entry === '.' ? mainFields[face].flatMap(field => stringsIn(manifest[field])) : [];
	return [...new Set([...listed, ...mains, entry])];
}

/** The subpaths that `exports` names, without those that merely let a caller reach a file. */
export function subpathsOf(manifest: Config): string[] {
	const keys = isConfig(manifest.exports) ? Object.keys(manifest.exports) : [];
	const isDoorToFiles = (key: string): boolean => /\*|\/$|\.(?:json|css)$|\/.+\/.+\.[cm]?js$/.test(key);
	return keys.filter(key => key.startsWith('./') && !isDoorToFiles(key));
}
