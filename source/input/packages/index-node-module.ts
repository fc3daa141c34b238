// Node's own modules, such as `node:fs`, are `declare module` blocks in the files of `@types/node`.

import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {UsageError} from '../../model/usage-error.js';
import {relativePath} from '../files/file-names.js';
import {nodeModulesIn, nodeTypeFilesIn} from '../imports/node-modules.js';
import {withoutNodePrefix} from '../imports/specifiers.js';
import type {ModuleScan} from './graph/module-scan.js';
import type {FollowImport, ModuleScanner} from './graph/module-scanner.js';
import type {PackageTools} from './installed-package.js';
import {nearestName} from './nearest-name.js';
import type {EntryPoint, PackageIndex} from './package-index.js';

/** Whether a file exports what it imports from a module, whole or as in `export = path.posix`. */
function isPassedOn({imports, reexports, aliases}: ModuleScan, specifier: string): boolean {
	const isAliased = (local: string): boolean => aliases.some(([, original]) => original.startsWith(`${local}.`));
	return (
		reexports.some(([, from]) => from === specifier) ||
		imports.some(([local, from]) => from === specifier && isAliased(local))
	);
}

/** The files that declare the globals which some modules export again, as `node:timers` does `setTimeout`. */
function filesOfAliasedGlobals(files: Set<string>, root: string, scanner: ModuleScanner): string[] {
	const originals = [...files].flatMap(file => scanner.scan(file).aliases.map(([, original]) => original));
	const names = originals.flatMap(original => /^globalThis\.(\w+)$/.exec(original)?.[1] ?? []);
	const declaresOne = ({hasGlobalBlock, declares}: ModuleScan): boolean =>
		hasGlobalBlock && names.some(name => declares.includes(name));
	return names.length > 0 ? nodeTypeFilesIn(root).filter(file => declaresOne(scanner.scan(file))) : [];
}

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
	const name = withoutNodePrefix(specifier);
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
	const passedOn: FollowImport = (from, file) =>
		isPassedOn(scanner.scan(file), from) ? modules.get(withoutNodePrefix(from)) : undefined;
	const own = yield* scanner.closureOf(
		wanted.map(([, file]) => file),
		passedOn,
	);
	const files = new Set([...own, ...filesOfAliasedGlobals(own, root, scanner)]);
	return {
		root,
		manifest: {name: `node:${name}`, version: configs.manifestIn(root)?.version},
		entryPoints,
		// The binder finds a `declare module` by its name, so these files need no edges between them.
		modules: yield* scanner.nodesOf(root, files, () => undefined),
		isReadWhole: true,
		implementation: [],
		skipped: [],
		dependsOn: [root, path.join(root, 'package.json'), ...files],
	};
}
