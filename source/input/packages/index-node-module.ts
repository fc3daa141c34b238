// Node's own modules, such as `node:fs`, are `declare module` blocks in the files of `@types/node`.
import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {UsageError} from '../../model/usage-error.js';
import {relativePath} from '../files/file-names.js';
import {nodeModulesIn} from '../imports/node-modules.js';
import type {FollowImport} from './graph/module-scanner.js';
import type {PackageTools} from './installed-package.js';
import {nearestName} from './nearest-name.js';
import type {EntryPoint, PackageIndex} from './package-index.js';

const withoutPrefix = (specifier: string): string => specifier.replace(/^node:/, '');

/**
 * One of Node's modules, with those under it (`node:fs/promises`) as its other import paths.
 * @param root The folder of `@types/node`.
 */
export function* indexNodeModule(
	specifier: string,
	root: string,
	{configs, scanner}: PackageTools,
): Steps<PackageIndex> {
	const modules = nodeModulesIn(root);
	const name = withoutPrefix(specifier);
	if (!modules.has(name)) {
		const near = nearestName(name, [...modules.keys()]);
		throw new UsageError(`${specifier}: @types/node has no such module${near ? `; did you mean node:${near}?` : ''}`);
	}
	const wanted = [...modules]
		.filter(([each]) => each === name || each.startsWith(`${name}/`))
		.sort(([a], [b]) => (a < b ? -1 : 1));
	const entryPoints = wanted.map(
		([each, file]): EntryPoint => ({
			specifier: `node:${each}`,
			file: relativePath(root, file),
			...(each === name && {isMain: true}),
		}),
	);
	const reexported: FollowImport = (from, file) =>
		scanner.scan(file).reexports.some(([, each]) => each === from) ? modules.get(withoutPrefix(from)) : undefined;
	const files = yield* scanner.closureOf(
		wanted.map(([, file]) => file),
		reexported,
	);
	return {
		root,
		manifest: {name: `node:${name}`, version: configs.manifestIn(root)?.version},
		entryPoints,
		// The binder finds a `declare module` by its name, so these files need no edges between them.
		modules: yield* scanner.nodesOf(root, files, () => undefined),
		implementation: [],
		skipped: [],
		dependsOn: [root, path.join(root, 'package.json'), ...files],
	};
}
