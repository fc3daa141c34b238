import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {foldersUpFrom} from '../../input/files/file-names.js';
import {peekStats} from '../../input/text/read-file.js';

/** The files and folders that a program depends on, and a digest of the state that they were in. */
export type FileStamps = {paths: string[]; digest: string};

function digestOf(paths: string[], stats: (fs.Stats | undefined)[]): string {
	const states = stats.map(each => each && `${each.ino} ${each.size} ${each.mtimeMs} ${each.ctimeMs}`);
	return createHash('sha1').update(paths.join('\0')).update(states.join()).digest('hex');
}

/** Whether none of the paths has changed, appeared or gone. */
export const isCurrent = ({paths, digest}: FileStamps): boolean => digestOf(paths, paths.map(peekStats)) === digest;

/** The stamps of several programs as one, which is current while they all are. */
export function mergeStamps(all: FileStamps[]): FileStamps | undefined {
	if (all.length < 2 || !all.every(isCurrent)) return all.length === 1 ? all[0] : undefined;
	const paths = [...new Set(all.flatMap(each => each.paths))];
	return {paths, digest: digestOf(paths, paths.map(peekStats))};
}

/** A change just before the reading could be followed by another in the same tick of the file system's clock. */
function mayChangeUnseen({ctimeMs}: fs.Stats, readAt: number): boolean {
	const tickMs = ctimeMs % 1000 === 0 ? 2000 : 20;
	return ctimeMs > readAt - tickMs && ctimeMs < Date.now() + tickMs;
}

/** A `node_modules` and its scopes. Their times change when a package is installed, removed or linked elsewhere. */
function packageFolders(modules: string): string[] {
	try {
		const scopes = fs.readdirSync(modules).filter(name => name.startsWith('@'));
		return [modules, ...scopes.map(scope => path.join(modules, scope))];
	} catch {
		return [modules];
	}
}

/**
 * Stamps the files that were read from `readAt` on, and what decides where their imports lead: their folders, and each
 * `package.json`, configuration and `node_modules` above them, present or not. If one changed during the reading, the
 * stamps are never current.
 */
export function stampFiles(files: string[], configFiles: string[], readAt: number): FileStamps {
	const folders = new Set(files.map(file => path.dirname(file)));
	const above = new Set([...folders].flatMap(folder => [...foldersUpFrom(folder)]));
	const surroundings = [...above].flatMap(folder => {
		// Below an installed package's own folder, nothing appears without the folder's time changing.
		if (/[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^@\\/][^\\/]*[\\/]/.test(folder) && folders.has(folder)) {
			return path.join(folder, 'package.json');
		}
		const configs = ['package.json', 'tsconfig.json', 'jsconfig.json'].map(name => path.join(folder, name));
		return [...configs, ...packageFolders(path.join(folder, 'node_modules'))];
	});
	const paths = [...new Set([...files, ...configFiles, ...folders, ...surroundings])];
	const stats = paths.map(peekStats);
	const isUnsettled = stats.some(each => each && mayChangeUnseen(each, readAt));
	return {paths, digest: isUnsettled ? `unsettled ${readAt}` : digestOf(paths, stats)};
}
