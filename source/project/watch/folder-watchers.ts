import fs from 'node:fs';
import path from 'node:path';
import {foldersUpFrom} from '../../input/files/file-names.js';
import {causeOf} from '../../input/text/causes.js';
import {peekStats} from '../../input/text/read-file.js';
import {affects, type WatchedPaths} from './watched-paths.js';

/** What folder watchers report. */
export type WatchListener = {onEvent(): void; onProblem(problem: string): void};

function problemOf(error: unknown): string {
	const {code} = error as NodeJS.ErrnoException;
	const isLimit = code === 'ENOSPC' || code === 'EMFILE';
	return `Not watching for changes: ${isLimit ? "the system's limit on watched folders is reached" : causeOf(error)}`;
}

/** Each folder to watch, with the missing folders in it that lead to a watched path. */
function foldersToWatch({sourceFolders, paths}: WatchedPaths): Map<string, Set<string>> {
	const folders = new Map<string, Set<string>>();
	for (const wanted of new Set([...sourceFolders, ...[...paths].map(file => path.dirname(file))])) {
		const chain = [...foldersUpFrom(wanted)];
		const nearest = chain.findIndex(each => peekStats(each)?.isDirectory());
		const [folder, missing] = [chain[nearest], chain[nearest - 1]];
		if (!folder) continue;
		const awaited = folders.get(folder) ?? new Set();
		folders.set(folder, missing ? awaited.add(missing) : awaited);
	}
	return folders;
}

/**
 * Watches folders rather than files: there are far fewer, and a save by renaming does not end the watch.
 * @returns A function that closes the watchers.
 */
export function watchFolders(watched: WatchedPaths, {onEvent, onProblem}: WatchListener): () => void {
	const watchers: fs.FSWatcher[] = [];
	for (const [folder, awaited] of foldersToWatch(watched)) {
		const onName = (name: string | null): void => {
			// Some systems do not say which file changed.
			const file = name && path.join(folder, name);
			if (!file || awaited.has(file) || affects(watched, file)) onEvent();
		};
		try {
			// Windows reports the removal of a watched folder as an error.
			watchers.push(fs.watch(folder, {persistent: false}, (_event, name) => onName(name)).on('error', onEvent));
		} catch (error) {
			const {code = ''} = error as NodeJS.ErrnoException;
			if (code === 'ENOENT') onEvent();
			// The user may have no permission for a folder above the project.
			else if (watched.sourceFolders.has(folder) || !['EACCES', 'EPERM'].includes(code)) onProblem(problemOf(error));
		}
	}
	return () => {
		for (const watcher of watchers) watcher.close();
	};
}
