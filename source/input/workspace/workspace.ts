import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import {isRecord} from '../../model/value-checks.js';
import {foldersUpFrom, relativePath} from '../files/file-names.js';
import {type ConfigFiles, stringIn, stringsIn} from '../imports/config-files.js';
import {isInstalledPath} from '../imports/specifiers.js';
import {peekStats} from '../text/read-file.js';

/** One of the packages of a monorepo. */
export type WorkspacePackage = {name: string; folder: string};

/** A monorepo: the folder that declares it, and its packages by name. The root's own package is not among them. */
export type Workspace = {root: string; packages: WorkspacePackage[]};

/** How deep `**` is followed. It bounds the search where links form a loop. */
const maxDepth = 8;

/** The globs that name a workspace's packages, if this folder declares one: pnpm's way, or npm's and Yarn's. */
function globsIn(folder: string, configs: ConfigFiles): string[] {
	const {workspaces} = configs.manifestIn(folder) ?? {};
	const listed = configs.at(path.join(folder, 'pnpm-workspace.yaml'))?.packages;
	return stringsIn(listed ?? (isRecord(workspaces) ? workspaces.packages : workspaces));
}

function subfoldersOf(folder: string): string[] {
	try {
		return fs
			.readdirSync(folder, {withFileTypes: true})
			.filter(({name}) => name !== 'node_modules' && !name.startsWith('.'))
			.filter(
				entry =>
					entry.isDirectory() || (entry.isSymbolicLink() && peekStats(path.join(folder, entry.name))?.isDirectory()),
			)
			.map(({name}) => path.join(folder, name));
	} catch {
		// A glob may name a folder that does not exist yet.
		return [];
	}
}

function foldersUnder(folder: string, depth: number): string[] {
	return [folder, ...(depth > 0 ? subfoldersOf(folder).flatMap(each => foldersUnder(each, depth - 1)) : [])];
}

const tidy = (glob: string): string => glob.replace(/^!/, '').replace(/^\.\/|\/+$/g, '') || '.';

function foldersMatching(root: string, globs: string[]): string[] {
	const excluded = globs.filter(glob => glob.startsWith('!')).map(tidy);
	const folders = globs
		.filter(glob => !glob.startsWith('!'))
		.map(tidy)
		.flatMap(pattern => {
			const parts = pattern.split('/');
			const base = parts.slice(
				0,
				[...parts, '*'].findIndex(part => /[*?[{(]/.test(part)),
			);
			const depth = pattern.includes('**') ? maxDepth : parts.length - base.length;
			const matches = picomatch(pattern, {ignore: excluded});
			return foldersUnder(path.resolve(root, ...base), depth).filter(folder => matches(relativePath(root, folder)));
		});
	return [...new Set(folders)].filter(folder => folder !== root);
}

function workspaceAt(root: string, configs: ConfigFiles): Workspace {
	const packages = foldersMatching(root, globsIn(root, configs)).flatMap(folder => {
		const manifest = configs.manifestIn(folder);
		return manifest ? {name: stringIn(manifest.name) || relativePath(root, folder), folder} : [];
	});
	return {root, packages: packages.sort((a, b) => (a.name < b.name ? -1 : 1))};
}

/** The npm, pnpm or Yarn workspace that a folder is part of, if any. */
export function workspaceAround(folder: string, configs: ConfigFiles): Workspace | undefined {
	if (isInstalledPath(folder)) return undefined;
	for (const root of foldersUpFrom(folder)) {
		const workspace = workspaceAt(root, configs);
		if (workspace.packages.length > 0) return workspace;
	}
	return undefined;
}

/** The packages of a workspace that lie inside a folder, given the folders in it that hold a `package.json`. */
export function workspacePackagesIn(root: string, manifestFolders: string[], configs: ConfigFiles): WorkspacePackage[] {
	const inner = new Set(manifestFolders.filter(folder => folder !== root));
	// Most projects have none, and so need not look for a workspace.
	if (inner.size === 0) return [];
	return workspaceAround(root, configs)?.packages.filter(({folder}) => inner.has(folder)) ?? [];
}
