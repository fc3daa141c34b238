import fs from 'node:fs';
import path from 'node:path';
import {foldersUpFrom, isSourceName} from '../../input/files/file-names.js';
import {isInstalledPath} from '../../input/imports/specifiers.js';
import {peekStats} from '../../input/text/read-file.js';
import type {LoadRecord} from '../load-record.js';

/** What a load depends on. Every path is absolute. */
export type WatchedPaths = {
	/** The folders to watch for new source files and folders. */
	sourceFolders: Set<string>;
	/** The individual files and folders to watch, whether or not they exist now. */
	paths: Set<string>;
};

/** How many links in a row are followed. It ends a loop. */
const maxLinks = 16;

function linkTarget(file: string): string | undefined {
	try {
		if (!fs.lstatSync(file, {throwIfNoEntry: false})?.isSymbolicLink()) return undefined;
		return path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file));
	} catch {
		return undefined;
	}
}

/** A path, then each that it leads to as a link. A change to a link's target shows only in the target's own folder. */
function withLinkTargets(file: string, linksLeft = maxLinks): string[] {
	const target = linksLeft > 0 ? linkTarget(file) : undefined;
	return target ? [file, ...withLinkTargets(target, linksLeft - 1)] : [file];
}

/** The sources, the configs that were looked for, the documents, the ignore files and the folders above the project. */
export function watchedPathsOf({found}: LoadRecord, documents: string[]): WatchedPaths {
	const {root, configs} = found;
	const sources = found.files.map(file => path.join(root, file));
	const danglingLinks = found.diagnostics
		.filter(({code}) => code === 'dangling-link')
		.map(({file}) => path.join(root, file));
	const sourceFolders = new Set([root, ...found.folders, ...sources.map(file => path.dirname(file))]);
	// A build may remove any folder above the project and make it again.
	const ancestors = [...foldersUpFrom(root)];
	const ignoreFiles = [...sourceFolders, ...ancestors].map(folder => path.join(folder, '.gitignore'));
	const mayBeLinks = [
		// An installed package has many files, and changes only as a whole. Its folders are enough.
		...(isInstalledPath(root + path.sep) ? [] : sources),
		...danglingLinks,
		...documents,
		...configs.paths.filter(file => configs.at(file)),
		root,
	];
	const paths = [...mayBeLinks.flatMap(file => withLinkTargets(file)), ...configs.paths, ...ignoreFiles, ...ancestors];
	return {sourceFolders, paths: new Set([...paths, ...sourceFolders])};
}

/** Whether a change to a path could change the project. */
export function affects({sourceFolders, paths}: WatchedPaths, file: string): boolean {
	if (paths.has(file)) return true;
	if (!sourceFolders.has(path.dirname(file))) return false;
	return isSourceName(file) || path.basename(file) === 'package.json' || (peekStats(file)?.isDirectory() ?? false);
}
