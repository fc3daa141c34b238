import path from 'node:path';
import type {Config} from '../imports/config-files.js';
import {processExportsField} from '../imports/lazy-libraries.cjs';
import {manifestRulesFor} from '../imports/manifest-rules.js';
import {codeFilesFor, firstFound, typesFilesFor} from '../imports/module-files.js';
import type {ImportTarget, ModuleResolver} from '../imports/module-resolver.js';
import {typesVersionsIn, versionedConditionsIn} from '../imports/types-versions.js';
import type {FileLister} from './file-lister.js';

/** The candidate files for a path, when looking for its types and when looking for its code. */
export const candidatesFor = {types: typesFilesFor, code: codeFilesFor};

/** Gives the absolute file behind a subpath such as `.` or `./cors`. */
export type SubpathResolver = (subpath: string, target: ImportTarget) => string | undefined;

type Tools = {resolver: ModuleResolver; lister: FileLister};

function exportsResolver(folder: string, manifest: Config, lister: FileLister): SubpathResolver {
	const versioned = versionedConditionsIn(manifest);
	const conditionsFor = (target: ImportTarget): Set<string>[] =>
		manifestRulesFor(target, 'import', {}).map(
			({conditions}) => new Set([...conditions, ...(target === 'types' ? versioned : [])]),
		);
	const conditions = {types: conditionsFor('types'), code: conditionsFor('code')};
	let match: ReturnType<typeof processExportsField> | undefined;
	return (subpath, target) => {
		try {
			match ??= processExportsField(manifest.exports);
			const tried = new Set<string>();
			const locate = (file: string): string | undefined =>
				tried.size < tried.add(file).size
					? candidatesFor[target](path.join(folder, file)).find(lister.isFile)
					: undefined;
			return firstFound(conditions[target], each => firstFound(match?.(subpath, each)[0] ?? [], locate));
		} catch {
			return undefined;
		}
	};
}

/**
 * Resolves the subpaths of one package, and answers as `ModuleResolver.resolveEntry` does. A package can have a
 * thousand, so this goes straight to the library's matcher of `exports`, or to a file that a subpath plainly names.
 */
export function subpathResolver(folder: string, manifest: Config, {resolver, lister}: Tools): SubpathResolver {
	if (manifest.exports) return exportsResolver(folder, manifest, lister);
	const isRedirected = typesVersionsIn(manifest) !== undefined;
	return (subpath, target) => {
		const file = path.join(folder, subpath);
		if (subpath === '.' || (isRedirected && target === 'types') || lister.isFile(path.join(file, 'package.json'))) {
			return resolver.resolveEntry(folder, subpath, target);
		}
		return firstFound([file, path.join(file, 'index')], each => candidatesFor[target](each).find(lister.isFile));
	};
}
