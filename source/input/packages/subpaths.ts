// Lists what may follow a package's name in an import. The resolver has the last word on each.

import path from 'node:path';
import {isRecord} from '../../model/value-checks.js';
import {isDeclarationName, stemOf} from '../files/file-names.js';
import type {Config} from '../imports/config-files.js';
import {typesVersionsIn} from '../imports/types-versions.js';

/** A subpath such as `./cors`. `isListed` is set where `package.json` names it, rather than a pattern or a file. */
export type Subpath = {subpath: string; isListed: boolean};

/** Gives the source files under a folder, relative to it and with `/`. */
export type FileSource = {filesUnder(folder: string): string[]};

/** Every path in a value of `exports`, under whatever conditions. */
function targetsIn(value: unknown): string[] {
	if (typeof value === 'string') return [value];
	return typeof value === 'object' && value !== null ? Object.values(value).flatMap(targetsIn) : [];
}

/** The name under which a file is imported: `a.mjs` for `a.d.mts`. */
const importedName = (file: string): string => file.replace(/\.d\.([cm]?)ts$/, '.$1js');

/** The texts that the `*` of a target such as `./dist/*.js` stands for among the package's files. */
function starsOf(target: string, folder: string, lister: FileSource): string[] {
	const [before = '', after] = path.posix.normalize(target).split('*');
	const inner = before.slice(0, before.lastIndexOf('/') + 1);
	if (after === undefined || inner.startsWith('../')) return [];
	const files = lister.filesUnder(path.join(folder, inner)).map(file => inner + file);
	const names = new Set(after === '' ? files.map(importedName) : [...files, ...files.map(importedName)]);
	const matches = [...names].filter(name => name.startsWith(before) && name.endsWith(after));
	return matches.map(name => name.slice(before.length, name.length - after.length)).filter(Boolean);
}

/** The table of subpaths in `exports`, or else in `typesVersions`. Before patterns, `./a/` meant `./a/*`. */
function subpathTable(manifest: Config): [key: string, targets: string[]][] {
	const table = manifest.exports === undefined ? typesVersionsIn(manifest) : manifest.exports;
	const rows = Object.entries(isRecord(table) ? table : {});
	const asPattern = (text: string): string => (text.endsWith('/') ? `${text}*` : text);
	return rows.flatMap(([key, value]): [string, string[]][] => {
		const subpath = manifest.exports === undefined ? `./${key.replace(/^\.\/?/, '')}` : key;
		return subpath.startsWith('./') && key !== '.' ? [[asPattern(subpath), targetsIn(value).map(asPattern)]] : [];
	});
}

/** Without `exports`, a file is imported with no extension, and a folder's index by the folder's name. */
const shortName = (file: string): string => stemOf(file).replace(/(?:^|\/)index$/, '');

/**
 * The subpaths of the package in a folder, other than `.`: those that its manifest lists or matches, or with no
 * `exports`, one for each file of declarations.
 */
export function subpathsIn(folder: string, manifest: Config, lister: FileSource): Subpath[] {
	const isOpen = manifest.exports === undefined;
	const table = subpathTable(manifest);
	const listed = table.filter(([key]) => !key.includes('*')).map(([key]) => key);
	const matched = table
		.filter(([key]) => key.includes('*'))
		.flatMap(([key, targets]) => {
			const stars = new Set(targets.flatMap(target => starsOf(target, folder, lister)));
			return [...stars].map(star => key.replace('*', () => (isOpen ? shortName(star) : star)));
		});
	const isRedirected = table.some(([key]) => key === './*');
	const files = isOpen && !isRedirected ? lister.filesUnder(folder).filter(isDeclarationName) : [];
	const found = [...matched, ...files.map(file => `./${shortName(file)}`)].filter(subpath => subpath !== './');
	return [
		...listed.map(subpath => ({subpath, isListed: true})),
		...found.sort().map(subpath => ({subpath, isListed: false})),
	];
}
