import path from 'node:path';
import {isInside, relativePath, stemOf} from '../files/file-names.js';
import {type ConfigFiles, stringIn} from '../imports/config-files.js';
import {ProjectResolver} from '../imports/project-resolver.js';
import {likelySourcesOf} from '../imports/source-of-output.js';
import type {EntryPoint} from './package-index.js';
import {type FileSource, subpathsIn} from './subpaths.js';

/** The project's files as they will be once built, so that `./dist/*.js` matches `src/a.ts`. */
function builtFilesOf(packageFolder: string, files: string[]): FileSource {
	const under = (folder: string): string[] =>
		files.flatMap(file => (isInside(folder, file) ? relativePath(folder, file) : []));
	return {
		filesUnder(folder) {
			const sources = [...likelySourcesOf(path.join(folder, 'index'), packageFolder)].map(each => path.dirname(each));
			const found = [folder, ...sources].values();
			for (const each of found) {
				const own = under(each);
				if (own.length > 0) return [...own, ...own.map(file => `${stemOf(file)}.js`)];
			}
			return [];
		},
	};
}

/** Whether a `package.json` says how its package is imported. That of an application does not. */
export function namesEntryPoints(manifest: Record<string, unknown> = {}): boolean {
	const fields = ['exports', 'main', 'module', 'types', 'typings'];
	return stringIn(manifest.name) !== undefined && fields.some(field => manifest[field]);
}

/** The entry points of a folder with a `package.json`, among the absolute paths of the files that are read. */
export function entryPointsOfFolder(folder: string, files: string[], configs: ConfigFiles): EntryPoint[] {
	const manifest = configs.manifestIn(folder) ?? {};
	const name = stringIn(manifest.name) ?? path.basename(folder);
	const resolver = new ProjectResolver(files, configs);
	const main = resolver.resolveEntry(folder, '.');
	const subpaths = manifest.exports ? subpathsIn(folder, manifest, builtFilesOf(folder, files)) : [];
	const taken = new Set([main]);
	const others = subpaths.flatMap(({subpath, isListed}) => {
		const file = subpath.endsWith('.json') ? undefined : resolver.resolveEntry(folder, subpath);
		if (!file || (taken.has(file) && !isListed)) return [];
		taken.add(file);
		return {specifier: name + subpath.slice(1), file};
	});
	return main ? [{specifier: name, file: main, isMain: true}, ...others] : others;
}
