import path from 'node:path';
import {isInside, isSourceName} from '../files/file-names.js';
import {candidatesFor, firstFound, type Locate, targetOf} from '../imports/module-files.js';
import {peekStats} from '../text/read-file.js';
import {pathsMentionedIn} from './resemblance.js';

/** Locates modules on the disk, inside one folder and with the given extensions only. */
export function locateOnDisk(folder: string, extensions: string[]): Locate {
	const isWanted = (file: string): boolean => isSourceName(file) && (peekStats(file)?.isFile() ?? false);
	const answers = new Map<string, string | undefined>();
	return target => {
		if (!answers.has(target) && isInside(folder, target)) {
			answers.set(
				target,
				firstFound(candidatesFor(target, extensions), file => (isWanted(file) ? file : undefined)),
			);
		}
		return answers.get(target);
	};
}

/** The entry files and all that they import, directly or not. */
export function reachableFiles(entryFiles: string[], locate: Locate): string[] {
	const reached = new Set(entryFiles);
	for (const file of reached) {
		for (const mentioned of pathsMentionedIn(file)) {
			const next = locate(targetOf(path.dirname(file), mentioned));
			if (next) reached.add(next);
		}
	}
	return [...reached];
}
