// A `package.json` names built files, and a project is usually read from its sources. These lead from one to the other.
import path from 'node:path';
import {isInside, relativePath, stemOf} from '../files/file-names.js';
import {splitSpecifier} from './specifiers.js';
import type {Tsconfig} from './tsconfig.js';

/** Where packages keep what their authors wrote. */
export const sourceFolders = ['src', 'source'];

/** Whether a folder's name is one that builds write to: `dist`, `lib`, `esm5`, `dist-types`. */
export const isOutputName = (name: string): boolean =>
	/^_?(?:dist|distribution|build|out|output|lib|min|bundles?|types|typings|dts|cjs|mjs|commonjs|umd|amd|f?esm?\d*)(?:[-_.]\w+)?$/i.test(
		name,
	);

/** What a path in a tsconfig's `outDir` or `declarationDir` would be compiled from. */
export function* compiledFrom(target: string, tsconfigs: Tsconfig[]): Generator<string> {
	for (const {file, rootDir, outDir, declarationDir} of tsconfigs) {
		const output = [declarationDir, outDir].find(folder => folder && isInside(folder, target));
		if (!output) continue;
		// With no `rootDir`, the compiler starts from the deepest folder that holds all the sources.
		const roots = rootDir ? [rootDir] : ['.', ...sourceFolders].map(each => path.join(path.dirname(file), each));
		yield* roots.map(root => path.join(root, relativePath(output, target)));
	}
}

/** What a package's built file is likely made from, by the folders' names: `src/a/b` or `a/b` for `dist/esm/a/b.js`. */
export function* likelySourcesOf(target: string, packageFolder: string): Generator<string> {
	const parts = stemOf(relativePath(packageFolder, target)).split('/');
	for (let start = 0; start < parts.length; start++) {
		for (const folder of [...sourceFolders, 'lib', '.']) yield path.join(packageFolder, folder, ...parts.slice(start));
		if (!isOutputName(parts[start] ?? '')) return;
	}
}

/** A bundle's name says little about its source, but the subpath does: `three/webgpu` is `src/Three.WebGPU.js`. */
export function conventionalEntries(packageFolder: string, packageName: string, subpath: string): string[] {
	const name = path.posix.basename(splitSpecifier(packageName).name);
	const names = subpath === '.' ? ['index', name, 'main'] : [subpath, `${name}.${subpath.slice(2)}`];
	return sourceFolders.flatMap(folder => names.map(each => path.join(packageFolder, folder, each)));
}
