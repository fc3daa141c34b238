import path from 'node:path';
import {stemOf} from '../files/file-names.js';
import type {Config} from '../imports/config-files.js';
import {firstFound, type Locate, targetOf} from '../imports/module-files.js';
import {splitSpecifier, targetsIn} from './manifest.js';

/** Where packages keep what their authors wrote. */
export const sourceFolders = ['src', 'source'];

/** Whether a folder's name is one that builds write to: `dist`, `lib`, `esm5`, `dist-types`. */
export const isOutputName = (name: string): boolean =>
	/^_?(?:dist|distribution|build|out|output|lib|min|bundles?|types|typings|dts|cjs|mjs|commonjs|umd|amd|f?esm?\d*)(?:[-_.]\w+)?$/i.test(
		name,
	);

/** What a built file may have been made from: `src/a/b` or `a/b` for `dist/esm/a/b.js`. */
function* originsOf(target: string): Generator<string> {
	const parts = stemOf(path.posix.normalize(target)).split('/');
	for (let start = 0; start < parts.length; start++) {
		const rest = parts.slice(start).join('/');
		for (const folder of [...sourceFolders, 'lib', '.']) yield `${folder}/${rest}`;
		if (!isOutputName(parts[start] ?? '')) return;
	}
}

/** A bundle's name says little about its source, but the subpath does: `three/webgpu` is `src/Three.WebGPU.js`. */
function* conventionalEntries(manifest: Config, subpath: string): Generator<string> {
	const name = path.posix.basename(splitSpecifier(String(manifest.name)).name);
	const names = subpath === '.' ? ['index', name, 'main'] : [subpath, `${name}.${subpath.slice(2)}`];
	for (const folder of sourceFolders) yield* names.map(each => `${folder}/${each}`);
}

/** The file behind a package's subpath or `#name`. Where `locate` does not know the built file, its source stands in. */
export function locateEntry(folder: string, manifest: Config, entry: string, locate: Locate): string | undefined {
	const inPackage: Locate = target => locate(targetOf(folder, target));
	const targets = [...targetsIn(manifest, entry, 'code'), ...targetsIn(manifest, entry, 'types')];
	return (
		firstFound(targets, inPackage) ??
		firstFound(targets, target => firstFound(originsOf(target), inPackage)) ??
		firstFound(conventionalEntries(manifest, entry), inPackage)
	);
}
